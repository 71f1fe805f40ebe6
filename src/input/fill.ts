// The loops that take the numbers from a list. The build makes copies of them, which fill-choice.ts hands out.
// Each reads in one way only, and does nothing in its loop that is rare: an engine then makes its checks just once.
import type { Select } from "./reading.ts";

/** A value that is no finite number, and the `count` of values that stand before it. */
export type Stop = readonly [value: unknown, index: number, record: unknown, count: number];

/**
 * Writes the values from `start` to `end` after the first `filled` of `doubles`, and gives their new count. It stops at
 * a value that is no finite number, unless that is `null` or `undefined` and it `drops` those.
 */
export type Fill<Selector = unknown> = (
  list: ArrayLike<unknown>,
  selector: Selector,
  start: number,
  end: number,
  doubles: Float64Array,
  filled: number,
  drops: boolean,
) => number | Stop;

export const fillPlain: Fill = (list, _, start, end, doubles, filled, drops) => {
  let count = filled | 0;
  let index = start | 0;
  let value: unknown;
  for (; ; index++) {
    if (index >= end) return count;
    value = list[index];
    if (Number.isFinite(value)) doubles[count++] = value as number;
    else if (drops !== true || (value !== null && value !== undefined)) break;
  }
  return [value, index, value, count];
};

export const fillByKey: Fill<PropertyKey> = (list, key, start, end, doubles, filled, drops) => {
  let count = filled | 0;
  let index = start | 0;
  let record: unknown;
  let value: unknown;
  for (; ; index++) {
    if (index >= end) return count;
    record = list[index];
    value = undefined;
    if (record === null || record === undefined) break;
    value = (record as Record<PropertyKey, unknown>)[key];
    if (Number.isFinite(value)) doubles[count++] = value as number;
    else if (drops !== true || (value !== null && value !== undefined)) break;
  }
  return [value, index, record, count];
};

export const fillByFunction: Fill<Select> = (list, select, start, end, doubles, filled, drops) => {
  let count = filled | 0;
  let index = start | 0;
  let record: unknown;
  let value: unknown;
  for (; ; index++) {
    if (index >= end) return count;
    record = list[index];
    value = select(record, index);
    if (Number.isFinite(value)) doubles[count++] = value as number;
    else if (drops !== true || (value !== null && value !== undefined)) break;
  }
  return [value, index, record, count];
};
