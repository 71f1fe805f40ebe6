// Math.exp, Math.log, Math.sin and Math.atan differ between engines. These use only operations that IEEE 754 fixes.
import { exponentOf, twoTo } from "../../kernel/bits.ts";
import type { Estimate } from "./estimate.ts";
import { preciseExp, toFixedPoint } from "./precise.ts";
import { BITS, nearestNode, type Series, TaylorTable, TERMS } from "./taylor.ts";

/** ln 2 as a pair. The first has 32 bits, so its product with an exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const EXP_NODES_PER_UNIT = 128;

function expSeries(index: number): Series {
  const node = index / EXP_NODES_PER_UNIT;
  const c = [preciseExp(toFixedPoint(node, BITS), BITS)];
  for (let k = 1; k < TERMS; k++) c.push(c[k - 1] / BigInt(k));
  return { node, radius: 0.5 / EXP_NODES_PER_UNIT, coefficients: c, places: BITS };
}

const expTable: TaylorTable = /* @__PURE__ */ new TaylorTable(90, expSeries);

/** Replaces x, with |x| < 2048, by e^x: a value from 1 to 2 and an exponent, so that it never underflows. */
export function exp(x: Estimate): void {
  const exponent = Math.floor(x.high * Math.LOG2E);
  const whole = exponent * LN2_HIGH;
  const reduced = x.high - whole;
  // The difference rounds only for an x just below 0.
  x.low += x.high - (reduced + whole) - exponent * LN2_LOW;
  x.high = reduced;
  expTable.evaluate(x, nearestNode(reduced, EXP_NODES_PER_UNIT));
  x.exponent = exponent | 0;
}

/** floor(log2 x) for any positive double, subnormals too. */
export function binade(x: number): number {
  const exponent = exponentOf(x);
  return exponent > -1023 ? exponent : exponentOf(x / Number.EPSILON) - 52;
}

/** 1 + s/3 + s²/5 + ... for |s| < 0.04. It is atanh(x) / x at s = x², and atan(x) / x at s = -x². */
function oddSeries(s: number): number {
  let sum = 0;
  for (let k = 23; k > 0; k -= 2) sum = sum * s + 1 / k;
  return sum;
}

/** ln x for a positive finite x, to a few ulp. */
export function log(x: number): number {
  const exponent = binade(x);
  const mantissa = x / twoTo(exponent);
  const centre = mantissa > Math.SQRT2 ? 2 : 1;
  const ratio = (mantissa - centre) / (mantissa + centre);
  return (exponent + centre - 1) * Math.LN2 + 2 * ratio * oddSeries(ratio * ratio);
}

/** atan(x) / x for 0 <= x <= 1, to a few ulp. */
export function atanOver(x: number): number {
  // Halve the angle twice: tan(a/2) = tan a / (1 + sec a).
  const first = 1 + Math.sqrt(1 + x * x);
  const half = x / first;
  const second = 1 + Math.sqrt(1 + half * half);
  const quarter = half / second;
  return (4 * oddSeries(-quarter * quarter)) / (first * second);
}

/** sin(x) / x for |x| <= π/2, to a few ulp. */
export function sinOver(x: number): number {
  let sum = 1;
  for (let k = 20; k > 0; k -= 2) sum = 1 - sum * ((x * x) / (k * (k + 1)));
  return sum;
}
