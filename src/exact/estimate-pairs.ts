import { type Numbers, RESULTS } from "../kernel/heap.ts";
import { PAIR_BLOCK, squareKernel } from "../kernel/squares.ts";
import { Ball } from "./ball.ts";
import { GridSums } from "./estimate-squares.ts";
import type { PairSums } from "./power-sums.ts";

/** Just above 7 * 2^-53: the relative error of a term that passes through 7 roundings. */
const CROSS_ERROR = 7.8e-16;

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
  for (let start = 0; start < length; start += PAIR_BLOCK) {
    const count = Math.min(PAIR_BLOCK, length - start);
    if (!x.take(kernel, xValues, start, count, 0)) return undefined;
    if (!y.take(kernel, yValues, start, count, 2 * PAIR_BLOCK)) return undefined;
    loops.products(count);
    const error = CROSS_ERROR * (restsTimes(x, y, count) + restsTimes(y, x, count));
    products = products.add(heap[RESULTS], heap[RESULTS + 1], error);
    if (x.centre !== x.origin) products = products.plus(new Ball(x.centre, -x.origin).times(y.movedSum));
    if (y.centre !== y.origin) products = products.plus(new Ball(y.centre, -y.origin).times(x.sum));
  }
  return { x: x.powerSums(length), y: y.powerSums(length), products };
}
