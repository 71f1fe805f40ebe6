import { exponentOf, twoTo } from "../kernel/bits.ts";
import { BLOCK, load, pad, RESULTS, SHORT, type Source } from "../kernel/heap.ts";
import { sumKernel } from "../kernel/sum.ts";
import { type Ball, ball, ZERO } from "./ball.ts";

/** The anchor stands this many binades above the largest value, so that a block's sum cannot leave its binade. */
const HEADROOM = 14;
/** Values at most this many binades below the ceiling leave rests whose sum is exact. */
const EXACT_SPAN = 29;

/** A sum is taken again, more carefully, if cancellation has left it fewer bits than 1 / this. */
const DOUBTFUL = 1e-18;

/**
 * Σx with an error bound (docs/bounds.md), which is not finite if a value is not a finite number.
 * A `careful` pass also looks at the smallest values, and so can tell when nothing was lost, as is usual.
 */
export function estimateSum(values: Source, careful: boolean = values.length <= SHORT): Ball {
  const { heap, loops } = sumKernel(values.length);
  let total = ZERO;
  let ceiling = NaN;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    if (!load(values, start, count, heap)) return ball(NaN);
    const padded = pad(heap, count, 8, 0);
    if (start === 0) ceiling = exponentOf(Math.abs(heap[0]) + Math.abs(heap[count >> 1])) + (careful ? 3 : 9);
    // The ceiling on the exponents is a guess from the block before; the pass itself tells whether it held.
    const top = loops.sum(padded, 1.5 * twoTo(ceiling + HEADROOM));
    const bottom = careful ? loops.bottom(padded) : -1023;
    if (top > ceiling || (careful && ceiling > top && ceiling - bottom > EXACT_SPAN)) {
      ceiling = top;
      loops.sum(padded, 1.5 * twoTo(ceiling + HEADROOM));
    }
    const block = ball(heap[RESULTS], heap[RESULTS + 1], ceiling - bottom > EXACT_SPAN ? twoTo(ceiling - 70) : 0);
    total = start ? total.plus(block) : block;
    if (!total.isFinite()) return total;
    ceiling = top + 1;
  }
  return careful || total.radius <= DOUBTFUL * Math.abs(total.high) ? total : estimateSum(values, true);
}
