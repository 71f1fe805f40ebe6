// The fast pass of `rolling`. It is Ball arithmetic without the allocations, which would cost ten times the rest.
// The bounds are derived in docs/streams.md.
import { roundWithin, UNDERFLOW } from "../../exact/ball.ts";
import type { Rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { productError, sumError } from "../../kernel/error-free.ts";

/** Above 64 u², where u is the unit roundoff, 2^-53. */
const SECOND_ORDER = 1e-30;
/** Below this, a quotient's remainder or a square's error could underflow. */
const SMALLEST = 1e-250;
/** Covers the roundings made in adding to a radius. */
const INFLATION = 1.000000000000001;

/** A sum that lies within `radius` of `high + low`. The radius stays 0 while nothing is lost. */
export class SlidingSum {
  high = NaN;
  low = NaN;
  radius = NaN;

  renew(exact: Rational): void {
    this.high = toDouble(exact);
    this.low = toDouble(exact.minus(this.high));
    const rest = exact.minus(this.high).minus(this.low);
    this.radius = rest.num ? 2 * Math.abs(toDouble(rest)) + Number.MIN_VALUE : 0;
  }

  add(high: number, low: number, radius: number): void {
    const highs = this.high + high;
    const carry = sumError(this.high, high, highs);
    const lows = this.low + low;
    const rest = carry + lows;
    const lost = Math.abs(sumError(this.low, low, lows)) + Math.abs(sumError(carry, lows, rest));
    this.high = highs + rest;
    this.low = sumError(highs, rest, this.high);
    this.radius = (this.radius + radius + lost) * INFLATION;
  }

  /** Adds sign * (x - origin)². */
  addSquare(x: number, origin: number, sign: number): void {
    const high = x - origin;
    const square = high * high;
    const rest = productError(high, high, square) + 2 * high * sumError(x, -origin, high);
    this.add(sign * square, sign * rest, SECOND_ORDER * square + UNDERFLOW);
  }
}

/** The double nearest to (high + low ± radius) / divisor, or to its root; NaN if that cannot be told. */
export function roundQuotient(high: number, low: number, radius: number, divisor: number, takesRoot: boolean): number {
  if (!(Math.abs(high) > SMALLEST)) return high === 0 && radius === 0 ? 0 : NaN;
  const quotient = high / divisor;
  const remainder = high - quotient * divisor - productError(quotient, divisor, quotient * divisor);
  const left = remainder + low;
  const correction = left / divisor;
  const error = radius / divisor + SECOND_ORDER * Math.abs(quotient);
  if (takesRoot) {
    const root = Math.sqrt(quotient);
    const excess = quotient - root * root - productError(root, root, root * root) + correction;
    return roundWithin(root, excess / (2 * root), error / root);
  }
  const result = roundWithin(quotient, correction, error);
  if (!Number.isNaN(result) || radius !== 0) return result;
  // Ties are everyday results in a window of 2, 4 or 8. Where no step lost anything, the last addition settles them.
  const isExact =
    sumError(remainder, low, left) === 0 &&
    correction * divisor === left &&
    productError(correction, divisor, left) === 0;
  return isExact ? quotient + correction : NaN;
}

/** (n Σd² - (Σd)²) / (n divisor), or its root; NaN if its rounding cannot be told. n divisor must be exact. */
export function roundSpread(
  sum: SlidingSum,
  squares: SlidingSum,
  n: number,
  divisor: number,
  takesRoot: boolean,
): number {
  const scaled = n * squares.high;
  const squared = sum.high * sum.high;
  const leading = scaled - squared;
  const rest =
    sumError(scaled, -squared, leading) +
    (productError(n, squares.high, scaled) - productError(sum.high, sum.high, squared)) +
    (n * squares.low - 2 * sum.high * sum.low);
  const carried = n * squares.radius + sum.radius * (2 * Math.abs(sum.high) + sum.radius);
  const radius = 2 * carried + SECOND_ORDER * (Math.abs(scaled) + squared) + UNDERFLOW;
  const high = leading + rest;
  return roundQuotient(high, sumError(leading, rest, high), radius, n * divisor, takesRoot);
}
