// The functions of a normal distribution, correctly rounded: an estimate where its error leaves one candidate, and
// the precise value where it does not. Rounding keeps order, so they are monotone wherever the true functions are.
import { Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { twoTo } from "../kernel/bits.ts";
import { sumError, upperHalf } from "../kernel/error-free.ts";
import { Estimate, isModerate, PAIR_ROUNDING, RESCALE } from "./special/estimate.ts";
import { preciseQuantile, preciseTail, reciprocalDensity, roundPrecisely, toFixedPoint } from "./special/precise.ts";
import {
  CENTRE_END,
  centre,
  DENSITY_END,
  density,
  guessQuantile,
  quantile,
  TAIL_END,
  tail,
} from "./special/standard.ts";

/** 1.5 * 2^29: a sum with it is a multiple of 2^-23. */
const GRID = 805306368;

const value: Estimate = /* @__PURE__ */ new Estimate();
const factor: Estimate = /* @__PURE__ */ new Estimate();

function exactScore(x: number, mu: number, sigma: number): Rational {
  return rational(x).minus(mu).over(sigma);
}

export function zscore(x: number, mu: number, sigma: number): number {
  const distance = x - mu;
  if (!Number.isFinite(x) || sumError(x, -mu, distance) === 0) return distance / sigma;
  value.standardize(x, mu, sigma);
  const size = Math.abs(value.high);
  value.error = 2 * size * PAIR_ROUNDING;
  return (size > 1e-30 && size < 1e30 && value.round()) || toDouble(exactScore(x, mu, sigma));
}

export function precisePdf(x: number, mu: number, sigma: number): number {
  const z = exactScore(x, mu, sigma);
  return roundPrecisely((bits) => {
    const height = new Rational(1n << bits, reciprocalDensity(toFixedPoint(z, bits), bits)).over(sigma);
    return [height, height];
  });
}

export function pdf(x: number, mu: number, sigma: number): number {
  value.standardize(x, mu, sigma);
  if (!(Math.abs(value.high) < DENSITY_END)) return Number.isNaN(x) ? NaN : 0;
  density(value, sigma);
  const rounded = value.round();
  return Number.isNaN(rounded) ? precisePdf(x, mu, sigma) : rounded;
}

export function preciseCdf(x: number, mu: number, sigma: number): number {
  const z = exactScore(x, mu, sigma).negated();
  return roundPrecisely((bits) => {
    const area = preciseTail(z, bits);
    return [area, area];
  });
}

/** For any parameters, and with no loss of precision in the lower tail. */
function generalCdf(x: number, mu: number, sigma: number): number {
  value.standardize(x, mu, sigma);
  const z = value.high;
  if (!(z > -TAIL_END && z < CENTRE_END)) return z > 0 ? 1 : z < 0 ? 0 : NaN;
  if (z > -2) centre(value);
  else {
    value.timesSign(-1);
    tail(value);
  }
  const rounded = value.round();
  return Number.isNaN(rounded) ? preciseCdf(x, mu, sigma) : rounded;
}

export function cdf(x: number, mu: number, sigma: number): number {
  const distance = x - mu;
  const reciprocal = 1 / sigma;
  // Cheaper than `standardize`: a z of 27 bits has exact products with the halves of sigma.
  const z = distance * reciprocal + GRID - GRID;
  if (Math.abs(z) < CENTRE_END && isModerate(sigma)) {
    const head = upperHalf(sigma);
    value.high = z;
    value.low = (distance - z * head - z * (sigma - head) + sumError(x, -mu, distance)) * reciprocal;
    centre(value);
    const rounded = value.roundUnscaled();
    if (!Number.isNaN(rounded)) return rounded;
  }
  return generalCdf(x, mu, sigma);
}

export function preciseInvCdf(p: number, mu: number, sigma: number): number {
  const area = Math.min(p, 1 - p);
  const guess = guessQuantile(area);
  const scale = rational(p > 0.5 ? sigma : -sigma);
  return roundPrecisely((bits) => {
    const z = new Rational(preciseQuantile(area, guess, bits), 1n << bits);
    return [z.times(scale).plus(mu), scale];
  });
}

/** `mu + sigma * value`, where the product might overflow or lose bits to underflow. */
function placeRescaled(mu: number, sigma: number): number {
  // Beside such a mean, a tiny sigma is far below the last bit.
  if (sigma < 1 && Math.abs(mu) > 1) return mu;
  const exponent = sigma > 1 ? RESCALE : -RESCALE;
  value.exponent = exponent;
  return place(mu * twoTo(-exponent), sigma * twoTo(-exponent));
}

/** `mu + sigma * value` rounded once, or NaN if that is not certain. */
function place(mu: number, sigma: number): number {
  factor.set(sigma);
  value.multiply(factor);
  value.add(mu);
  return value.round();
}

/** For 0 < p < 1. */
export function invCdf(p: number, mu: number, sigma: number): number {
  if (p === 0.5 || sigma === 0) return mu;
  // The smaller of p and 1 - p, which is exact, without a branch.
  const above = +(p > 0.5);
  const sign = 2 * above - 1;
  value.set(above - sign * p);
  quantile(value);
  value.timesSign(sign);
  const rounded = isModerate(sigma) ? place(mu, sigma) : placeRescaled(mu, sigma);
  return Number.isNaN(rounded) ? preciseInvCdf(p, mu, sigma) : rounded;
}
