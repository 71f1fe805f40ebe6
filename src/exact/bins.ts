// Exact sums of doubles of any size, and of their products. Mantissas are multiplied in 18-bit limbs, and each column of
// the long multiplication is added to the bin of its bit position. Only the bins are ever turned into BigInts.
import { upperWordIndex } from "../kernel/bits.ts";
import { dyadic, type Rational, rational } from "./rational.ts";

/** A column is below 3 * 2^36, so this many of them add up exactly in a double. */
const BATCH = 32768;
/** A double is its integer mantissa times 2^(position - 1075). Subnormals share position 1. */
const BIAS = 1075;
const NOT_FINITE = 2047;
/** The bins of the products come first, and those of the values start here. */
const VALUES = 4224;
const BINS = 6308;
const WORD = 4294967296;

let bins: Float64Array | undefined;

/** The least and the greatest position that a loop met. */
type Span = [lowest: number, highest: number, hasNotFinite: boolean];

// These have no branches, since signs and zeros come in no order. They take a double's upper word, and its lower.
const isSubnormal = (upper: number): number => (((upper >>> 20) & 2047) - 1) >>> 31;
const positionOf = (upper: number): number => ((upper >>> 20) & 2047) | isSubnormal(upper);
const middleLimb = (upper: number, lower: number): number => ((upper & 15) << 14) | (lower >>> 18);
const topLimb = (upper: number): number => ((upper >>> 4) & 0xffff) | ((isSubnormal(upper) ^ 1) << 16);

function addProducts(sums: Float64Array, x: Int32Array, y: Int32Array): Span {
  let lowest = 2 * NOT_FINITE;
  let highest = 0;
  let carries = 0;
  for (let i = upperWordIndex(); i < x.length; i += 2) {
    const xUpper = x[i];
    const yUpper = y[i];
    const xAt = positionOf(xUpper);
    const yAt = positionOf(yUpper);
    const at = xAt + yAt;
    const sign = ((xUpper ^ yUpper) >> 31) | 1;
    const x0 = Math.imul(sign, x[i ^ 1] & 0x3ffff);
    const x1 = Math.imul(sign, middleLimb(xUpper, x[i ^ 1]));
    const x2 = Math.imul(sign, topLimb(xUpper));
    const y0 = y[i ^ 1] & 0x3ffff;
    const y1 = middleLimb(yUpper, y[i ^ 1]);
    const y2 = topLimb(yUpper);
    sums[at] += x0 * y0;
    sums[at + 18] += x0 * y1 + x1 * y0;
    sums[at + 36] += x0 * y2 + x1 * y1 + x2 * y0;
    sums[at + 54] += x1 * y2 + x2 * y1;
    sums[at + 72] += x2 * y2;
    if (at < lowest) lowest = at;
    if (at > highest) highest = at;
    carries |= (xAt + 1) | (yAt + 1);
  }
  return [lowest, highest, carries > NOT_FINITE];
}

/** A square has six different products of limbs, not nine, which leaves time to add the value too. */
function addSquares(sums: Float64Array, x: Int32Array): Span {
  let lowest = NOT_FINITE;
  let highest = 0;
  for (let i = upperWordIndex(); i < x.length; i += 2) {
    const upper = x[i];
    const at = positionOf(upper);
    const sign = (upper >> 31) | 1;
    const x0 = x[i ^ 1] & 0x3ffff;
    const x1 = middleLimb(upper, x[i ^ 1]);
    const x2 = topLimb(upper);
    sums[at + VALUES] += sign * (x0 + x1 * 262144);
    sums[at + VALUES + 36] += sign * x2;
    // The products of two different limbs count twice, which is one place more.
    sums[2 * at] += x0 * x0;
    sums[2 * at + 19] += x0 * x1;
    sums[2 * at + 36] += 2 * x0 * x2 + x1 * x1;
    sums[2 * at + 55] += x1 * x2;
    sums[2 * at + 72] += x2 * x2;
    // A zero would stretch the span down to the subnormals.
    if ((at | (((x0 | x1 | x2) - 1) >>> 20)) < lowest) lowest = at;
    if (at > highest) highest = at;
  }
  return [lowest, highest, highest === NOT_FINITE];
}

/** Empties the bins from `first` to `last`, and gives their total. The first counts in units of 2^exponent. */
function drain(sums: Float64Array, first: number, last: number, exponent: number): Rational {
  // Sixteen bins make one digit, since a BigInt addition for each would take longer than filling them.
  let [total, unit] = [0n, 0];
  for (let start = first, next = 0, afterNext = 0; start <= last + 32; start += 16) {
    let digit = next;
    next = afterNext;
    afterNext = 0;
    for (let at = start; at <= last && at < start + 16; at++) {
      if (sums[at] === 0) continue;
      const shifted = sums[at] * (1 << (at - start));
      const high = Math.trunc(shifted / WORD);
      digit += shifted - high * WORD;
      afterNext += high;
      sums[at] = 0;
    }
    if (digit === 0) continue;
    if (!total) unit = start - first;
    total += BigInt(digit) << BigInt(start - first - unit);
  }
  return dyadic(total, total ? exponent + unit : 0);
}

function wordsOf(values: Float64Array, start: number): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset + 8 * start, 2 * Math.min(BATCH, values.length - start));
}

/** Σ x[i] y[i], or with no `y` Σ x[i]. Infinities and NaN add up as IEEE 754 says. */
export function binnedProducts(
  x: Float64Array,
  y: Float64Array = new Float64Array(Math.min(x.length, BATCH)).fill(1),
): Rational {
  bins ??= new Float64Array(BINS);
  let total = rational(0);
  for (let start = 0; start < x.length; start += BATCH) {
    const [lowest, highest, hasNotFinite] = addProducts(bins, wordsOf(x, start), wordsOf(y, start % y.length));
    total = total.plus(drain(bins, lowest, highest + 72, lowest - 2 * BIAS));
    const overflow = (a: number, b: number): number => (Number.isFinite(a) && Number.isFinite(b) ? 0 : a * b);
    if (hasNotFinite) return rational(x.reduce((sum, value, i) => sum + overflow(value, y[i % y.length]), 0));
  }
  return total;
}

/** Σx and Σx², likewise. */
export function binnedSquares(x: Float64Array): Rational[] {
  bins ??= new Float64Array(BINS);
  let [sum, squares] = [rational(0), rational(0)];
  for (let start = 0; start < x.length; start += BATCH) {
    const [lowest, highest, hasNotFinite] = addSquares(bins, wordsOf(x, start));
    sum = sum.plus(drain(bins, VALUES + lowest, VALUES + highest + 36, lowest - BIAS));
    squares = squares.plus(drain(bins, 2 * lowest, 2 * highest + 72, 2 * (lowest - BIAS)));
    if (hasNotFinite) return [binnedProducts(x), binnedProducts(x, x)];
  }
  return [sum, squares];
}
