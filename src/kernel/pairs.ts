import { binary } from "./generated/pairs.ts";
import { BLOCK, type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** Where the blocks of a pair's two variables are kept. Each one's rests follow its parts. */
export const KEPT_X = 8192;
export const KEPT_Y = 12288;

interface PairLoops {
  /**
   * Of the parts and rests that `squares` kept. Splits each rest l into a part f on its anchor's grid and what is
   * left, s. Results: Σdd′, Σ(df′ + fd′) and Σ(ds′ + sd′ + ll′).
   */
  products(count: number, xAnchor: number, yAnchor: number): void;
}

export const pairKernel: (length: number) => Kernel<PairLoops> = /* @__PURE__ */ lazyKernel<PairLoops>(
  binary,
  (heap) => ({
    products(count: number, xAnchor: number, yAnchor: number): void {
      let parts = 0;
      let fine = 0;
      let left = 0;
      for (let i = 0; i < count; i++) {
        const partOfX = heap[KEPT_X + i];
        const partOfY = heap[KEPT_Y + i];
        const restOfX = heap[KEPT_X + BLOCK + i];
        const restOfY = heap[KEPT_Y + BLOCK + i];
        const fineX = restOfX + xAnchor - xAnchor;
        const fineY = restOfY + yAnchor - yAnchor;
        parts += partOfX * partOfY;
        fine += partOfX * fineY + fineX * partOfY;
        left += partOfX * (restOfY - fineY) + (restOfX - fineX) * partOfY + restOfX * restOfY;
      }
      heap[RESULTS] = parts;
      heap[RESULTS + 1] = fine;
      heap[RESULTS + 2] = left;
    },
  }),
);
