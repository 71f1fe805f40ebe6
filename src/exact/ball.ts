// Arithmetic on about 106 bits with a rigorous error bound. The bounds are derived in docs/bounds.md.
import { productError, remainder, sumError } from "../kernel/error-free.ts";
import { isRoot, type Outcome, type Real } from "./real.ts";

/** Covers the roundings made in working out a radius. */
const INFLATION = 1.00000000000002;
/** Below this, a product's rounding error may itself be rounded. */
const SMALL_PRODUCT = 1e-270;
/** Covers whatever underflow can lose in one operation. */
export const UNDERFLOW = 1e-300;
/** Just above 2^-53, the relative error of one rounding. */
export const ROUNDING = 1.111e-16;
/** Above 8 × 2^-106: what a sum loses of its terms' sizes, or a product of its own, where that is not found exactly. */
const STEP_ERROR = 1e-31;

/**
 * A value known to lie within `radius` of `high + low`. The radius stays 0 while nothing is lost, so exact zeros and
 * exact ties are recognised. After an overflow some field is not finite, and nothing is certified.
 */
export class Ball implements Real<Ball> {
  /** The double nearest to the centre. */
  readonly high: number;
  readonly low: number;
  readonly radius: number;

  /** `high` must be the rounded `high + low`. `ball` takes any two doubles. */
  constructor(high: number, low: number, radius: number) {
    this.high = high;
    this.low = low;
    this.radius = radius * INFLATION;
  }

  plus(other: Ball | number): Ball {
    return ballSum(this, operand(other), 1);
  }

  minus(other: Ball | number): Ball {
    return ballSum(this, operand(other), -1);
  }

  /** Adds a value that lies within `radius` of `first + second`. */
  add(first: number, second: number, radius: number): Ball {
    return ballSum(this, ball(first, second, radius), 1);
  }

  times(other: Ball | number): Ball {
    return ballProduct(this, operand(other));
  }

  over(other: Ball | number): Ball {
    return ballQuotient(this, operand(other));
  }

  sign(): number {
    const { high, radius } = this;
    return high > 2 * radius ? 1 : high < -2 * radius ? -1 : high === 0 && radius === 0 ? 0 : NaN;
  }

  isFinite(): boolean {
    return Number.isFinite(this.reach());
  }

  /** A bound on the magnitude. */
  reach(): number {
    return Math.abs(this.high) + Math.abs(this.low) + this.radius;
  }
}

/** The values within `radius` of `first + second`. */
export function ball(first: number, second: number = 0, radius: number = 0): Ball {
  return new Ball(first + second, sumError(first, second, first + second), radius);
}

export const ZERO: Ball = /* @__PURE__ */ new Ball(0, 0, 0);

/** Stands for a number during one operation. Writing over it costs less than making a ball. */
const plainOperand: { high: number } = /* @__PURE__ */ new Ball(0, 0, 0);

function operand(x: Ball | number): Ball {
  if (typeof x !== "number") return x;
  plainOperand.high = x;
  return plainOperand as Ball;
}

function ballSum(a: Ball, b: Ball, sign: number): Ball {
  const high = sign * b.high;
  const low = sign * b.low;
  const highs = a.high + high;
  const carry = sumError(a.high, high, highs);
  const lows = a.low + low;
  let radius = a.radius + b.radius;
  if (radius !== 0) radius += STEP_ERROR * (Math.abs(a.high) + Math.abs(high));
  else if (a.low === 0 && low === 0) return new Ball(highs, carry, 0);
  else radius = Math.abs(sumError(a.low, low, lows)) + Math.abs(sumError(carry, lows, carry + lows));
  return ball(highs, carry + lows, radius);
}

function ballProduct(a: Ball, b: Ball): Ball {
  const highs = a.high * b.high;
  const carry = productError(a.high, b.high, highs);
  const arePlain = Math.abs(a.low) + Math.abs(b.low) + (a.radius + b.radius) === 0;
  if (arePlain && Math.abs(highs) >= SMALL_PRODUCT) return new Ball(highs, carry, 0);
  const lows = carry + (a.high * b.low + a.low * b.high);
  const spread = Math.abs(a.high) * b.radius + (Math.abs(b.high) + b.radius) * a.radius;
  const isZero = highs === 0 && ((a.high === 0 && a.radius === 0) || (b.high === 0 && b.radius === 0));
  // `lows` is the smaller, which makes its sum's error quick to find (Dekker).
  const high = highs + lows;
  return new Ball(high, lows - (high - highs), spread + (isZero ? 0 : STEP_ERROR * Math.abs(highs) + UNDERFLOW));
}

function mayUnderflow(dividend: number, digit: number): boolean {
  return dividend !== 0 && (Math.abs(dividend) < SMALL_PRODUCT || Math.abs(digit) < SMALL_PRODUCT);
}

/** Long division: whatever two digits leave over is the error. */
function ballQuotient(a: Ball, b: Ball): Ball {
  const first = a.high / b.high;
  const rest = remainder(a.high, b.high, first);
  const lows = rest + a.low;
  let left = a.radius;
  let second: number;
  if (Math.abs(b.low) + a.radius + b.radius === 0 && !mayUnderflow(a.high, first)) {
    // Here the quotient may be a tie, which only an exact remainder can show.
    second = lows / b.high;
    left = Math.abs(sumError(rest, a.low, lows)) + Math.abs(remainder(lows, b.high, second));
    if (mayUnderflow(lows, second)) left += UNDERFLOW;
  } else {
    const taken = first * b.low;
    second = (lows - taken) / b.high;
    left += Math.abs(first) * b.radius + 2 * Number.EPSILON * (Math.abs(lows) + Math.abs(taken));
    if (a.high !== 0 || a.radius !== 0) left += UNDERFLOW;
  }
  const least = Math.abs(b.high) / INFLATION - b.radius * INFLATION;
  return ball(first, second, least > 0 ? (left === 0 ? 0 : left / least + UNDERFLOW) : Infinity);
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
