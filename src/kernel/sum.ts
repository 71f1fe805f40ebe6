import { exponentOf } from "./bits.ts";
import { binary } from "./generated/sum.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** A block is a multiple of 8 long. */
interface SumLoops {
  /**
   * Adds a block onto `anchor`, which splits each value into a part on the anchor's grid and a rest, and gives the
   * largest value's exponent. Results: the sum of the parts, and the sum of the rests.
   */
  sum(count: number, anchor: number): number;
  /** A lower bound on the exponent of every value but zero. */
  bottom(count: number): number;
}

export const sumKernel: (length: number) => Kernel<SumLoops> = /* @__PURE__ */ lazyKernel<SumLoops>(binary, (heap) => ({
  sum(count: number, anchor: number): number {
    let high = anchor;
    let low = 0;
    let largest = 0;
    for (let i = 0; i < count; i++) {
      const next = high + heap[i];
      low += heap[i] - (next - high);
      high = next;
      largest = Math.max(largest, Math.abs(heap[i]));
    }
    heap[RESULTS] = high - anchor;
    heap[RESULTS + 1] = low;
    return exponentOf(largest);
  },
  bottom(count: number): number {
    let smallest = Infinity;
    for (let i = 0; i < count; i++) smallest = Math.min(smallest, Math.abs(heap[i]) || Infinity);
    return exponentOf(smallest);
  },
}));
