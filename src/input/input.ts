// The quick way in: data for a kernel to try, with as little checking and copying as it needs.
import type { Numbers } from "../kernel/heap.ts";
import { readFlag } from "./arguments.ts";
import { checkCount, checkOptions } from "./checks.ts";
import { Collector } from "./collector.ts";
import { Column, isPlain } from "./column.ts";
import type { Stop } from "./fill.ts";
import { fillFor } from "./fill-choice.ts";
import { BIGINT } from "./number-type.ts";
import { collectList, listOf } from "./read-values.ts";
import { checkSelector, missingPolicy, type Reading, readingOf } from "./reading.ts";
import { type Sample, sampleBy } from "./sample.ts";
import { borrowBlock, returnBlock, viewOf } from "./spare-block.ts";
import type { RawOptions } from "./types.ts";

/** The data themselves, if they are a list that may hold only numbers. The kernels notice anything else. */
export function uncheckedNumbers(data: unknown): Numbers | undefined {
  if (Array.isArray(data)) return data;
  const list = listOf(data);
  return typeof list?.[0] === "number" ? (list as Float64Array) : undefined;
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

function standingFor(numbers: Numbers, asDecimal: boolean | undefined): Input {
  return asDecimal ? new Decimals(numbers) : numbers;
}

/** The rest of a list, after a value that is no finite number. */
function borrowRest(
  reading: Reading,
  list: ArrayLike<unknown>,
  length: number,
  block: Float64Array,
  stop: Stop,
): Input {
  const collector = new Collector(reading, block, reading.missing === "skip");
  collectList(collector, list, length, stop);
  returnBlock(block);
  const { count, items, exact } = collector;
  if (!items && !exact) return standingFor(viewOf(block, count), reading.asDecimal);
  // Building a result of another type runs the caller's code, so these values need memory of their own.
  collector.doubles = block.slice(0, count);
  return collector.values(length);
}

/** `readSample` for a caller that is done with the values before it reads again, or runs any of its caller's code. */
export function readInput(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  mixes?: boolean,
  takesDates?: boolean,
): Input {
  const read = options === undefined ? uncheckedNumbers(data) : readList(name, data, options, keys, mixes, takesDates);
  return read ?? sampleBy(readingOf(name, options, mixes, takesDates), data, options?.weights);
}

/** Undefined for data that need the careful reader. */
function readList(
  name: string,
  data: unknown,
  options: RawOptions,
  keys: readonly string[],
  mixes: boolean | undefined,
  takesDates: boolean | undefined,
): Input | undefined {
  checkOptions(name, options, keys);
  const { value, missing, asDecimal, weights } = options;
  const skips = missing === "skip";
  if (!skips && missing !== undefined) missingPolicy(name, missing);
  const spells = asDecimal !== undefined && readFlag(name, "asDecimal", asDecimal);
  if (weights !== undefined) return undefined;
  const list = Array.isArray(data) ? data : value === undefined ? uncheckedNumbers(data) : listOf(data);
  if (list === undefined) return undefined;
  // Only an Array can hold nulls and strings.
  if (value === undefined && !((skips || (spells && typeof list[0] !== "number")) && Array.isArray(list))) {
    return standingFor(list as Numbers, spells);
  }
  const { length } = list;
  const selector = checkSelector(name, "value", value);
  const block = borrowBlock(length);
  const filled = fillFor(name, list, selector)(list, selector, 0, length, block, 0, skips);
  if (typeof filled !== "number")
    return borrowRest(readingOf(name, options, mixes, takesDates), list, length, block, filled);
  returnBlock(block);
  // With nothing left, the key may be misspelt, which the careful reader will say.
  return filled === 0 && typeof value === "string" ? undefined : standingFor(viewOf(block, filled), spells);
}

/** The data as they stand, if no key or accessor must be run and a kernel can try them. It checks the options. */
export function directInput(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
): Input | undefined {
  if (options === undefined) return uncheckedNumbers(data);
  checkOptions(name, options, keys);
  const { value, asDecimal } = readingOf(name, options);
  const numbers = value === undefined ? uncheckedNumbers(data) : undefined;
  return numbers && standingFor(numbers, asDecimal);
}

/** The option `weights` as it stands, if a kernel can try it beside these values. */
export function directWeights(values: Numbers, options: RawOptions): Numbers | undefined {
  const weights = uncheckedNumbers(options.weights);
  return weights?.length === values.length ? weights : undefined;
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
  checkCount(name, sample.column.doubles.length, atLeast, sample.hint);
  return sample;
}
