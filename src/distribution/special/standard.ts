// The standard normal's density φ, distribution function Φ, upper tail Q and quantile, as estimates of some 65 bits with error bounds.
import { magnitude } from "../../exact/integer.ts";
import { twoTo } from "../../kernel/bits.ts";
import { productError } from "../../kernel/error-free.ts";
import { binade, exp, log } from "./elementary.ts";
import { Estimate, PAIR_ROUNDING, ROUNDING, timesTwoTo } from "./estimate.ts";
import { millsRatio, preciseQuantile, reciprocalDensity, rootTwoPi, toFixedPoint } from "./precise.ts";
import { BITS, nearestNode, type Series, TaylorTable, TERMS } from "./taylor.ts";

/** From here on, Q rounds to 0. */
export const TAIL_END = 39;
/** From here on, φ rounds to 0 even when it is divided by the least sigma. */
export const DENSITY_END = 56;

/** 1 / sqrt(2π) as a pair. */
const PEAK = 0.3989422804014327;
const PEAK_LOW = -2.49232720227773e-17;
const LOG_TWO_PI = 1.8378770664093456;

/** Φ has a table of its own within this distance of 0. Above, it rounds to 1; below, it bends too fast. */
export const CENTRE_END = 9;
const CENTRE_NODES_PER_UNIT = 128;
const MIDDLE_INDEX = 1152;
const MILLS_NODES_PER_UNIT = 32;

/** The quantile's nodes are the doubles from 2^-15 to 1/2 with 6 bits of fraction; a key is a node's top 18 bits. */
const KEY_SHIFT = 14;
const FIRST_KEY = 64512;

const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const factor: Estimate = /* @__PURE__ */ new Estimate();

/** From Φ' = φ and Φ'' = -z Φ'. */
function centreSeries(index: number): Series {
  const node = (index - MIDDLE_INDEX) / CENTRE_NODES_PER_UNIT;
  const z = toFixedPoint(node, BITS);
  // Φ falls to 2^-63, and keeps its precision there.
  const places = BITS + 64n;
  const height = (1n << (places + BITS)) / reciprocalDensity(z, BITS);
  const area = (height * millsRatio(magnitude(z), BITS)) >> BITS;
  const c = [node > 0 ? (1n << places) - area : area, height];
  for (let k = 1; k < TERMS - 1; k++) {
    c.push(-(((z * c[k] * BigInt(k)) >> BITS) + c[k - 1] * BigInt(k - 1)) / BigInt(k * (k + 1)));
  }
  return { node, radius: 0.5 / CENTRE_NODES_PER_UNIT, coefficients: c, places };
}

/** Of M = Q exp(z²/2), which is Mills' ratio times the peak of φ, from M' = z M - peak. */
function millsSeries(index: number): Series {
  const node = index / MILLS_NODES_PER_UNIT;
  const z = toFixedPoint(node, BITS);
  const peak = (1n << (2n * BITS)) / rootTwoPi(BITS);
  const c = [(millsRatio(z, BITS) * peak) >> BITS];
  for (let k = 0; k < TERMS - 1; k++) c.push((((z * c[k]) >> BITS) + (k ? c[k - 1] : -peak)) / BigInt(k + 1));
  return { node, radius: 0.5 / MILLS_NODES_PER_UNIT, coefficients: c, places: BITS };
}

function probabilityAt(key: number): number {
  view.setInt32(0, key << KEY_SHIFT);
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

/** As functions of p = Q(z), z and φ obey φ z' = -1 and φ' = z. */
function quantileSeries(index: number): Series {
  const p = probabilityAt(FIRST_KEY + index);
  const z = [preciseQuantile(p, guessQuantile(p), BITS)];
  const reciprocal = reciprocalDensity(z[0], BITS);
  const slope = [-reciprocal];
  const density = [0n];
  for (let k = 1; k < TERMS; k++) {
    z.push(slope[k - 1] / BigInt(k));
    density.push(z[k - 1] / BigInt(k));
    let sum = 0n;
    for (let j = 1; j <= k; j++) sum += density[j] * slope[k - j];
    slope.push((-sum * reciprocal) >> (2n * BITS));
  }
  return { node: p, radius: (probabilityAt(FIRST_KEY + index + 1) - p) / 2, coefficients: z, places: BITS };
}

const centreTable: TaylorTable = /* @__PURE__ */ new TaylorTable(2305, centreSeries);
const millsTable: TaylorTable = /* @__PURE__ */ new TaylorTable(1249, millsSeries);
const quantileTable: TaylorTable = /* @__PURE__ */ new TaylorTable(897, quantileSeries);

/** Replaces z by exp(-z²/2). */
function bell(z: Estimate): void {
  const { high, low } = z;
  const square = high * high;
  z.high = -0.5 * square;
  z.low = -0.5 * productError(high, high, square) - high * low;
  exp(z);
}

/** Replaces z, with |z| < DENSITY_END, by φ(z) / sigma. */
export function density(z: Estimate, sigma: number = 1): void {
  // Sigma's exponent is kept apart: φ may be far below the least double and the quotient not.
  const exponent = binade(sigma);
  factor.standardize(PEAK, -PEAK_LOW, sigma / twoTo(exponent));
  factor.error = PAIR_ROUNDING;
  bell(z);
  z.multiply(factor);
  z.exponent -= exponent;
}

/** Replaces z, with |z| < CENTRE_END, by Φ(z). Its low part may be as large as 2^-24. */
export function centre(z: Estimate): void {
  centreTable.evaluate(z, nearestNode(z.high, CENTRE_NODES_PER_UNIT) + MIDDLE_INDEX);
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

/** A Newton step from the guess, with Q in pairs. It leaves about z step² / 2. */
function farQuantile(x: Estimate): void {
  const p = x.high;
  const z = guessQuantile(p);
  x.set(z);
  tail(x);
  const perDensity = (factor.high + factor.low) / (PEAK * (x.high + x.low));
  const step = (x.high - timesTwoTo(p, -x.exponent) + x.low) * perDensity;
  x.set(z, step, 1.01 * x.error * perDensity + Math.abs(step) * (16 * ROUNDING + z * Math.abs(step)));
}

/** Replaces a double p <= 1/2 by the z with Q(z) = p. */
export function quantile(p: Estimate): void {
  view.setFloat64(0, p.high);
  const index = ((view.getInt32(0) + (1 << (KEY_SHIFT - 1))) >> KEY_SHIFT) - FIRST_KEY;
  if (index < 0) farQuantile(p);
  else quantileTable.evaluate(p, index);
}
