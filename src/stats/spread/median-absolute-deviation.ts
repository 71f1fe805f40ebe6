import { rational } from "../../exact/rational.ts";
import { type Column, exactValueAt, isPlain, type Point } from "../../input/column.ts";
import { BASIC_KEYS, readEnough, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Readable, Selector } from "../../input/types.ts";
import { selectExcesses } from "../../kernel/excess.ts";
import { middleRanks } from "../centre/median.ts";
import { compute, notANumber } from "../compute.ts";
import { columnOf, pointsAt } from "../order/points.ts";

/**
 * No value lies between the middle two, so a value's distance from the median is half their gap plus its distance from
 * the nearer one: its excess. This gives terms that add up to the middle two excesses.
 */
function middleExcesses(column: Column, low: Point, high: Point): Point[] {
  const ranks = middleRanks(column.doubles.length);
  const quick = isPlain(column) && selectExcesses(column.doubles, [low as number, high as number], ranks);
  if (quick) return quick;
  const excesses = Array.from(column, (_, i) => {
    const x = exactValueAt(column, i);
    return x.compare(low) <= 0 ? rational(low).minus(x) : x.minus(high);
  });
  return pointsAt(columnOf(excesses), ranks);
}

export function medianDeviationOf({ column, type, hasNaN, hasInfinity }: Sample): Numeric {
  if (hasNaN || hasInfinity) return notANumber(type);
  const [low, high] = pointsAt(column, middleRanks(column.doubles.length));
  const parts = middleExcesses(column, low, high);
  return compute(type, ({ of }) => parts.reduce((sum, part) => sum.plus(of(part)), of(high).minus(of(low))).over(2));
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
