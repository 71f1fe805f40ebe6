// A column of numbers as the search for totals sees it: rough doubles are enough.
import { KIND_BITS, KIND_MASK, LONG, TEXT } from "../../cells/kinds.ts";
import { type Notation, readNotation } from "../../cells/notation.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import type { Evidence } from "../batch/evidence.ts";
import { nearestAt, textAt } from "../batch/values.ts";
import type { Rows } from "./rows.ts";

export interface Measure {
  position: number;
  mark: DecimalMark;
  /** NaN where a row has no finite number. */
  values: Float64Array;
  /** Every value is a multiple of it, so this is how coarsely they may have been rounded. */
  step: number;
  /** The row with the greatest value. */
  tallest: number;
}

const POWERS = /* @__PURE__ */ Float64Array.from({ length: 61 }, (_, i) => 10 ** (i - 30));

function commonStep(values: Float64Array, unit: number): number {
  let divisor = 0;
  for (let row = 0; row < values.length && divisor !== 1; row++) {
    let other = Math.round(Math.abs(values[row] || 0) / unit);
    if (!Number.isSafeInteger(other)) return unit;
    while (other) [divisor, other] = [other, divisor % other];
  }
  return (divisor || 1) * unit;
}

export function measureOf(rows: Rows, position: number, mark: DecimalMark, notation: Notation | undefined): Measure {
  const values = new Float64Array(rows.count).fill(NaN);
  const shifts = Array.from({ length: KIND_MASK + 1 }, (_, kind) => shiftUnder(kind, mark));
  let [finest, tallest] = [Infinity, 0];
  rows.visit(position, (cells, from, to, offset) => {
    for (let row = from; row < to; row++) {
      const tag = cells.tags[row];
      const shift = shifts[tag & KIND_MASK];
      let exponent = (tag >> KIND_BITS) + shift;
      let value = NaN;
      if (shift >= 0)
        value = Math.abs(exponent) <= 30 ? cells.values[row] * POWERS[exponent + 30] : nearestAt(cells, row, shift);
      const read = notation && tag === TEXT && readNotation(notation, textAt(cells, row));
      if (read) [value, exponent] = [Number(`${read.digits}e${read.exponent}`), read.exponent];
      if (!Number.isFinite(value)) continue;
      values[offset + row] = value;
      if (!(value <= values[tallest])) tallest = offset + row;
      if (exponent < finest) finest = exponent < LONG ? exponent : -30;
    }
  });
  return { position, mark, values, tallest, step: commonStep(values, 10 ** Math.max(finest, -300)) };
}

/** The count and the rough sum of the numbers that have been seen. */
export function sumIn({ sightings }: Evidence, mark: DecimalMark): { count: number; sum: number } {
  let [count, sum] = [0, 0];
  for (const sighting of sightings) {
    const shift = shiftUnder(sighting.kind, mark);
    if (shift >= 0) [count, sum] = [count + sighting.count, sum + sighting.sum * 10 ** shift];
  }
  return { count, sum };
}

/** Rows that are numbered in turn. */
export function isSerial({ values }: Measure): boolean {
  let last = NaN;
  for (const value of values) {
    if (Math.abs(value - last - 1) > 0) return false;
    if (!Number.isNaN(value)) last = value;
  }
  return true;
}
