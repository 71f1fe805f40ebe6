// The standard normal's density φ, upper tail Q and quantile, as estimates of some 65 bits with error bounds.
import { twoTo } from "../../kernel/bits.ts";
import { upperHalf } from "../../kernel/error-free.ts";
import { binade, exp, log } from "./elementary.ts";
import { Estimate, isModerate, ROUNDING, timesTwoTo } from "./estimate.ts";
import { millsRatio, rootTwoPi, toFixedPoint } from "./precise.ts";
import { BITS, nearestNode, type Series, TaylorTable, TERMS } from "./taylor.ts";

/** From here on, Q rounds to 0. */
export const TAIL_END = 39;
/** From here on, φ rounds to 0 even when it is divided by the least sigma. */
export const DENSITY_END = 56;

/** 1 / sqrt(2π) as a pair. */
export const PEAK = 0.3989422804014327;
const PEAK_LOW = -2.49232720227773e-17;
const LOG_TWO_PI = 1.8378770664093456;

const MILLS_NODES_PER_UNIT = 32;

const factor: Estimate = /* @__PURE__ */ new Estimate();

/** Of M = Q exp(z²/2), which is Mills' ratio times the peak of φ, from M' = z M - peak. */
function millsSeries(index: number): Series {
  const node = index / MILLS_NODES_PER_UNIT;
  const z = toFixedPoint(node, BITS);
  const peak = (1n << (2n * BITS)) / rootTwoPi(BITS);
  const c = [(millsRatio(z, BITS) * peak) >> BITS];
  for (let k = 0; k < TERMS - 1; k++) c.push((((z * c[k]) >> BITS) + (k ? c[k - 1] : -peak)) / BigInt(k + 1));
  return { node, radius: 0.5 / MILLS_NODES_PER_UNIT, coefficients: c, places: BITS };
}

const millsTable: TaylorTable = /* @__PURE__ */ new TaylorTable(1249, millsSeries);

/** Replaces z, with |z| < DENSITY_END, by exp(-z²/2). */
export function bell(z: Estimate): void {
  const { high, low } = z;
  const square = high * high;
  // `productError` with one split instead of two.
  const head = upperHalf(high);
  const rest = high - head;
  z.high = -0.5 * square;
  z.low = -0.5 * (head * head - square + 2 * head * rest + rest * rest) - high * low;
  exp(z);
}

/** Replaces z, with |z| < DENSITY_END, by φ(z) / sigma. */
export function density(z: Estimate, sigma: number): void {
  // An extreme sigma's exponent is kept apart: φ may be far below the least double and the quotient not.
  const exponent = isModerate(sigma) ? 0 : binade(sigma);
  const divisor = exponent ? sigma / twoTo(exponent) : sigma;
  // PEAK / divisor as a pair. The head's products with the halves of the divisor are exact.
  const head = upperHalf(PEAK / divisor);
  const half = upperHalf(divisor);
  factor.set(head, (PEAK - head * half - head * (divisor - half) + PEAK_LOW) / divisor, head * 1e-23);
  bell(z);
  z.multiply(factor);
  z.exponent -= exponent;
}

/** Replaces z, with 0 <= z < TAIL_END, by Q(z), and leaves M(z) in `factor`. */
export function tail(z: Estimate): void {
  factor.set(z.high, z.low);
  millsTable.evaluate(factor, nearestNode(z.high, MILLS_NODES_PER_UNIT));
  bell(z);
  z.multiply(factor);
}

/** The z with Q(z) = p <= 1/2, to about 1e-12, by Halley's method on ln Q. */
export function guessQuantile(p: number): number {
  const logP = log(p);
  // Q is near φ / z, so z² + ln z² is near `level`.
  const level = -2 * logP - LOG_TWO_PI;
  let z = level > 1 ? Math.sqrt(level - log(level)) : (0.5 - p) / PEAK;
  for (let step = 1; Math.abs(step) > 1e-4; z = Math.max(0, z + step)) {
    factor.set(z);
    millsTable.evaluate(factor, nearestNode(z, MILLS_NODES_PER_UNIT));
    const mills = factor.high + factor.low;
    const excess = log(mills) - 0.5 * z * z - logP;
    const ratio = mills / PEAK;
    step = (excess * ratio) / (1 + 0.5 * excess * (1 - z * ratio));
  }
  return z;
}

/** Replaces a pair p <= 1/2 by the z with Q(z) = p. A Newton step from the guess leaves about z step² / 2. */
export function inverseTail(x: Estimate): void {
  const { high: p, low: rest } = x;
  const z = guessQuantile(p);
  x.set(z);
  tail(x);
  const perDensity = (factor.high + factor.low) / (PEAK * (x.high + x.low));
  const step = (x.high - timesTwoTo(p, -x.exponent) + x.low - timesTwoTo(rest, -x.exponent)) * perDensity;
  x.set(z, step, 1.01 * x.error * perDensity + Math.abs(step) * (16 * ROUNDING + (1 + z) * Math.abs(step)));
}
