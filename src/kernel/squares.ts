import { binary } from "./generated/squares.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** A block is padded to a multiple of 4. */
export interface SquareLoops {
  /**
   * Splits each value's distance from `anchor - shift` into a part d on the anchor's grid and a rest l, which replace
   * the value if it `keeps` them. Results: Σd, Σl, Σd², Σl(2d + l), and the most roundings that a term of those
   * two small sums passes through, which is 0 if every l is 0. They are taken in short runs, to keep that low.
   */
  squares(start: number, count: number, anchor: number, shift: number, keeps: boolean): void;
}

export const squareKernel: (length: number) => Kernel<SquareLoops> = /* @__PURE__ */ lazyKernel<SquareLoops>(
  binary,
  (heap) => ({
    squares(start: number, count: number, anchor: number, shift: number, keeps: boolean): void {
      let parts = 0;
      let partSquares = 0;
      let rests = 0;
      let crosses = 0;
      let restSizes = 0;
      for (let i = start; i < start + count; ) {
        let runRests = 0;
        let runCrosses = 0;
        for (const runEnd = Math.min(i + 64, start + count); i < runEnd; i++) {
          const anchored = heap[i] + shift;
          const part = anchored - anchor;
          const rest = heap[i] - (anchored - shift);
          parts += part;
          partSquares += part * part;
          runRests += rest;
          runCrosses += rest * (2 * part + rest);
          restSizes += Math.abs(rest);
          if (keeps) {
            heap[i] = part;
            heap[i + BLOCK] = rest;
          }
        }
        rests += runRests;
        crosses += runCrosses;
      }
      heap[RESULTS] = parts;
      heap[RESULTS + 1] = rests;
      heap[RESULTS + 2] = partSquares;
      heap[RESULTS + 3] = crosses;
      heap[RESULTS + 4] = restSizes === 0 ? 0 : 2 + 64 + 32;
    },
  }),
);
