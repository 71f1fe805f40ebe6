// Statistics that are a formula over the sums of two variables and of their product.
import { type Ball, certify } from "../../exact/ball.ts";
import { estimatePairs } from "../../exact/estimate-pairs.ts";
import { estimateSum } from "../../exact/estimate-sum.ts";
import { estimateWeightedPairs } from "../../exact/estimate-weighted.ts";
import type { PairSums, PowerSums } from "../../exact/power-sums.ts";
import { productSum } from "../../exact/product-sum.ts";
import type { Rational } from "../../exact/rational.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { rescaled, timesTenTo } from "../../exact/rescale.ts";
import { toDouble } from "../../exact/round.ts";
import { shortPairs } from "../../exact/short-pairs.ts";
import type { Column } from "../../input/column.ts";
import { uncheckedNumbers } from "../../input/input.ts";
import { scaledOf } from "../../input/multiples.ts";
import { toResult } from "../../input/number-type.ts";
import { type PairCall, type Pairs, readPairs } from "../../input/pairs.ts";
import { readingOf } from "../../input/reading.ts";
import type { Numeric } from "../../input/types.ts";
import { type Numbers, SHORT } from "../../kernel/heap.ts";
import { type Arithmetic, EXACT, exactProductSum, notANumber, QUICK } from "../compute.ts";
import { exactPowerSums } from "../moments.ts";

export interface PairStatistic {
  readonly name: string;
  /** The fewest pairs, where there are no weights. */
  readonly atLeast: number;
  /** The highest power of each variable that the formula reads. */
  readonly order: 1 | 2;
  /** How many results the formula gives. */
  readonly width: number;
  readonly formula: <R extends Real<R>>(sums: PairSums<R>, arithmetic: Arithmetic<R>) => Outcome<R>[];
  /** The result is always a `number`, so the data may mix any types. */
  readonly mixes?: boolean;
}

/** A statistic from exact sums, for callers that keep no values. `x[k]` is Σw x^k, and `products` is Σw xy. */
export function fromPairSums(
  statistic: PairStatistic,
  x: readonly Rational[],
  y: readonly Rational[],
  products: Rational,
): number[] {
  return statistic.formula({ x: { origin: 0, sums: x }, y: { origin: 0, sums: y }, products }, EXACT).map(toDouble);
}

/** The same, with the first power from the pass that `mean` uses, whose bound is tighter. */
function withCloserMean(moments: PowerSums<Ball>, values: Numbers): PowerSums<Ball> {
  const { origin, sums } = moments;
  const [n, first, second] = sums;
  return first.radius ? { origin, sums: [n, estimateSum(values, true).minus(n.times(origin)), second] } : moments;
}

/** The exponents of ten that x, y and the weights stand with. */
type Exponents = readonly [x: number, y: number, weights: number];

function rescaledPairs({ x, y, products }: PairSums<Ball>, [ofX, ofY, ofWeights]: Exponents): PairSums<Ball> {
  return {
    x: rescaled(x, ofX, ofWeights),
    y: rescaled(y, ofY, ofWeights),
    products: timesTenTo(products, ofX + ofY + ofWeights),
  };
}

function certified(statistic: PairStatistic, sums: PairSums<Ball>, exponents?: Exponents): number[] | undefined {
  const outcomes = statistic.formula(exponents ? rescaledPairs(sums, exponents) : sums, QUICK);
  const results = new Array<number>(outcomes.length);
  for (let i = 0; i < results.length; i++) {
    results[i] = certify(outcomes[i]);
    if (Number.isNaN(results[i])) return undefined;
  }
  return results;
}

function estimated(
  statistic: PairStatistic,
  x: Numbers,
  y: Numbers,
  weights?: Numbers,
  exponents?: Exponents,
): number[] | undefined {
  const short = !weights && x.length <= SHORT ? shortPairs(x, y) : undefined;
  const quick = short && certified(statistic, short, exponents);
  if (quick) return quick;
  const sums = weights ? estimateWeightedPairs(x, y, weights) : estimatePairs(x, y);
  const results = sums && certified(statistic, sums, exponents);
  if (results || !sums || weights) return results;
  // A mean or a correlation near 0 needs more of the first powers than that pass keeps.
  const closer = { x: withCloserMean(sums.x, x), y: withCloserMean(sums.y, y), products: sums.products };
  return certified(statistic, closer, exponents);
}

function ofColumns(statistic: PairStatistic, pairs: Pairs): number[] | undefined {
  const [x, y, weights] = [scaledOf(pairs.x), scaledOf(pairs.y), pairs.weights && scaledOf(pairs.weights)];
  if (!x || !y || (pairs.weights && !weights)) return undefined;
  return estimated(statistic, x.doubles, y.doubles, weights?.doubles, [x.exponent, y.exponent, weights?.exponent ?? 0]);
}

function exactly({ order, formula }: PairStatistic, { x, y, weights, type }: Pairs): Numeric[] {
  const sumsOf = (column: Column): PowerSums<Rational> => ({
    origin: 0,
    sums: exactPowerSums(column, order, weights, productSum),
  });
  const products = exactProductSum(weights ? [weights, x, y] : [x, y], productSum);
  return formula({ x: sumsOf(x), y: sumsOf(y), products }, EXACT).map((outcome) => toResult(type, outcome));
}

/** A statistic of pairs that have been read. */
function ofPairs(statistic: PairStatistic, pairs: Pairs): Numeric[] {
  if (!pairs.allFinite) return new Array(statistic.width).fill(notANumber(pairs.type));
  return (!pairs.type.build && ofColumns(statistic, pairs)) || exactly(statistic, pairs);
}

/** The results for two lists as they stand, if they hold only numbers and need no exact pass. */
function directly(statistic: PairStatistic, { isRecords, xData, yData, options }: PairCall): number[] | undefined {
  if (options !== undefined) {
    const { value, asDecimal } = readingOf(statistic.name, options);
    if (isRecords || value !== undefined || asDecimal || options.weights !== undefined) return undefined;
  }
  const x = uncheckedNumbers(xData);
  const y = uncheckedNumbers(yData);
  return x && y && x.length === y.length && x.length >= statistic.atLeast ? estimated(statistic, x, y) : undefined;
}

/** A statistic of the caller's data. */
export function pairStatistic(statistic: PairStatistic, call: PairCall): Numeric[] {
  const { name, mixes, atLeast } = statistic;
  return directly(statistic, call) ?? ofPairs(statistic, readPairs(name, call, mixes, atLeast));
}
