import { BLOCK, type Numbers, RESULTS } from "../kernel/heap.ts";
import { KEPT_X, KEPT_Y, pairKernel } from "../kernel/pairs.ts";
import { squareKernel } from "../kernel/squares.ts";
import { type Ball, ball, ROUNDING, ZERO } from "./ball.ts";
import { GridSums } from "./estimate-squares.ts";
import { gridAnchor } from "./grid.ts";
import type { PairSums } from "./power-sums.ts";

/** The rests are split again, on a grid this many times as fine. */
const REFINEMENT = 1048576;

/** A bound on the sum, over the last block, of what the fine grid leaves of `a`'s rests times the parts of `b`. */
function leftTimes(a: GridSums, b: GridSums, count: number): number {
  return a.hasRests ? (a.step / (2 * REFINEMENT)) * Math.sqrt(count * b.squares) : 0;
}

/** Two variables' sums up to the second power, in one pass (docs/bounds.md). Undefined for what it cannot take. */
export function estimatePairs(xValues: Numbers, yValues: Numbers): PairSums<Ball> | undefined {
  const { length } = xValues;
  const kernel = squareKernel(length);
  const { heap, loops } = pairKernel(length);
  // If only one of the two could be compiled, they share no memory.
  if (heap !== kernel.heap) return undefined;
  const x = new GridSums(length);
  const y = new GridSums(length);
  let products = ZERO;
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!x.take(kernel, xValues, start, count, KEPT_X)) return undefined;
    if (!y.take(kernel, yValues, start, count, KEPT_Y)) return undefined;
    loops.products(count, gridAnchor(0, x.step / REFINEMENT), gridAnchor(0, y.step / REFINEMENT));
    const bothRests = x.hasRests && y.hasRests ? (count * x.step * y.step) / 4 : 0;
    const error = (count + 3) * ROUNDING * (leftTimes(x, y, count) + leftTimes(y, x, count) + bothRests);
    const block = ball(heap[RESULTS], heap[RESULTS + 1]).add(heap[RESULTS + 2], 0, error);
    products = start ? products.plus(block) : block;
    if (x.centre !== x.origin) products = products.plus(ball(x.centre, -x.origin).times(y.movedSum));
    if (y.centre !== y.origin) products = products.plus(ball(y.centre, -y.origin).times(x.sum));
  }
  return { x: x.powerSums(), y: y.powerSums(), products };
}
