// The everyday cuts, rounded once with no ball. Each function gives NaN for what it cannot certify.
import type { Rational } from "../../exact/rational.ts";
import { shortQuotient } from "../../exact/short.ts";
import type { Point } from "../../input/column.ts";
import { upperHalf } from "../../kernel/error-free.ts";

function midpoint(a: number, b: number): number {
  // A sum small enough for its half to round is itself exact, so this rounds once. Halve first only on overflow.
  const sum = a + b;
  return Number.isFinite(sum) ? (sum || 0) / 2 : a / 2 + b / 2;
}

/** A number of steps below this has 26 bits, and so has an exact product with half of a double. */
const FEW_STEPS = 67108864;

/** Between doubles, as one short sum of exact products. */
function betweenDoubles(low: number, high: number, steps: number, of: number): number {
  if (steps === 0 || low === high) return low + 0;
  if (2 * steps === of) return midpoint(low, high);
  if (!(steps > 0 && steps < of && of < FEW_STEPS)) return NaN;
  const lowHalf = upperHalf(low);
  const highHalf = upperHalf(high);
  const rest = of - steps;
  return shortQuotient([lowHalf * rest, (low - lowHalf) * rest, highHalf * steps, (high - highHalf) * steps], of);
}

/** Between short ratios, such as prices, as one division of safe integers. */
function betweenRatios(low: Rational, high: Rational, steps: number, of: number): number {
  const lowDen = Number(low.den);
  const highDen = Number(high.den);
  const first = Number(low.num) * highDen * (of - steps);
  const second = Number(high.num) * lowDen * steps;
  const divisor = lowDen * highDen * of;
  // A product of integers that comes out safe was exact at every step, or has a factor of 0.
  const isExact = divisor > 0 && Math.abs(first) + Math.abs(second) + divisor <= Number.MAX_SAFE_INTEGER;
  return isExact ? (first + second) / divisor + 0 : NaN;
}

/** The point `steps / of` of the way from `low` to `high`. */
export function quickCut(low: Point, high: Point, steps: Point, of: Point): number {
  if (typeof steps !== "number" || typeof of !== "number") return NaN;
  if (typeof low === "number") return typeof high === "number" ? betweenDoubles(low, high, steps, of) : NaN;
  return typeof high === "number" ? NaN : betweenRatios(low, high, steps, of);
}
