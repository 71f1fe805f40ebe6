import { DataError, UsageError } from "../../table/batch/errors.ts";

/** The error for a binary format that fails to open. Its readers throw plain errors, which give the reason. */
export function damaged(name: string, what: string, cause: unknown): Error {
  if (cause instanceof DataError || cause instanceof UsageError) return cause;
  const reason = cause instanceof RangeError || cause instanceof TypeError ? "" : ` (${(cause as Error).message})`;
  return new DataError(`${name}: the ${what} is cut off or damaged${reason}; save or copy it again`, { cause });
}
