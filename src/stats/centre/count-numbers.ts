// Counting doubles in a hash table of typed arrays. A Map boxes each one, and holds no more than 2^24.
import type { Numbers } from "../../kernel/heap.ts";

/** Distinct values in the order first seen, each as it was first seen, and how often each occurs. */
export interface Tally {
  readonly values: ArrayLike<unknown>;
  readonly counts: ArrayLike<number>;
}

const FIRST_SIZE = 4096;

/** Undefined if a value is NaN or no number. */
export function countNumbers(data: Numbers): Tally | undefined {
  const values = new Float64Array(data.length);
  const counts = new Uint32Array(data.length);
  const double = new Float64Array(1);
  const words = new Int32Array(double.buffer);
  // Each slot holds a place in `values` plus 1, or 0 while it is free.
  let slots = new Uint32Array(FIRST_SIZE);
  let distinct = 0;

  /** The slot that holds x, or the free one where it belongs. */
  const slotOf = (x: number): number => {
    // Adding 0 turns -0 into 0.
    double[0] = x + 0;
    const first = Math.imul(words[0] ^ (words[0] >>> 16), 0x9e3779b1) ^ words[1];
    const second = Math.imul(first ^ (first >>> 16), 0x85ebca6b);
    let slot = Math.imul(second ^ (second >>> 13), 0xc2b2ae35) >>> (Math.clz32(slots.length) + 1);
    while (slots[slot] && values[slots[slot] - 1] !== x) slot = (slot + 1) & (slots.length - 1);
    return slot;
  };

  for (let i = 0; i < data.length; i++) {
    const x = data[i];
    if (typeof x !== "number" || Number.isNaN(x)) return undefined;
    const slot = slotOf(x);
    if (!slots[slot]) {
      values[distinct] = x;
      slots[slot] = ++distinct;
    }
    counts[slots[slot] - 1]++;
    // At most half full, so that a search soon meets a free slot.
    if (2 * distinct > slots.length) {
      slots = new Uint32Array(4 * slots.length);
      for (let place = 0; place < distinct; place++) slots[slotOf(values[place])] = place + 1;
    }
  }
  return { values: values.subarray(0, distinct), counts: counts.subarray(0, distinct) };
}
