// The loop that takes the numbers from a list. The build makes copies of it, which fill-choice.ts hands out.
import type { Select } from "./reading.ts";

export interface Fillable {
  readonly doubles: Float64Array;
  count: number;
  /** `null` and `undefined` are passed over. */
  readonly drops: boolean;
  /** Takes any value at all. */
  take(value: unknown, index: number, record: unknown): void;
}

export type Fill = typeof fill;

/** Appends the values from `start` to `end`, but stops after one that is no finite number. Gives the next index. */
export function fill(
  list: ArrayLike<unknown>,
  selector: Select | PropertyKey | undefined,
  start: number,
  end: number,
  target: Fillable,
): number {
  const { doubles } = target;
  // Compared once, so that the loop need not ask what type it is.
  const drops = target.drops === true;
  const calls = typeof selector === "function";
  let count = target.count | 0;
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
      if (record === undefined || record === null) {
        target.count = count;
        target.take(undefined, index, record);
        return index + 1;
      }
      value = (record as Record<PropertyKey, unknown>)[selector];
    }
    if (typeof value === "number" && value - value === 0) {
      doubles[count] = value;
      count = (count + 1) | 0;
    } else if (!drops || (value !== null && value !== undefined)) {
      target.count = count;
      target.take(value, index, record);
      return index + 1;
    }
  }
  target.count = count;
  return end;
}
