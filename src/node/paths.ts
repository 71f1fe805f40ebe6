// Files and standard input.
import { closeSync, createReadStream, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import { WINDOW } from "../read/bytes/chunks.ts";
import type { Seekable, Sequential } from "../read/platform/platform.ts";
import { DataError } from "../table/batch/errors.ts";

function readFailure(name: string, cause: unknown): DataError {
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

/** The file is open only during a read, so nothing has to be closed when a run ends early. */
function seekable(path: string, { size, ino }: Stats): Seekable {
  function read(target: Uint8Array, start: number): number {
    const descriptor = openSync(path, "r");
    try {
      if (fstatSync(descriptor).ino !== ino) throw new Error("another file took its place while it was being read");
      let filled = 0;
      for (let got = 1; got > 0 && filled < target.length; filled += got)
        got = readSync(descriptor, target, filled, target.length - filled, start + filled);
      return filled;
    } finally {
      closeSync(descriptor);
    }
  }
  return { name: path, size, read: (target, start) => attempt(path, () => read(target, start)) };
}

function sequential(name: string, size: number | undefined, open: () => AsyncIterable<Uint8Array>): Sequential {
  async function* stream(): AsyncGenerator<Uint8Array> {
    try {
      yield* open();
    } catch (cause) {
      throw readFailure(name, cause);
    }
  }
  return { name, size, stream };
}

function statsOf(name: string, stat: () => Stats): Stats {
  const stats = attempt(name, stat);
  if (stats.isDirectory()) throw readFailure(name, { code: "EISDIR" });
  return stats;
}

function standardInput(): Sequential {
  const name = "standard input";
  const stats = statsOf(name, () => fstatSync(0));
  if (!stats.isFile()) return sequential(name, undefined, () => process.stdin);
  return sequential(name, stats.size, () => createReadStream("", { fd: 0, highWaterMark: WINDOW, autoClose: false }));
}

export function openPath(input: string | URL): Seekable | Sequential {
  if (input === "-") return standardInput();
  const path = attempt(String(input), () => (typeof input === "string" ? input : fileURLToPath(input.href)));
  const stats = statsOf(path, () => statSync(path));
  // Pipes, and the files that the system makes up as they are read, have no size.
  if (stats.isFile() && stats.size > 0) return seekable(path, stats);
  return sequential(path, undefined, () => createReadStream(path));
}
