// The calling convention: data and options to a sample that a formula can take.

import type { Numbers } from "../kernel/heap.ts";
import { checkCount, checkOptions } from "./checks.ts";
import { type Column, exactValueAt, signAt, subset } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { joinTypes } from "./number-type.ts";
import { missingPolicy, readValues, type Values } from "./read-values.ts";
import type { Missing, RawOptions } from "./types.ts";

export const BASIC_KEYS: readonly string[] = ["value", "missing"];
export const WEIGHTED_KEYS: readonly string[] = ["value", "missing", "weights"];

/** Skipped values are gone, and so are those of weight 0. A NaN is left only where it propagates. */
export interface Sample extends Values {
  /** Finite and above 0. */
  readonly weights?: Column;
}

/**
 * The data themselves if the options leave nothing to do before a kernel reads them. The kernels notice anything but a
 * finite number, and only then does the slower reader have to look.
 */
export function directNumbers(name: string, data: unknown, options: RawOptions | undefined): Numbers | undefined {
  if (options !== undefined) {
    if (options.value !== undefined || options.weights !== undefined) return undefined;
    missingPolicy(name, options.missing);
  }
  if (Array.isArray(data)) return data;
  return ArrayBuffer.isView(data) && typeof (data as Float64Array)[0] === "number" ? (data as Float64Array) : undefined;
}

export function indicesWhere(count: number, keeps: (index: number) => boolean): Uint32Array {
  const indices = new Uint32Array(count);
  let kept = 0;
  for (let i = 0; i < count; i++) if (keeps(i)) indices[kept++] = i;
  return indices.subarray(0, kept);
}

export function keepOnly(values: Values, indices: Uint32Array): Sample {
  const { type, items } = values;
  const skipped = values.column.doubles.length - indices.length;
  if (skipped === 0) return values;
  const column = subset(values.column, indices);
  const isInfinite = (x: number, i: number): boolean => Math.abs(x) === Infinity && !exactValueAt(column, i).den;
  return {
    column,
    type,
    items: items && Array.from(indices, (index) => items[index]),
    hasNaN: values.hasNaN && column.doubles.includes(NaN),
    hasInfinity: values.hasInfinity && column.doubles.some(isInfinite),
    skipped,
  };
}

export function withoutNaN(values: Values): Sample {
  if (!values.hasNaN) return values;
  const { doubles } = values.column;
  return keepOnly(
    values,
    indicesWhere(doubles.length, (i) => !Number.isNaN(doubles[i])),
  );
}

export function checkSameLength(name: string, what: string, first: Column, second: Column): void {
  const lengths = [first.doubles.length, second.doubles.length];
  if (lengths[0] === lengths[1]) return;
  throw new StatisticsError(
    "LENGTH_MISMATCH",
    `${name} needs ${what} of the same length, got ${lengths.join(" and ")}`,
  );
}

function weigh(name: string, values: Values, given: unknown, missing: Missing): Sample {
  const skips = missing === "skip";
  const weights = readValues({ name, of: " of weights", missing }, given);
  checkSameLength(name, "data and weights", values.column, weights.column);
  joinTypes(name, values.type, weights.type, "in weights");
  const { doubles } = weights.column;
  let present = 0;
  const counts = (i: number): boolean => {
    if (skips && (Number.isNaN(values.column.doubles[i]) || Number.isNaN(doubles[i]))) return false;
    present++;
    if (doubles[i] > 0 && doubles[i] < Infinity) return true;
    const sign = signAt(weights.column, i);
    if (sign >= 0 && exactValueAt(weights.column, i).isFinite()) return sign > 0;
    const found = `got ${doubles[i]} at index ${i}`;
    throw new StatisticsError("BAD_WEIGHTS", `${name} needs weights that are finite and not negative, ${found}`);
  };
  const kept = indicesWhere(doubles.length, counts);
  if (present && !kept.length)
    throw new StatisticsError("BAD_WEIGHTS", `${name} needs a weight above 0, got only zeros`);
  const column = kept.length < doubles.length ? subset(weights.column, kept) : weights.column;
  return Object.assign(keepOnly(values, kept), { weights: column });
}

/** Reads data by the options `value`, `missing` and `weights`, and refuses any option outside `keys`. */
export function readSample(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
): Sample {
  checkOptions(name, options, keys);
  const missing = missingPolicy(name, options?.missing);
  const values = readValues({ name, value: options?.value, missing }, data);
  if (options?.weights !== undefined) return weigh(name, values, options.weights, missing);
  return missing === "skip" ? withoutNaN(values) : values;
}

/** For a result that has no way to be NaN. */
export function refuseNaN(name: string, sample: Sample): void {
  if (!sample.hasNaN) return;
  const index = sample.column.doubles.findIndex(Number.isNaN);
  throw new StatisticsError(
    "MISSING_VALUE",
    `${name} found NaN at index ${index}; pass { missing: "skip" } to leave it out`,
  );
}

/** `readSample`, for a statistic that needs `atLeast` values. */
export function readEnough(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  atLeast: number = 1,
): Sample {
  const sample = readSample(name, data, options, keys);
  checkCount(name, sample.column.doubles.length, atLeast);
  return sample;
}
