// The calling convention: data and options to a sample that a formula can take.

import type { Numbers } from "../kernel/heap.ts";
import { checkCount, checkOptions, show } from "./checks.ts";
import { Collector, type Values } from "./collector.ts";
import { Column, exactValueAt, isPlain, signAt, subset } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { BIGINT, joinTypes } from "./number-type.ts";
import { collectList, listOf, readTogether, readValues } from "./read-values.ts";
import { isSelector, type Reading, readingOf } from "./reading.ts";
import { borrowBlock, returnBlock, viewOf } from "./spare-block.ts";
import type { RawOptions } from "./types.ts";

export const BASIC_KEYS: readonly string[] = ["value", "missing", "asDecimal"];
export const WEIGHTED_KEYS: readonly string[] = ["value", "missing", "asDecimal", "weights"];

/** Skipped values are gone, and so are those of weight 0. A NaN is left only where it propagates. */
export interface Sample extends Values {
  /** Finite and above 0. */
  readonly weights?: Column;
}

/** The data themselves, if they are a list that may hold only numbers. The kernels notice anything else. */
export function uncheckedNumbers(data: unknown): Numbers | undefined {
  if (Array.isArray(data)) return data;
  const list = listOf(data);
  return typeof list?.[0] === "number" ? (list as Float64Array) : undefined;
}

/** The data themselves if the options leave nothing to do before a kernel reads them. */
export function directNumbers(name: string, data: unknown, options: RawOptions | undefined): Numbers | undefined {
  if (options !== undefined) {
    const { value, asDecimal } = readingOf(name, options);
    if (value !== undefined || asDecimal || options.weights !== undefined) return undefined;
  }
  return uncheckedNumbers(data);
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

/** The variables that `readings` take from the data, and then the weights if there are any. */
export function readWithWeights(readings: readonly Reading[], data: unknown, weights: unknown): Values[] {
  if (weights === undefined) return readTogether(readings, data);
  // Only records have keys.
  const selects = typeof weights === "function" || (isSelector(weights) && readings[0].value !== undefined);
  const reading = { ...readings[0], of: " of weights", value: selects ? weights : undefined };
  if (!selects && typeof weights === "string") {
    throw new TypeError(`${reading.name}: weights can be a key only if value is given too, got ${show(weights)}`);
  }
  if (selects) return readTogether([...readings, reading], data);
  return [...readTogether(readings, data), readValues(reading, weights)];
}

/** The indices that count: those with a weight above 0, and under "skip" with no NaN in any variable. */
export function weighedIndices({ name, missing }: Reading, variables: readonly Values[], weights: Values): Uint32Array {
  for (const { column, type } of variables) {
    checkSameLength(name, "data and weights", column, weights.column);
    joinTypes(name, type, weights.type, "in weights");
  }
  const gapped = [...variables, weights].filter(({ hasNaN }) => hasNaN && missing === "skip");
  const { doubles } = weights.column;
  let present = 0;
  const counts = (i: number): boolean => {
    for (let k = 0; k < gapped.length; k++) if (Number.isNaN(gapped[k].column.doubles[i])) return false;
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
  return kept;
}

/** `weights` is the option as it was given. */
export function sampleBy(reading: Reading, data: unknown, weights?: unknown): Sample {
  if (weights === undefined) {
    const skips = reading.missing === "skip";
    const values = readValues(reading, data, undefined, skips);
    return skips ? withoutNaN(values) : values;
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
  mixes: boolean = false,
): Sample {
  const sample = readSample(name, data, options, keys, mixes);
  checkCount(name, sample.column.doubles.length, atLeast);
  return sample;
}

/** Numbers that stand for the decimals that they spell, and have not been checked. */
class Decimals {
  readonly numbers: Numbers;

  constructor(numbers: Numbers) {
    this.numbers = numbers;
  }
}

/** Data whose keys and accessors have been run, but which are looked at no more closely than a kernel needs. */
export type Input = Numbers | Decimals | Sample;

/** The values of a list in the spare block, if they are all numbers. */
function borrowValues(reading: Reading, list: ArrayLike<unknown>): Input {
  const { length } = list;
  const block = borrowBlock(length);
  const collector = new Collector(reading, block, reading.missing === "skip");
  collectList(collector, list, length);
  const { count, items, exact } = collector;
  if (!items && !exact) {
    returnBlock(block);
    return reading.asDecimal ? new Decimals(viewOf(block, count)) : viewOf(block, count);
  }
  // Building a result of another type runs the caller's code, so these values need memory of their own.
  collector.doubles = block.slice(0, count);
  returnBlock(block);
  return collector.values(length);
}

/** `readSample` for a caller that is done with the values before it reads again, or runs any of its caller's code. */
export function readInput(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  mixes: boolean = false,
  takesDates: boolean = false,
): Input {
  if (options === undefined)
    return uncheckedNumbers(data) ?? sampleBy(readingOf(name, options, mixes, takesDates), data);
  checkOptions(name, options, keys);
  const reading = readingOf(name, options, mixes, takesDates);
  const { weights } = options;
  if (weights !== undefined) return sampleBy(reading, data, weights);
  const list = reading.value === undefined ? uncheckedNumbers(data) : listOf(data);
  if (!list) return sampleBy(reading, data);
  // Only an Array can hold nulls and strings.
  const mayBeMixed =
    Array.isArray(list) && (reading.missing === "skip" || (reading.asDecimal && typeof list[0] !== "number"));
  if (reading.value !== undefined || mayBeMixed) return borrowValues(reading, list);
  return reading.asDecimal ? new Decimals(list as Numbers) : (list as Numbers);
}

/** The values for a kernel, unless they have weights or are not simply doubles. */
export function numbersOf(input: Input): Numbers | undefined {
  if (Array.isArray(input) || ArrayBuffer.isView(input)) return input as Numbers;
  const { column, weights, items, type } = input as Sample;
  return column && !weights && !items && type !== BIGINT && isPlain(column) ? column.doubles : undefined;
}

/** The values for a kernel, if they stand for the decimals that they spell. */
export function decimalsOf(input: Input): Numbers | undefined {
  return input instanceof Decimals ? input.numbers : undefined;
}

/** The input, checked to the end. The arguments are those that `readInput` had. */
export function sampleOf(
  name: string,
  input: Input,
  options: RawOptions | undefined,
  atLeast: number = 1,
  mixes: boolean = false,
  takesDates: boolean = false,
): Sample {
  const sample =
    (input as Sample).column instanceof Column
      ? (input as Sample)
      : sampleBy({ ...readingOf(name, options, mixes, takesDates), value: undefined }, decimalsOf(input) ?? input);
  checkCount(name, sample.column.doubles.length, atLeast);
  return sample;
}
