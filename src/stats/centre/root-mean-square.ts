import { estimateQuadratic } from "../../exact/estimate-quadratic.ts";
import { shiftedSum } from "../../exact/power-sums.ts";
import { sqrt } from "../../exact/root.ts";
import { shortVariance } from "../../exact/short.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Rooted, Selector } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

export const ROOT_MEAN_SQUARE: MomentStatistic = {
  name: "rootMeanSquare",
  keys: BASIC_KEYS,
  atLeast: 1,
  order: 2,
  formula: (moments) => sqrt(shiftedSum(moments, 2, moments.origin).over(moments.sums[0])),
  estimate: estimateQuadratic,
  short: (values, unit) => shortVariance(values, values.length * unit * unit, true, true),
};

/**
 * The square root of the mean square: the typical size of values that swing around zero, such as errors.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * rootMeanSquare([-1, 7]); // 5
 */
export function rootMeanSquare<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: Options<Given<T, S>, D>,
): Rooted<T, S, D> {
  return momentStatistic(ROOT_MEAN_SQUARE, data, options);
}
