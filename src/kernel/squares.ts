import { binary } from "./generated/squares.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

interface SquareLoops {
  /**
   * Splits each value's distance from `anchor - shift` into a part d on the anchor's grid and a rest l, over a block
   * that is a multiple of 4 long. Results: Σd, Σl, Σd², Σl(2d + l), and 0 if every l is 0.
   * The sums of rests are taken in short runs, so that no term passes through more than 100 additions.
   */
  squares(count: number, anchor: number, shift: number): void;
}

export const squareKernel: (length: number) => Kernel<SquareLoops> = /* @__PURE__ */ lazyKernel<SquareLoops>(
  binary,
  (heap) => ({
    squares(count: number, anchor: number, shift: number): void {
      let parts = 0;
      let partSquares = 0;
      let rests = 0;
      let crosses = 0;
      let restSizes = 0;
      for (let i = 0; i < count; ) {
        let runRests = 0;
        let runCrosses = 0;
        for (const runEnd = Math.min(i + 64, count); i < runEnd; i++) {
          const anchored = heap[i] + shift;
          const part = anchored - anchor;
          const rest = heap[i] - (anchored - shift);
          parts += part;
          partSquares += part * part;
          runRests += rest;
          runCrosses += rest * (2 * part + rest);
          restSizes += Math.abs(rest);
        }
        rests += runRests;
        crosses += runCrosses;
      }
      heap[RESULTS] = parts;
      heap[RESULTS + 1] = rests;
      heap[RESULTS + 2] = partSquares;
      heap[RESULTS + 3] = crosses;
      heap[RESULTS + 4] = restSizes;
    },
  }),
);
