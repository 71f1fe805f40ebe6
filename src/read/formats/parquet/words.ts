// Byte arrays as text.
import { TEXT } from "../../../cells/kinds.ts";
import { DataError } from "../../../table/batch/errors.ts";
import { MAX_ROW_BYTES } from "../../../table/batch/limits.ts";
import { isAscii, isUtf8, toHex, utf8 } from "../../bytes/text.ts";
import { type Entries, newEntries, setWord, wordsOf } from "./entries.ts";
import { bytesAt, type Stored, viewOf } from "./stored.ts";

const SPACE = 32;

/** Old writers do not mark text as text. Bytes that are not UTF-8 are shown in hexadecimal. */
export function bytesAsText(bytes: Uint8Array): string {
  return isUtf8(bytes) ? utf8(bytes) : `\\x${toHex(bytes)}`;
}

export function intervalText(bytes: Uint8Array): string {
  const [months, days, millis] = [0, 4, 8].map((at) => viewOf(bytes).getUint32(at, true));
  return `P${months}M${days}DT${millis / 1000}S`;
}

export function uuidText(bytes: Uint8Array): string {
  return toHex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function spelled(stored: Stored, spell: (bytes: Uint8Array) => string): Entries {
  const entries = newEntries(stored.count);
  for (let i = 0; i < stored.count; i++) setWord(entries, i, spell(bytesAt(stored, i)));
  return entries;
}

function isAsciiBetween(bytes: Uint8Array, start: number, end: number): boolean {
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  return bits < 128;
}

/** Read as a cell of delimited text is: with its accents joined, and no blanks around it. Plain ASCII needs no string. */
export function texts(stored: Stored, spell: (bytes: Uint8Array) => string): Entries {
  const { count, bytes, spans = [] } = stored;
  const entries = newEntries(count);
  const { ids, dictionary } = wordsOf(entries);
  const isAllAscii = isAscii(bytes);
  for (let i = 0; i < count; i++) {
    const start = spans[2 * i];
    const end = spans[2 * i + 1];
    if (start === end) continue;
    if (end - start > MAX_ROW_BYTES) throw new DataError(`a cell is above the limit of ${MAX_ROW_BYTES / 2 ** 20} MiB`);
    if (bytes[start] > SPACE && bytes[end - 1] > SPACE && (isAllAscii || isAsciiBetween(bytes, start, end))) {
      ids[i] = dictionary.addBytes(bytes, start, end);
      entries.tags[i] = TEXT;
    } else setWord(entries, i, spell(bytes.subarray(start, end)).normalize().trim());
  }
  return { ...entries, isAllText: true };
}
