// The exact sum of products of two doubles, of any size. Mantissas are multiplied in 18-bit limbs, and each column of
// the long multiplication is added to the bin of its bit position. Only the bins are ever turned into BigInts.
import { upperWordIndex } from "../kernel/bits.ts";
import { dyadic, type Rational, rational } from "./rational.ts";

/** A column is below 3 * 2^36, so this many of them add up exactly in a double. */
const BATCH = 32768;
/** A double is its integer mantissa times 2^(position - 1075). Subnormals share position 1. */
const BIAS = 1075;
const NOT_FINITE = 2047;

let bins: Float64Array | undefined;

function wordsOf(values: Float64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
}

/** Gives the lowest and the highest position used, or undefined on meeting a value that is not finite. */
function fill(sums: Float64Array, x: Int32Array, y: Int32Array, start: number, end: number): number[] | undefined {
  const upper = upperWordIndex();
  // A single y stands for all of them.
  const yMask = y.length > 2 ? -1 : 1;
  let lowest = 2 * NOT_FINITE;
  let highest = 0;
  for (let i = (2 * start) | upper; i < 2 * end; i += 2) {
    const xUpper = x[i];
    const yUpper = y[i & yMask];
    const xLower = x[i ^ 1];
    const yLower = y[(i ^ 1) & yMask];
    const xField = (xUpper >>> 20) & NOT_FINITE;
    const yField = (yUpper >>> 20) & NOT_FINITE;
    if (xField === NOT_FINITE || yField === NOT_FINITE) return undefined;
    // Branch-free, since signs and zeros come in no order: -1 where it holds, and otherwise 0.
    const negative = (xUpper ^ yUpper) >> 31;
    const xSubnormal = (xField - 1) >> 31;
    const ySubnormal = (yField - 1) >> 31;
    const at = (xField + yField - xSubnormal - ySubnormal) | 0;
    const x0 = (((xLower & 0x3ffff) ^ negative) - negative) | 0;
    const x1 = (((((xUpper & 15) << 14) | (xLower >>> 18)) ^ negative) - negative) | 0;
    const x2 = (((((xUpper >>> 4) & 0xffff) | (~xSubnormal & 0x10000)) ^ negative) - negative) | 0;
    const y0 = yLower & 0x3ffff;
    const y1 = ((yUpper & 15) << 14) | (yLower >>> 18);
    const y2 = ((yUpper >>> 4) & 0xffff) | (~ySubnormal & 0x10000);
    sums[at] += x0 * y0;
    sums[at + 18] += x0 * y1 + x1 * y0;
    sums[at + 36] += x0 * y2 + x1 * y1 + x2 * y0;
    sums[at + 54] += x1 * y2 + x2 * y1;
    sums[at + 72] += x2 * y2;
    if (at < lowest) lowest = at;
    if (at > highest) highest = at;
  }
  return [lowest, highest + 72];
}

/** Empties the bins, and gives their total. */
function drain(sums: Float64Array, [lowest, highest]: number[]): Rational {
  let total = 0n;
  let position = highest;
  for (let at = highest; at >= lowest; at--) {
    if (sums[at] === 0) continue;
    total = (total << BigInt(position - at)) + BigInt(sums[at]);
    position = at;
    sums[at] = 0;
  }
  return dyadic(total, total ? position - 2 * BIAS : 0);
}

/** Σ x[i] y[i], exactly, or with no `y` Σ x[i]. Infinities and NaN add up as IEEE 754 says. */
export function pairSum(x: Float64Array, y: Float64Array = Float64Array.of(1)): Rational {
  bins ??= new Float64Array(2 * NOT_FINITE + 73);
  let total = rational(0);
  for (let start = 0; start < x.length; start += BATCH) {
    const used = fill(bins, wordsOf(x), wordsOf(y), start, Math.min(start + BATCH, x.length));
    if (!used) {
      bins.fill(0);
      const overflow = (a: number, b: number): number => (Number.isFinite(a) && Number.isFinite(b) ? 0 : a * b);
      return rational(x.reduce((sum, value, i) => sum + overflow(value, y[i % y.length]), 0));
    }
    total = total.plus(drain(bins, used));
  }
  return total;
}
