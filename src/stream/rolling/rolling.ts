import { checkCount, checkNumber, checkOptions } from "../../input/checks.ts";
import type { Values } from "../../input/collector.ts";
import { subset } from "../../input/column.ts";
import { spelledValue } from "../../input/decimals.ts";
import { indicesWhere, keepOnly } from "../../input/kept.ts";
import { readValues } from "../../input/read-values.ts";
import { type Reading, readingOf } from "../../input/reading.ts";
import { BASIC_KEYS, sampleBy } from "../../input/sample.ts";
import type {
  Computed,
  Data,
  Given,
  Member,
  Numeric,
  Options,
  Readable,
  Rooted,
  Selector,
  Total,
} from "../../input/types.ts";
import { checkOnlyDates } from "../../stats/order/members.ts";
import { readStatistic, type WindowStatistic } from "./statistics.ts";
import { readTimed } from "./times.ts";
import { closeGaps, runs, spans, type Windows } from "./windows.ts";

type Percentile = `p${number}`;

/**
 * The name of a statistic that `rolling` can take of each window. `"p95"` is the 95th percentile.
 *
 * @example
 * const ends: RollingStatistic[] = ["min", "max"];
 * ends.map((end) => rolling([3, 1, 2], 2, end)); // [[1, 1], [3, 2]]
 */
export type RollingStatistic = keyof RollingResults<number, undefined, false> | Percentile;

interface RollingResults<T, S, D> {
  sum: Total<T, S, D>;
  mean: Computed<T, S, D>;
  variance: Computed<T, S, D>;
  pvariance: Computed<T, S, D>;
  stdev: Rooted<T, S, D>;
  pstdev: Rooted<T, S, D>;
  min: Member<T, S, D>;
  max: Member<T, S, D>;
  median: Computed<T, S, D>;
}

/** The statistics that pick a value take `Date`s too. */
type DateFor<Name> = [Name] extends ["min" | "max"] ? Date : never;

type RollingResult<Name, T, S, D> = RollingResults<T, S, D>[Name extends keyof RollingResults<T, S, D>
  ? Name
  : "median"];

/**
 * The options of `rolling` that give one result for each value, to plot beside it.
 *
 * @example
 * rolling([1, 2, 6, 4], 3, "mean", { minCount: 2 }); // [NaN, 1.5, 3, 4]
 * rolling([1, 2, 4, 8], 2, "sum", { at: [0, 1, 2, 9] }); // [1, 3, 6, 8]
 */
export interface RollingOptions<S = undefined, D extends boolean = false, At = never> extends Options<S, D> {
  /** A window with fewer values than this gives `NaN`. A skipped value keeps its place. */
  minCount?: number | undefined;
  /**
   * When each value was taken: ascending numbers or `Date`s, or a key or a function that gives them. A window then
   * holds the values up to this one that lie less than `window` before it (for `Date`s, in milliseconds).
   */
  at?: (Iterable<Readable<NoInfer<D>> | Date> & object) | At | undefined;
}

/** The statistic of each window, without the values that are skipped; NaN where fewer than `minCount` are left. */
function overPresent(
  reading: Reading,
  values: Values,
  windows: Windows,
  statistic: WindowStatistic,
  minCount: number,
): Numeric[] {
  checkOnlyDates(reading.name, values);
  const { doubles } = values.column;
  const kept =
    values.hasNaN && reading.missing === "skip" && indicesWhere(doubles.length, (i) => !Number.isNaN(doubles[i]));
  const { starts, ends } = kept ? closeGaps(windows, kept) : windows;
  const results = statistic.over(kept ? keepOnly(values, kept) : values, { starts, ends });
  const least = Math.max(minCount, statistic.atLeast);
  for (let i = 0; i < results.length; i++) if (ends[i] - starts[i] < least) results[i] = NaN;
  return results;
}

