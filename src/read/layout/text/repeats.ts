// The header again, further down: files were joined end to end, or a report has one on each page.
import { CR, LF } from "../../bytes/lines.ts";
import { encodeUtf8, indexOfBytes } from "../../bytes/text.ts";
import type { Header } from "../grid/header.ts";
import { kindAt } from "../grid/row.ts";

const BYTE_ORDER_MARK = encodeUtf8("\ufeff");
const SPACE = 32;
const SAMPLE_BYTES = 4096;
const SHORTEST_NEEDLE = 4;

/** The header is one line that no row of data could be. The top of a list of words may well be in the list. */
export function isUnlikeData({ row, isGuess }: Header): boolean {
  if (!row || isGuess) return false;
  return row.cells.some((_, column) => kindAt(row, column) === "text") && !/[\r\n]/.test(row.cells.join());
}

/** A search is fastest from a byte that the data seldom have. Gives its place in the header. */
function rarestPlace(header: Uint8Array, data: Uint8Array): number {
  const counts = new Int32Array(256);
  for (let at = 0; at < SAMPLE_BYTES; at++) counts[data[at]]++;
  const starts = header.subarray(0, Math.max(1, header.length - SHORTEST_NEEDLE + 1));
  return starts.reduce((rarest, byte, at) => (counts[byte] < counts[header[rarest]] ? at : rarest), 0);
}

/** Blanks each line that is the header, and tells whether there was one. The lines keep their numbers. */
export function blankRepeats(bytes: Uint8Array, header: Uint8Array): boolean {
  const isEdge = (at: number): boolean => (bytes[at] ?? LF) === LF || bytes[at] === CR;
  const standsAt = (text: Uint8Array, at: number): boolean => text.every((byte, i) => bytes[at + i] === byte);
  const skipped = bytes.length > 16 * SAMPLE_BYTES ? rarestPlace(header, bytes) : 0;
  const needle = header.subarray(skipped);
  let hasRepeats = false;
  for (let found = indexOfBytes(bytes, needle, skipped); found >= 0; found = indexOfBytes(bytes, needle, found + 1)) {
    const [at, end] = [found - skipped, found + needle.length];
    if (!isEdge(end) || !standsAt(header, at)) continue;
    const start = standsAt(BYTE_ORDER_MARK, at - BYTE_ORDER_MARK.length) ? at - BYTE_ORDER_MARK.length : at;
    if (!isEdge(start - 1)) continue;
    bytes.fill(SPACE, start, end);
    hasRepeats = true;
  }
  return hasRepeats;
}
