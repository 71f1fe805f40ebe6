// The option `at` of `rolling`: when each value was taken.

import { show } from "../../input/checks.ts";
import type { Values } from "../../input/collector.ts";
import { type Column, exactValueAt, isPlain } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { checkSameLength } from "../../input/kept.ts";
import { readTogether, readValues } from "../../input/read-values.ts";
import { accessor, checkMissing, isSelector, nearestKeys, type Reading } from "../../input/reading.ts";

/** The values and their times, with `Date`s in milliseconds. A time that is skipped is NaN. */
export function readTimed(reading: Reading, data: unknown, at: unknown): [values: Values, times: Column] {
  const selector = isSelector(at) ? at : undefined;
  const select = accessor(reading.name, selector);
  const ofTimes: Reading = { ...reading, of: " of at", value: selector, mixes: true };
  let isFound = false;
  let example: unknown;
  const timeOf = (record: unknown, index: number): unknown => {
    const time = select ? select(record, index) : record;
    if (time === undefined || time === null) checkMissing(ofTimes, time, index, record);
    if (time === undefined) example ??= record;
    else isFound = true;
    return time instanceof Date ? time.getTime() : time;
  };
  const [values, times] = select
    ? readTogether([reading, { ...ofTimes, value: timeOf }], data)
    : [readValues(reading, data), readValues({ ...ofTimes, value: timeOf }, at)];
  // A misspelt key would skip every value.
  const hint = isFound ? "" : nearestKeys(selector, example);
  if (hint) throw new TypeError(`${reading.name} found no time at the key ${show(selector)}${hint}`);
  checkSameLength(reading.name, "data and at", values.column, times.column);
  checkAscending(reading, times.column);
  return [values, times.column];
}

function checkAscending({ name, missing }: Reading, times: Column): void {
  const { doubles } = times;
  const falls = (from: number, to: number): boolean =>
    doubles[to] < doubles[from] ||
    (doubles[to] === doubles[from] &&
      !isPlain(times) &&
      exactValueAt(times, to).compare(exactValueAt(times, from)) < 0);
  for (let i = 0, last = -1; i < doubles.length; i++) {
    const time = doubles[i];
    if (Number.isNaN(time) && missing === "skip") continue;
    if (!Number.isFinite(time) || (last >= 0 && falls(last, i))) {
      const found = `got ${time} at index ${i}${Number.isFinite(time) ? ` after ${doubles[last]}` : ""}`;
      const code = Number.isNaN(time) ? "MISSING_VALUE" : "OUT_OF_DOMAIN";
      throw new StatisticsError(code, `${name} needs times in at that are finite and ascend, ${found}`);
    }
    last = i;
  }
}
