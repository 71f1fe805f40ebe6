// Arithmetic on about 106 bits with a rigorous error bound. The bounds are derived in docs/bounds.md.
import { productError, sumError } from "../kernel/error-free.ts";
import { isRoot, type Outcome, type Real } from "./real.ts";

/** Covers the roundings made in working out a radius. */
const INFLATION = 1 + 2e-14;
/** Below this, a product's rounding error may itself be rounded. */
const SMALL_PRODUCT = 1e-270;
/** Covers whatever underflow can lose in one operation. */
export const UNDERFLOW = 1e-300;

/**
 * A value known to lie within `radius` of `high + low`. The radius stays 0 while nothing is lost, so exact zeros and
 * exact ties are recognised. After an overflow some field is not finite, and nothing is certified.
 */
export class Ball implements Real<Ball> {
  /** The double nearest to the centre. */
  readonly high: number;
  readonly low: number;
  readonly radius: number;

  constructor(first: number, second: number = 0, radius: number = 0) {
    this.high = first + second;
    this.low = sumError(first, second, first + second);
    this.radius = radius * INFLATION;
  }

  plus(other: Ball | number): Ball {
    return typeof other === "number" ? this.add(other, 0, 0) : this.add(other.high, other.low, other.radius);
  }

  minus(other: Ball | number): Ball {
    return typeof other === "number" ? this.add(-other, 0, 0) : this.add(-other.high, -other.low, other.radius);
  }

  /** Adds a value that lies within `radius` of `first + second`. */
  add(first: number, second: number, radius: number): Ball {
    const high = first + second;
    const low = sumError(first, second, high);
    const highs = this.high + high;
    const carry = sumError(this.high, high, highs);
    const lows = this.low + low;
    const lost = Math.abs(sumError(this.low, low, lows)) + Math.abs(sumError(carry, lows, carry + lows));
    return new Ball(highs, carry + lows, this.radius + radius + lost);
  }

  times(other: Ball | number): Ball {
    const { high, low, radius } = ball(other);
    const product = this.high * high;
    const carry = productError(this.high, high, product);
    const left = this.high * low;
    const right = this.low * high;
    const cross = left + right;
    const rounding = Number.EPSILON * (Math.abs(left) + Math.abs(right)) + Math.abs(this.low * low);
    const lost = rounding + Math.abs(sumError(carry, cross, carry + cross));
    const spread = Math.abs(this.high) * radius + (Math.abs(high) + radius) * this.radius;
    const isZero = (!high && !radius) || (!this.high && !this.radius);
    const mayUnderflow = !isZero && (low || radius || this.low || this.radius || Math.abs(product) < SMALL_PRODUCT);
    return new Ball(product, carry + cross, lost + spread + (mayUnderflow ? UNDERFLOW : 0));
  }

  over(other: Ball | number): Ball {
    const divisor = ball(other);
    // Long division: whatever two quotient digits leave over is the error.
    const first = this.high / divisor.high;
    const remainder = this.minus(divisor.times(first));
    const second = remainder.high / divisor.high;
    const left = remainder.minus(divisor.times(second)).reach();
    const least = Math.abs(divisor.high) / INFLATION - divisor.radius * INFLATION;
    return new Ball(first, second, least > 0 ? left && left / least + UNDERFLOW : Infinity);
  }

  sign(): number {
    return this.radius === 0 || Math.abs(this.high) > 2 * this.radius ? Math.sign(this.high) : NaN;
  }

  isFinite(): boolean {
    return Number.isFinite(this.reach());
  }

  /** A bound on the magnitude. */
  reach(): number {
    return Math.abs(this.high) + Math.abs(this.low) + this.radius;
  }
}

export function ball(x: Ball | number): Ball {
  return typeof x === "number" ? new Ball(x) : x;
}

/** The double that every value within `radius` of `high + low` rounds to, or NaN if there is no such one. */
export function roundWithin(high: number, low: number, radius: number): number {
  const margin = radius * INFLATION + 2 * Number.EPSILON * Math.abs(low);
  const lower = high + (low - margin);
  return lower === high + (low + margin) && Number.isFinite(lower) ? lower : NaN;
}

/** The correctly rounded double, or NaN if the bound is too wide to tell. */
export function certify(outcome: Outcome<Ball>): number {
  if (isRoot(outcome)) return outcome.certify();
  const { high, low, radius } = outcome;
  return radius === 0 && Number.isFinite(low) ? high + 0 : roundWithin(high, low, radius);
}
