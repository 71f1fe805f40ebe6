// A column's dates, by group.
import { DateRange } from "../../cells/date-range.ts";
import { DATE, EMPTY, KIND_MASK } from "../../cells/kinds.ts";
import { dateAt, secondsAt } from "../batch/values.ts";
import { type Numbers, numbersByRow, type Scratch, type Slice } from "../columns/numbers.ts";
import type { Arrangement } from "./arrangement.ts";

/** A date for each row, in the form that it has in a batch, or `EMPTY`. */
export function datesByRow(slices: readonly Slice[], scratch: Scratch): Numbers {
  return numbersByRow(slices, { shifts: new Int8Array(KIND_MASK + 1).fill(-1).fill(0, DATE, DATE + 1) }, scratch);
}

/** A group's count of dates, and the first rows that hold its earliest and its latest. */
export function endsOf(
  dates: Numbers,
  { order, starts }: Arrangement,
  group: number,
  isMonthFirst: boolean,
): { count: number; first: number; last: number } {
  const { tags, rests } = dates;
  let [count, first, last] = [0, -1, -1];
  let [earliest, latest] = [Infinity, -Infinity];
  for (let i = starts[group], end = starts[group + 1]; i < end; i++) {
    const row = order ? order[i] : i;
    if (tags[row] === EMPTY) continue;
    count++;
    const seconds = secondsAt(dates, row, isMonthFirst);
    if (seconds < earliest || (seconds === earliest && rests && rests[row] < rests[first])) {
      earliest = seconds;
      first = row;
    }
    if (seconds > latest || (seconds === latest && rests && rests[row] > rests[last])) {
      latest = seconds;
      last = row;
    }
  }
  return { count, first, last };
}

/** A group's range, which is right under each of these orders: true stands for the month first. */
export function rangeOf(dates: Numbers, rows: Arrangement, group: number, orders: readonly boolean[]): DateRange {
  const range = new DateRange();
  for (const isMonthFirst of orders) {
    const { count, first, last } = endsOf(dates, rows, group, isMonthFirst);
    if (count > 0) range.add(dateAt(dates, first), count - range.count).add(dateAt(dates, last), 0);
  }
  return range;
}

export function secondsOf(
  dates: Numbers,
  { order, starts }: Arrangement,
  group: number,
  isMonthFirst: boolean,
): Float64Array {
  const seconds = new Float64Array(starts[group + 1] - starts[group]);
  let count = 0;
  for (let i = starts[group], end = starts[group + 1]; i < end; i++) {
    const row = order ? order[i] : i;
    if (dates.tags[row] !== EMPTY) seconds[count++] = secondsAt(dates, row, isMonthFirst);
  }
  return seconds.subarray(0, count);
}
