import { decimal, rational } from "../../exact/rational.ts";
import { Column, exactValueAt, isPlain, type Point } from "../../input/column.ts";
import { indicesWhere } from "../../input/kept.ts";
import { scaledOf } from "../../input/multiples.ts";
import { BASIC_KEYS, readEnough, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Readable, Selector } from "../../input/types.ts";
import { roundedExcesses, selectExcesses } from "../../kernel/excess.ts";
import { middleRanks } from "../centre/median.ts";
import { compute, notANumber } from "../compute.ts";
import { columnOf, nearestDouble, pointsAt } from "../order/points.ts";

/**
 * The indices whose exact excess may be that of a wanted rank, and how many lie surely below those. Rounding a value, an
 * end and their difference moves an excess e by under EPSILON (size + e) + 2 MIN_VALUE, where size is the larger end's.
 * That bound grows with e, so it holds for each order statistic too. The margin needs twice it, and has four times.
 */
function candidates(doubles: Float64Array, low: number, high: number, ranks: readonly number[]): [Uint32Array, number] {
  const size = Math.max(Math.abs(low), Math.abs(high));
  const [first, second] = size < Infinity ? roundedExcesses(doubles, low, high, ranks) : [NaN, NaN];
  const margin = 4 * Number.EPSILON * (size + second) + 8 * Number.MIN_VALUE;
  // Near overflow, a value that rounded to an infinity may not be far out at all.
  if (!(size + second < Number.MAX_VALUE / 4)) return [indicesWhere(doubles.length, () => true), 0];
  let below = 0;
  const indices = indicesWhere(doubles.length, (i) => {
    const excess = Math.max(low - doubles[i], doubles[i] - high);
    below += +(excess < first - margin);
    return excess >= first - margin && excess <= second + margin;
  });
  return [indices, below];
}

/** The middle two excesses, of any finite values. */
function exactExcesses(column: Column, low: Point, high: Point, ranks: readonly number[]): Point[] {
  const [indices, below] = candidates(column.doubles, nearestDouble(low), nearestDouble(high), ranks);
  const excesses = Array.from(indices, (i) => {
    const x = exactValueAt(column, i);
    return x.compare(low) <= 0 ? rational(low).minus(x) : x.minus(high);
  });
  return pointsAt(columnOf(excesses), [ranks[0] - below, ranks[1] - below]);
}

/**
 * No value lies between the middle two, so a value's distance from the median is half their gap plus its distance from
 * the nearer one: its excess.
 */
export function medianDeviationOf(sample: Sample): Numeric {
  const { type, hasNaN, hasInfinity } = sample;
  if (hasNaN || hasInfinity) return notANumber(type);
  // Short decimals are worked on as whole numbers.
  const scaled = scaledOf(sample.column);
  const column = scaled && !isPlain(sample.column) ? new Column(scaled.doubles) : sample.column;
  const divisor = scaled?.exponent ? decimal(2n, -scaled.exponent) : 2;
  const ranks = middleRanks(column.doubles.length);
  const [low, high] = pointsAt(column, ranks);
  const quick = scaled && selectExcesses(column.doubles, low as number, high as number, ranks);
  const terms: Point[] = quick ?? exactExcesses(column, low, high, ranks);
  return compute(type, ({ of }) =>
    terms.reduce((sum, term) => sum.plus(of(term)), of(high).minus(of(low))).over(of(divisor)),
  );
}

/**
 * The median distance from the median: a spread that outliers hardly move. It is not scaled; multiply by 1.4826 to
 * estimate a normal distribution's standard deviation.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianAbsoluteDeviation([1, 2, 4, 7, 900]); // 3
 */
export function medianAbsoluteDeviation<
  T,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(data: Data<T, S, D>, options?: Options<Given<T, S>, D>): Computed<T, S, D> {
  return medianDeviationOf(readEnough("medianAbsoluteDeviation", data, options, BASIC_KEYS)) as Computed<T, S, D>;
}
