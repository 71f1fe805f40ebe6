import { dotKernel } from "../kernel/dot.ts";
import { BLOCK, load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { type Ball, ball, ROUNDING, UNDERFLOW } from "./ball.ts";
import { estimateSum } from "./estimate-sum.ts";
import type { PowerSums } from "./power-sums.ts";

/** Above 2^-84: the error of a block's total weight, as a share of it (docs/bounds.md). */
const WEIGHT_ERROR = 5.2e-26;

function estimateWeighted(values: Source, weights: Source): Ball[] | undefined {
  const { length } = values;
  const { heap, loops } = dotKernel(length);
  let sums: Ball[] | undefined;
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap) || !load(weights, start, count, heap, BLOCK)) return undefined;
    pad(heap, count, 2, 0);
    pad(heap, count, 2, 0, BLOCK);
    loops.dot(count);
    if (heap[RESULTS + 5] < 0) return undefined;
    const weight = ball(heap[RESULTS + 3], heap[RESULTS + 4], WEIGHT_ERROR * heap[RESULTS + 3] + UNDERFLOW);
    const products = ball(heap[RESULTS], heap[RESULTS + 1], ROUNDING * heap[RESULTS + 2] + UNDERFLOW);
    sums = sums ? [sums[0].plus(weight), sums[1].plus(products)] : [weight, products];
  }
  return sums && sums[0].sign() > 0 ? sums : undefined;
}

/**
 * Σw and Σwx with an error bound. Undefined if a value or a weight is not a finite number, a weight is negative, or
 * none is above 0.
 */
export function estimateLinear(values: Source, weights?: Source): PowerSums<Ball> | undefined {
  const sums = weights ? estimateWeighted(values, weights) : [ball(values.length), estimateSum(values)];
  return sums?.[1].isFinite() ? { origin: 0, sums } : undefined;
}
