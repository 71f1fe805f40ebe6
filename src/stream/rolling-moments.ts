// Each window's power sums slide along in doubles, with a bound on all that has been lost so far. When that is too
// much to certify a result, exact sums catch up from where they last stood, give the result, and renew the doubles.
// Catching up costs no more than the steps since the last time, so no step depends on the window's length.
import { shiftedSum } from "../exact/power-sums.ts";
import { type Rational, rational } from "../exact/rational.ts";
import { Column, isPlain } from "../input/column.ts";
import { type NumberType, toResult } from "../input/number-type.ts";
import type { Numeric } from "../input/types.ts";
import { sumError } from "../kernel/error-free.ts";
import { EXACT } from "../stats/compute.ts";
import { exactPowerSums, type MomentStatistic } from "../stats/moments.ts";
import { roundQuotient, roundSpread, SlidingSum } from "./sliding-sums.ts";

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

/** Up to this, a window's length times another is exact. */
const LONGEST_QUICK = 67108864;

/** The sum, the mean, a variance or a standard deviation of each window of finite values. */
export function rollingMoments(
  column: Column,
  window: number,
  statistic: MomentStatistic,
  type: NumberType,
): Numeric[] {
  const { doubles } = column;
  const { name, order, atLeast } = statistic;
  const takesRoot = name.endsWith("stdev");
  const divisor = name === "sum" ? 1 : window + 1 - atLeast;
  const mayBeQuick = isPlain(column) && !type.build && (order === 1 || window <= LONGEST_QUICK);
  const exactAt = exactWindows(column, window, order);
  const results = new Array<Numeric>(doubles.length - window + 1);
  const [sum, squares] = [new SlidingSum(), new SlidingSum()];
  let origin = 0;
  for (let start = 0, repeats = 0; start < results.length; start++) {
    const entering = doubles[start + window - 1];
    if (start && mayBeQuick) {
      const leaving = doubles[start - 1];
      sum.add(entering - leaving, sumError(entering, -leaving, entering - leaving), 0);
      let quick: number;
      if (order === 1) quick = roundQuotient(sum.high, sum.low, sum.radius, divisor, false);
      else {
        squares.addSquare(entering, origin, 1);
        squares.addSquare(leaving, origin, -1);
        // No radius is small enough to certify a spread of 0.
        repeats = entering === doubles[start + window - 2] ? repeats + 1 : 0;
        quick = repeats >= window - 1 ? 0 : roundSpread(sum, squares, window, divisor, takesRoot);
      }
      if (!Number.isNaN(quick)) {
        results[start] = quick;
        continue;
      }
    }
    const exact = { origin: 0, sums: exactAt(start) };
    results[start] = toResult(type, statistic.formula(exact, EXACT));
    if (!mayBeQuick) continue;
    if (order > 1) {
      // Squares about a nearby value do not cancel.
      origin = entering;
      squares.renew(shiftedSum(exact, 2, rational(-origin)));
    }
    sum.renew(shiftedSum(exact, 1, rational(-origin)));
  }
  return results;
}
