import { meanOf, squaredDeviations } from "../exact/power-sums.ts";
import { simplestFraction } from "../exact/proportion.ts";
import { dyadic, type Rational } from "../exact/rational.ts";
import { sqrt } from "../exact/root.ts";
import { roughLog2, scaledFloor } from "../exact/round.ts";
import { checkNumber } from "../input/checks.ts";
import { DOUBLE, toResult } from "../input/number-type.ts";
import { BASIC_KEYS, readEnough } from "../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Readable, Rooted, Selector } from "../input/types.ts";
import { exactPowerSums } from "../stats/moments.ts";
import { memoized } from "../stats/order/cut-plan.ts";
import { criticalValue } from "./student.ts";

/**
 * The options of `confidenceInterval`.
 *
 * @example
 * confidenceInterval([1, 3], { level: 0.5 }); // { mean: 2, lower: 1, upper: 3 }
 */
export interface ConfidenceOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** The share of such intervals that hold the population's mean: above 0 and below 1, and 0.95 by default. */
  level?: number | undefined;
}

/**
 * What `confidenceInterval` gives.
 *
 * @example
 * const { lower, upper }: ConfidenceInterval = confidenceInterval([5, 5, 5]);
 * upper - lower; // 0
 */
export interface ConfidenceInterval<Mean = number, End = Mean> {
  mean: Mean;
  lower: End;
  upper: End;
}

/** Groups of one size share their t, which takes longer than all the rest. */
const criticalValues = /* @__PURE__ */ memoized(8, (level: number) =>
  memoized(1024, (count: number) => criticalValue(BigInt(count - 1), simplestFraction(level))),
);

/** Rounded to fewer bits than t has, so that a half-width such as 1 is exact. */
function rootOf(square: Rational): Rational {
  if (!square.num || !square.isFinite()) return square;
  const shift = 64 - roughLog2(sqrt(square));
  return dyadic((scaledFloor(sqrt(square), dyadic(1n, shift + 1))[0] + 1n) >> 1n, -shift);
}

/**
 * The mean, and the interval in which the population's mean is likely to lie, by Student's t. For error bars.
 * The half-width is right to 14 digits or more, and each end is then rounded once.
 *
 * @throws {StatisticsError} with fewer than two values, or `level` out of range.
 * @example
 * confidenceInterval([12, 15, 11, 19, 14]); // { mean: 14.2, lower: 10.332859454451782, upper: 18.06714054554822 }
 */
export function confidenceInterval<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: ConfidenceOptions<Given<T, S>, D>,
): ConfidenceInterval<Computed<T, S, D>, Rooted<T, S, D>> {
  const name = "confidenceInterval";
  const { column, type } = readEnough(name, data, options, [...BASIC_KEYS, "level"], 2);
  const { level = 0.95 } = options ?? {};
  checkNumber(name, "level", level, "a number above 0 and below 1, such as 0.95", (x) => x > 0 && x < 1);
  const count = column.doubles.length;
  const moments = { origin: 0, sums: exactPowerSums(column, 2) };
  const mean = meanOf(moments);
  const t = criticalValues(level)(count);
  const halfWidth = rootOf(
    squaredDeviations(moments)
      .times(t)
      .times(t)
      .over(count)
      .over(count - 1),
  );
  const end = (x: Rational): Numeric => toResult(type.isExact ? DOUBLE : type, x);
  const interval = { mean: toResult(type, mean), lower: end(mean.minus(halfWidth)), upper: end(mean.plus(halfWidth)) };
  return interval as ConfidenceInterval<Computed<T, S, D>, Rooted<T, S, D>>;
}
