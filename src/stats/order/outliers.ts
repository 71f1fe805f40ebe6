import { readPointLike } from "../../input/arguments.ts";
import { checkNumber } from "../../input/checks.ts";
import { indicesWhere, keepOnly } from "../../input/kept.ts";
import { toResult } from "../../input/number-type.ts";
import { readEnough, refuseNaN, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Member, Numeric, Readable, Selector } from "../../input/types.ts";
import { cutResult } from "./cut.ts";
import { greatestMember, leastMember } from "./extremes.ts";
import { type Fences, findFences, USUAL_REACH } from "./fences.ts";
import { planQuartiles, type QuartileOptions } from "./quartiles.ts";

/**
 * The options of `outliers` and `boxPlot`.
 *
 * @example
 * outliers([1, 2, 3, 4, 9], { k: 3 }).values; // []
 */
export interface OutlierOptions<S = undefined, D extends boolean = false> extends QuartileOptions<S, D> {
  /** How many interquartile ranges the fences stand beyond the quartiles: 1.5 by default, 3 for "far out". */
  k?: number | undefined;
}

/**
 * What `outliers` gives: the two fences, and the values beyond them.
 *
 * @example
 * outliers([1, 2, 3, 4, 9]); // { lower: -1, upper: 7, values: [9] }
 */
export interface Outliers<Fence = number, Value = number> {
  lower: Fence;
  upper: Fence;
  /** The values beyond the exact fences, in the data's order. */
  values: Value[];
}

/**
 * What `boxPlot` gives.
 *
 * @example
 * boxPlot([1, 2, 3, 4, 9]); // { low: 1, q1: 2, median: 3, q3: 4, high: 4, outliers: [9] }
 */
export interface BoxPlot<Quartile = number, Value = number> {
  /** The least value that is not an outlier: the end of the lower whisker. */
  low: Value;
  q1: Quartile;
  median: Quartile;
  q3: Quartile;
  /** The greatest value that is not an outlier: the end of the upper whisker. */
  high: Value;
  /** The values beyond Tukey's fences, in the data's order. */
  outliers: Value[];
}

interface Fenced extends Fences {
  readonly sample: Sample;
  /** The outliers, as they were given. */
  readonly values: Numeric[];
}

function readFenced(name: string, data: unknown, options: OutlierOptions<unknown, boolean> | undefined): Fenced {
  const k = options?.k === undefined ? USUAL_REACH : options.k;
  checkNumber(name, "k", k, "a finite number, 0 or more", (x) => x >= 0 && x < Infinity);
  const plan = planQuartiles(name, options?.method);
  const sample = readEnough(name, data, options, ["value", "missing", "asDecimal", "method", "k"]);
  refuseNaN(name, sample);
  const fences = findFences(sample, plan, readPointLike(name, "k", k, options));
  const { doubles } = sample.column;
  const values = Array.from(indicesWhere(doubles.length, fences.isOutlier), (i) => sample.items?.[i] ?? doubles[i]);
  return { ...fences, sample, values };
}

/**
 * The values beyond Tukey's fences, `q1 - k * iqr` and `q3 + k * iqr`: those that a box plot draws as points.
 *
 * @throws {StatisticsError} with no values, or a `NaN`.
 * @example
 * outliers([1, 2, 3, 4, 100]); // { lower: -1, upper: 7, values: [100] }
 */
export function outliers<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: OutlierOptions<Given<T, S>, D>,
): Outliers<Computed<T, S, D>, Member<T, S, D>> {
  const { sample, lower, upper, values } = readFenced("outliers", data, options);
  const result: Outliers<Numeric, Numeric> = {
    lower: toResult(sample.type, lower),
    upper: toResult(sample.type, upper),
    values,
  };
  return result as Outliers<Computed<T, S, D>, Member<T, S, D>>;
}

/**
 * All that a box plot draws: the quartiles, the whiskers' ends, and the values beyond Tukey's fences. If no value lies
 * inside the fences, which a small `k` can cause, the whiskers end at the quartiles.
 *
 * @throws {StatisticsError} with no values, or a `NaN`.
 * @example
 * boxPlot([4, 100, 2, 3, 1]); // { low: 1, q1: 2, median: 3, q3: 4, high: 4, outliers: [100] }
 */
export function boxPlot<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: OutlierOptions<Given<T, S>, D>,
): BoxPlot<Computed<T, S, D>, Member<T, S, D>> {
  const { sample, quartiles, isOutlier, values } = readFenced("boxPlot", data, options);
  const [q1, median, q3] = quartiles.map((cut) => cutResult(sample.type, cut));
  const count = sample.column.doubles.length;
  const inside = keepOnly(
    sample,
    indicesWhere(count, (index) => !isOutlier(index)),
  );
  const [low, high] = values.length < count ? [leastMember(inside), greatestMember(inside)] : [q1, q3];
  const result: BoxPlot<Numeric, Numeric> = { low, q1, median, q3, high, outliers: values };
  return result as BoxPlot<Computed<T, S, D>, Member<T, S, D>>;
}
