import { crossDeviations } from "../../exact/power-sums.ts";
import { pairCall } from "../../input/pairs.ts";
import type { Computed, Data, Given, Hint, Readable, Selector, Weight } from "../../input/types.ts";
import { degreesOfFreedom } from "../moments.ts";
import type { PairOptions, RecordPairOptions } from "./pair-options.ts";
import { type PairStatistic, pairStatistic } from "./pair-sums.ts";

const OWN_KEYS: readonly string[] = [];

export const COVARIANCE: PairStatistic = {
  name: "covariance",
  atLeast: 2,
  order: 1,
  width: 1,
  formula: (sums) => [crossDeviations(sums).over(degreesOfFreedom("covariance", sums.x.sums[0], 1))],
};

/**
 * The covariance of a sample: above 0 where `x` and `y` tend to rise together.
 *
 * @throws {StatisticsError} with fewer than two pairs, or unequal lengths.
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // 3.5
 */
export function covariance<
  X,
  Y,
  const S extends Selector<X | Y, Readable<D>> = undefined,
  const SY extends Selector<X | Y, Readable<D>> = S,
  D extends boolean = false,
>(
  x: Data<X, S, D>,
  y: Data<Y, S, D>,
  options?: PairOptions<Given<X | Y, S>, Given<X | Y, SY>, D, Weight<X, D>>,
): Computed<X | Y, S | SY, D>;
/**
 * The covariance of a sample, from one list of records: above 0 where `x` and `y` tend to rise together.
 *
 * @throws {StatisticsError} with fewer than two pairs.
 * @example
 * const days = [{ heat: 20, sold: 5 }, { heat: 25, sold: null }, { heat: 30, sold: 9 }];
 * covariance(days, { x: "heat", y: "sold", missing: "skip" }); // 20
 */
export function covariance<
  T,
  const SX extends Selector<T, Readable<D>> = undefined,
  const SY extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(
  records: Iterable<T>,
  options: RecordPairOptions<Given<T, SX>, Given<T, SY>, D, Weight<T, D>> | Hint,
): Computed<T, SX | SY, D>;
export function covariance(first: unknown, second: unknown, third?: unknown): unknown {
  return pairStatistic(COVARIANCE, pairCall("covariance", first, second, third, OWN_KEYS))[0];
}
