import { Rational } from "../../exact/rational.ts";
import type { Computed, Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { cutResult, distanceResult } from "./cut.ts";
import { type CutPlan, memoized, planCuts, type Quantile } from "./cut-plan.ts";
import { readCuts } from "./find-cuts.ts";
import { MOORE_MCCABE, QUARTILE_METHODS, type QuartileMethod, readMethod } from "./methods.ts";

/**
 * The options of `quartiles` and `iqr`.
 *
 * @example
 * iqr([1, 2, 3, 4, 5], { method: "moore_mccabe" }); // 3
 */
export interface QuartileOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** As for `quantile` (`"linear"` by default), or `"tukey"` or `"moore_mccabe"`. */
  method?: QuartileMethod | undefined;
}

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "method"];

/** The first, second or third quartile. */
export function quartile(method: number, which: number): Quantile {
  return { method, p: new Rational(BigInt(which), 4n) };
}

/** Gives the plan for these quartiles by a method. */
function planner(...which: number[]): (name: string, method: unknown) => CutPlan {
  const planBy = memoized(MOORE_MCCABE, (method: number) => planCuts(which.map((k) => quartile(method, k))));
  return (name, method) => planBy(readMethod(name, method, QUARTILE_METHODS));
}

export const planQuartiles = /* @__PURE__ */ planner(1, 2, 3);
export const planOuterQuartiles = /* @__PURE__ */ planner(1, 3);

/**
 * The three points that cut the data into quarters: `[q1, median, q3]`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * quartiles([1, 2, 3, 4, 5, 6, 7]); // [2.5, 4, 5.5]
 * quartiles([1, 2, 3, 4, 5, 6, 7], { method: "moore_mccabe" }); // [2, 4, 6]
 */
export function quartiles<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: QuartileOptions<Given<T, S>, D>,
): [q1: Computed<T, S, D>, median: Computed<T, S, D>, q3: Computed<T, S, D>] {
  const { type, cuts } = readCuts("quartiles", data, options, KEYS, planQuartiles("quartiles", options?.method));
  const [q1, median, q3] = cuts.map((cut) => cutResult(type, cut) as Computed<T, S, D>);
  return [q1, median, q3];
}

/**
 * The interquartile range, `q3 - q1`: the width of the middle half of the data.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * iqr([1, 2, 3, 4, 100]); // 2
 */
export function iqr<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: QuartileOptions<Given<T, S>, D>,
): Computed<T, S, D> {
  const { type, cuts } = readCuts("iqr", data, options, KEYS, planOuterQuartiles("iqr", options?.method));
  return distanceResult(type, cuts) as Computed<T, S, D>;
}
