import { estimateLinear } from "../../exact/estimate-linear.ts";
import { meanOf } from "../../exact/power-sums.ts";
import { shortQuotient } from "../../exact/short.ts";
import { WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

function arithmeticMean(name: string, mixes: boolean): MomentStatistic {
  return {
    name,
    keys: WEIGHTED_KEYS,
    atLeast: 1,
    order: 1,
    formula: meanOf,
    estimate: estimateLinear,
    short: (values, unit) => shortQuotient(values, values.length * unit),
    mixes,
  };
}

export const MEAN: MomentStatistic = /* @__PURE__ */ arithmeticMean("mean", false);
export const FMEAN: MomentStatistic = /* @__PURE__ */ arithmeticMean("fmean", true);

/**
 * The arithmetic mean. A few extreme values can pull it far from the rest; `median` and `trimmedMean` resist that.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * mean([1, 2, 3, 4, 4]); // 2.8
 * mean([{ price: 2 }, { price: null }, { price: 5 }], { value: "price", missing: "skip" }); // 3.5
 * mean([10, 20], { weights: [3, 1] }); // 12.5
 */
export function mean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: WeightedOptions<Given<T, S>, D, Weight<T, D>>,
): Computed<T, S, D> {
  return momentStatistic(MEAN, data, options);
}

/**
 * The arithmetic mean as a `number`, whatever the data's type. It is as exact as `mean`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * fmean([85, 92, 83, 91], { weights: [0.2, 0.2, 0.3, 0.3] }); // 87.6
 */
export function fmean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: WeightedOptions<Given<T, S>, D, Weight<T, D>>,
): number {
  return momentStatistic(FMEAN, data, options);
}
