// Rows into groups, by the spelling of their keys. Spellings of one value are joined once the keys' types are known.
import { DataError } from "../batch/errors.ts";
import { MAX_SUMMARIES, spell } from "../batch/limits.ts";
import type { KeyReader } from "./key.ts";

/** A group's spelling of each key; `null` where it is empty. */
export type Spelling = (string | null)[];

/** More than a key has spellings, and small enough that two numbers fit in a double. */
const PAIRS = 2 ** 26;

/** Writes and counts the rows' groups from `start` on, and gives the first row that is of a new group. */
function assignKnown(
  combined: Int32Array,
  numbers: Int32Array,
  start: number,
  groups: Int32Array,
  sizes: number[],
): number {
  let row = start;
  for (; row < groups.length; row++) {
    const at = combined[row] + 1;
    if (at >= numbers.length || numbers[at] === 0) break;
    groups[row] = numbers[at] - 1;
    sizes[numbers[at] - 1]++;
  }
  return row;
}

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
    const assignFrom = (row: number): number => assignKnown(combined, this.#numbers, row, groups, this.sizes);
    for (let row = assignFrom(0); row < groups.length; row = assignFrom(row)) {
      const at = combined[row] + 1;
      if (at >= this.#numbers.length) this.#grow(2 * at);
      const spelling = readers.map((reader, key) => reader.spelling(ids[key][row]));
      this.#numbers[at] = this.add(spelling, columns) + 1;
    }
    return groups;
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

  #grow(length: number): void {
    const numbers = new Int32Array(length);
    numbers.set(this.#numbers);
    this.#numbers = numbers;
  }
}
