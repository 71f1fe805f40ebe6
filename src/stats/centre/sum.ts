import { estimateLinear } from "../../exact/estimate-linear.ts";
import { shortQuotient } from "../../exact/short.ts";
import { totalType } from "../../input/number-type.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Selector, Total } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

export const SUM: MomentStatistic = {
  name: "sum",
  keys: BASIC_KEYS,
  atLeast: 0,
  order: 1,
  formula: ({ sums }) => sums[1],
  estimate: estimateLinear,
  short: (values) => shortQuotient(values, 1),
  resultType: totalType,
};

/**
 * The sum, whatever the order of the values and however much they cancel. It is 0 for no data.
 *
 * @example
 * sum([1e17, 3, -1e17]); // 3
 * sum([2n ** 70n, 1n]); // 1180591620717411303425n
 */
export function sum<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: Options<Given<T, S>, D>,
): Total<T, S, D> {
  return momentStatistic(SUM, data, options);
}
