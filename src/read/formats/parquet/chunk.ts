// Some rows of a column that has one value a row. A dictionary's values are kept once, however many rows have them.
import { encodeUtf8 } from "../../bytes/text.ts";
import type { Unpack } from "./codecs.ts";
import { readValues } from "./encodings.ts";
import { type Chunk, checkPage, type Page, pagesOf, type Slice } from "./pages.ts";
import { isOneRun, readRuns, unpackBits } from "./runs.ts";
import type { Leaf } from "./schema.ts";
import { between, joined, type Stored, storedArrays, usedOf, viewOf } from "./stored.ts";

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
function readIndices(bytes: Uint8Array, encoding: string, dictionarySize: number, into: Int32Array): void {
  let greatest = 0;
  if (into.length === 0) return;
  if (encoding === "PLAIN") greatest = unpackBits(viewOf(bytes), 0, 1, into, 0, into.length);
  else if (encoding === "RLE") greatest = readRuns(measured(bytes)[0], 1, into);
  else if (bytes[0] !== 0) greatest = readRuns(bytes.subarray(1), bytes[0], into);
  if (greatest >= dictionarySize) throw new Error("a value is not in its dictionary");
}

function countUp(into: Int32Array, first: number): void {
  for (let i = 0; i < into.length; i++) into[i] = first + i;
}

/** Moves the slots of the values, which are at the start, to their rows. */
function spreadOverNulls(slots: Int32Array, count: number, levels: Int32Array, depth: number): void {
  for (let row = slots.length - 1; row >= count; row--) slots[row] = levels[row] === depth ? slots[--count] : -1;
}

/** The values of the pages that have been read: those of the dictionary, and then those that are stored in full. */
class PageReader {
  readonly parts: Stored[] = [];
  /** Every row so far has had a value of its own. */
  isInOrder = true;
  readonly #unpack: Unpack;
  readonly #leaf: Leaf;
  #count = 0;
  #dictionarySize = 0;

  constructor(unpack: Unpack, leaf: Leaf) {
    this.#unpack = unpack;
    this.#leaf = leaf;
    if (leaf.element.type === "BOOLEAN") this.#setDictionary(storedArrays([encodeUtf8("false"), encodeUtf8("true")]));
  }

  readDictionary(page: Page, count: number): void {
    checkPage(page);
    const bytes = this.#unpack(page.packed, page.header.uncompressed_page_size);
    this.#setDictionary(readValues(bytes, count, "PLAIN", this.#leaf.element));
  }

  /** Fills `slots`, which are zeros, for as many of the page's rows. */
  readData(page: Page, encoding: string, slots: Int32Array): void {
    const { element, depth } = this.#leaf;
    checkPage(page);
    const [levelBytes, bytes] = bodyOf(page, this.#unpack, depth);
    const levels = depth === 0 || isOneRun(levelBytes, depth, slots.length) ? undefined : new Int32Array(slots.length);
    if (levels) readRuns(levelBytes, 32 - Math.clz32(depth), levels);
    const count = levels ? countOf(levels, depth) : slots.length;
    if (element.type === "BOOLEAN" || encoding.endsWith("_DICTIONARY")) {
      readIndices(bytes, encoding, this.#dictionarySize, slots.subarray(0, count));
    } else {
      this.parts.push(readValues(bytes, count, encoding, element));
      countUp(slots.subarray(0, count), this.#count);
      this.#count += count;
    }
    if (!levels || count === slots.length) return;
    spreadOverNulls(slots, count, levels, depth);
    this.isInOrder = false;
  }

  #setDictionary(values: Stored): void {
    if (this.parts.length > 0) throw new Error("a dictionary comes after its values");
    this.parts.push(values);
    this.#count = this.#dictionarySize = values.count;
    this.isInOrder = false;
  }
}

/** Pages outside the slice are not unpacked. */
export function readRows({ bytes, unpack }: Chunk, leaf: Leaf, { start, end, rows }: Slice): StoredRows {
  const reader = new PageReader(unpack, leaf);
  const slots = new Int32Array(end - start);
  let row = 0;
  for (const page of pagesOf(bytes)) {
    const { dictionary_page_header: dictionary, data_page_header: first, data_page_header_v2: second } = page.header;
    if (dictionary) reader.readDictionary(page, dictionary.num_values);
    const { num_values: length = 0, encoding = "PLAIN" } = first ?? second ?? {};
    const top = row;
    row += length;
    if (length < 0 || row > rows) throw new Error("a column is longer than its row group");
    if (length === 0 || row <= start) continue;
    // In other encodings, the first values cannot be read without the count of them all.
    const bottom = /PLAIN|RLE/.test(encoding) ? Math.min(row, end) : row;
    if (top >= start && bottom <= end) reader.readData(page, encoding, slots.subarray(top - start, bottom - start));
    else {
      const own = new Int32Array(bottom - top);
      reader.readData(page, encoding, own);
      slots.set(own.subarray(Math.max(0, start - top), end - top), Math.max(0, top - start));
    }
    if (row >= end) break;
  }
  if (row < end) throw new Error("a column is shorter than its row group");
  const stored = joined(reader.parts);
  if (reader.isInOrder) return { stored: between(stored, slots[0], slots[0] + slots.length), slots: undefined };
  return { stored: stored.count > 2 * slots.length ? usedOf(stored, slots) : stored, slots };
}
