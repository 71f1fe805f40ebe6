// Rows into groups, by the spelling of their keys. Spellings of one value are joined once the keys' types are known.
import { DataError } from "../batch/errors.ts";
import { MAX_SUMMARIES, spell } from "../batch/limits.ts";
import type { KeyReader } from "./key.ts";

/** A group's spelling of each key; `null` where it is empty. */
export type Spelling = (string | null)[];

/** More than a key has spellings, and small enough that two numbers fit in a double. */
const PAIRS = 2 ** 26;

/** The groups are numbered in the order first seen. */
export class Groups {
  readonly spellings: Spelling[] = [];
  readonly sizes: number[] = [];
  readonly #most: number;
  /** For each key after the first, the combinations seen up to it. */
  readonly #pairs: Map<number, number>[] = [];
  /** Each combination's group, plus 1. */
  #numbers: Int32Array = new Int32Array(16);

  constructor(most: number) {
    this.#most = most;
  }

  /** `columns` is how many are summarised in each group. */
  add(spelling: Spelling, columns: number): number {
    const number = this.spellings.push(spelling) - 1;
    this.sizes.push(0);
    if (number >= this.#most)
      throw new DataError(
        `there are more groups than the limit of ${spell(this.#most)}; --group-by a column with fewer values`,
      );
    if (number * columns >= MAX_SUMMARIES && this.#most < Infinity) {
      throw new DataError(
        `groups times columns come to more than the limit of ${spell(MAX_SUMMARIES)}; choose fewer with --columns or --group-by`,
      );
    }
    return number;
  }

  /** Each row's group. `ids` are what the readers gave for the rows. */
  assign(readers: readonly KeyReader[], ids: readonly Int32Array[], columns: number): Int32Array {
    const combined = ids.reduce((earlier, later, key) => this.#combine(key, earlier, later));
    const groups = new Int32Array(combined.length);
    const { sizes } = this;
    let numbers = this.#numbers;
    for (let row = 0; row < groups.length; row++) {
      const at = combined[row] + 1;
      if (at >= numbers.length) numbers = this.#grow(2 * at);
      if (numbers[at] === 0) numbers[at] = this.#addRow(readers, ids, row, columns) + 1;
      const group = numbers[at] - 1;
      groups[row] = group;
      sizes[group]++;
    }
    return groups;
  }

  #addRow(readers: readonly KeyReader[], ids: readonly Int32Array[], row: number, columns: number): number {
    const spelling = readers.map((reader, key) => reader.spelling(ids[key][row]));
    return this.add(spelling, columns);
  }

  #combine(key: number, earlier: Int32Array, later: Int32Array): Int32Array {
    this.#pairs[key] ??= new Map();
    const pairs = this.#pairs[key];
    const combined = new Int32Array(earlier.length);
    for (let row = 0; row < combined.length; row++) {
      const pair = (later[row] + 1) * PAIRS + earlier[row] + 1;
      const known = pairs.get(pair);
      combined[row] = known ?? pairs.size;
      if (known === undefined) pairs.set(pair, pairs.size);
    }
    return combined;
  }

  #grow(length: number): Int32Array {
    const numbers = new Int32Array(length);
    numbers.set(this.#numbers);
    this.#numbers = numbers;
    return numbers;
  }
}
