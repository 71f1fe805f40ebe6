// Some rows of a column that has one value a row. A dictionary's values are kept once, however many rows have them.
import { encodeUtf8 } from "../../bytes/text.ts";
import type { Unpack } from "./codecs.ts";
import { readValues } from "./encodings.ts";
import { type Chunk, checkPage, type Page, pagesOf, type Slice } from "./pages.ts";
import { readRuns, unpackBits } from "./runs.ts";
import type { Leaf } from "./schema.ts";
import { joined, type Stored, storedArrays, usedOf, viewOf } from "./stored.ts";

export interface StoredRows {
  stored: Stored;
  /** Each row's place among the values, or -1 for a null. Left out where row `i` has the value `i`. */
  slots: Int32Array | undefined;
}

/** Bytes with their length before them, and the bytes after those. */
function measured(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const end = 4 + viewOf(bytes).getUint32(0, true);
  return [bytes.subarray(4, end), bytes.subarray(end)];
}

/** The definition levels, which tell the nulls, and the values. */
function bodyOf({ header, packed }: Page, unpack: Unpack, depth: number): [levels: Uint8Array, values: Uint8Array] {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  if (second) {
    const start = second.repetition_levels_byte_length;
    const end = start + second.definition_levels_byte_length;
    const values = packed.subarray(end);
    return [packed.subarray(start, end), second.is_compressed ? unpack(values, size - end) : values];
  }
  const page = unpack(packed, size);
  if (depth === 0) return [page.subarray(0, 0), page];
  if (first?.definition_level_encoding !== "RLE") throw new Error("its nulls have an encoding that is out of use");
  return measured(page);
}

function countOf(levels: Int32Array, depth: number): number {
  let count = 0;
  for (let row = 0; row < levels.length; row++) if (levels[row] === depth) count++;
  return count;
}

/** Booleans are indices too, into `false` and `true`. */
function readIndices(bytes: Uint8Array, count: number, encoding: string, dictionarySize: number): Int32Array {
  const indices = new Int32Array(count);
  if (count === 0) return indices;
  if (encoding === "PLAIN") unpackBits(bytes, 0, 1, indices, 0, count);
  else if (encoding === "RLE") readRuns(measured(bytes)[0], 1, indices);
  else if (bytes[0] !== 0) readRuns(bytes.subarray(1), bytes[0], indices);
  for (let i = 0; i < count; i++) {
    if (indices[i] >>> 0 >= dictionarySize) throw new Error("a value is not in its dictionary");
  }
  return indices;
}

/** Turns each row's level into its slot: the next of `indices`, or else the next from `first` on. */
function levelsToSlots(slots: Int32Array, depth: number, indices: Int32Array | undefined, first: number): void {
  let next = 0;
  if (indices) for (let row = 0; row < slots.length; row++) slots[row] = slots[row] === depth ? indices[next++] : -1;
  else for (let row = 0; row < slots.length; row++) slots[row] = slots[row] === depth ? first + next++ : -1;
}

/** Pages outside the slice are not unpacked. */
export function readRows({ bytes, unpack }: Chunk, { element, depth }: Leaf, { start, end, rows }: Slice): StoredRows {
  const isBoolean = element.type === "BOOLEAN";
  const parts = isBoolean ? [storedArrays([encodeUtf8("false"), encodeUtf8("true")])] : [];
  const slots = new Int32Array(end - start);
  let dictionarySize = isBoolean ? 2 : 0;
  let valueCount = dictionarySize;
  let row = 0;
  for (const page of pagesOf(bytes)) {
    const { dictionary_page_header: dictionary, data_page_header: first, data_page_header_v2: second } = page.header;
    if (dictionary) {
      if (parts.length > 0) throw new Error("a dictionary comes after its values");
      checkPage(page);
      const values = unpack(page.packed, page.header.uncompressed_page_size);
      parts.push(readValues(values, dictionary.num_values, "PLAIN", element));
      valueCount = dictionarySize = dictionary.num_values;
    }
    const { num_values: length = 0, encoding = "PLAIN" } = first ?? second ?? {};
    const top = row;
    row += length;
    if (length < 0 || row > rows) throw new Error("a column is longer than its row group");
    if (length === 0 || row <= start) continue;

    checkPage(page);
    const [levels, values] = bodyOf(page, unpack, depth);
    const isInside = top >= start && row <= end;
    const own = isInside ? slots.subarray(top - start, row - start) : new Int32Array(length);
    const count = depth ? countOf(readRuns(levels, 32 - Math.clz32(depth), own), depth) : length;
    const isIndexed = isBoolean || encoding.endsWith("_DICTIONARY");
    levelsToSlots(own, depth, isIndexed ? readIndices(values, count, encoding, dictionarySize) : undefined, valueCount);
    if (!isIndexed) {
      parts.push(readValues(values, count, encoding, element));
      valueCount += count;
    }
    if (!isInside) slots.set(own.subarray(Math.max(0, start - top), end - top), Math.max(0, top - start));
    if (row >= end) break;
  }
  if (row < end) throw new Error("a column is shorter than its row group");
  const stored = joined(parts);
  if (stored.count > slots.length) return { stored: usedOf(stored, slots), slots };
  const isInOrder = dictionarySize === 0 && slots[0] === 0 && !slots.includes(-1);
  return { stored, slots: isInOrder && stored.count === slots.length ? undefined : slots };
}
