/**
 * A table that cannot be read. The message names the file, the line where there is one, and the way out.
 * `cause` holds the system's error, if there was one.
 *
 * @example
 * await describeFile("no-such-file.csv").catch((error) => error instanceof DataError); // true
 */
export class DataError extends Error {
  /** The class's name, which a minifier leaves as it is. */
  override readonly name: "DataError" = "DataError";
}

/**
 * A wrong call: an option with a bad value, or a column that the table does not have.
 *
 * @example
 * const bytes = Buffer.from("price\n1\n");
 * await describeFile(bytes, { columns: "cost" }).catch((error) => error instanceof UsageError); // true
 */
export class UsageError extends Error {
  /** The class's name, which a minifier leaves as it is. */
  override readonly name: "UsageError" = "UsageError";
}

/** What to tell a person about anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof DataError || error instanceof UsageError ? error.message : `unexpected ${error}`;
}
