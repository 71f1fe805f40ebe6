// Rows into groups: first by the spelling of their keys, and by value once the keys' types are known.

import { parseDate } from "../../cells/date.ts";
import { DateRange } from "../../cells/date-range.ts";
import { isMarker, nearest, readNumber, shiftUnder } from "../../cells/number.ts";
import type { GroupSummary } from "../../summary/table-summary.ts";
import { DataError } from "../../table/batch/errors.ts";
import { datesOf } from "../../table/batch/evidence.ts";
import { MAX_GROUPS, MAX_SUMMARIES, spell } from "../../table/batch/limits.ts";
import type { Verdict } from "../../table/columns/column-type.ts";
import { type Cells, wordCount, wordReader } from "../scan/block.ts";

/** A group's cell in each grouping column; `null` where it is empty. */
export type Spelling = (string | null)[];

/** The groups of one block, numbered from 0 in the order first seen. */
export interface BlockGroups {
  /** Each row's group; undefined where there is no grouping. */
  ofRows: Int32Array | undefined;
  sizes: number[];
  /** Each one's number in the whole table. */
  numbers: number[];
}

/** Splits the groups so far by one more column, and gives how many there are then. */
function refine(ofRows: Int32Array, count: number, ids: Int32Array, words: number): number {
  const choices = words + 1;
  const dense = count * choices <= 4 * ofRows.length ? new Int32Array(count * choices) : undefined;
  const sparse = new Map<number, number>();
  let seen = 0;
  for (let row = 0; row < ofRows.length; row++) {
    const pair = ofRows[row] * choices + ids[row] + 1;
    let group = dense ? dense[pair] : sparse.get(pair);
    if (!group) {
      group = ++seen;
      if (dense) dense[pair] = group;
      else sparse.set(pair, group);
    }
    ofRows[row] = group - 1;
  }
  return seen;
}

export class Groups {
  readonly spellings: Spelling[] = [];
  readonly sizes: number[] = [];
  readonly #numbers = new Map<string, number>();

  /** The number of a group, which is added if it is new. `columns` is how many are summarised in each. */
  add(spelling: Spelling, rows: number, columns: number): number {
    const id = JSON.stringify(spelling);
    let number = this.#numbers.get(id);
    if (number === undefined) {
      number = this.spellings.push(spelling) - 1;
      this.#numbers.set(id, number);
      this.sizes.push(0);
      if (number >= MAX_GROUPS)
        throw new DataError(
          `there are more groups than the limit of ${spell(MAX_GROUPS)}; --group-by a column with fewer values`,
        );
      if (number * columns >= MAX_SUMMARIES) {
        throw new DataError(
          `groups times columns come to more than the limit of ${spell(MAX_SUMMARIES)}; choose fewer with --columns or --group-by`,
        );
      }
    }
    this.sizes[number] += rows;
    return number;
  }

  /** `keys` are the block's cells in the grouping columns. */
  addBlock(rows: number, keys: readonly (Cells | undefined)[], columns: number): BlockGroups {
    if (keys.length === 0) return { ofRows: undefined, sizes: [rows], numbers: [this.add([], rows, columns)] };
    const ofRows = new Int32Array(rows);
    let count = 1;
    for (const cells of keys) if (cells?.words) count = refine(ofRows, count, cells.words.ids, wordCount(cells.words));
    const sizes = new Array<number>(count).fill(0);
    const firstRows: number[] = [];
    for (let row = 0; row < rows; row++) if (sizes[ofRows[row]]++ === 0) firstRows.push(row);
    const readers = keys.map((cells) => {
      const textOf = cells?.words && wordReader(cells.words);
      return (row: number): string | null => {
        const id = cells?.words?.ids[row] ?? -1;
        return textOf && id >= 0 ? textOf(id) : null;
      };
    });
    const numbers = firstRows.map((row, group) =>
      this.add(
        readers.map((read) => read(row)),
        sizes[group],
        columns,
      ),
    );
    return { ofRows, sizes, numbers };
  }
}

/** A key as its column's type has it. A stray cell, and a number that no double holds, stay as they were typed. */
function keyValue(
  text: string | null,
  { type, mark, evidence, dateOrder }: Verdict,
  missing: readonly number[],
): string | number | null {
  if (text === null || type === "text") return text;
  if (isMarker(text)) return null;
  if (type === "date") {
    const date = parseDate(text);
    return (date && new DateRange().add(date).bounds(dateOrder, datesOf(evidence))?.min) ?? text;
  }
  const numeral = readNumber(text);
  const shift = numeral ? shiftUnder(numeral.kind, mark) : NaN;
  if (!numeral || Number.isNaN(shift)) return text;
  if (numeral.integer) return String(numeral.integer);
  const value = nearest(numeral.value, numeral.exponent + shift);
  return missing.includes(value) ? null : Number.isFinite(value) ? value : text;
}

/** The groups by value: `1` and `1.0` are one, and in a number column so are `NA` and an empty cell. */
export interface Grouping {
  keys: GroupSummary["key"][];
  sizes: number[];
  /** For each group by spelling, its group by value. */
  merged: number[];
}

export function groupByValue(groups: Groups, verdicts: readonly Verdict[], missing: readonly number[]): Grouping {
  const grouping: Grouping = { keys: [], sizes: [], merged: [] };
  const numbers = new Map<string, number>();
  groups.spellings.forEach((spelling, i) => {
    const values = spelling.map((text, k) => keyValue(text, verdicts[k], missing));
    const id = JSON.stringify(values);
    if (!numbers.has(id)) {
      numbers.set(id, grouping.sizes.push(0) - 1);
      grouping.keys.push(Object.fromEntries(verdicts.map(({ name }, k) => [name, values[k]])));
    }
    grouping.merged.push(numbers.get(id) as number);
    grouping.sizes[grouping.merged[i]] += groups.sizes[i];
  });
  return grouping;
}
