// Buffers of about one window that are used again, since fresh memory costs more than reading into it does.
import { platform } from "../platform/platform.ts";

/** A window, and the start of a line from the one before it. */
const SIZE = 2 ** 20 + 2 ** 16;
const MOST = 16;

const spares: ArrayBufferLike[] = [];
const lent = new WeakSet<ArrayBufferLike>();

/** Bytes with any contents, at the end of a buffer of their own. */
export function newBytes(length: number): Uint8Array {
  if (length > SIZE || length < SIZE / 2) return platform.allocate(length);
  return new Uint8Array(spares.pop() ?? platform.allocate(SIZE).buffer, SIZE - length, length);
}

/** Takes a buffer back from its one owner, who must not look at any part of it again. */
export function recycle({ buffer }: Uint8Array): void {
  if (buffer.byteLength === SIZE && spares.length < MOST) spares.push(buffer);
}

/** Marks a chunk whose maker does not keep it. */
export function lend(chunk: Uint8Array): Uint8Array {
  lent.add(chunk.buffer);
  return chunk;
}

/** For the last reader of a chunk, who cannot know whether it is the caller's or is kept. */
export function recycleIfLent(chunk: Uint8Array): void {
  if (lent.delete(chunk.buffer)) recycle(chunk);
}

/** Takes a lent chunk over and writes `front` before it, if there is room. That spares a copy of the chunk. */
export function prependIfLent(front: Uint8Array, chunk: Uint8Array): Uint8Array | undefined {
  if (front.length > chunk.byteOffset || !lent.delete(chunk.buffer)) return undefined;
  const both = new Uint8Array(chunk.buffer, chunk.byteOffset - front.length, front.length + chunk.length);
  both.set(front);
  return both;
}

export function dropSpares(): void {
  spares.length = 0;
}
