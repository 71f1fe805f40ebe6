import { binary } from "./generated/bracket.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** Where the kernel leaves the values that it keeps. */
export const KEPT: number = BLOCK;

interface BracketLoops {
  /**
   * Keeps the values from `low` to `high`, and any NaN, of a block that is a multiple of 64 long, and gives their
   * number. Values equal to an end can be counted instead of kept. Results: the counts below, at `low` and at `high`.
   */
  bracket(count: number, low: number, high: number, countsLow: boolean, countsHigh: boolean): number;
  /** `toExcesses` on the block. It may also write to the place after the last. */
  excesses(count: number, low: number, high: number): void;
}

/** Replaces each value by how far it lies outside `low` to `high`, which none lies strictly between. */
export function toExcesses(values: Float64Array, count: number, low: number, high: number): void {
  // Looked up, since a branch on the side would be mispredicted half the time.
  const ends = [low, high];
  for (let i = 0; i < count; i++) values[i] = Math.abs(values[i] - ends[+(values[i] > low)]);
}

export const bracketKernel: (length: number) => Kernel<BracketLoops> = /* @__PURE__ */ lazyKernel<BracketLoops>(
  binary,
  (heap) => ({
    bracket(count: number, low: number, high: number, countsLow: boolean, countsHigh: boolean): number {
      let below = 0;
      let atLow = 0;
      let atHigh = 0;
      let kept = KEPT;
      for (let i = 0; i < count; i++) {
        const x = heap[i];
        const isBelow = +(x < low);
        const isLow = +countsLow & +(x === low);
        const isHigh = +countsHigh & +(x === high);
        below += isBelow;
        atLow += isLow;
        atHigh += isHigh;
        heap[kept] = x;
        kept += 1 ^ (isBelow | isLow | isHigh | +(x > high));
      }
      heap[RESULTS] = below;
      heap[RESULTS + 1] = atLow;
      heap[RESULTS + 2] = atHigh;
      return kept - KEPT;
    },
    excesses: (count, low, high) => toExcesses(heap, count, low, high),
  }),
);
