// Keeps every cell, for the statistics that need them all.
import type { Cells } from "../batch/batch.ts";
import { type Dictionary, DictionaryBuilder, type Words } from "../batch/dictionary.ts";
import type { Verdict } from "../columns/column-type.ts";
import { type Numbers, numbersByRow, readingUnder } from "../columns/numbers.ts";
import type { Collector, Memory, Rows } from "../rows/request.ts";

/** Memory is checked each time this much more is kept. */
const CHECK_EVERY = 8 * 2 ** 20;
/** What summarising one column takes on top: its rows' order, and copies of its numbers or its words. */
const BYTES_A_ROW = 32;
/** Of a word's bounds, hashes and slots, with the room that they grow into. */
const BYTES_A_WORD = 48;
/** Of the objects around a batch's column, and around a long number. */
const BYTES_A_SLICE = 1000;
const BYTES_A_LONG = 200;

export interface StoredSlice {
  rows: number;
  cells: Cells | undefined;
}

export class Store implements Collector {
  readonly batches: Rows[] = [];
  rows = 0;
  /** By column. The words of all its batches are numbered in it. */
  readonly #dictionaries: DictionaryBuilder[] = [];
  /** By column. While it has one batch, that batch's own dictionary serves. */
  readonly #firstWords: Words[] = [];
  readonly #memory: Memory | undefined;
  #bytes = 0;
  #checkedAt = 0;

  constructor(memory?: Memory) {
    this.#memory = memory;
  }

  add(batch: Rows): void {
    const columns = batch.columns.map((cells, index) => cells && this.#keep(cells, index));
    this.batches.push({ ...batch, columns });
    this.rows += batch.rows;
    this.#bytes += batch.rows * ((batch.groups ? 4 : 0) + (batch.weights ? 10 : 0) + (batch.lines ? 4 : 0));
    if (this.#bytes < this.#checkedAt + CHECK_EVERY) return;
    this.#checkedAt = this.#bytes;
    this.#memory?.check(this.#bytes, BYTES_A_ROW * this.rows, this.rows);
  }

  /** A batch of numbers keeps no spellings. If its column turns out to be text, `1.50` and `1.5` are two values. */
  lacksSpellings({ type, index }: Verdict): boolean {
    return type === "text" && this.batches.some(({ columns }) => columns[index]?.isSpelled === false);
  }

  slices(index: number): StoredSlice[] {
    return this.batches.map(({ rows, columns }) => ({ rows, cells: columns[index] }));
  }

  /** That of all the column's batches. */
  dictionary(index: number): Dictionary {
    return this.#dictionaries[index] ?? this.#firstWords[index]?.dictionary ?? new DictionaryBuilder();
  }

  /** Each row's weight, if there are weights. */
  weights(): Numbers | undefined {
    const slices = this.batches.map(({ rows, weights }) => ({ rows, cells: weights }));
    return slices.some(({ cells }) => cells) ? numbersByRow(slices, readingUnder(".")) : undefined;
  }

  /** The batch that holds a row, and the row's place in it. */
  find(row: number): [batch: Rows, row: number] {
    let [at, left] = [0, row];
    while (left >= this.batches[at].rows) left -= this.batches[at++].rows;
    return [this.batches[at], left];
  }

  #keep(cells: Cells, index: number): Cells {
    const { tags, values, rests, longs, words } = cells;
    for (const array of [tags, values, rests, words?.ids]) this.#bytes += array?.byteLength ?? 0;
    this.#bytes += BYTES_A_SLICE + BYTES_A_LONG * longs.length;
    if (!words) return cells;
    const own = { ...words };
    const first = this.#firstWords[index];
    if (!first) this.#firstWords[index] = own;
    else for (const each of this.#dictionaries[index] ? [own] : [first, own]) this.#renumber(each, index);
    return { ...cells, words: own };
  }

  #renumber(words: Words, index: number): void {
    this.#dictionaries[index] ??= new DictionaryBuilder();
    const dictionary = this.#dictionaries[index];
    const taken = (): number => BYTES_A_WORD * dictionary.size + 2 * dictionary.bounds[dictionary.size];
    this.#bytes -= taken();
    dictionary.addWords(words, words.ids);
    this.#bytes += taken();
    words.dictionary = dictionary;
  }
}
