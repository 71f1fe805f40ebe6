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

/** The middle two excesses, each as a double and its rounding error. Undefined if they overflow. */
function middleExcessesOfDoubles(values: Float64Array, low: number, high: number): Point[] | undefined {
  const excesses = new Float64Array(values.length);
  const excessOf = [(x: number): number => low - x, (x: number): number => x - high];
  for (let i = 0; i < values.length; i++) excesses[i] = Math.max(excessOf[0](values[i]), excessOf[1](values[i]));
  const ranks = middleRanks(values.length);
  const [first, second] = selectRanks(excesses, ranks) as number[];
  if (second === Infinity) return undefined;
  // Among the values with the same rounded excess, the rounding errors settle the order.
  let below = 0;
  const errors: number[][] = [[], []];
  for (let i = 0; i < values.length; i++) {
    const excess = excesses[i];
    below += +(excess < first);
    if (+(excess === first) | +(excess === second)) {
      const x = values[i];
      errors[+(excess !== first)].push(x <= low ? sumError(low, -x, excess) : sumError(x, -high, excess));
    }
  }
  const firstErrors = selectRanks(errors[0], first === second ? ranks.map((rank) => rank - below) : [ranks[0] - below]);
  const secondError = first === second ? firstErrors?.[1] : selectRanks(errors[1], [0])?.[0];
  return firstErrors && secondError !== undefined ? [first, firstErrors[0], second, secondError] : undefined;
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
    (isPlain(column) && middleExcessesOfDoubles(column.doubles, low as number, high as number)) ||
    middleExcesses(column, low, high);
  return compute(type, ({ of }) =>
    parts.reduce((sum, part) => sum.plus(of(part)), of(high).minus(of(low))).over(2),
  ) as Computed<T, S>;
}
