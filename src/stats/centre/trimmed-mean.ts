import { type Rational, rational } from "../../exact/rational.ts";
import { readTrim } from "../../input/arguments.ts";
import { Column, type Point } from "../../input/column.ts";
import { toResult } from "../../input/number-type.ts";
import { BASIC_KEYS, readEnough, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Readable, Selector } from "../../input/types.ts";
import { compute, notANumber } from "../compute.ts";
import { comparePoints, nearestDouble, pointsAt } from "../order/points.ts";

/** The column with every value moved to within `low` and `high`, which are two of its own. */
function clamp({ doubles, traits: { exactAt, exactOf } }: Column, low: Point, high: Point): Column {
  const [least, greatest] = [nearestDouble(low), nearestDouble(high)];
  const clamped = new Float64Array(doubles.length);
  for (let i = 0; i < doubles.length; i++) clamped[i] = Math.max(least, Math.min(doubles[i], greatest));
  const within = (x: Rational): Rational =>
    rational(comparePoints(x, low) < 0 ? low : comparePoints(x, high) > 0 ? high : x);
  return new Column(clamped, { exactOf, exactAt: exactAt && ((index) => within(exactAt(index))) });
}

/** The mean once a share of the values at each end has been dropped, or else clamped. */
export function meanOfMiddle({ column, type, hasNaN }: Sample, share: Rational, drops: boolean): Numeric {
  if (hasNaN) return notANumber(type);
  const count = column.doubles.length;
  const atEachEnd = Number(share.times(count).floor());
  const [low, high] = pointsAt(column, [atEachEnd, count - 1 - atEachEnd]);
  // An infinite end would cancel with itself below.
  const ends = Number.isFinite(nearestDouble(low) + nearestDouble(high)) ? undefined : rational(low).plus(high);
  if (ends?.isFinite() === false) return toResult(type, ends);
  const clamped = clamp(column, low, high);
  const dropped = drops ? atEachEnd : 0;
  return compute(type, ({ of, sum }) =>
    sum(clamped)
      .minus(of(low).plus(of(high)).times(dropped))
      .over(count - 2 * dropped),
  );
}

/**
 * The mean without the `floor(n * p)` least and greatest values.
 *
 * @param p from 0 to below 0.5. It stands for the simplest fraction that rounds to it, so 0.29 of 100 values is 29.
 * @throws {StatisticsError} with no values, or `p` out of range.
 * @example
 * trimmedMean([1, 2, 4, 9, 100], 0.2); // 5
 */
export function trimmedMean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  p: number,
  options?: Options<Given<T, S>, D>,
): Computed<T, S, D> {
  const share = readTrim("trimmedMean", p, 1);
  return meanOfMiddle(readEnough("trimmedMean", data, options, BASIC_KEYS), share, true) as Computed<T, S, D>;
}

/**
 * The mean with the `floor(n * p)` least and greatest values replaced by the nearest that remain.
 *
 * @param p from 0 to below 0.5.
 * @throws {StatisticsError} with no values, or `p` out of range.
 * @example
 * winsorizedMean([1, 2, 4, 9, 100], 0.2); // 5.2
 */
export function winsorizedMean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  p: number,
  options?: Options<Given<T, S>, D>,
): Computed<T, S, D> {
  const share = readTrim("winsorizedMean", p, 1);
  return meanOfMiddle(readEnough("winsorizedMean", data, options, BASIC_KEYS), share, false) as Computed<T, S, D>;
}