function overSpans(
  reading: Reading,
  data: unknown,
  at: unknown,
  span: number,
  statistic: WindowStatistic,
  minCount: number,
): Numeric[] {
  const [values, times] = readTimed(reading, data, at);
  const { doubles } = times;
  const timed = indicesWhere(doubles.length, (i) => !Number.isNaN(doubles[i]));
  const windows = spans(subset(times, timed), reading.asDecimal ? spelledValue(span) : span);
  const found = overPresent(reading, keepOnly(values, timed), windows, statistic, minCount);
  if (timed.length === doubles.length) return found;
  const results = new Array<Numeric>(doubles.length).fill(NaN);
  for (let i = 0; i < timed.length; i++) results[timed[i]] = found[i];
  return results;
}

/**
 * A statistic of each run of `window` values in a row, with the bits that its function gives for that run. Nothing
 * drifts, and a step takes no longer for a longer window (a percentile takes its logarithm). There is one result for
 * each full window, after `missing: "skip"` has closed the gaps. A `window` of `Infinity` gives running results.
 *
 * @throws {StatisticsError} if the window is not a whole number, or is too short for the statistic.
 * @example
 * rolling([1, 2, 6, 4], 2, "mean"); // [1.5, 4, 5]
 * rolling([1e17, 1, -1e17], Infinity, "sum"); // [1e17, 1e17, 1]
 */
export function rolling<
  T,
  const Name extends RollingStatistic,
  const S extends Selector<T, Readable<D> | DateFor<Name>> = undefined,
  D extends boolean = false,
>(
  data: Data<T, S, D, DateFor<NoInfer<Name>>>,
  window: number,
  statistic: Name,
  options?: Options<Given<T, S>, D> & { minCount?: undefined; at?: undefined },
): RollingResult<Name, T, S, D>[];
/**
 * With `minCount` or `at`, there is one result for each value: that of the window which ends there, or `NaN` if it has
 * too few values.
 *
 * @throws {StatisticsError} if the times in `at` do not ascend.
 * @example
 * rolling([1, null, 6, 4], 2, "sum", { minCount: 1, missing: "skip" }); // [1, 1, 6, 10]
 * const days = [{ day: new Date("2026-03-01"), ms: 10 }, { day: new Date("2026-03-05"), ms: 30 }];
 * rolling(days, 7 * 86_400_000, "p95", { value: "ms", at: "day" }); // [10, 29]
 */
export function rolling<
  T,
  const Name extends RollingStatistic,
  const S extends Selector<T, Readable<D> | DateFor<Name>> = undefined,
  D extends boolean = false,
>(
  data: Data<T, S, D, DateFor<NoInfer<Name>>>,
  window: number,
  statistic: Name,
  options: RollingOptions<Given<T, S>, D, NoInfer<Selector<T, Readable<D> | Date>>>,
): (RollingResult<Name, T, S, D> | number)[];
export function rolling(
  data: unknown,
  window: number,
  name: string,
  options?: RollingOptions<unknown, boolean, unknown>,
): Numeric[] {
  const statistic = readStatistic(name);
  checkOptions("rolling", options, [...BASIC_KEYS, "minCount", "at"]);
  const reading = readingOf("rolling", options, false, statistic.takesDates);
  const { at, minCount = 1 } = options ?? {};
  checkNumber("rolling", "minCount", minCount, "a whole number of at least 0", (x) => Number.isInteger(x) && x >= 0);
  if (at !== undefined) {
    checkNumber("rolling", "window", window, "a number above 0", (x) => x > 0);
    return overSpans(reading, data, at, window, statistic, minCount);
  }
  checkNumber(
    "rolling",
    "window",
    window,
    "a whole number of at least 1, or Infinity",
    (x) => x >= 1 && Math.floor(x) === x,
  );
  checkCount(`a window of rolling ${name}`, window, statistic.atLeast);
  const givesAll = options?.minCount !== undefined || window === Infinity;
  const values = givesAll ? readValues(reading, data) : sampleBy(reading, data);
  return overPresent(
    reading,
    values,
    runs(values.column.doubles.length, window, givesAll ? 1 : window),
    statistic,
    minCount,
  );
}
