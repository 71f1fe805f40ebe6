import { estimateQuadratic } from "../../exact/estimate-quadratic.ts";
import { squaredDeviations } from "../../exact/power-sums.ts";
import { sqrt } from "../../exact/root.ts";
import { shortVariance } from "../../exact/short.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Rooted, Selector } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

export const STANDARD_ERROR: MomentStatistic = {
  name: "standardError",
  keys: BASIC_KEYS,
  atLeast: 2,
  order: 2,
  formula(moments) {
    const [n] = moments.sums;
    return sqrt(squaredDeviations(moments).over(n.times(n.minus(1))));
  },
  estimate: estimateQuadratic,
  short: (values, unit) => shortVariance(values, values.length * (values.length - 1) * unit * unit, true),
};

/**
 * Standard error of the mean: how far the sample's mean is likely to lie from the population's.
 *
 * @throws {StatisticsError} with fewer than two values.
 * @example
 * standardError([2, 4, 6, 8]); // 1.2909944487358056
 */
export function standardError<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: Options<Given<T, S>, D>,
): Rooted<T, S, D> {
  return momentStatistic(STANDARD_ERROR, data, options);
}
