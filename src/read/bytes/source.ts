// An input of any kind, as bytes in chunks of one size.
import { DataError, UsageError } from "../../table/batch/errors.ts";
import type { Input } from "../opening/options.ts";
import { platform, type Seekable, type Sequential } from "../platform/platform.ts";
import { type Chunks, WINDOW, windows } from "./chunks.ts";
import { lend, newBytes } from "./spare.ts";

export interface ByteSource {
  name: string;
  size: number | undefined;
  /** Whether `chunks` may be called again. */
  isRepeatable: boolean;
  /** From the start, in chunks of `WINDOW`. */
  chunks(): Chunks;
  /** Any part of a file, of bytes or of a Blob, in a buffer of its own that has just that length. */
  slice?(start: number, end: number): Promise<Uint8Array>;
}

const UNNAMED = "the input";

/** Reading stops at the size that the input had at first, so a log that grows gives the same rows each time. */
function seekableSource({ name, size, read }: Seekable): ByteSource {
  const filled = async (bytes: Uint8Array, start: number): Promise<Uint8Array> =>
    bytes.subarray(0, await read(bytes, start));
  return {
    name,
    size,
    isRepeatable: true,
    async *chunks(): Chunks {
      for (let at = 0; at < size; at += WINDOW) yield lend(await filled(newBytes(Math.min(WINDOW, size - at)), at));
    },
    slice: (start, end) => filled(new Uint8Array(Math.max(0, Math.min(end, size) - start)), start),
  };
}

function streamSource({ name, size, stream }: Sequential, keeps: boolean): ByteSource {
  let kept: Uint8Array[] | undefined;
  async function* checked(): Chunks {
    for await (const chunk of stream()) {
      const bytes = asBytes(chunk);
      if (!bytes) throw new UsageError(`a stream must give bytes, got ${typeof chunk}`);
      yield bytes;
    }
  }
  return {
    name,
    size,
    isRepeatable: keeps,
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

/** Told by its tag, since `instanceof` fails for an object from another frame, or from outside a test's sandbox. */
function is<Kind>(value: unknown, ...tags: string[]): value is Kind {
  return tags.includes(Object.prototype.toString.call(value).slice("[object ".length, -1));
}

function asBytes(value: unknown): Uint8Array | undefined {
  if (is<Uint8Array>(value, "Uint8Array")) return value;
  return is<ArrayBuffer>(value, "ArrayBuffer", "SharedArrayBuffer") ? new Uint8Array(value) : undefined;
}

function copyInto(target: Uint8Array, bytes: Uint8Array): number {
  target.set(bytes);
  return bytes.length;
}

function openBlob(blob: Blob): Seekable {
  const name = nameOf(blob);
  async function read(target: Uint8Array, start: number): Promise<number> {
    try {
      return copyInto(target, new Uint8Array(await blob.slice(start, start + target.length).arrayBuffer()));
    } catch (cause) {
      throw new DataError(`cannot read ${name}: ${(cause as Error).message}`, { cause });
    }
  }
  return { name, size: blob.size, read };
}

/** Not every browser can iterate over a stream. */
async function* webChunks(stream: ReadableStream | null): AsyncGenerator<unknown> {
  if (stream?.locked) throw new UsageError("the stream is already being read");
  const reader = stream?.getReader();
  try {
    for (let step = await reader?.read(); step && !step.done; step = await reader?.read()) yield step.value;
  } finally {
    reader?.cancel().catch(() => {});
  }
}

function openResponse(response: Response): Sequential {
  const name = nameOf(response);
  if (!response.ok) throw new DataError(`cannot read ${name}: the server answered with status ${response.status}`);
  if (response.bodyUsed) throw new UsageError("the body of the Response has already been read");
  return { name, stream: () => webChunks(response.body) };
}

export function isPath(input: unknown): input is string | URL {
  return typeof input === "string" || is(input, "URL");
}

/** What reports call an input. A URL's query is left out, since it may hold a secret. */
export function nameOf(input: unknown): string {
  if (isPath(input)) return typeof input === "string" ? input : decodeURIComponent(input.pathname);
  if (is<File>(input, "Blob", "File")) return input.name || UNNAMED;
  return (is<Response>(input, "Response") && /^https?:[^?#]*\/([^/?#]+)(?:[?#]|$)/.exec(input.url)?.[1]) || UNNAMED;
}

function open(input: unknown): Seekable | Sequential {
  const bytes = asBytes(input);
  if (bytes) {
    const read: Seekable["read"] = (target, start) => copyInto(target, bytes.subarray(start, start + target.length));
    return { name: UNNAMED, size: bytes.length, read };
  }
  if (isPath(input) && platform.openPath) return platform.openPath(input);
  if (is<Blob>(input, "Blob", "File")) return openBlob(input);
  if (is<Response>(input, "Response")) return openResponse(input);
  if (is<ReadableStream>(input, "ReadableStream")) return { name: UNNAMED, stream: () => webChunks(input) };
  if (Symbol.asyncIterator in Object(input)) return { name: UNNAMED, stream: () => input as AsyncIterable<unknown> };
  const kinds = `${platform.openPath ? "a path, a file URL, " : ""}bytes, a Blob, a Response or a stream of bytes`;
  throw new UsageError(`an input must be ${kinds}, got ${typeof input}`);
}

/** With `keeps`, a stream's bytes stay in memory, so that it can be read again. */
export function openSource(input: Input, keeps: boolean): ByteSource {
  const opened = open(input);
  return "read" in opened ? seekableSource(opened) : streamSource(opened, keeps);
}

/** Every input is opened before any is read, so that a wrong path is found at once. */
export function openSources(inputs: readonly Input[], keeps: boolean): ByteSource[] {
  if (inputs.length === 0) throw new UsageError("there is no input to read");
  if (inputs.filter((input) => input === "-").length > 1) throw new UsageError("standard input can be read only once");
  return inputs.map((input) => openSource(input, keeps));
}
