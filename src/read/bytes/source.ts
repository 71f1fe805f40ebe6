// An input as bytes that can be read again: a file from the disk, and a stream from memory.
import { closeSync, createReadStream, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { DataError, UsageError } from "../../table/batch/errors.ts";
import type { Input } from "../../table/results/reports.ts";
import { type Chunks, WINDOW, windows } from "./chunks.ts";
import { lend, newBytes } from "./spare.ts";

export interface Source {
  name: string;
  size: number | undefined;
  /** From the start, in chunks of `WINDOW`. A stream gives them again only if it was opened to be kept. */
  chunks(): Chunks;
  /** A part of a file. */
  slice?(start: number, end: number): Uint8Array;
}

export function readFailure(name: string, cause: unknown): DataError {
  const { errno = 0, code, message } = cause as NodeJS.ErrnoException;
  const reason = code === "EISDIR" ? "it is a folder" : (getSystemErrorMap().get(errno)?.[1] ?? message);
  return new DataError(`cannot read ${name}: ${reason}`, { cause });
}

function attempt<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw readFailure(name, cause);
  }
}

function readAt(descriptor: number, start: number, length: number): Uint8Array {
  const bytes = newBytes(length);
  let filled = 0;
  for (let got = 1; got > 0 && filled < length; filled += got) {
    got = readSync(descriptor, bytes, filled, length - filled, start + filled);
  }
  return bytes.subarray(0, filled);
}

/** Reading stops at the size that the file had at first, so a log that grows gives the same rows each time. */
function fileSource(path: string, size: number): Source {
  const open = (): number => attempt(path, () => openSync(path, "r"));
  return {
    name: path,
    size,
    async *chunks(): Chunks {
      const descriptor = open();
      try {
        for (let at = 0; at < size; at += WINDOW) {
          yield lend(attempt(path, () => readAt(descriptor, at, Math.min(WINDOW, size - at))));
        }
      } finally {
        closeSync(descriptor);
      }
    },
    slice(start: number, end: number): Uint8Array {
      const descriptor = open();
      try {
        return attempt(path, () => readAt(descriptor, start, end - start));
      } finally {
        closeSync(descriptor);
      }
    },
  };
}

function streamSource(name: string, size: number | undefined, open: () => Chunks, keeps: boolean): Source {
  let kept: Uint8Array[] | undefined;
  async function* checked(): Chunks {
    try {
      for await (const chunk of open()) {
        if (!(chunk instanceof Uint8Array)) throw new UsageError(`a stream must give bytes, got ${typeof chunk}`);
        yield chunk;
      }
    } catch (cause) {
      throw (cause as NodeJS.ErrnoException)?.syscall ? readFailure(name, cause) : cause;
    }
  }
  return {
    name,
    size,
    async *chunks(): Chunks {
      if (kept) return yield* kept;
      kept = [];
      for await (const window of windows(checked())) {
        if (keeps) kept.push(window);
        yield keeps ? window : lend(window);
      }
    },
  };
}

function standardInput(keeps: boolean): Source {
  const name = "standard input";
  const stats: Stats = attempt(name, () => fstatSync(0));
  if (stats.isDirectory()) throw readFailure(name, { code: "EISDIR" });
  if (!stats.isFile()) return streamSource(name, undefined, () => process.stdin, keeps);
  return streamSource(
    name,
    stats.size,
    () => createReadStream("", { fd: 0, highWaterMark: WINDOW, autoClose: false }),
    keeps,
  );
}

/** With `keeps`, a stream's bytes stay in memory, in case a column has to be read again as text. */
export function openSource(input: Input, keeps: boolean): Source {
  if (input === "-") return standardInput(keeps);
  if (input instanceof Uint8Array) {
    return {
      name: "the input",
      size: input.length,
      async *chunks(): Chunks {
        for (let at = 0; at < input.length; at += WINDOW) yield input.subarray(at, at + WINDOW);
      },
      slice: (start, end) => input.subarray(start, end),
    };
  }
  if (typeof input === "string" || input instanceof URL) {
    const path = attempt(String(input), () => (typeof input === "string" ? input : fileURLToPath(input)));
    const stats = attempt(path, () => statSync(path));
    if (stats.isDirectory()) throw readFailure(path, { code: "EISDIR" });
    // Pipes, and the files that the system makes up as they are read, have no size.
    if (stats.isFile() && stats.size > 0) return fileSource(path, stats.size);
    return streamSource(path, undefined, () => createReadStream(path), keeps);
  }
  if (typeof input?.[Symbol.asyncIterator] === "function")
    return streamSource("the input", undefined, () => input, keeps);
  throw new UsageError(`an input must be a path, a file URL, bytes or a stream of bytes, got ${typeof input}`);
}

/** Every input is opened before any is read, so that a wrong path is found at once. */
export function openSources(inputs: readonly Input[], keeps: boolean): Source[] {
  if (inputs.length === 0) throw new UsageError("there is no input to read");
  if (inputs.filter((input) => input === "-").length > 1) throw new UsageError("standard input can be read only once");
  return inputs.map((input) => openSource(input, keeps));
}
