// Weighted sums up to the second power. The bounds are derived in docs/bounds.md.
import { load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { productKernel, SLOT_LENGTH } from "../kernel/products.ts";
import { type Ball, ball, UNDERFLOW } from "./ball.ts";
import { estimateLinear } from "./estimate-linear.ts";
import { meanOf, type PairSums, type PowerSums } from "./power-sums.ts";

/** Just above 2^-70: a dot product's error, as a share of its terms' total size. */
const DOT_ERROR = 8.5e-22;
/** Above 2^-536: what underflow in w d can lose in w d e, as a share of √(w e²). */
const MAGNIFIED_UNDERFLOW = 4.5e-162;

interface Centred {
  readonly values: Source;
  readonly origin: number;
}

/** Σwd and Σwde, where d and e are the distances of the two variables from their origins. */
function estimateProducts(weights: Source, x: Centred, y: Centred): Ball[] {
  const { length } = weights;
  const { heap, loops } = productKernel(length);
  const factors = [{ values: weights, origin: 0 }, x, y].slice(0, x === y ? 2 : 3);
  const slot = 2 * SLOT_LENGTH;
  const withDot = (total: Ball, other: number, count: number): Ball => {
    loops.dot(0, other * slot, count);
    return total.add(heap[RESULTS], heap[RESULTS + 1], DOT_ERROR * heap[RESULTS + 2] + UNDERFLOW);
  };
  let first = ball(0);
  let second = first;
  for (let start = 0; start < length; start += SLOT_LENGTH) {
    const count = Math.min(SLOT_LENGTH, length - start);
    let padded = count;
    for (let i = 0; i < factors.length; i++) {
      const { values, origin } = factors[i];
      if (!load(values, start, count, heap, i * slot)) return [ball(NaN), ball(NaN)];
      padded = pad(heap, count, 2, origin, i * slot);
      loops.deviations(i * slot, padded, origin);
    }
    first = withDot(first, 1, padded);
    loops.multiply(0, slot, padded, 0);
    second = withDot(second, factors.length - 1, padded);
  }
  return [first, second];
}

/** About the double nearest to the mean, where they cancel least. Undefined for what `estimateLinear` refuses. */
export function estimateWeightedSquares(values: Source, weights: Source): (PowerSums<Ball> & Centred) | undefined {
  const linear = estimateLinear(values, weights);
  if (!linear) return undefined;
  const centred = { values, origin: meanOf(linear).high };
  return { values, origin: centred.origin, sums: [linear.sums[0], ...estimateProducts(weights, centred, centred)] };
}

export function estimateWeightedPairs(xValues: Source, yValues: Source, weights: Source): PairSums<Ball> | undefined {
  const x = estimateWeightedSquares(xValues, weights);
  const y = estimateWeightedSquares(yValues, weights);
  if (!x || !y) return undefined;
  const lost = MAGNIFIED_UNDERFLOW * Math.sqrt(weights.length * y.sums[2].reach());
  return { x, y, products: estimateProducts(weights, x, y)[1].add(0, 0, lost) };
}
