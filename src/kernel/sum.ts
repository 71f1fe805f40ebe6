import { exponentOf } from "./bits.ts";
import { binary } from "./generated/sum.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

interface SumLoops {
  /**
   * Adds a block (a multiple of 8 long) onto `anchor`, which splits each value into a part on the anchor's grid and a
   * rest. Results: the sum of the parts; the sum of the rests; the largest value's exponent; and a lower bound on the
   * exponent of every value but zero.
   */
  sum(count: number, anchor: number): void;
}

export const sumKernel: (length: number) => Kernel<SumLoops> = /* @__PURE__ */ lazyKernel<SumLoops>(binary, (heap) => ({
  sum(count: number, anchor: number): void {
    let high = anchor;
    let low = 0;
    let largest = 0;
    let smallest = Infinity;
    for (let i = 0; i < count; i++) {
      const x = heap[i];
      const next = high + x;
      low += x - (next - high);
      high = next;
      const size = Math.abs(x);
      if (size > largest) largest = size;
      if (size < smallest && size > 0) smallest = size;
    }
    heap[RESULTS] = high - anchor;
    heap[RESULTS + 1] = low;
    heap[RESULTS + 2] = exponentOf(largest);
    heap[RESULTS + 3] = exponentOf(smallest);
  },
}));
