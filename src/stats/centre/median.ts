import { WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import { cutResult } from "../order/cut.ts";
import { planCuts } from "../order/cut-plan.ts";
import { readCuts } from "../order/find-cuts.ts";
import { AVERAGED } from "../order/methods.ts";
import { quartile } from "../order/quartiles.ts";

const MIDDLE = /* @__PURE__ */ planCuts([/* @__PURE__ */ quartile(AVERAGED, 2)]);

/** The ranks of the middle two values, which are one and the same for an odd count. */
export function middleRanks(count: number): [low: number, high: number] {
  return [(count - 1) >>> 1, count >>> 1];
}

/**
 * The middle value, or the mean of the middle two. Unlike the mean, it takes no notice of how far out the extremes are.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * median([1, 3, 5, 700]); // 4
 * median([1, 3, 5], { weights: [0.6, 0.2, 0.2] }); // 1
 */
export function median<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: WeightedOptions<Given<T, S>, D, Weight<T, D>>,
): Computed<T, S, D> {
  const { type, cuts } = readCuts("median", data, options, WEIGHTED_KEYS, MIDDLE);
  return cutResult(type, cuts[0]) as Computed<T, S, D>;
}
