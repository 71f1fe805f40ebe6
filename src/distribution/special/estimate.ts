import { twoTo } from "../../kernel/bits.ts";
import { productError, sumError, upperHalf } from "../../kernel/error-free.ts";

/** 2^-53, the greatest relative error of one rounding. */
export const ROUNDING = 1.1102230246251565e-16;

/** A sigma that is not moderate becomes so when it is moved by this many binades. */
export const RESCALE = 400;

/** Whether sigma's products with a z-score are safe from overflow and underflow. */
export function isModerate(sigma: number): boolean {
  return sigma > 1e-240 && sigma < 1e240;
}

const powers: number[] = [];

/** 2^-count, remembered: building it from its bits stalls a processor for longer than a Taylor series takes. */
function halved(count: number): number {
  if (count < 0 || count > 1074) return twoTo(-count);
  while (count >= powers.length) powers.push(twoTo(-powers.length));
  return powers[count];
}

/** `x * 2^exponent`, also where the power itself is out of range. */
export function timesTwoTo(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * twoTo(half) * twoTo(exponent - half);
}

/**
 * A number within `error * 2^exponent` of `(high + low) * 2^exponent`. Functions change one in place: a double that
 * is passed to a function or returned by it may be boxed, which costs as much as all the arithmetic.
 */
export class Estimate {
  // NaN makes engines store these fields as doubles from the start.
  high: number = NaN;
  low: number = NaN;
  error: number = NaN;
  exponent: number = 0;

  set(high: number, low: number = 0, error: number = 0): void {
    this.high = high;
    this.low = low;
    this.error = error;
    this.exponent = 0;
  }

  /** Becomes (x - mu) / sigma, to within 2^-100 of itself plus 2^-270. Beyond 2^100, only `high` has a meaning. */
  standardize(x: number, mu: number, sigma: number): void {
    if (!isModerate(sigma)) {
      this.standardizeRescaled(x, mu, sigma);
      return;
    }
    const distance = x - mu;
    const z = distance / sigma;
    const product = z * sigma;
    this.set(z, (distance - product - productError(z, sigma, product) + sumError(x, -mu, distance)) * (1 / sigma));
  }

  private standardizeRescaled(x: number, mu: number, sigma: number): void {
    // Shrink before subtracting and grow after it, so that only a huge z-score overflows.
    const factor = twoTo(sigma > 1 ? -RESCALE : RESCALE);
    const distance = x - mu;
    if (sigma > 1) this.standardize(x * factor, mu * factor, sigma * factor);
    // The rounding error of such a distance could overflow too, and the two would add up to NaN.
    else if (!Number.isFinite(distance * factor)) this.set(distance * factor);
    else this.standardize(distance * factor, -sumError(x, -mu, distance) * factor, sigma * factor);
  }

  negate(): void {
    this.high = -this.high;
    this.low = -this.low;
  }

  /** Becomes 1 minus itself. */
  complement(): void {
    const unit = twoTo(this.exponent);
    this.set(-this.high * unit, -this.low * unit, this.error * unit);
    this.add(1);
  }

  /** Adds a double, in units of 2^exponent. `round` allows for the one rounding of `low`. */
  add(x: number): void {
    const sum = x + this.high;
    this.low += sumError(x, this.high, sum);
    this.high = sum;
  }

  multiply(other: Estimate): void {
    // Two heads of 26 bits have an exact product. No part of the cross terms is rounded more than four times.
    const head = upperHalf(this.high);
    const otherHead = upperHalf(other.high);
    const otherWhole = other.high + other.low;
    const first = head * (other.high - otherHead + other.low);
    const second = (this.high - head + this.low) * otherWhole;
    const inherited = this.error * Math.abs(otherWhole) + other.error * Math.abs(head);
    this.high = head * otherHead;
    this.low = first + second;
    this.error = 1.01 * (inherited + 4 * ROUNDING * (Math.abs(first) + Math.abs(second)));
    this.exponent += other.exponent;
  }

  /** The value in units of 2^exponent, with no promise about its last bit. */
  inUnits(exponent: number): number {
    return (this.high + this.low) * halved(exponent - this.exponent);
  }

  /** The nearest double, or NaN if the error leaves two candidates. */
  round(): number {
    const usual = this.roundUnscaled() * halved(0 - this.exponent);
    return Math.abs(usual) > 1e-300 && Math.abs(usual) < Infinity ? usual : +this.roundAtLimits();
  }

  private roundUnscaled(): number {
    const { high, low } = this;
    const margin = this.error + 3 * ROUNDING * Math.abs(low);
    const above = high + (low + margin);
    return above === high + (low - margin) ? above : NaN;
  }

  private roundAtLimits(): number {
    const value = this.high + this.low;
    const leastNormal = twoTo(-1022 - this.exponent);
    if (Math.abs(value) >= leastNormal) return timesTwoTo(this.roundUnscaled(), this.exponent);
    if (leastNormal === Infinity) return 0;
    // A subnormal result has fewer bits. Beside the least normal number, it is rounded once and at the right place.
    const sign = Math.abs(value) > 2 * this.error ? Math.sign(value) : NaN;
    this.error += ROUNDING * Math.abs(this.low);
    this.add(sign * leastNormal);
    return sign * timesTwoTo(sign * this.roundUnscaled() - leastNormal, this.exponent);
  }
}
