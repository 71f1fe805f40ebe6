import { rational } from "../exact/rational.ts";
import { shortQuotient } from "../exact/short.ts";
import { checkCount, checkNumber, choose } from "../input/checks.ts";
import { Column, isPlain, pointAt } from "../input/column.ts";
import { toResult } from "../input/number-type.ts";
import { BASIC_KEYS, readSample, type Sample } from "../input/sample.ts";
import type { Computed, Data, Given, Member, Numeric, Options, Rooted, Selector, Total } from "../input/types.ts";
import { MEAN } from "../stats/centre/mean.ts";
import { median } from "../stats/centre/median.ts";
import { SUM } from "../stats/centre/sum.ts";
import { cutResult } from "../stats/order/cut.ts";
import { ranksOf, tieGroups } from "../stats/order/rank.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../stats/spread/variance.ts";
import { rollingMoments } from "./rolling-moments.ts";
import { rollingExtremes, rollingMiddles } from "./rolling-order.ts";
import { isFiniteAt } from "./values.ts";

interface RollingResults<T, S> {
  sum: Total<T, S>;
  mean: Computed<T, S>;
  variance: Computed<T, S>;
  pvariance: Computed<T, S>;
  stdev: Rooted<T, S>;
  pstdev: Rooted<T, S>;
  min: Member<T, S>;
  max: Member<T, S>;
  median: Computed<T, S>;
}

/**
 * The name of a statistic that `rolling` can take of each window.
 *
 * @example
 * const ends: RollingStatistic[] = ["min", "max"];
 * ends.map((end) => rolling([3, 1, 2], 2, end)); // [[1, 1], [3, 2]]
 */
export type RollingStatistic = keyof RollingResults<number, undefined>;

function rollingOrder({ items, type }: Sample, column: Column, window: number, name: string): Numeric[] {
  const { doubles } = column;
  // Values that differ may share a double, but not a rank. The two zeros do share a rank, so -0 goes just below it.
  const keys = isPlain(column)
    ? doubles
    : Float64Array.from(ranksOf(tieGroups(column), "dense"), (rank, i) => rank - +Object.is(doubles[i], -0) / 2);
  const results: Numeric[] = [];
  if (name !== "median") {
    const indices = rollingExtremes(keys, window, name === "min" ? -1 : 1);
    for (let i = 0; i < indices.length; i++) results.push(items?.[indices[i]] ?? doubles[indices[i]]);
    return results;
  }
  const [low, high] = rollingMiddles(keys, window);
  for (let i = 0; i < low.length; i++) {
    const a = doubles[low[i]];
    const b = doubles[high[i]];
    if (keys === doubles) results.push(a === b ? a + 0 : shortQuotient([a, b], 2) || median([a, b]));
    else
      results.push(cutResult(type, { low: pointAt(column, low[i]), high: pointAt(column, high[i]), steps: 1, of: 2 }));
  }
  return results;
}

/** A copy with 0 in place of each odd value. */
function withoutOdd({ doubles, traits: { exactAt, exactOf } }: Column, isOdd: (index: number) => boolean): Column {
  const zeroed = doubles.map((x, i) => (isOdd(i) ? 0 : x));
  return new Column(zeroed, { exactOf, exactAt: exactAt && ((i) => (isOdd(i) ? rational(0) : exactAt(i))) });
}

/** Visits each window that holds an odd value, with the sum of those that it holds. */
function forOddWindows(
  doubles: Float64Array,
  window: number,
  isOdd: (index: number) => boolean,
  visit: (start: number, sum: number) => void,
): void {
  const lastSeen = new Map<number, number>();
  for (let i = 0; i < doubles.length; i++) {
    if (isOdd(i)) lastSeen.set(doubles[i], i);
    let sum = 0;
    for (const [value, index] of lastSeen) {
      if (index > i - window) sum += value;
      else lastSeen.delete(value);
    }
    if (sum !== 0 && i >= window - 1) visit(i - window + 1, sum);
  }
}

/**
 * A statistic of each run of `window` values in a row, with the bits that its function gives for that run. Nothing
 * drifts, and a step takes no longer for a longer window (the median takes its logarithm). With `missing: "skip"`,
 * missing values are left out before the windows are formed.
 *
 * @throws {StatisticsError} if the window is not a whole number, or is too short for the statistic.
 * @example
 * rolling([1, 2, 6, 4], 2, "mean"); // [1.5, 4, 5]
 * rolling([1e17, 1, 1, 1], 3, "sum"); // [1e17, 3]
 */
export function rolling<T, const Name extends RollingStatistic, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  window: number,
  statistic: Name,
  options?: Options<Given<T, S>>,
): RollingResults<T, S>[Name][] {
  const moments = [SUM, MEAN, VARIANCE, PVARIANCE, STDEV, PSTDEV];
  const name = choose("rolling", "statistic", statistic ?? null, [
    ...moments.map((each) => each.name),
    "min",
    "max",
    "median",
  ]);
  const moment = moments.find((each) => each.name === name);
  checkNumber("rolling", "window", window, "a whole number of at least 1", (x) => Number.isInteger(x) && x >= 1);
  checkCount(`a window of rolling ${name}`, window, moment?.atLeast ?? 1);
  const sample = readSample("rolling", data, options, BASIC_KEYS);
  const { doubles } = sample.column;
  if (doubles.length < window) return [];

  // A NaN decides its windows by itself, and in a sum so does an infinity. The other windows are worked out without them.
  const hasOdd = sample.hasNaN || (moment && sample.hasInfinity);
  const isOdd = (i: number): boolean => (moment ? !isFiniteAt(sample.column, i) : Number.isNaN(doubles[i]));
  const column = hasOdd ? withoutOdd(sample.column, isOdd) : sample.column;
  const type = moment?.resultType?.(sample.type) ?? sample.type;
  const results = moment ? rollingMoments(column, window, moment, type) : rollingOrder(sample, column, window, name);
  if (hasOdd) {
    forOddWindows(doubles, window, isOdd, (start, sum) => {
      results[start] = toResult(type, rational(moment?.order === 1 ? sum : NaN));
    });
  }
  return results as RollingResults<T, S>[Name][];
}
