import { checkOptions } from "../../input/checks.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Selector } from "../../input/types.ts";
import { crossDeviations, type PairOptions, type PairStatistic, pairStatistic } from "./pair-sums.ts";

export const COVARIANCE: PairStatistic = {
  name: "covariance",
  order: 1,
  width: 1,
  formula: (sums) => [crossDeviations(sums).over(sums.x.sums[0].minus(1))],
};

/**
 * The covariance of a sample: above 0 where `x` and `y` tend to rise together.
 *
 * @throws {StatisticsError} with fewer than two pairs, or unequal lengths.
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // 3.5
 */
export function covariance<X, Y, const S extends Selector<X | Y> = undefined, const SY extends Selector<X | Y> = S>(
  x: Data<X, S>,
  y: Data<Y, S>,
  options?: PairOptions<Given<X | Y, S>, Given<X | Y, SY>>,
): Computed<X | Y, S | SY> {
  checkOptions("covariance", options, BASIC_KEYS);
  return pairStatistic(COVARIANCE, x, y, options)[0] as Computed<X | Y, S | SY>;
}
