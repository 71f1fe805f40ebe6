// Cuts text into runs of whole lines.
import { MAX_ROW_BYTES } from "../../table/batch/limits.ts";
import { type Chunks, join } from "./chunks.ts";
import { composed } from "./encoding.ts";
import { newBytes, prependIfLent, recycleIfLent } from "./spare.ts";

export const LF = 10;
export const CR = 13;
const ZERO = 48;

/** A last run shorter than this joins the one before it, so that a table's foot is always in one run. */
const SHORTEST_RUN = 65536;
const FOOT_LINES = 500;

/** Where the last line that surely has ended does so. A carriage return at the very end may be half of a line end. */
function lastLineEnd(chunk: Uint8Array): number {
  return chunk.lastIndexOf(LF) + 1 || chunk.subarray(0, -1).lastIndexOf(CR) + 1;
}

/** Where the line that starts at `start` ends, and where the next one starts. */
export function lineAt(bytes: Uint8Array, start: number): [end: number, next: number] {
  let end = start;
  while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
  return [end, Math.min(bytes.length, end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1))];
}

/** Where the last `count` lines start. */
export function lastLinesStart(bytes: Uint8Array, count: number): number {
  let at = bytes.length;
  for (let lines = 0; lines < count && at > 1; lines++) at = bytes.lastIndexOf(LF, at - 2) + 1;
  return at > 1 ? at : 0;
}

/** Where a last run may start that still holds a table's foot. Lines after the last digit may be only padding. */
export function footStart(bytes: Uint8Array): number {
  const filled = bytes.subarray(0, bytes.findLastIndex((byte) => byte >= ZERO && byte <= ZERO + 9) + 1);
  const latest = Math.min(lastLinesStart(filled, FOOT_LINES), filled.length - SHORTEST_RUN);
  return latest > 0 ? bytes.lastIndexOf(LF, latest - 1) + 1 : 0;
}

export interface Run {
  /** In a buffer of their own. */
  bytes: Uint8Array;
  isLast: boolean;
  /** It stops inside a line that is longer than a row may be. */
  isCut: boolean;
}

/** The parts in a buffer of their own, which may be that of the last. Their buffers must not be looked at again. */
function joinLast(earlier: readonly Uint8Array[], last: Uint8Array): Uint8Array {
  const extended = earlier.length === 1 ? prependIfLent(earlier[0], last) : undefined;
  if (extended) return extended;
  const joined = join([...earlier, last], newBytes);
  for (const part of [...earlier, last]) recycleIfLent(part);
  return joined;
}

/** Runs of at least `size()` bytes, or nearly. A line end inside quotes may end one too: the scanner finds that out. */
export async function* lineRuns(text: Chunks, size: () => number): AsyncGenerator<Run> {
  let parts: Uint8Array[] = [];
  let length = 0;
  let ready: Uint8Array | undefined;
  let isCut = false;
  let openLine = 0;
  for await (const chunk of text) {
    const end = lastLineEnd(chunk);
    parts.push(chunk);
    length += chunk.length;
    openLine = end ? chunk.length - end : openLine + chunk.length;
    if (ready && length >= SHORTEST_RUN) {
      yield { bytes: composed(ready), isLast: false, isCut };
      ready = undefined;
    }
    if (ready || length < size()) continue;
    isCut = end === 0;
    if (isCut && openLine <= MAX_ROW_BYTES) continue;
    if (isCut) openLine = 0;
    // A copy, since the run may take the chunk's buffer with it.
    const rest = new Uint8Array(chunk.subarray(end || chunk.length));
    ready = joinLast(parts.slice(0, -1), chunk.subarray(0, end || chunk.length));
    [parts, length] = [[rest], rest.length];
  }
  yield { bytes: composed(join(ready ? [ready, ...parts] : parts)), isLast: true, isCut: false };
}
