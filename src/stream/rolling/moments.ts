// Each window's power sums slide along in doubles, with a bound on all that has been lost so far. When that is too
// much to certify a result, exact sums catch up from where they last stood, give the result, and renew the doubles.
// Catching up costs no more than the steps since the last time, so no step depends on the window's length.
import { shiftedSum } from "../../exact/power-sums.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { Column, isPlain } from "../../input/column.ts";
import { type NumberType, toResult } from "../../input/number-type.ts";
import type { Numeric } from "../../input/types.ts";
import { sumError } from "../../kernel/error-free.ts";
import { EXACT } from "../../stats/compute.ts";
import { exactPowerSums, type MomentStatistic } from "../../stats/moments.ts";
import { roundQuotient, roundSpread, SlidingSum } from "./sliding-sums.ts";
import type { Windows } from "./windows.ts";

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
    if (start >= renewedUpTo || start - lastStart + (end - lastEnd) > end - start) {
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

/** Up to this, a window's length times another is exact. */
const LONGEST_QUICK = 67108864;

/** The sum, the mean, a variance or a standard deviation of each window of finite values; NaN where they are too few. */
export function rollingMoments(
  column: Column,
  { starts, ends }: Windows,
  statistic: MomentStatistic,
  typeAt: (window: number) => NumberType,
): Numeric[] {
  const { doubles } = column;
  const { name, order, atLeast } = statistic;
  const takesRoot = name.endsWith("stdev");
  const slides = isPlain(column);
  const exactAt = exactWindows(column, order);
  const results = new Array<Numeric>(starts.length);
  const [sum, squares] = [new SlidingSum(), new SlidingSum()];
  for (let i = 0, start = 0, end = 0, origin = 0, repeats = 0; i < results.length; i++) {
    while (slides && (start < starts[i] || end < ends[i])) {
      if (end < ends[i]) repeats = end && doubles[end] === doubles[end - 1] ? repeats + 1 : 1;
      // The sums are of distances from the origin, so the origin stands for no value.
      const entering = end < ends[i] ? doubles[end++] : origin;
      const leaving = start < starts[i] ? doubles[start++] : origin;
      sum.add(entering - leaving, sumError(entering, -leaving, entering - leaving), 0);
      if (order === 1) continue;
      squares.addSquare(entering, origin, 1);
      squares.addSquare(leaving, origin, -1);
    }
    const count = ends[i] - starts[i];
    const type = typeAt(i);
    let quick = NaN;
    if (slides && !type.build && count >= atLeast) {
      const divisor = name === "sum" ? 1 : count + 1 - atLeast;
      if (order === 1) quick = roundQuotient(sum.high, sum.low, sum.radius, divisor, false);
      // No radius is small enough to certify a spread of 0.
      else if (repeats >= count) quick = 0;
      else if (count <= LONGEST_QUICK) quick = roundSpread(sum, squares, count, divisor, takesRoot);
    }
    results[i] = quick;
    if (!Number.isNaN(quick) || count < atLeast) continue;
    const exact = { origin: 0, sums: exactAt(starts[i], ends[i]) };
    results[i] = toResult(type, statistic.formula(exact, EXACT));
    if (!slides || type.build) continue;
    if (order > 1) {
      // Squares about a nearby value do not cancel.
      origin = doubles[end - 1];
      squares.renew(shiftedSum(exact, 2, rational(-origin)));
    }
    sum.renew(shiftedSum(exact, 1, rational(-origin)));
  }
  return results;
}
