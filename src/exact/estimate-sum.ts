import { exponentOf, twoTo } from "../kernel/bits.ts";
import { BLOCK, load, type Numbers, pad, RESULTS } from "../kernel/heap.ts";
import { sumKernel } from "../kernel/sum.ts";
import { Ball } from "./ball.ts";

/** The anchor stands this many binades above the largest value, so that a block's sum cannot leave its binade. */
const HEADROOM = 14;
/** Values at most this many binades below the ceiling leave rests whose sum is exact. */
const EXACT_SPAN = 29;

/** Σx, exact for most data and otherwise bounded (docs/bounds.md). Not finite if a value is not a finite number. */
export function estimateSum(values: Numbers): Ball {
  const { heap, loops } = sumKernel(values.length);
  let total = new Ball(0);
  let ceiling = NaN;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    if (!load(values, start, count, heap)) return new Ball(NaN);
    const padded = pad(heap, count, 8, 0);
    if (start === 0) ceiling = exponentOf(Math.abs(heap[0]) + Math.abs(heap[count >> 1])) + 3;
    // The ceiling on the exponents is a guess from the block before; the pass itself tells whether it held.
    loops.sum(padded, 1.5 * twoTo(ceiling + HEADROOM));
    const top = heap[RESULTS + 2];
    const bottom = heap[RESULTS + 3];
    if (top > ceiling || (ceiling > top + 3 && ceiling - bottom > EXACT_SPAN)) {
      ceiling = top;
      loops.sum(padded, 1.5 * twoTo(ceiling + HEADROOM));
    }
    const radius = ceiling - bottom > EXACT_SPAN ? twoTo(ceiling - 70) : 0;
    total = total.add(heap[RESULTS], 0, 0).add(heap[RESULTS + 1], 0, radius);
    if (!total.isFinite()) break;
    ceiling = top + 1;
  }
  return total;
}
