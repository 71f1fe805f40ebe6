import { sumError } from "./error-free.ts";
import { binary } from "./generated/squares.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** Where the blocks of a pair's two variables are kept. Each one's rests follow its parts. */
export const KEPT_X = 8192;
export const KEPT_Y = 12288;

/** A block is a multiple of 8 long. */
export interface SquareLoops {
  /**
   * Splits each value's distance from `anchor - shift` into a part d on the anchor's grid and a rest l, which replace
   * the value if it `keeps` them. Results: Σd, Σl, Σd², Σl(2d + l), and 0 if every l is 0.
   * The sums of rests are taken in short runs, so that no term passes through more than 100 additions.
   */
  squares(start: number, count: number, anchor: number, shift: number, keeps: boolean): void;
  /**
   * Of the kept parts and rests of two variables. Results: Σdd′, and Σ(dl′ + l(d′ + l′)) with at most 5 roundings
   * of each term and 2 of the total.
   */
  products(count: number): void;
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
      heap[RESULTS + 4] = restSizes;
    },
    products(count: number): void {
      let parts = 0;
      let high = 0;
      let low = 0;
      for (let i = 0; i < count; i++) {
        const partOfY = heap[KEPT_Y + i];
        const restOfY = heap[KEPT_Y + BLOCK + i];
        const term = heap[KEPT_X + i] * restOfY + heap[KEPT_X + BLOCK + i] * (partOfY + restOfY);
        parts += heap[KEPT_X + i] * partOfY;
        low += sumError(high, term, high + term);
        high += term;
      }
      heap[RESULTS] = parts;
      heap[RESULTS + 1] = high + low;
    },
  }),
);
