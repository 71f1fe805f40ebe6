// Statistics that are a formula over power sums, and the passes that feed them: short, estimated, exact.
import { type Ball, certify } from "../exact/ball.ts";
import type { PowerSums } from "../exact/power-sums.ts";
import { type Rational, rational } from "../exact/rational.ts";
import type { Outcome, Real } from "../exact/real.ts";
import { toDouble } from "../exact/round.ts";
import { checkCount, checkOptions } from "../input/checks.ts";
import type { Values } from "../input/collector.ts";
import { type Column, isPlain } from "../input/column.ts";
import { DOUBLE, type NumberType, toResult } from "../input/number-type.ts";
import { listOf, readValues } from "../input/read-values.ts";
import { readingOf } from "../input/reading.ts";
import { directNumbers, numbersOf, readInput, type Sample, sampleOf, withoutNaN } from "../input/sample.ts";
import type { Numeric, RawOptions } from "../input/types.ts";
import { type Numbers, SHORT } from "../kernel/heap.ts";
import { type Arithmetic, EXACT, exactProductSum, notANumber, type ProductSummer, QUICK } from "./compute.ts";

export interface MomentStatistic {
  readonly name: string;
  /** The options that it takes. */
  readonly keys: readonly string[];
  /** The fewest values, where there are no weights. */
  readonly atLeast: number;
  /** The highest power that the formula reads. */
  readonly order: number;
  readonly formula: <R extends Real<R>>(moments: PowerSums<R>, arithmetic: Arithmetic<R>) => Outcome<R>;
  /** The power sums with an error bound. */
  readonly estimate: (values: Numbers, weights?: Float64Array) => PowerSums<Ball> | undefined;
  /** Needed where a sum has more than two factors. */
  readonly summer?: ProductSummer;
  /** The result for a short array, or NaN if it cannot be certified. */
  readonly short?: (values: Numbers) => number;
  /** The result is always a `number`, so the data may mix any types. */
  readonly mixes?: boolean;
  /** The result's type, where it is not the data's. */
  readonly resultType?: (type: NumberType) => NumberType;
  /** `resultType` may refuse plain numbers, so it must be asked even of them. */
  readonly readsType?: boolean;
}

/** A list up to this long is read whole. */
const LONGEST_COPY = 1048576;

/** `sums[k]` is Σw x^k, for k from 0 to `order`. More than two factors, a weight among them, need a `summer`. */
export function exactPowerSums(column: Column, order: number, weights?: Column, summer?: ProductSummer): Rational[] {
  const factors = weights ? [weights] : [];
  const sums = [weights ? exactProductSum(factors) : rational(column.doubles.length)];
  while (sums.length <= order) {
    factors.push(column);
    sums.push(exactProductSum(factors, summer));
  }
  return sums;
}

/** A statistic from exact sums, for callers that keep no values. `sums[k]` is Σx^k, so `sums[0]` is the count. */
export function fromPowerSums(statistic: MomentStatistic, sums: readonly Rational[]): number {
  checkCount(statistic.name, toDouble(sums[0]), statistic.atLeast);
  return toDouble(statistic.formula({ origin: 0, sums }, EXACT));
}

function quickly(statistic: MomentStatistic, values: Numbers, weights?: Float64Array): number {
  if (!weights && statistic.short && values.length <= SHORT) {
    const result = statistic.short(values);
    if (!Number.isNaN(result)) return result;
  }
  const moments = statistic.estimate(values, weights);
  return moments ? certify(statistic.formula(moments, QUICK)) : NaN;
}

/** Adds the data up piece by piece, so that memory stays flat. */
function inPieces(statistic: MomentStatistic, data: unknown, options: RawOptions | undefined): Numeric {
  const { name, keys, order, summer, mixes } = statistic;
  checkOptions(name, options, keys);
  const reading = readingOf(name, options, mixes);
  const skips = reading.missing === "skip";
  let earlier: Rational[] | undefined;
  const addPiece = ({ column }: Values): void => {
    earlier = addSums(exactPowerSums(column, order, undefined, summer), earlier);
  };
  const last = readValues(reading, data, addPiece, skips);
  return sampleStatistic(statistic, skips ? withoutNaN(last) : last, earlier);
}

function addSums(sums: Rational[], earlier: Rational[] | undefined): Rational[] {
  return earlier ? sums.map((sum, power) => sum.plus(earlier[power])) : sums;
}

/** A statistic of values that have been read, and of `earlier` ones whose exact sums are known. */
export function sampleStatistic(statistic: MomentStatistic, sample: Sample, earlier?: Rational[]): Numeric {
  const { column, weights, hasNaN, type: dataType } = sample;
  const count = column.doubles.length + (earlier ? toDouble(earlier[0]) : 0);
  checkCount(statistic.name, count, weights ? 1 : statistic.atLeast);
  const type = statistic.mixes ? DOUBLE : (statistic.resultType?.(dataType) ?? dataType);
  if (hasNaN) return notANumber(type);
  if (!earlier && !type.build && isPlain(column) && (!weights || isPlain(weights))) {
    const result = quickly(statistic, column.doubles, weights?.doubles);
    if (!Number.isNaN(result)) return result;
  }
  const sums = addSums(exactPowerSums(column, statistic.order, weights, statistic.summer), earlier);
  return toResult(type, statistic.formula({ origin: 0, sums }, EXACT));
}

/** A statistic of the caller's data. The caller's signature says which type of number it is. */
export function momentStatistic<Result>(statistic: MomentStatistic, data: unknown, options?: RawOptions): Result {
  const { name, keys, mixes } = statistic;
  const length = listOf(data)?.length ?? Infinity;
  const isCopied = length <= LONGEST_COPY || options?.weights !== undefined;
  if (!isCopied) checkOptions(name, options, keys);
  const input = isCopied ? readInput(name, data, options, keys, mixes) : directNumbers(name, data, options);
  const values = input && !statistic.readsType ? numbersOf(input) : undefined;
  const result = values && values.length >= statistic.atLeast ? quickly(statistic, values) : NaN;
  if (!Number.isNaN(result)) return result as Result;
  if (!input || !isCopied) return inPieces(statistic, data, options) as Result;
  return sampleStatistic(statistic, sampleOf(name, input, options, 0, mixes)) as Result;
}
