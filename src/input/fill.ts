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
  records: ArrayLike<unknown>,
  selector: Select | PropertyKey | undefined,
  start: number,
  end: number,
  target: Fillable,
): number {
  const { doubles, drops } = target;
  let { count } = target;
  let index = start;
  while (index < end) {
    const record = records[index++];
    let value = record;
    if (typeof selector === "function") value = selector(record, index - 1);
    else if (selector !== undefined) {
      // Kept apart, since the engine must box a number that might also be undefined.
      if (record === undefined || record === null) {
        target.count = count;
        target.take(undefined, index - 1, record);
        return index;
      }
      value = (record as Record<PropertyKey, unknown>)[selector];
    }
    if (typeof value === "number" && value - value === 0) doubles[count++] = value;
    else if (!drops || (value !== null && value !== undefined)) {
      target.count = count;
      target.take(value, index - 1, record);
      return index;
    }
  }
  target.count = count;
  return index;
}
