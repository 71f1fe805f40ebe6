import { sumError, upperHalf } from "./error-free.ts";
import { binary } from "./generated/products.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** A slot holds this many high parts of 26 bits, whose products are exact, and then their low parts. */
export const SLOT_LENGTH = 1024;

/** Slots are named by their first index in the heap. Counts are even. */
interface ProductLoops {
  /** Replaces each double in a slot by its distance from `centre`. */
  deviations(slot: number, count: number, centre: number): void;
  multiply(a: number, b: number, count: number, target: number): void;
  /** Results: the high and low parts of Σab, and Σ|ab|. The low sum is folded into the high one every 16 terms. */
  dot(a: number, b: number, count: number): void;
}

function makeTwin(heap: Float64Array): ProductLoops {
  const crossTerms = (a: number, b: number): number =>
    heap[a] * heap[b + SLOT_LENGTH] + heap[a + SLOT_LENGTH] * (heap[b] + heap[b + SLOT_LENGTH]);
  const store = (at: number, rounded: number, rest: number): void => {
    heap[at] = upperHalf(rounded);
    heap[at + SLOT_LENGTH] = rounded - heap[at] + rest;
  };
  return {
    deviations(slot: number, count: number, centre: number): void {
      for (let at = slot; at < slot + count; at++) {
        const rounded = heap[at] - centre;
        store(at, rounded, sumError(heap[at], -centre, rounded));
      }
    },
    multiply(a: number, b: number, count: number, target: number): void {
      for (let i = 0; i < count; i++) store(target + i, heap[a + i] * heap[b + i], crossTerms(a + i, b + i));
    },
    dot(a: number, b: number, count: number): void {
      let high = 0;
      let low = 0;
      let sizes = 0;
      for (let i = 0; i < count; ) {
        for (const runEnd = Math.min(i + 16, count); i < runEnd; i++) {
          const product = heap[a + i] * heap[b + i];
          const next = high + product;
          low += sumError(high, product, next) + crossTerms(a + i, b + i);
          high = next;
          sizes += Math.abs(product);
        }
        const folded = high + low;
        low = sumError(high, low, folded);
        high = folded;
      }
      heap[RESULTS] = high;
      heap[RESULTS + 1] = low;
      heap[RESULTS + 2] = sizes;
    },
  };
}

export const productKernel: (length: number) => Kernel<ProductLoops> = /* @__PURE__ */ lazyKernel(binary, makeTwin);
