import { binary } from "./generated/extremes.ts";
import { BLOCK, lazyKernel, load, type Numbers, pad, RESULTS } from "./heap.ts";

interface ExtremeLoops {
  /** Results, for a block that is a multiple of 8 long: its least value, or NaN if it has one; its greatest. */
  extremes(count: number): void;
}

const extremeKernel = /* @__PURE__ */ lazyKernel<ExtremeLoops>(binary, (heap) => ({
  extremes(count: number): void {
    let least = heap[0];
    let greatest = least;
    for (let i = 1; i < count; i++) {
      const x = heap[i];
      if (x < least || Number.isNaN(x)) least = x;
      if (x > greatest) greatest = x;
    }
    heap[RESULTS] = least;
    heap[RESULTS + 1] = greatest;
  },
}));

/** `zero` if the block has it, with that sign; otherwise the other zero. */
function preferZero(heap: Float64Array, count: number, zero: number): number {
  for (let i = 0; i < count; i++) if (heap[i] === 0 && 1 / heap[i] === 1 / zero) return zero;
  return -zero;
}

/** The least and the greatest value, -0 counting as below 0. Undefined if a value is NaN or no number. */
export function findExtremes(values: Numbers): [least: number, greatest: number] | undefined {
  const { heap, loops } = extremeKernel(values.length);
  let least = Infinity;
  let greatest = -Infinity;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    if (!load(values, start, count, heap)) return undefined;
    loops.extremes(pad(heap, count, 8, heap[0]));
    const low = heap[RESULTS];
    const high = heap[RESULTS + 1];
    if (Number.isNaN(low)) return undefined;
    least = Math.min(least, low === 0 && least >= 0 ? preferZero(heap, count, -0) : low);
    greatest = Math.max(greatest, high === 0 && greatest <= 0 ? preferZero(heap, count, 0) : high);
  }
  return [least, greatest];
}
