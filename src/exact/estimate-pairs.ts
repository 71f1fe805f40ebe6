import { BLOCK, type Numbers, RESULTS } from "../kernel/heap.ts";
import { KEPT_X, KEPT_Y, squareKernel } from "../kernel/squares.ts";
import { Ball } from "./ball.ts";
import { GridSums } from "./estimate-squares.ts";
import type { PairSums } from "./power-sums.ts";

/** Just above 5 * 2^-53: the relative error of a term that passes through 5 roundings. */
const CROSS_ERROR = 5.6e-16;

/** A bound on Σ|l| |d′ + l′| over the last block, for the rests l of `a` and the parts and rests of `b`. */
function restsTimes(a: GridSums, b: GridSums, count: number): number {
  return a.hasRests ? (a.step / 2) * (Math.sqrt(count * b.squares) + (b.hasRests ? (count * b.step) / 2 : 0)) : 0;
}

/** Two variables' sums up to the second power, in one pass (docs/bounds.md). Undefined for what it cannot take. */
export function estimatePairs(xValues: Numbers, yValues: Numbers): PairSums<Ball> | undefined {
  const { length } = xValues;
  const kernel = squareKernel(length);
  const { heap, loops } = kernel;
  const x = new GridSums();
  const y = new GridSums();
  let products = new Ball(0);
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!x.take(kernel, xValues, start, count, KEPT_X)) return undefined;
    if (!y.take(kernel, yValues, start, count, KEPT_Y)) return undefined;
    loops.products(count);
    const cross = heap[RESULTS + 1];
    const error = CROSS_ERROR * (restsTimes(x, y, count) + restsTimes(y, x, count) + Math.abs(cross));
    products = products.add(heap[RESULTS], cross, error);
    if (x.centre !== x.origin) products = products.plus(new Ball(x.centre, -x.origin).times(y.movedSum));
    if (y.centre !== y.origin) products = products.plus(new Ball(y.centre, -y.origin).times(x.sum));
  }
  return { x: x.powerSums(length), y: y.powerSums(length), products };
}
