// The calling convention: data and options to a sample that a formula can take.

import { checkCount, checkOptions } from "./checks.ts";
import type { Values } from "./collector.ts";
import type { Column } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { keepOnly, withoutNaN } from "./kept.ts";
import { readValues } from "./read-values.ts";
import { nearestKeys, type Reading, readingOf } from "./reading.ts";
import type { RawOptions } from "./types.ts";
import { readWithWeights, weighedIndices } from "./weights.ts";

export const BASIC_KEYS: readonly string[] = ["value", "missing", "asDecimal"];
export const WEIGHTED_KEYS: readonly string[] = ["value", "missing", "asDecimal", "weights"];

/** Skipped values are gone, and so are those of weight 0. A NaN is left only where it propagates. */
export interface Sample extends Values {
  /** Finite and above 0. */
  readonly weights?: Column;
  /** Why no value is left, if it may be that the key is misspelt. */
  readonly hint?: string;
}

/** `weights` is the option as it was given. */
export function sampleBy(reading: Reading, data: unknown, weights?: unknown): Sample {
  if (weights === undefined) {
    const skips = reading.missing === "skip";
    const values = readValues(reading, data, undefined, skips);
    if (!skips) return values;
    const isAllSkipped = values.column.doubles.length === 0 && Array.isArray(data);
    return isAllSkipped ? { ...values, hint: nearestKeys(reading.value, data[0]) } : withoutNaN(values);
  }
  const [values, weighing] = readWithWeights([reading], data, weights);
  const kept = weighedIndices(reading, [values], weighing);
  return Object.assign(keepOnly(values, kept), { weights: keepOnly(weighing, kept).column });
}

/**
 * Reads data by the options `value`, `missing`, `asDecimal` and `weights`, and refuses any option outside `keys`.
 * A statistic that always gives a `number` `mixes` any types.
 */
export function readSample(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  mixes: boolean = false,
): Sample {
  checkOptions(name, options, keys);
  return sampleBy(readingOf(name, options, mixes), data, options?.weights);
}

/** For a result that has no way to be NaN. */
export function refuseNaN(name: string, sample: Sample): void {
  if (!sample.hasNaN) return;
  // Once a value of weight 0 is gone, the indices are not the caller's.
  const where = sample.skipped ? "" : ` at index ${sample.column.doubles.findIndex(Number.isNaN)}`;
  throw new StatisticsError("MISSING_VALUE", `${name} found NaN${where}; pass { missing: "skip" } to leave it out`);
}

/** `readSample`, for a statistic that needs `atLeast` values. */
export function readEnough(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  atLeast: number = 1,
  mixes: boolean = false,
): Sample {
  const sample = readSample(name, data, options, keys, mixes);
  checkCount(name, sample.column.doubles.length, atLeast, sample.hint);
  return sample;
}
