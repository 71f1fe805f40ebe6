import { estimateQuadratic } from "../../exact/estimate-quadratic.ts";
import { meanOf, squaredDeviations } from "../../exact/power-sums.ts";
import { sqrt } from "../../exact/root.ts";
import { StatisticsError } from "../../input/errors.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Rooted, Selector } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

export const COEFFICIENT_OF_VARIATION: MomentStatistic = {
  name: "coefficientOfVariation",
  keys: BASIC_KEYS,
  atLeast: 2,
  order: 2,
  formula(moments) {
    const mean = meanOf(moments);
    if (mean.sign() === 0)
      throw new StatisticsError("OUT_OF_DOMAIN", "coefficientOfVariation needs a mean other than 0");
    return sqrt(squaredDeviations(moments).over(moments.sums[0].minus(1)).over(mean.times(mean)), mean.sign());
  },
  estimate: estimateQuadratic,
};

/**
 * `stdev / mean`: the spread relative to the size, for comparing quantities in different units.
 *
 * @throws {StatisticsError} with fewer than two values, or a mean of 0.
 * @example
 * coefficientOfVariation([8, 10, 12]); // 0.2
 */
export function coefficientOfVariation<
  T,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(data: Data<T, S, D>, options?: Options<Given<T, S>, D>): Rooted<T, S, D> {
  return momentStatistic(COEFFICIENT_OF_VARIATION, data, options);
}
