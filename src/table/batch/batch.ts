// A batch: some rows of a table, column by column. All of it is plain data, so that it can pass between threads.
import type { Long } from "../../cells/split-decimal.ts";
import type { Words } from "./dictionary.ts";
import type { Evidence } from "./evidence.ts";

/**
 * What each cell holds, by the kind in its tag (cells/kinds.ts):
 *
 * - A number is exactly `(value + rest) * 10^exponent`. Its digits are the whole number `value + rest`, and `rest` is 0
 *   unless they reach 2^53, where `value` is the double nearest to them. An infinity has the exponent 0.
 * - With the exponent `LONG`, a number is `longs[value]`.
 * - A date is `value` seconds and `rest` nanoseconds after 1970. If it reads two ways, that is with the day first, and its
 *   exponent is the count of days to add for the other way.
 */
export interface Values {
  /** Each row's `exponent << KIND_BITS | kind`. */
  tags: Int16Array;
  /** Empty if no cell is a number or a date. */
  values: Float64Array | Int32Array;
  /** Left out if all are 0. */
  rests?: Int32Array | undefined;
  longs: Long[];
  /** Left out where it is not known. */
  scale?: Scale | undefined;
}

/** What holds of all the numbers among some cells, and so of any part of them. */
export interface Scale {
  /** Bounds on their exponents. */
  least: number;
  greatest: number;
  /** Their digits fit in 32 bits. */
  areSmall: boolean;
  /** The kinds of all the cells, a bit for each. */
  kinds: number;
}

/** One column of a batch. */
export interface Cells extends Values {
  /** Of every `TEXT` cell, at least. */
  words?: Words | undefined;
  /** The words before the caller's markers were taken out, if there are such and the field asks for them. */
  typed?: Words | undefined;
  /** Every filled cell has its word. Not so where nearly all are numbers or dates, unless the field is `spelled`. */
  isSpelled: boolean;
  /** A sighting's `line` is its row in the batch. */
  evidence: Evidence;
}

export interface Batch {
  rows: number;
  /** By position in the source. A column that was not read, or that these rows lack, is undefined. */
  columns: (Cells | undefined)[];
  /** Row `i` is on line `firstLine + lines[i]`, or `firstLine + i` if there are no `lines`. */
  firstLine: number;
  lines?: Int32Array | undefined;
}

export function lineOf({ firstLine, lines }: Batch, row: number): number {
  return firstLine + (lines ? lines[row] : row);
}
