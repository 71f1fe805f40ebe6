import { rational } from "../../exact/rational.ts";
import { type Column, exactValueAt, isPlain, type Point } from "../../input/column.ts";
import { BASIC_KEYS, readEnough } from "../../input/sample.ts";
import type { Computed, Data, Options, Selector } from "../../input/types.ts";
import { sumError } from "../../kernel/error-free.ts";
import { selectRanks } from "../../kernel/select.ts";
import { middleRanks } from "../centre/median.ts";
import { compute, notANumber } from "../compute.ts";
import { columnOf, pointsAt } from "../order/points.ts";

// No value lies between the middle two, so a value's distance from the median is half their gap plus its distance
// from the nearer one: its "excess". That is a single subtraction, whose rounding keeps the order.

function toExcesses(values: Float64Array, count: number, middle: Float64Array): void {
  const [low] = middle;
  // A look-up, since a branch on the side would be mispredicted half the time.
  for (let i = 0; i < count; i++) values[i] = Math.abs(values[i] - middle[+(values[i] > low)]);
}

/** How many excesses round to below `first`, and the rounding errors of those that round to `first` and to `second`. */
function surveyTies(
  values: Float64Array,
  middle: Float64Array,
  first: number,
  second: number,
): [number, number[], number[]] {
  const [low, high] = middle;
  const errors: [number[], number[]] = [[], []];
  let below = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const excess = Math.abs(x - middle[+(x > low)]);
    const isBelow = +(excess < first);
    below += isBelow;
    if (isBelow ^ +(excess <= second)) {
      errors[+(excess > first)].push(x > low ? sumError(x, -high, excess) : sumError(low, -x, excess));
    }
  }
  return [below, ...errors];
}

/** The middle two excesses, each as a double and its rounding error. Undefined if they overflow. */
function middleExcessesOfDoubles(values: Float64Array, middle: Float64Array): Point[] | undefined {
  const ranks = middleRanks(values.length);
  const [first, second] = selectRanks(values, ranks, (block, count) => toExcesses(block, count, middle)) as number[];
  if (second === Infinity) return undefined;
  // Among the values with the same rounded excess, the rounding errors settle the order.
  const [below, firstErrors, secondErrors] = surveyTies(values, middle, first, second);
  const firstError = selectRanks(firstErrors, [ranks[0] - below]);
  const secondError = first === second ? selectRanks(firstErrors, [ranks[1] - below]) : selectRanks(secondErrors, [0]);
  return firstError && secondError && [first, ...firstError, second, ...secondError];
}

function middleExcesses(column: Column, low: Point, high: Point): Point[] {
  const excesses = Array.from(column, (_, i) => {
    const x = exactValueAt(column, i);
    return x.compare(low) <= 0 ? rational(low).minus(x) : x.minus(high);
  });
  return pointsAt(columnOf(excesses), middleRanks(excesses.length));
}

/**
 * The median distance from the median: a spread that outliers hardly move. It is not scaled; multiply by 1.4826 to
 * estimate a normal distribution's standard deviation.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianAbsoluteDeviation([1, 2, 4, 7, 900]); // 3
 */
export function medianAbsoluteDeviation<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<S>,
): Computed<T, S> {
  const { column, type, hasNaN, hasInfinity } = readEnough("medianAbsoluteDeviation", data, options, BASIC_KEYS);
  if (hasNaN || hasInfinity) return notANumber(type) as Computed<T, S>;
  const [low, high] = pointsAt(column, middleRanks(column.doubles.length));
  const parts =
    (isPlain(column) && middleExcessesOfDoubles(column.doubles, Float64Array.of(low as number, high as number))) ||
    middleExcesses(column, low, high);
  return compute(type, ({ of }) =>
    parts.reduce((sum, part) => sum.plus(of(part)), of(high).minus(of(low))).over(2),
  ) as Computed<T, S>;
}
