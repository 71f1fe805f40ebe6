// A quantile is a cut: a share of the way from one order statistic to the next.
import { Rational } from "../../exact/rational.ts";
import type { Real } from "../../exact/real.ts";
import type { Point } from "../../input/column.ts";
import type { NumberType } from "../../input/number-type.ts";
import type { Numeric } from "../../input/types.ts";
import { type Arithmetic, compute } from "../compute.ts";
import { quickCut } from "./quick-cut.ts";

export interface Cut {
  readonly low: Point;
  readonly high: Point;
  /** The cut lies `steps / of` of the way from `low` to `high`. */
  readonly steps: Point;
  readonly of: Point;
}

/** Where a cut lies, before its two values are known. Ranks count from 0. */
export interface Place extends Pick<Cut, "steps" | "of"> {
  readonly rank: bigint;
}

function smallPoint(integer: bigint): Point {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : new Rational(integer);
}

/** A position beyond an end is moved to it, or with `extrapolates` is reached from the nearest two values. */
export function placeOf({ num, den }: Rational, n: bigint, extrapolates: boolean = false): Place {
  const whole = num / den;
  const isOutside = whole < 1n || whole >= n;
  if (isOutside && (!extrapolates || n === 1n)) return { rank: whole < 1n ? 0n : n - 1n, steps: 0, of: 1 };
  const from = whole < 1n ? 1n : whole >= n ? n - 1n : whole;
  const steps = num - from * den;
  if (steps === den) return { rank: from, steps: 0, of: 1 };
  return { rank: from - 1n, steps: smallPoint(steps), of: smallPoint(den) };
}

/** A weighted mean of the two ends, so that an infinite end gives that infinity. */
export function interpolate<R extends Real<R>>({ of }: Arithmetic<R>, cut: Cut): R {
  const [low, high] = [of(cut.low), of(cut.high)];
  if (!cut.steps || cut.low === cut.high) return low;
  if (!low.isFinite() && !high.isFinite()) return low.plus(high);
  const [steps, whole] = [of(cut.steps), of(cut.of)];
  return low.times(whole.minus(steps)).plus(high.times(steps)).over(whole);
}

export function cutResult(type: NumberType, cut: Cut): Numeric {
  const quick = type.build ? NaN : quickCut(cut.low, cut.high, cut.steps, cut.of);
  return Number.isNaN(quick) ? compute(type, (arithmetic) => interpolate(arithmetic, cut)) : quick;
}

/** How far the second of two cuts lies above the first. */
export function distance<R extends Real<R>>(arithmetic: Arithmetic<R>, [lower, upper]: readonly Cut[]): R {
  return interpolate(arithmetic, upper).minus(interpolate(arithmetic, lower));
}

export function distanceResult(type: NumberType, cuts: readonly Cut[]): Numeric {
  return compute(type, (arithmetic) => distance(arithmetic, cuts));
}
