import { checkOptions } from "../../input/checks.ts";
import { directNumbers, WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Selector, WeightedOptions } from "../../input/types.ts";
import { selectRanks } from "../../kernel/select.ts";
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

function midpoint(a: number, b: number): number {
  // A sum small enough for its half to round is itself exact, so this rounds once. Halve first only on overflow.
  const sum = a + b;
  return Number.isFinite(sum) ? (sum || 0) / 2 : a / 2 + b / 2;
}

/**
 * The middle value, or the mean of the middle two. Unlike the mean, it takes no notice of how far out the extremes are.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * median([1, 3, 5, 700]); // 4
 * median([1, 3, 5], { weights: [0.6, 0.2, 0.2] }); // 1
 */
export function median<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: WeightedOptions<Given<T, S>>,
): Computed<T, S> {
  checkOptions("median", options, WEIGHTED_KEYS);
  const values = directNumbers("median", data, options);
  const middle = values?.length && selectRanks(values, middleRanks(values.length));
  if (middle) return midpoint(middle[0], middle[1]) as Computed<T, S>;
  const { type, cuts } = readCuts("median", data, options, WEIGHTED_KEYS, MIDDLE);
  return cutResult(type, cuts[0]) as Computed<T, S>;
}
