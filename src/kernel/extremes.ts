import { binary } from "./generated/extremes.ts";
import { BLOCK, lazyKernel, load, type Numbers, pad, RESULTS, SHORT } from "./heap.ts";

interface ExtremeLoops {
  /** Results, for a block that is a multiple of 8 long: its least value, or NaN if it has one; its greatest. */
  extremes(count: number): void;
}

type Extremes = [least: number, greatest: number];

/** `findExtremes` on the first `count` values, with no copy. */
function scan(values: Numbers, count: number): Extremes | undefined {
  let least = Infinity;
  let greatest = -Infinity;
  for (let i = 0; i < count; i++) {
    const x = values[i];
    if (typeof x !== "number") return undefined;
    // These two know the order of the zeros, and pass a NaN on.
    if (!(x > least)) least = Math.min(least, x);
    if (!(x < greatest)) greatest = Math.max(greatest, x);
  }
  return Number.isNaN(least) ? undefined : [least, greatest];
}

const extremeKernel = /* @__PURE__ */ lazyKernel<ExtremeLoops>(binary, (heap) => ({
  extremes: (count) => heap.set(scan(heap, count) ?? [NaN], RESULTS),
}));

/** `zero` if the block has it, with that sign; otherwise the other zero. */
function preferZero(heap: Float64Array, count: number, zero: number): number {
  for (let i = 0; i < count; i++) if (heap[i] === 0 && 1 / heap[i] === 1 / zero) return zero;
  return -zero;
}

/** The least and the greatest value, -0 counting as below 0. Undefined if a value is NaN or no number. */
export function findExtremes(values: Numbers): Extremes | undefined {
  if (values.length <= SHORT) return scan(values, values.length);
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
