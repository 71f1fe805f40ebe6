import { remainder, sumError } from "./error-free.ts";
import { binary } from "./generated/reciprocals.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

interface ReciprocalLoops {
  /**
   * Takes a block of values x and, after it, their weights w; both are padded to an even length. Without weights, the
   * first two places of that block hold 1. Results: the high and low parts of Σw/x, and the least of all x and w, or 1.
   */
  reciprocals(count: number, hasWeights: boolean): void;
}

export const reciprocalKernel: (length: number) => Kernel<ReciprocalLoops> =
  /* @__PURE__ */ lazyKernel<ReciprocalLoops>(binary, (heap) => ({
    reciprocals(count: number, hasWeights: boolean): void {
      let high = 0;
      let low = 0;
      let least = 1;
      for (let i = 0; i < count; i++) {
        const x = heap[i];
        const weight = heap[hasWeights ? BLOCK + i : BLOCK];
        const term = weight / x;
        low += sumError(high, term, high + term) + remainder(weight, x, term) / x;
        high += term;
        if (x < least) least = x;
        if (weight < least) least = weight;
      }
      heap[RESULTS] = high;
      heap[RESULTS + 1] = low;
      heap[RESULTS + 2] = least;
    },
  }));
