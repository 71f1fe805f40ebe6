import { productError, sumError } from "./error-free.ts";
import { binary } from "./generated/dot.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

interface DotLoops {
  /**
   * Takes a block of values x and, after it, a block of weights w; both are padded to an even length. Results: the
   * high and low parts of Σwx, and their error in units of 2^-53; the high and low parts of Σw; the least w, or 0.
   */
  dot(count: number): void;
}

export const dotKernel: (length: number) => Kernel<DotLoops> = /* @__PURE__ */ lazyKernel<DotLoops>(binary, (heap) => ({
  dot(count: number): void {
    let high = 0;
    let low = 0;
    let lowSizes = 0;
    let weights = 0;
    let weightsLow = 0;
    let least = 0;
    for (let i = 0; i < count; i++) {
      const weight = heap[BLOCK + i];
      const product = weight * heap[i];
      const rest = productError(weight, heap[i], product);
      const carry = sumError(high, product, high + product);
      high += product;
      low += rest + carry;
      lowSizes += Math.abs(rest) + Math.abs(carry);
      weightsLow += sumError(weights, weight, weights + weight);
      weights += weight;
      if (weight < least) least = weight;
    }
    heap[RESULTS] = high;
    heap[RESULTS + 1] = low;
    heap[RESULTS + 2] = (count + 1) * lowSizes;
    heap[RESULTS + 3] = weights;
    heap[RESULTS + 4] = weightsLow;
    heap[RESULTS + 5] = least;
  },
}));
