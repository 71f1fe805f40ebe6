// Statistics that are a formula over the sums of two variables and of their product.
import { type Ball, certify } from "../../exact/ball.ts";
import { estimatePairs } from "../../exact/estimate-pairs.ts";
import { estimateSum } from "../../exact/estimate-sum.ts";
import type { PairSums, PowerSums } from "../../exact/power-sums.ts";
import type { Rational } from "../../exact/rational.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { toDouble } from "../../exact/round.ts";
import { checkCount } from "../../input/checks.ts";
import { type Column, isPlain } from "../../input/column.ts";
import { type NumberType, toResult } from "../../input/number-type.ts";
import { readPairs } from "../../input/pairs.ts";
import { directNumbers } from "../../input/sample.ts";
import type { Numeric, Options, RawOptions } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { type Arithmetic, EXACT, exactProductSum, notANumber, QUICK } from "../compute.ts";
import { exactPowerSums } from "../moments.ts";

/**
 * The options of a statistic of two variables. Skipping a value skips its partner.
 *
 * @example
 * const days = [{ heat: 20, sold: 5 }, { heat: 25, sold: null }, { heat: 30, sold: 9 }];
 * covariance(days, days, { value: ["heat", "sold"], missing: "skip" }); // 20
 */
export interface PairOptions<S = undefined, SY = S> extends Omit<Options, "value"> {
  /** A key or a function that takes the value from each record, or one for `x` and one for `y`. */
  value?: S | readonly [x: S, y: SY] | undefined;
}

export interface PairStatistic {
  readonly name: string;
  /** The highest power of each variable that the formula reads. */
  readonly order: 1 | 2;
  /** The formula needs the means to full precision, even where they are tiny beside the spread. */
  readonly readsMeans?: boolean;
  /** How many results the formula gives. */
  readonly width: number;
  readonly formula: <R extends Real<R>>(sums: PairSums<R>, arithmetic: Arithmetic<R>) => Outcome<R>[];
  /** The result is always a `number`, so the data may mix any types. */
  readonly mixes?: boolean;
}

/** Σ(x - mean x)(y - mean y) */
export function crossDeviations<R extends Real<R>>({ x, y, products }: PairSums<R>): R {
  return products.minus(x.sums[1].times(y.sums[1]).over(x.sums[0]));
}

/** A statistic from exact sums, for callers that keep no values. `x[k]` is Σx^k, and `products` is Σxy. */
export function fromPairSums(
  statistic: PairStatistic,
  x: readonly Rational[],
  y: readonly Rational[],
  products: Rational,
): number[] {
  checkCount(statistic.name, toDouble(x[0]), 2);
  return statistic.formula({ x: { origin: 0, sums: x }, y: { origin: 0, sums: y }, products }, EXACT).map(toDouble);
}

/** The same, with the first power from the pass that `mean` uses, whose bound is tighter. */
function withCloserMean(moments: PowerSums<Ball>, values: Numbers): PowerSums<Ball> {
  const { origin, sums } = moments;
  const [n, first, second] = sums;
  return first.radius ? { origin, sums: [n, estimateSum(values).minus(n.times(origin)), second] } : moments;
}

function quickly(statistic: PairStatistic, x: Numbers, y: Numbers): number[] | undefined {
  let sums = estimatePairs(x, y);
  if (sums && statistic.readsMeans) sums = { ...sums, x: withCloserMean(sums.x, x), y: withCloserMean(sums.y, y) };
  const results = sums && statistic.formula(sums, QUICK).map(certify);
  return results?.includes(NaN) ? undefined : results;
}

function exactly(statistic: PairStatistic, x: Column, y: Column, type: NumberType): Numeric[] {
  const sumsOf = (column: Column): PowerSums<Rational> => ({
    origin: 0,
    sums: exactPowerSums(column, statistic.order),
  });
  const sums = { x: sumsOf(x), y: sumsOf(y), products: exactProductSum([x, y]) };
  return statistic.formula(sums, EXACT).map((outcome) => toResult(type, outcome));
}

/** A statistic of the caller's data, whose options have been checked. */
export function pairStatistic(
  statistic: PairStatistic,
  xData: unknown,
  yData: unknown,
  options?: RawOptions,
): Numeric[] {
  const xValues = directNumbers(statistic.name, xData, options);
  const yValues = directNumbers(statistic.name, yData, options);
  const isDirect = xValues && yValues && xValues.length === yValues.length && xValues.length >= 2;
  const direct = isDirect && quickly(statistic, xValues, yValues);
  if (direct) return direct;
  const pairs = readPairs(statistic.name, xData, yData, options, statistic.mixes);
  const { x, y, type } = pairs;
  if (!pairs.allFinite) return new Array(statistic.width).fill(notANumber(type));
  const isNew = x.doubles !== xValues || y.doubles !== yValues;
  const mayBeQuick = isNew && !type.build && isPlain(x) && isPlain(y);
  return (mayBeQuick && quickly(statistic, x.doubles, y.doubles)) || exactly(statistic, x, y, type);
}
