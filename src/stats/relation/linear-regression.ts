import { meanOf, shiftedSum, squaredDeviations } from "../../exact/power-sums.ts";
import type { Real } from "../../exact/real.ts";
import { readFlag } from "../../input/arguments.ts";
import { checkOptions, checkVaries } from "../../input/checks.ts";
import { StatisticsError } from "../../input/errors.ts";
import type { Computed, Data, Given, Selector } from "../../input/types.ts";
import { crossDeviations, type PairOptions, type PairStatistic, pairStatistic } from "./pair-sums.ts";

/**
 * The options of `linearRegression`.
 *
 * @example
 * linearRegression([1, 2], [1, 7], { proportional: true }); // { slope: 3, intercept: 0, rSquared: 0.9 }
 */
export interface RegressionOptions<S = undefined, SY = S> extends PairOptions<S, SY> {
  /** Fits a line through the origin. `rSquared` is then measured about 0, not about the mean. */
  proportional?: boolean | undefined;
}

/**
 * The line `y = slope * x + intercept`.
 *
 * @example
 * const { slope, intercept } = linearRegression([1, 2, 3], [3, 5, 7]);
 * slope * 10 + intercept; // 21
 */
export interface Regression<Value = number> {
  slope: Value;
  intercept: Value;
  /** The share of the variation in `y` that the line explains; `NaN` if `y` does not vary. */
  rSquared: Value;
}

function fit<R extends Real<R>>(xy: R, xx: R, yy: R): [slope: R, rSquared: R] {
  const slope = xy.over(xx);
  return [slope, slope.times(xy).over(yy)];
}

/** Gives the slope, the intercept and R². */
export const REGRESSION: PairStatistic = {
  name: "linearRegression",
  order: 2,
  readsMeans: true,
  width: 3,
  formula(sums) {
    const xx = squaredDeviations(sums.x);
    checkVaries("linearRegression", "x values", xx.sign());
    const [slope, rSquared] = fit(crossDeviations(sums), xx, squaredDeviations(sums.y));
    return [slope, meanOf(sums.y).minus(slope.times(meanOf(sums.x))), rSquared];
  },
};

export const PROPORTIONAL_REGRESSION: PairStatistic = {
  name: "linearRegression",
  order: 2,
  readsMeans: true,
  width: 3,
  formula(sums, { of }) {
    const { x, y } = sums;
    const xy = crossDeviations(sums).plus(meanOf(x).times(meanOf(y)).times(x.sums[0]));
    const xx = shiftedSum(x, 2, of(x.origin));
    if (xx.sign() === 0)
      throw new StatisticsError("CONSTANT_DATA", "linearRegression needs x values that are not all 0");
    const [slope, rSquared] = fit(xy, xx, shiftedSum(y, 2, of(y.origin)));
    return [slope, of(0), rSquared];
  },
};

/**
 * The straight line that fits `y` to `x` by least squares.
 *
 * @throws {StatisticsError} with fewer than two pairs, unequal lengths, or a constant `x` (through the origin: all 0).
 * @example
 * linearRegression([1, 2, 3], [3, 5, 7]); // { slope: 2, intercept: 1, rSquared: 1 }
 */
export function linearRegression<
  X,
  Y,
  const S extends Selector<X | Y> = undefined,
  const SY extends Selector<X | Y> = S,
>(
  x: Data<X, S>,
  y: Data<Y, S>,
  options?: RegressionOptions<Given<X | Y, S>, Given<X | Y, SY>>,
): Regression<Computed<X | Y, S | SY>> {
  checkOptions("linearRegression", options, ["value", "missing", "asDecimal", "proportional"]);
  const statistic = readFlag("linearRegression", "proportional", options?.proportional)
    ? PROPORTIONAL_REGRESSION
    : REGRESSION;
  const [slope, intercept, rSquared] = pairStatistic(statistic, x, y, options) as Computed<X | Y, S | SY>[];
  return { slope, intercept, rSquared };
}
