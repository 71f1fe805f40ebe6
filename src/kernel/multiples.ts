import { binary } from "./generated/multiples.ts";
import { type Kernel, lazyKernel } from "./heap.ts";

/** No two decimals with fewer digits than this number has share a normal double. */
export const SURE_LIMIT = 1e15;

/** The whole number k of at most 15 digits for which `k / factor` rounds to `x`, or NaN if there is none. */
export function multipleOf(x: number, factor: number): number {
  const multiple = Math.round(x * factor);
  return multiple / factor === x && Math.abs(multiple) < SURE_LIMIT ? multiple : NaN;
}

interface MultipleLoops {
  /** Replaces each value of a block, padded to an even length, by `multipleOf` it. False if one has none. */
  multiples(start: number, count: number, factor: number): boolean;
}

export const multipleKernel: (length: number) => Kernel<MultipleLoops> = /* @__PURE__ */ lazyKernel<MultipleLoops>(
  binary,
  (heap) => ({
    multiples(start: number, count: number, factor: number): boolean {
      for (let i = start; i < start + count; i++) {
        heap[i] = multipleOf(heap[i], factor);
        if (Number.isNaN(heap[i])) return false;
      }
      return true;
    },
  }),
);
