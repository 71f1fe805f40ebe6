import { squaredDeviations } from "../../exact/power-sums.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { sqrt } from "../../exact/root.ts";
import { checkOptions, checkVaries, choose } from "../../input/checks.ts";
import { DOUBLE } from "../../input/number-type.ts";
import { readPairs } from "../../input/pairs.ts";
import type { Data, Given, Selector } from "../../input/types.ts";
import { compute } from "../compute.ts";
import { ranksOf, tieGroups } from "../order/rank.ts";
import { kendallCounts } from "./kendall.ts";
import { crossDeviations, type PairOptions, type PairStatistic, pairStatistic } from "./pair-sums.ts";

/**
 * The options of `correlation`.
 *
 * @example
 * correlation([1, 2, 3, 4, 5], [1, 3, 2, 4, 5], { method: "kendall" }); // 0.8
 */
export interface CorrelationOptions<S = undefined, SY = S> extends PairOptions<S, SY> {
  /** `"linear"` is Pearson's r (the default), `"ranked"` is Spearman's rho, and `"kendall"` is Kendall's tau-b. */
  method?: "linear" | "ranked" | "kendall" | undefined;
}

/** together / sqrt(xSpread * ySpread), which is the form of every correlation. */
function normalised<R extends Real<R>>(together: R, xSpread: R, ySpread: R): Outcome<R> {
  checkVaries("correlation", "x values", xSpread.sign());
  checkVaries("correlation", "y values", ySpread.sign());
  return sqrt(together.over(xSpread).times(together.over(ySpread)), together.sign());
}

export const CORRELATION: PairStatistic = {
  name: "correlation",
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
export function correlation<X, Y, const S extends Selector<X | Y> = undefined, const SY extends Selector<X | Y> = S>(
  x: Data<X, S>,
  y: Data<Y, S>,
  options?: CorrelationOptions<Given<X | Y, S>, Given<X | Y, SY>>,
): number {
  checkOptions("correlation", options, ["value", "missing", "asDecimal", "method"]);
  const method = choose("correlation", "method", options?.method, ["linear", "ranked", "kendall"]);
  if (method === "linear") return pairStatistic(CORRELATION, x, y, options)[0] as number;
  const pairs = readPairs("correlation", x, y, options, true);
  if (!pairs.allFinite) return NaN;
  const [xTies, yTies] = [tieGroups(pairs.x), tieGroups(pairs.y)];
  if (method === "ranked")
    return pairStatistic(CORRELATION, ranksOf(xTies, "average"), ranksOf(yTies, "average"))[0] as number;
  const { score, xUntied, yUntied } = kendallCounts(xTies, yTies);
  return compute(DOUBLE, ({ of }) => normalised(of(score), of(xUntied), of(yUntied))) as number;
}
