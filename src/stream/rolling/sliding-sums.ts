// The fast pass of `rolling`. It is Ball arithmetic without the allocations, which would cost ten times the rest.
// The bounds are derived in docs/bounds.md.
import { roundWithin, UNDERFLOW } from "../../exact/ball.ts";
import { type PowerSums, shiftedSum } from "../../exact/power-sums.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { productError, sumError } from "../../kernel/error-free.ts";
import type { MomentStatistic } from "../../stats/moments.ts";

/** Above 64 u², where u is the unit roundoff, 2^-53. */
const SECOND_ORDER = 1e-30;
/** Below this, a quotient's remainder or a square's error could underflow. */
const SMALLEST = 1e-250;
/** Covers the roundings made in adding to a radius. */
const INFLATION = 1.000000000000001;
const SAFE = 9007199254740991;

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

/** The double nearest to the sum over the divisor, or to the root of that; NaN if it cannot be told. */
export function roundQuotient({ high, low, radius }: SlidingSum, divisor: number, takesRoot: boolean): number {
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

/** Sets `spread` to n Σd² - (Σd)². */
export function setSpread(spread: SlidingSum, sum: SlidingSum, squares: SlidingSum, n: number): void {
  const scaled = n * squares.high;
  const squared = sum.high * sum.high;
  const leading = scaled - squared;
  const rest =
    sumError(scaled, -squared, leading) +
    (productError(n, squares.high, scaled) - productError(sum.high, sum.high, squared)) +
    (n * squares.low - 2 * sum.high * sum.low);
  const carried = n * squares.radius + sum.radius * (2 * Math.abs(sum.high) + sum.radius);
  spread.high = leading + rest;
  spread.low = sumError(leading, rest, spread.high);
  spread.radius = 2 * carried + SECOND_ORDER * (Math.abs(scaled) + squared) + UNDERFLOW;
}

/** A sum, a mean, a variance or a standard deviation of a window that moves forward over finite doubles. */
export class SlidingMoments {
  readonly #values: Float64Array;
  readonly #unit: number;
  readonly #atLeast: number;
  readonly #isSpread: boolean;
  readonly #takesRoot: boolean;
  readonly #sum = new SlidingSum();
  readonly #squares = new SlidingSum();
  readonly #spread = new SlidingSum();
  /** The sums are of distances from this. */
  #origin = 0;
  #start = 0;
  #end = 0;
  /** How many of the last values are equal. */
  #repeats = 0;

  /** The result, before any root, is divided by `unit`. Without one, nothing is certified. */
  constructor(values: Float64Array, { name, order, atLeast }: MomentStatistic, unit: number = NaN) {
    this.#unit = unit;
    this.#values = values;
    this.#atLeast = atLeast;
    this.#isSpread = order > 1;
    this.#takesRoot = name.endsWith("stdev");
  }

  /** The result for the values from `start` to before `end`, or NaN if it cannot be certified. */
  moveTo(start: number, end: number): number {
    while (this.#start < start || this.#end < end) this.#step(this.#start < start, this.#end < end);
    const count = end - start;
    if (count < this.#atLeast) return NaN;
    // Only the sum needs no value.
    const parts = (this.#atLeast ? count + 1 - this.#atLeast : 1) * (this.#isSpread ? count : 1);
    const divisor = parts * this.#unit;
    const isExact = divisor <= SAFE || (parts <= SAFE && productError(parts, this.#unit, divisor) === 0);
    if (!isExact) return NaN;
    if (!this.#isSpread) return roundQuotient(this.#sum, divisor, false);
    // No radius is small enough to certify a spread of 0.
    if (this.#repeats >= count) return 0;
    setSpread(this.#spread, this.#sum, this.#squares, count);
    return roundQuotient(this.#spread, divisor, this.#takesRoot);
  }

  /** Starts again from the window's exact sums. */
  renew(exact: PowerSums<Rational>): void {
    if (this.#isSpread) {
      // Squares about a nearby value do not cancel.
      this.#origin = this.#values[this.#end - 1];
      this.#squares.renew(shiftedSum(exact, 2, rational(-this.#origin)));
    }
    this.#sum.renew(shiftedSum(exact, 1, rational(-this.#origin)));
  }

  #step(leaves: boolean, enters: boolean): void {
    const values = this.#values;
    const origin = this.#origin;
    // The origin adds nothing to the sums, and so stands for no value.
    const leaving = leaves ? values[this.#start++] : origin;
    const entering = enters ? values[this.#end++] : origin;
    this.#sum.add(entering - leaving, sumError(entering, -leaving, entering - leaving), 0);
    if (!this.#isSpread) return;
    if (enters) this.#repeats = this.#end > 1 && entering === values[this.#end - 2] ? this.#repeats + 1 : 1;
    this.#squares.addSquare(entering, origin, 1);
    this.#squares.addSquare(leaving, origin, -1);
  }
}
