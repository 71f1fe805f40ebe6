import { productError, sumError } from "../kernel/error-free.ts";
import type { Numbers } from "../kernel/heap.ts";
import { Ball, UNDERFLOW } from "./ball.ts";
import { estimateSum } from "./estimate-sum.ts";
import type { PowerSums } from "./power-sums.ts";

const RUN = 1024;
/** Above 2^-85: a run's error, as a share of its terms' total size (docs/bounds.md). */
const RUN_ERROR = 2.6e-26;

function estimateDot(x: Float64Array, y: Float64Array): Ball {
  let total = new Ball(0);
  for (let i = 0; i < x.length; ) {
    let high = 0;
    let low = 0;
    let sizes = 0;
    for (const end = Math.min(i + RUN, x.length); i < end; i++) {
      const product = x[i] * y[i];
      low += productError(x[i], y[i], product) + sumError(high, product, high + product);
      high += product;
      sizes += Math.abs(product);
    }
    total = total.add(high, low, RUN_ERROR * sizes + UNDERFLOW);
  }
  return total;
}

/** Σw and Σwx with an error bound. Undefined if a value is not a finite number. Weighted values are doubles. */
export function estimateLinear(values: Numbers, weights?: Float64Array): PowerSums<Ball> | undefined {
  const sums = weights
    ? [estimateSum(weights), estimateDot(weights, values as Float64Array)]
    : [new Ball(values.length), estimateSum(values)];
  return sums[1].isFinite() ? { origin: 0, sums } : undefined;
}
