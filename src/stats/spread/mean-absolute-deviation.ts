import { rational } from "../../exact/rational.ts";
import { Column } from "../../input/column.ts";
import { toResult } from "../../input/number-type.ts";
import { BASIC_KEYS, readEnough, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Readable, Selector } from "../../input/types.ts";
import { EXACT, notANumber } from "../compute.ts";
import { comparisonWith } from "../order/points.ts";

/** The mean absolute deviation of a sample that has values and no weights. */
export function meanDeviationOf({ column, type, hasNaN, hasInfinity }: Sample): Numeric {
  if (hasNaN || hasInfinity) return notANumber(type);
  const {
    doubles,
    traits: { exactAt, exactOf },
  } = column;
  const n = doubles.length;
  const total = EXACT.sum(column);
  const toMean = comparisonWith(column, total.over(n));
  const masked = new Float64Array(n);
  let countAbove = 0;
  for (let i = 0; i < n; i++) {
    const isAbove = +(toMean(i) > 0);
    masked[i] = isAbove * doubles[i];
    countAbove += isAbove;
  }
  const above = new Column(masked, {
    exactOf,
    exactAt: exactAt && ((i) => (toMean(i) > 0 ? exactAt(i) : rational(0))),
  });
  // The deviations above the mean add up to as much as those below.
  const excess = EXACT.sum(above).minus(total.times(countAbove).over(n));
  return toResult(type, excess.times(2).over(n));
}

/**
 * The mean distance from the mean. It is less swayed by extreme values than `pstdev`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * meanAbsoluteDeviation([2, 4, 4, 4, 5, 5, 7, 9]); // 1.5
 */
export function meanAbsoluteDeviation<
  T,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(data: Data<T, S, D>, options?: Options<Given<T, S>, D>): Computed<T, S, D> {
  return meanDeviationOf(readEnough("meanAbsoluteDeviation", data, options, BASIC_KEYS)) as Computed<T, S, D>;
}
