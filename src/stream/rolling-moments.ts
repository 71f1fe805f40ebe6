// Each window's power sums slide along as Balls, whose radius bounds all that has been lost so far. When that is too
// much to certify a result, exact sums catch up from where they last stood, give the result, and renew the Balls.
// Catching up costs no more than the steps since the last time, so no step depends on the window's length.
import { Ball, certify } from "../exact/ball.ts";
import { shiftedSum } from "../exact/power-sums.ts";
import { type Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { Column, isPlain } from "../input/column.ts";
import { type NumberType, toResult } from "../input/number-type.ts";
import type { Numeric } from "../input/types.ts";
import { EXACT, QUICK } from "../stats/compute.ts";
import { exactPowerSums, type MomentStatistic } from "../stats/moments.ts";

/** Gives the exact power sums of the window that starts at an index. The indices must ascend. */
function exactWindows({ doubles, traits }: Column, window: number, order: number): (start: number) => Rational[] {
  const { exactAt, exactOf } = traits;
  const between = (from: number, to: number): Rational[] =>
    exactPowerSums(
      new Column(doubles.subarray(from, to), { exactOf, exactAt: exactAt && ((i) => exactAt(from + i)) }),
      order,
    );
  let sums: Rational[];
  let last = -window;
  return (start) => {
    if (2 * (start - last) >= window) sums = between(start, start + window);
    else {
      const [entered, left] = [between(last + window, start + window), between(last, start)];
      sums = sums.map((sum, power) => sum.plus(entered[power]).minus(left[power]));
    }
    last = start;
    return sums;
  };
}

function enclose(exact: Rational): Ball {
  const high = toDouble(exact);
  const low = toDouble(exact.minus(high));
  const rest = exact.minus(high).minus(low);
  return new Ball(high, low, rest.num ? Math.abs(toDouble(rest)) + Number.MIN_VALUE : 0);
}

/** A statistic of order 1 or 2 for each window of finite values. */
export function rollingMoments(
  column: Column,
  window: number,
  statistic: MomentStatistic,
  type: NumberType,
): Numeric[] {
  const { doubles } = column;
  const isSpread = statistic.order > 1;
  const mayBeQuick = isPlain(column) && !type.build;
  const exactAt = exactWindows(column, window, statistic.order);
  const results: Numeric[] = [];
  const quick = { origin: 0, sums: [] as Ball[] };
  for (let start = 0, repeats = 0; start + window <= doubles.length; start++) {
    const entering = doubles[start + window - 1];
    let result: Numeric = NaN;
    if (start && mayBeQuick) {
      const { origin, sums } = quick;
      const change = new Ball(entering, -doubles[start - 1]);
      sums[1] = sums[1].plus(change);
      // a² - b² = (a - b)(a + b)
      if (isSpread) sums[2] = sums[2].plus(change.times(new Ball(entering, doubles[start - 1]).minus(2 * origin)));
      // No radius is small enough to certify a spread of 0.
      repeats = entering === doubles[start + window - 2] ? repeats + 1 : 0;
      result = isSpread && repeats >= window - 1 ? 0 : certify(statistic.formula(quick, QUICK));
    }
    if (Number.isNaN(result)) {
      const exact = { origin: 0, sums: exactAt(start) };
      result = toResult(type, statistic.formula(exact, EXACT));
      // Squares about a nearby value do not cancel.
      quick.origin = isSpread ? entering : 0;
      if (mayBeQuick)
        quick.sums = exact.sums.map((_, power) => enclose(shiftedSum(exact, power, rational(-quick.origin))));
    }
    results.push(result);
  }
  return results;
}
