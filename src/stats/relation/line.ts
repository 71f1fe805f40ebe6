// The least-squares line and its standard errors, as formulas.
import { crossDeviations, meanOf, type PairSums, shiftedSum, squaredDeviations } from "../../exact/power-sums.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { sqrt } from "../../exact/root.ts";
import { checkVaries } from "../../input/checks.ts";
import { StatisticsError } from "../../input/errors.ts";
import type { Arithmetic } from "../compute.ts";
import { degreesOfFreedom } from "../moments.ts";
import type { PairStatistic } from "./pair-sums.ts";

const NAME = "linearRegression";

/** Σwxx, Σwxy and Σwyy, taken about the point that the line must pass through. */
interface Products<R> {
  readonly xx: R;
  readonly xy: R;
  readonly yy: R;
}

function aboutMeans<R extends Real<R>>(sums: PairSums<R>): Products<R> {
  const xx = squaredDeviations(sums.x);
  checkVaries(NAME, "x values", xx.sign());
  return { xx, xy: crossDeviations(sums), yy: squaredDeviations(sums.y) };
}

function aboutOrigin<R extends Real<R>>(sums: PairSums<R>): Products<R> {
  const { x, y } = sums;
  const xx = shiftedSum(x, 2, x.origin);
  if (xx.sign() === 0) throw new StatisticsError("CONSTANT_DATA", `${NAME} needs x values that are not all 0`);
  const xy = crossDeviations(sums).plus(meanOf(x).times(meanOf(y)).times(x.sums[0]));
  return { xx, xy, yy: shiftedSum(y, 2, y.origin) };
}

/** Gives the slope, the intercept and R²; and with `errors` the errors of the first two, and the residuals' stdev. */
function line(proportional: boolean, errors: boolean): PairStatistic {
  const fitted = proportional ? 1 : 2;
  function formula<R extends Real<R>>(sums: PairSums<R>, { of }: Arithmetic<R>): Outcome<R>[] {
    const { x, y } = sums;
    const n = x.sums[0];
    const freedom = errors ? degreesOfFreedom(NAME, n, fitted) : undefined;
    const { xx, xy, yy } = proportional ? aboutOrigin(sums) : aboutMeans(sums);
    const slope = xy.over(xx);
    const intercept = proportional ? of(0) : meanOf(y).minus(slope.times(meanOf(x)));
    const explained = slope.times(xy);
    const rSquared = explained.over(yy);
    if (!freedom) return [slope, intercept, rSquared];
    const residual = yy.minus(explained).over(freedom);
    const ofSlope = residual.over(xx);
    const ofIntercept = proportional ? of(0) : ofSlope.times(shiftedSum(x, 2, x.origin)).over(n);
    return [slope, intercept, rSquared, sqrt(ofSlope), sqrt(ofIntercept), sqrt(residual)];
  }
  return { name: NAME, atLeast: errors ? fitted + 1 : 2, order: 2, width: errors ? 6 : 3, formula };
}

const REGRESSION: PairStatistic = /* @__PURE__ */ line(false, false);
const PROPORTIONAL_REGRESSION: PairStatistic = /* @__PURE__ */ line(true, false);
const WITH_ERRORS: PairStatistic = /* @__PURE__ */ line(false, true);
const PROPORTIONAL_WITH_ERRORS: PairStatistic = /* @__PURE__ */ line(true, true);

/** Its results are `slope`, `intercept` and `rSquared`; with `errors`, also `slopeError`, `interceptError` and `residualStdev`. */
export function lineStatistic(proportional: boolean, errors: boolean): PairStatistic {
  if (errors) return proportional ? PROPORTIONAL_WITH_ERRORS : WITH_ERRORS;
  return proportional ? PROPORTIONAL_REGRESSION : REGRESSION;
}
