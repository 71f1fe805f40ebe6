import { getSystemErrorMap } from "node:util";
import { DataError } from "../../table/batch/errors.ts";

/** A failed write in the system's words, without the call and the temporary path that Node's message adds. */
export function writeFailure(name: string, cause: unknown): DataError {
  const { errno = 0, code, message } = cause as NodeJS.ErrnoException;
  const reason = code === "ENOENT" ? "its folder does not exist" : (getSystemErrorMap().get(errno)?.[1] ?? message);
  return new DataError(`cannot write ${name}: ${reason}`, { cause });
}
