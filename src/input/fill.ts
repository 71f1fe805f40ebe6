// The loop that takes the numbers from a list. The build makes copies of it, which fill-choice.ts hands out.
import type { Select } from "./reading.ts";

/** A value that is no finite number, and the `count` of values that stand before it. */
export type Stop = readonly [value: unknown, index: number, record: unknown, count: number];

export type Fill = typeof fill;

/**
 * Writes the values from `start` to `end` after the first `filled` of `doubles`, and gives their new count. It stops at
 * a value that is no finite number, unless that is `null` or `undefined` and it `drops` those.
 */
export function fill(
  list: ArrayLike<unknown>,
  selector: Select | PropertyKey | undefined,
  start: number,
  end: number,
  doubles: Float64Array,
  filled: number,
  drops: boolean,
): number | Stop {
  const calls = typeof selector === "function";
  let count = filled | 0;
  for (let index = start | 0; index < end; index++) {
    let record: unknown;
    let value: unknown;
    // Each way reads the list for itself. The engine then sees which are never taken, and need not box the number.
    if (calls) {
      record = list[index];
      value = selector(record, index);
    } else if (selector === undefined) value = list[index];
    else {
      record = list[index];
      if (record === undefined || record === null) return [undefined, index, record, count];
      value = (record as Record<PropertyKey, unknown>)[selector];
    }
    if (typeof value === "number" && value - value === 0) {
      doubles[count] = value;
      count = (count + 1) | 0;
    } else if (drops !== true || (value !== null && value !== undefined)) return [value, index, record, count];
  }
  return count;
}
