import { BLOCK, load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { reciprocalKernel } from "../kernel/reciprocals.ts";
import { type Ball, ball, ZERO } from "./ball.ts";

/** Above 2^-71: the error of a block's sum, as a share of it (docs/bounds.md). */
const BLOCK_ERROR = 4.3e-22;
/** Above this, the remainder of a division does not underflow. */
const SMALLEST = 1e-270;
/** Stands beside an odd block's last value. Its reciprocal is covered, with all underflow, by `BLOCK_LOSS`. */
const PADDING = 1e299;
const BLOCK_LOSS = 2e-299;

/** Σw/x with an error bound. Not finite unless every value and weight is a finite number, well above 0. */
export function estimateReciprocals(values: Source, weights?: Source): Ball {
  const { length } = values;
  const { heap, loops } = reciprocalKernel(length);
  let total = ZERO;
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap) || (weights && !load(weights, start, count, heap, BLOCK))) return ball(NaN);
    pad(heap, count, 2, PADDING);
    if (weights) pad(heap, count, 2, 1, BLOCK);
    else heap[BLOCK] = heap[BLOCK + 1] = 1;
    loops.reciprocals(count, weights !== undefined);
    if (!(heap[RESULTS + 2] > SMALLEST)) return ball(NaN);
    const block = ball(heap[RESULTS], heap[RESULTS + 1], BLOCK_ERROR * heap[RESULTS] + BLOCK_LOSS);
    total = start ? total.plus(block) : block;
  }
  return total;
}
