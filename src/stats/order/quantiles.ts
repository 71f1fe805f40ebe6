import { Rational } from "../../exact/rational.ts";
import { checkParts, choose } from "../../input/checks.ts";
import type { Computed, Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { cutResult } from "./cut.ts";
import { planCuts } from "./cut-plan.ts";
import { readCuts } from "./find-cuts.ts";
import { LINEAR, WEIBULL } from "./methods.ts";

/**
 * The options of `quantiles`.
 *
 * @example
 * quantiles([0, 30, 60], { n: 3, method: "inclusive" }); // [20, 40]
 */
export interface QuantilesOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** The number of intervals: 4 by default, 10 for deciles, 100 for percentiles. */
  n?: number | undefined;
  /**
   * `"exclusive"` (the default) suits a sample, and may give points beyond its least and greatest value.
   * `"inclusive"` takes those two as the ends of the population.
   */
  method?: "exclusive" | "inclusive" | undefined;
}

/**
 * The `n - 1` points that cut the data into `n` intervals of equal probability, as Python's `statistics.quantiles`.
 *
 * @throws {StatisticsError} with no values, or `n` below 1.
 * @example
 * quantiles([1, 2, 3, 4, 5]); // [1.5, 3, 4.5]
 * quantiles([1, 2, 3, 4, 5], { n: 5, method: "inclusive" }); // [1.8, 2.6, 3.4, 4.2]
 */
export function quantiles<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: QuantilesOptions<Given<T, S>, D>,
): Computed<T, S, D>[] {
  const parts = options?.n === undefined ? 4 : checkParts("quantiles", "n", options.n);
  const method =
    choose("quantiles", "method", options?.method, ["exclusive", "inclusive"]) === "exclusive" ? WEIBULL : LINEAR;
  const points = Array.from({ length: parts - 1 }, (_, i) => ({
    method,
    p: new Rational(BigInt(i + 1), BigInt(parts)),
  }));
  const { type, cuts } = readCuts(
    "quantiles",
    data,
    options,
    ["value", "missing", "asDecimal", "n", "method"],
    planCuts(points, true),
  );
  return cuts.map((cut) => cutResult(type, cut) as Computed<T, S, D>);
}
