import { crossDeviations, squaredDeviations } from "../../exact/power-sums.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { sqrt } from "../../exact/root.ts";
import { checkVaries, choose, show } from "../../input/checks.ts";
import { DOUBLE } from "../../input/number-type.ts";
import { pairCall, readPairs } from "../../input/pairs.ts";
import type { Data, Given, Hint, Readable, Selector, Weight } from "../../input/types.ts";
import { compute } from "../compute.ts";
import { ranksOf, tieGroups } from "../order/rank.ts";
import { kendallCounts } from "./kendall.ts";
import type { PairOptions, RecordPairOptions } from "./pair-options.ts";
import { type PairStatistic, pairStatistic } from "./pair-sums.ts";

interface MethodOption {
  /**
   * `"linear"` is Pearson's r (the default), `"ranked"` is Spearman's rho, and `"kendall"` is Kendall's tau-b.
   * Only the first takes weights.
   */
  method?: "linear" | "ranked" | "kendall" | undefined;
}

/**
 * The options of `correlation`.
 *
 * @example
 * correlation([1, 2, 3, 4, 5], [1, 3, 2, 4, 5], { method: "kendall" }); // 0.8
 */
export interface CorrelationOptions<S = undefined, SY = S, D extends boolean = false, W = never>
  extends PairOptions<S, SY, D, W>,
    MethodOption {}

const OWN_KEYS: readonly string[] = ["method"];
const METHODS: readonly string[] = ["linear", "ranked", "kendall"];

/** together / sqrt(xSpread * ySpread), which is the form of every correlation. */
function normalised<R extends Real<R>>(together: R, xSpread: R, ySpread: R): Outcome<R> {
  checkVaries("correlation", "x values", xSpread.sign());
  checkVaries("correlation", "y values", ySpread.sign());
  return sqrt(together.over(xSpread).times(together.over(ySpread)), together.sign());
}

export const CORRELATION: PairStatistic = {
  name: "correlation",
  atLeast: 2,
  order: 2,
  width: 1,
  formula: (sums) => [normalised(crossDeviations(sums), squaredDeviations(sums.x), squaredDeviations(sums.y))],
  mixes: true,
};

/**
 * How closely `y` follows `x`, from -1 to 1: along a line by default, and in order alone by the two rank methods.
 *
 * @throws {StatisticsError} with fewer than two pairs, unequal lengths, or a constant variable.
 * @example
 * correlation([1, 3, 6], [7, 21, 42]); // 1
 * correlation([1, 2, 3, 4], [1, 100, 10, 1000], { method: "ranked" }); // 0.8
 */
export function correlation<
  X,
  Y,
  const S extends Selector<X | Y, Readable<D>> = undefined,
  const SY extends Selector<X | Y, Readable<D>> = S,
  D extends boolean = false,
>(
  x: Data<X, S, D>,
  y: Data<Y, S, D>,
  options?: CorrelationOptions<Given<X | Y, S>, Given<X | Y, SY>, D, Weight<X, D>>,
): number;
/**
 * How closely `y` follows `x` in one list of records, from -1 to 1.
 *
 * @throws {StatisticsError} with fewer than two pairs, or a constant variable.
 * @example
 * const days = [{ heat: 20, sold: 5 }, { heat: 25, sold: 7 }, { heat: 30, sold: 9 }];
 * correlation(days, { x: "heat", y: "sold" }); // 1
 */
export function correlation<
  T,
  const SX extends Selector<T, Readable<D>> = undefined,
  const SY extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(
  records: Iterable<T>,
  options: (RecordPairOptions<Given<T, SX>, Given<T, SY>, D, Weight<T, D>> & MethodOption) | Hint,
): number;
export function correlation(first: unknown, second: unknown, third?: unknown): unknown {
  const call = pairCall("correlation", first, second, third, OWN_KEYS);
  const method = choose("correlation", "method", call.options?.method, METHODS);
  if (method === "linear") return pairStatistic(CORRELATION, call)[0];
  if (call.options?.weights !== undefined)
    throw new TypeError(`correlation takes no weights with the method ${show(method)}`);
  const pairs = readPairs("correlation", call, true);
  if (!pairs.allFinite) return NaN;
  const [xTies, yTies] = [tieGroups(pairs.x), tieGroups(pairs.y)];
  if (method === "ranked") return correlation(ranksOf(xTies, "average"), ranksOf(yTies, "average"));
  const { score, xUntied, yUntied } = kendallCounts(xTies, yTies);
  return compute(DOUBLE, ({ of }) => normalised(of(score), of(xUntied), of(yUntied)));
}
