// The functions of a normal distribution, correctly rounded: an estimate where its error leaves one candidate, and
// the precise value where it does not. Rounding keeps order, so they are monotone wherever the true functions are.
import { Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { twoTo } from "../kernel/bits.ts";
import { productError, sumError } from "../kernel/error-free.ts";
import { Estimate, isModerate, RESCALE } from "./special/estimate.ts";
import { preciseQuantile, preciseTail, reciprocalDensity, roundPrecisely, toFixedPoint } from "./special/precise.ts";
import { quickCdf, quickInvCdf } from "./special/quick.ts";
import { DENSITY_END, density, guessQuantile, inverseTail, TAIL_END, tail } from "./special/standard.ts";

/** From here on, 1 - Q rounds to 1. */
const CERTAIN = 9;

const value: Estimate = /* @__PURE__ */ new Estimate();
const factor: Estimate = /* @__PURE__ */ new Estimate();

function exactScore(x: number, mu: number, sigma: number): Rational {
  return rational(x).minus(mu).over(sigma);
}

export function zscore(x: number, mu: number, sigma: number): number {
  const distance = x - mu;
  if (!Number.isFinite(x) || sumError(x, -mu, distance) === 0) return (distance + 0) / sigma;
  value.standardize(x, mu, sigma);
  const size = Math.abs(value.high);
  value.error = size * 1e-30;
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

function generalCdf(x: number, mu: number, sigma: number): number {
  value.standardize(x, mu, sigma);
  const z = value.high;
  if (!(z > -TAIL_END && z < CERTAIN)) return z > 0 ? 1 : z < 0 ? 0 : NaN;
  if (z < 0) value.negate();
  tail(value);
  if (z > 0) value.complement();
  const rounded = value.round();
  return Number.isNaN(rounded) ? preciseCdf(x, mu, sigma) : rounded;
}

export function cdf(x: number, mu: number, sigma: number): number {
  const rounded = quickCdf(x, mu, sigma);
  // The plus tells an engine that both results are numbers, so that it boxes neither.
  return Number.isNaN(rounded) ? +generalCdf(x, mu, sigma) : rounded;
}

/** mu + scale * z, where the area above z is at most 1/2. */
function precisePoint(area: Rational, mu: number, scale: number): number {
  const guess = guessQuantile(toDouble(area));
  return roundPrecisely((bits) => {
    const z = new Rational(preciseQuantile(area, guess, bits), 1n << bits);
    return [z.times(scale).plus(mu), rational(scale)];
  });
}

/** The same for the area `high + low`, or NaN if its rounding cannot be told. */
function estimatePoint(high: number, low: number, mu: number, scale: number): number {
  const sigma = Math.abs(scale);
  const exponent = isModerate(sigma) ? 0 : sigma > 1 ? RESCALE : -RESCALE;
  // Beside a mean that could not be scaled up, a tiny sigma is far below the last bit.
  if (high === 0.5 || sigma === 0 || (exponent < 0 && Math.abs(mu) > 1)) return mu;
  value.set(high, low);
  inverseTail(value);
  factor.set(scale * twoTo(-exponent));
  value.multiply(factor);
  value.add(mu * twoTo(-exponent));
  value.exponent = exponent;
  return value.round();
}

export function preciseInvCdf(p: number, mu: number, sigma: number): number {
  return precisePoint(rational(Math.min(p, 1 - p)), mu, p > 0.5 ? sigma : -sigma);
}

function generalInvCdf(p: number, mu: number, sigma: number): number {
  const rounded = estimatePoint(Math.min(p, 1 - p), 0, mu, p > 0.5 ? sigma : -sigma);
  return Number.isNaN(rounded) ? preciseInvCdf(p, mu, sigma) : rounded;
}

/** `invCdf` at the exact i / n, for whole numbers with 0 < i < n < 2^50. */
export function cutPoint(i: number, n: number, mu: number, sigma: number): number {
  const [parts, scale] = 2 * i > n ? [n - i, sigma] : [i, -sigma];
  const area = parts / n;
  const rounded = estimatePoint(area, (parts - area * n - productError(area, n, area * n)) / n, mu, scale);
  return Number.isNaN(rounded) ? precisePoint(rational(parts).over(n), mu, scale) : rounded;
}

/** For 0 < p < 1. */
export function invCdf(p: number, mu: number, sigma: number): number {
  const rounded = quickInvCdf(p, mu, sigma);
  return Number.isNaN(rounded) ? +generalInvCdf(p, mu, sigma) : rounded;
}
