// Statistics that are a formula over power sums, and the passes that feed them: short, estimated, exact.
import { type Ball, certify } from "../exact/ball.ts";
import type { PowerSums } from "../exact/power-sums.ts";
import { type Rational, rational } from "../exact/rational.ts";
import type { Outcome, Real } from "../exact/real.ts";
import { POWERS_OF_TEN, rescaled } from "../exact/rescale.ts";
import { toDouble } from "../exact/round.ts";
import { checkCount } from "../input/checks.ts";
import type { Values } from "../input/collector.ts";
import type { Column } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { decimalsOf, directInput, directWeights, type Input, numbersOf, readInput, sampleOf } from "../input/input.ts";
import { withoutNaN } from "../input/kept.ts";
import { onMultiples, scaledOf } from "../input/multiples.ts";
import { DOUBLE, type NumberType, toResult } from "../input/number-type.ts";
import { readValues } from "../input/read-values.ts";
import { readingOf } from "../input/reading.ts";
import { readSample, type Sample } from "../input/sample.ts";
import type { Numeric, RawOptions } from "../input/types.ts";
import { type Numbers, SHORT, type Source } from "../kernel/heap.ts";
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
  readonly estimate: (values: Source, weights?: Source) => PowerSums<Ball> | undefined;
  /** Needed where a sum has more than two factors. */
  readonly summer?: ProductSummer;
  /** A slower pass with a tighter bound. It takes no weights. */
  readonly refine?: (values: Source, rough: PowerSums<Ball>) => PowerSums<Ball> | undefined;
  /** The result for a short array divided by `unit`, a power of ten; or NaN if it cannot be certified. */
  readonly short?: (values: Numbers, unit: number) => number;
  /** The result is always a `number`, so the data may mix any types. */
  readonly mixes?: boolean;
  /** The result's type, where it is not the data's. */
  readonly resultType?: (type: NumberType) => NumberType;
  /** `resultType` may refuse plain numbers, so it must be asked even of them. */
  readonly readsType?: boolean;
}

/** An Array up to this long is read whole. */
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

/** The count, or the total weight, less what was `spent` on fitting. Only weights can leave too little. */
export function degreesOfFreedom<R extends Real<R>>(name: string, n: R, spent: number): R {
  const freedom = n.minus(spent);
  if (!(freedom.sign() <= 0)) return freedom;
  throw new StatisticsError(
    "TOO_FEW_VALUES",
    `${name} counts weights as frequencies, and needs their sum above ${spent}`,
  );
}

/** As for the variance, a total weight need only exceed the count that is one too few. */
export function isEnoughFor({ atLeast }: MomentStatistic, weight: Rational): boolean {
  return weight.compare(atLeast - 1) > 0;
}

/** A statistic from exact sums, for callers that keep no values. `sums[k]` is Σx^k, so `sums[0]` is the count. */
export function fromPowerSums(statistic: MomentStatistic, sums: readonly Rational[]): number {
  return toDouble(statistic.formula({ origin: 0, sums }, EXACT));
}

/** The result by the pass with an error bound, or NaN. The exponents are those of ten that the inputs stand with. */
function estimated(
  statistic: MomentStatistic,
  values: Source,
  weights?: Source,
  exponent: number = 0,
  weightExponent: number = 0,
): number {
  const moments = statistic.estimate(values, weights);
  if (!moments) return NaN;
  const result = certify(statistic.formula(rescaled(moments, exponent, weightExponent), QUICK));
  const closer = Number.isNaN(result) && statistic.refine?.(values, moments);
  return closer ? certify(statistic.formula(rescaled(closer, exponent, 0), QUICK)) : result;
}

function ofNumbers(statistic: MomentStatistic, values: Numbers, exponent: number): number {
  const { length } = values;
  if (length < statistic.atLeast) return NaN;
  const isShort = length <= SHORT && exponent <= 0 && exponent > -POWERS_OF_TEN.length;
  const result = isShort && statistic.short !== undefined ? statistic.short(values, POWERS_OF_TEN[0 - exponent]) : NaN;
  return Number.isNaN(result) ? estimated(statistic, values, undefined, exponent) : result;
}

function ofDecimals(statistic: MomentStatistic, values: Numbers): number {
  if (values.length < statistic.atLeast) return NaN;
  return onMultiples(values, (integers, exponent) => estimated(statistic, integers, undefined, exponent)) ?? NaN;
}

function ofInput(statistic: MomentStatistic, input: Input): number {
  const numbers = numbersOf(input);
  if (numbers !== undefined) return statistic.readsType === true ? NaN : ofNumbers(statistic, numbers, 0);
  const decimals = decimalsOf(input);
  return decimals ? ofDecimals(statistic, decimals) : NaN;
}

function ofColumn(statistic: MomentStatistic, column: Column, weightColumn: Column | undefined): number {
  const values = scaledOf(column);
  if (!values) return NaN;
  if (!weightColumn) return ofNumbers(statistic, values.doubles, values.exponent);
  const weights = scaledOf(weightColumn);
  return weights ? estimated(statistic, values.doubles, weights.doubles, values.exponent, weights.exponent) : NaN;
}

/** Adds the data up piece by piece, so that memory stays flat. */
function inPieces(statistic: MomentStatistic, data: unknown, options: RawOptions | undefined): Numeric {
  const { name, order, summer, mixes } = statistic;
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
  checkCount(statistic.name, count, weights ? 1 : statistic.atLeast, sample.hint);
  const type = statistic.mixes ? DOUBLE : (statistic.resultType?.(dataType) ?? dataType);
  if (hasNaN) return notANumber(type);
  const quick = earlier || type.build ? NaN : ofColumn(statistic, column, weights);
  if (!Number.isNaN(quick)) return quick;
  const sums = addSums(exactPowerSums(column, statistic.order, weights, statistic.summer), earlier);
  return toResult(type, statistic.formula({ origin: 0, sums }, EXACT));
}

function ofWeighted(statistic: MomentStatistic, data: unknown, options: RawOptions): Numeric {
  const { name, keys, mixes } = statistic;
  const input = statistic.readsType ? undefined : directInput(name, data, options, keys);
  const values = input && numbersOf(input);
  const weights = values && directWeights(values, options);
  const quick = weights ? estimated(statistic, values, weights) : NaN;
  return Number.isNaN(quick) ? sampleStatistic(statistic, readSample(name, data, options, keys, mixes)) : quick;
}

/** A statistic of the caller's data. The caller's signature says which type of number it is. */
export function momentStatistic<Result>(statistic: MomentStatistic, data: unknown, options?: RawOptions): Result {
  if (options?.weights !== undefined) return ofWeighted(statistic, data, options) as Result;
  const { name, keys, mixes } = statistic;
  const isRead = options !== undefined && Array.isArray(data) && data.length <= LONGEST_COPY;
  const input = isRead ? readInput(name, data, options, keys, mixes) : directInput(name, data, options, keys);
  const quick = input === undefined ? NaN : ofInput(statistic, input);
  if (!Number.isNaN(quick)) return quick as Result;
  if (!isRead || input === data) return inPieces(statistic, data, options) as Result;
  return sampleStatistic(statistic, sampleOf(name, input as Input, options, 0, mixes)) as Result;
}
