// Data that need not be numbers: for counting, and for ordinal medians.
import { exactValue } from "./number-type.ts";
import { accessor, checkIterable, checkMissing, type Reading } from "./reading.ts";

export function isMissing(name: string, value: unknown): boolean {
  if (typeof value === "object" && value !== null) return Number.isNaN(exactValue(name, value)?.sign());
  return value === null || value === undefined || Number.isNaN(value);
}

/** Visits each value once. Missing ones are skipped or refused as the policy says, and visited under "propagate". */
export function forEachItem(reading: Reading, data: unknown, visit: (value: unknown, index: number) => void): void {
  const select = accessor(reading.name, reading.value);
  const visitsAll = reading.missing === "propagate";
  const take = (record: unknown, index: number): void => {
    const value = select ? select(record, index) : record;
    if (visitsAll || !isMissing(reading.name, value)) visit(value, index);
    else checkMissing(reading, value, index);
  };
  let index = 0;
  const iterable = checkIterable(reading.name, data);
  if (ArrayBuffer.isView(data) && data instanceof Float64Array)
    for (; index < data.length; index++) take(data[index], index);
  else for (const record of iterable) take(record, index++);
}
