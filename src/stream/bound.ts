import { BLOCK, lazyKernel, load, pad } from "../kernel/heap.ts";
import { binary } from "./generated/copies.ts";

interface CopyLoops {
  /** How many values in a block of even length have the bits of `value`. */
  copies(count: number, value: number): number;
}

const copyKernel = /* @__PURE__ */ lazyKernel<CopyLoops>(binary, (heap) => ({
  copies(count: number, value: number): number {
    let found = 0;
    for (let i = 0; i < count; i++) found += +Object.is(heap[i], value);
    return found;
  },
}));

/**
 * The least of some values, or the greatest, and how many times it is held. Once its last copy is removed, `value` is
 * still a bound on the rest, so a later value that reaches it is known to be the extreme.
 */
export class Bound {
  value: number;
  copies = 0;
  /** -1 for the least, 1 for the greatest. */
  readonly side: number;

  constructor(side: number) {
    this.side = side;
    this.value = -side * Infinity;
  }

  /** Whether `x` lies beyond the bound, -0 counting as below 0. */
  excludes(x: number): boolean {
    const side = this.side;
    return x === 0 && this.value === 0 ? side / x > side / this.value : side * x > side * this.value;
  }

  add(x: number, copies: number): void {
    if (this.side * x < this.side * this.value) return;
    if (this.excludes(x)) {
      this.value = x;
      this.copies = copies;
    } else if (Object.is(x, this.value)) this.copies += copies;
  }

  /** Adds values whose extreme on this side is `x`. */
  addAll(values: Float64Array, x: number): void {
    if (this.side * x < this.side * this.value) return;
    let copies = 0;
    const { heap, loops } = copyKernel(values.length);
    for (let start = 0; start < values.length; start += BLOCK) {
      const count = Math.min(BLOCK, values.length - start);
      load(values, start, count, heap);
      copies += loops.copies(pad(heap, count, 2, NaN), x);
    }
    this.add(x, copies);
  }

  remove(x: number): void {
    if (this.copies && Object.is(x, this.value)) this.copies--;
  }
}
