// The pages of one column in one row group, decoded. A dictionary's values are kept once, however many rows have them.
import { encodeUtf8 } from "../../bytes/text.ts";
import { readValues } from "./encodings.ts";
import { type Body, type Chunk, measured, type Page, pagesOf, unpacked } from "./pages.ts";
import { isOneRun, readRuns, unpackBits } from "./runs.ts";
import type { Leaf } from "./schema.ts";
import { joined, type Stored, storedArrays, viewOf } from "./stored.ts";

/** Levels from 0 to `most`. */
export function readLevels(bytes: Uint8Array, most: number, count: number): Int32Array {
  const levels = new Int32Array(count);
  if (most > 0 && readRuns(bytes, 32 - Math.clz32(most), levels) > most) throw new Error("a value lies too deep");
  return levels;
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

export class ChunkReader {
  /** Every row so far has had a value of its own. */
  isInOrder = true;
  readonly #chunk: Chunk;
  readonly #leaf: Leaf;
  /** The dictionary, and then the pages that store their values in full. */
  readonly #parts: Stored[] = [];
  #count = 0;
  #dictionarySize = 0;

  constructor(chunk: Chunk, leaf: Leaf) {
    this.#chunk = chunk;
    this.#leaf = leaf;
    if (leaf.element.type === "BOOLEAN") this.#setDictionary(storedArrays([encodeUtf8("false"), encodeUtf8("true")]));
  }

  /** The pages of data that are not empty, still packed. */
  *pages(): Generator<Page> {
    for (const page of pagesOf(this.#chunk)) {
      const dictionary = page.header.dictionary_page_header;
      if (dictionary)
        this.#setDictionary(readValues(unpacked(page), dictionary.num_values, "PLAIN", this.#leaf.element));
      else if (page.length > 0) yield page;
    }
  }

  /**
   * Fills `slots`, which are zeros, for as many of the page's cells: with the place of each among the values, or -1 for a
   * null. Gives their definition levels, unless none is null.
   */
  read({ levels: levelBytes, values, encoding }: Body, slots: Int32Array): Int32Array | undefined {
    const { element, depth } = this.#leaf;
    const isFull = depth === 0 || isOneRun(levelBytes, depth, slots.length);
    const levels = isFull ? undefined : readLevels(levelBytes, depth, slots.length);
    const count = levels ? countOf(levels, depth) : slots.length;
    if (element.type === "BOOLEAN" || encoding.endsWith("_DICTIONARY")) {
      readIndices(values, encoding, this.#dictionarySize, slots.subarray(0, count));
    } else {
      this.#parts.push(readValues(values, count, encoding, element));
      countUp(slots.subarray(0, count), this.#count);
      this.#count += count;
    }
    if (!levels || count === slots.length) return undefined;
    spreadOverNulls(slots, count, levels, depth);
    this.isInOrder = false;
    return levels;
  }

  values(): Stored {
    return joined(this.#parts);
  }

  #setDictionary(values: Stored): void {
    if (this.#parts.length > 0) throw new Error("a dictionary comes after its values");
    this.#parts.push(values);
    this.#count = this.#dictionarySize = values.count;
    this.isInOrder = false;
  }
}
