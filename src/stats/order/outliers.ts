import type { Rational } from "../../exact/rational.ts";
import { checkNumber } from "../../input/checks.ts";
import { toResult } from "../../input/number-type.ts";
import { readEnough, refuseNaN } from "../../input/sample.ts";
import type { Computed, Data, Given, Member, Numeric, Selector } from "../../input/types.ts";
import { EXACT } from "../compute.ts";
import { interpolate, sampleCuts } from "./cut.ts";
import { comparisonWith } from "./points.ts";
import { locateQuartiles, type QuartileOptions } from "./quartiles.ts";

/**
 * The options of `outliers`.
 *
 * @example
 * outliers([1, 2, 3, 4, 9], { k: 3 }).values; // []
 */
export interface OutlierOptions<S = undefined> extends QuartileOptions<S> {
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
 * The values beyond Tukey's fences, `q1 - k * iqr` and `q3 + k * iqr`: those that a box plot draws as points.
 *
 * @throws {StatisticsError} with no values, or a `NaN`.
 * @example
 * outliers([1, 2, 3, 4, 100]); // { lower: -1, upper: 7, values: [100] }
 */
export function outliers<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: OutlierOptions<Given<T, S>>,
): Outliers<Computed<T, S>, Member<T, S>> {
  const k = options?.k === undefined ? 1.5 : options.k;
  checkNumber("outliers", "k", k, "a finite number, 0 or more", (x) => x >= 0 && x < Infinity);
  const locate = locateQuartiles("outliers", options?.method, [1n, 3n]);
  const sample = readEnough("outliers", data, options, ["value", "missing", "method", "k"]);
  refuseNaN("outliers", sample);
  const { column, items, type } = sample;
  const [q1, q3] = sampleCuts(sample, locate).map((cut) => interpolate(EXACT, cut));
  const reach: Rational | number = k && q3.minus(q1).times(k);
  const fences = [q1.minus(reach), q3.plus(reach)];
  const [toLower, toUpper] = fences.map((fence) => comparisonWith(column, fence));
  const values: Numeric[] = [];
  for (let i = 0; i < column.doubles.length; i++) {
    if (toLower(i) < 0 || toUpper(i) > 0) values.push(items?.[i] ?? column.doubles[i]);
  }
  const [lower, upper] = fences.map((fence) => toResult(type, fence) as Computed<T, S>);
  return { lower, upper, values: values as Member<T, S>[] };
}
