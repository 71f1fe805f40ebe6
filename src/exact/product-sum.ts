// Exact sums of products of up to four doubles. Two factors multiply into two doubles with nothing lost, which brings
// every product down to pairs.
import { exponentOf, twoTo } from "../kernel/bits.ts";
import { productError } from "../kernel/error-free.ts";
import { binnedProducts } from "./bins.ts";
import { rationalSum, shortProductSum } from "./exact-sum.ts";
import { dyadic, type Rational, rational } from "./rational.ts";

const BATCH = 8192;
/** The largest factor is scaled to about 2^400. Those left above this give products that do not underflow. */
const SMALLEST_SCALED = 1e-140;

function scalingOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > largest) largest = Math.abs(values[i]);
  return Math.min(400 - exponentOf(largest), 1000);
}

/** x y 2^shift as the sum of two arrays. Where that cannot be exact both hold 0, and the index is added to `left`. */
function expand(x: Float64Array, y: Float64Array, left: Set<number>): { parts: Float64Array[]; shift: number } {
  const shifts = [scalingOf(x), scalingOf(y)];
  const [xScale, yScale] = shifts.map(twoTo);
  const [highs, lows] = [new Float64Array(x.length), new Float64Array(x.length)];
  for (let i = 0; i < x.length; i++) {
    const a = x[i] * xScale;
    const b = y[i] * yScale;
    const fits = (Math.abs(a) > SMALLEST_SCALED && Math.abs(b) > SMALLEST_SCALED) || x[i] === 0 || y[i] === 0;
    if (fits && Number.isFinite(a * b)) {
      highs[i] = a * b;
      lows[i] = productError(a, b, a * b);
    } else left.add(i);
  }
  return { parts: lows.some((low) => low !== 0) ? [highs, lows] : [highs], shift: shifts[0] + shifts[1] };
}

function productAt(factors: readonly Float64Array[], index: number): Rational {
  return factors.reduce((product, factor) => product.times(factor[index]), rational(1));
}

function batchSum(factors: readonly Float64Array[]): Rational {
  const left = new Set<number>();
  const first = expand(factors[0], factors[1], left);
  // An infinite third factor must meet the whole product, not its two parts of either sign.
  for (let i = 0; i < factors[2].length; i++) if (!Number.isFinite(factors[2][i])) left.add(i);
  const second = factors[3] ? expand(factors[2], factors[3], left) : { parts: [factors[2].slice()], shift: 0 };
  const indices = [...left];
  for (const part of [...first.parts, ...second.parts]) for (const index of indices) part[index] = 0;
  const rest = rationalSum(indices.length, (k) => productAt(factors, indices[k]));
  const pairs = first.parts.flatMap((a) => second.parts.map((b) => binnedProducts(a, b)));
  return pairs
    .reduce((sum, pair) => sum.plus(pair))
    .times(dyadic(1n, -first.shift - second.shift))
    .plus(rest);
}

/** Σ factors[0][i] * factors[1][i] * …, exactly, for factors of the same length. More than four are slow. */
export function productSum(factors: readonly Float64Array[]): Rational {
  if (factors.length <= 2) return shortProductSum(factors);
  if (factors.length > 4) return rationalSum(factors[0].length, (index) => productAt(factors, index));
  let total = rational(0);
  for (let start = 0; start < factors[0].length; start += BATCH) {
    total = total.plus(batchSum(factors.map((factor) => factor.subarray(start, start + BATCH))));
  }
  return total;
}
