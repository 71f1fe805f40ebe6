/**
 * A table that cannot be read. The message names the file, the line where there is one, and the way out.
 * `cause` holds the system's error, if there was one.
 */
export class DataError extends Error {
  override readonly name: "DataError" = "DataError";
}

/** A wrong call: an option with a bad value, or a column that the table does not have. */
export class UsageError extends Error {
  override readonly name: "UsageError" = "UsageError";
}
