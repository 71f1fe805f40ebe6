import { estimateLinear } from "../../exact/estimate-linear.ts";
import { meanOf } from "../../exact/power-sums.ts";
import { shortQuotient } from "../../exact/short.ts";
import { WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Selector, WeightedOptions } from "../../input/types.ts";
import { alwaysDouble, type MomentStatistic, momentStatistic } from "../moments.ts";

function arithmeticMean(name: string, resultType?: MomentStatistic["resultType"]): MomentStatistic {
  return {
    name,
    keys: WEIGHTED_KEYS,
    atLeast: 1,
    order: 1,
    formula: meanOf,
    estimate: estimateLinear,
    short: (values) => shortQuotient(values, values.length),
    resultType,
  };
}

export const MEAN: MomentStatistic = /* @__PURE__ */ arithmeticMean("mean");
export const FMEAN: MomentStatistic = /* @__PURE__ */ arithmeticMean("fmean", alwaysDouble);

/**
 * The arithmetic mean. A few extreme values can pull it far from the rest; `median` and `trimmedMean` resist that.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * mean([1, 2, 3, 4, 4]); // 2.8
 * mean([{ price: 2 }, { price: null }, { price: 5 }], { value: "price", missing: "skip" }); // 3.5
 * mean([10, 20], { weights: [3, 1] }); // 12.5
 */
export function mean<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: WeightedOptions<Given<T, S>>,
): Computed<T, S> {
  return momentStatistic(MEAN, data, options);
}

/**
 * The arithmetic mean as a `number`, whatever the data's type. It is as exact as `mean`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * fmean([85, 92, 83, 91], { weights: [0.2, 0.2, 0.3, 0.3] }); // 87.6
 */
export function fmean<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: WeightedOptions<Given<T, S>>,
): number {
  return momentStatistic(FMEAN, data, options);
}
