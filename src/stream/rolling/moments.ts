// Each window's power sums slide along in doubles, with a bound on all that has been lost so far. When that is too
// much to certify a result, exact sums catch up from where they last stood, give the result, and renew the doubles.
// Catching up costs no more than the steps since the last time, so no step depends on the window's length.
import { decimal, type Rational } from "../../exact/rational.ts";
import { POWERS_OF_TEN } from "../../exact/rescale.ts";
import { Column } from "../../input/column.ts";
import { scaledOf } from "../../input/multiples.ts";
import { type NumberType, toResult } from "../../input/number-type.ts";
import type { Numeric } from "../../input/types.ts";
import { EXACT } from "../../stats/compute.ts";
import { exactPowerSums, type MomentStatistic } from "../../stats/moments.ts";
import { SlidingMoments } from "./sliding-sums.ts";
import type { Windows } from "./windows.ts";

/** Catching up has a fixed cost, about that of summing this many values. */
const CATCHING_UP = 4;

/** Gives the exact power sums of the values from `start` to before `end`. Neither may fall from one call to the next. */
function exactWindows({ doubles, traits }: Column, order: number): (start: number, end: number) => Rational[] {
  const { exactAt, exactOf } = traits;
  const between = (from: number, to: number): Rational[] =>
    exactPowerSums(
      new Column(doubles.subarray(from, to), { exactOf, exactAt: exactAt && ((i) => exactAt(from + i)) }),
      order,
    );
  let sums: Rational[] = [];
  let [lastStart, lastEnd, renewedUpTo] = [0, 0, 0];
  return (start, end) => {
    // A sum keeps the denominators of the values that have left it, so it starts afresh once a whole window has.
    if (start >= renewedUpTo || start - lastStart + (end - lastEnd) + CATCHING_UP > end - start) {
      sums = between(start, end);
      renewedUpTo = end;
    } else {
      const [entered, left] = [between(lastEnd, end), between(lastStart, start)];
      sums = sums.map((sum, power) => sum.plus(entered[power]).minus(left[power]));
    }
    [lastStart, lastEnd] = [start, end];
    return sums;
  };
}

/** The sum, the mean, a variance or a standard deviation of each window of finite values; NaN where they are too few. */
export function rollingMoments(
  column: Column,
  { starts, ends }: Windows,
  statistic: MomentStatistic,
  typeAt: (window: number) => NumberType,
): Numeric[] {
  // Decimals slide as whole multiples of a power of ten.
  const scaled = scaledOf(column);
  const exponent = scaled?.exponent ?? 0;
  const sliding = scaled && new SlidingMoments(scaled.doubles, statistic, POWERS_OF_TEN[-exponent * statistic.order]);
  const exactAt = exactWindows(scaled ? new Column(scaled.doubles) : column, statistic.order);
  const exactly = (i: number): Numeric => {
    if (ends[i] - starts[i] < statistic.atLeast) return NaN;
    const exact = { origin: 0, sums: exactAt(starts[i], ends[i]) };
    if (!typeAt(i).build) sliding?.renew(exact);
    const sums = exact.sums.map((sum, power) => sum.times(decimal(1n, power * exponent)));
    return toResult(typeAt(i), statistic.formula({ origin: 0, sums }, EXACT));
  };
  const results = new Array<Numeric>(starts.length);
  for (let i = 0; i < results.length; i++) {
    const quick = sliding ? sliding.moveTo(starts[i], ends[i]) : NaN;
    if (Number.isNaN(quick) || typeAt(i).build) results[i] = exactly(i);
    else results[i] = quick;
  }
  return results;
}
