// Σx and Σx², exactly and faster than the bins, for values of like size.
//
// With every |x| below 2^top, limb k of x is what the limbs before it leave, rounded to a grid of 2^(top - 21 - 22k).
// What is left is at most half a step, so each limb is at most 2^21 of its own steps. A product of two limbs is then at
// most 2^42 steps, and a block's 2^11 products add up exactly. Four limbs hold every bit of a value from 2^(top - 35)
// up; the kernel reports any bit that is left over.

import { exponentOf, twoTo } from "../kernel/bits.ts";
import { binary } from "../kernel/generated/limbs.ts";
import { BLOCK, lazyKernel, load, pad } from "../kernel/heap.ts";
import { dyadic, type Rational } from "./rational.ts";

const LIMBS = 4;
const LIMB_BITS = 22;
/** Beyond this exponent, products of limbs could overflow or underflow. */
const WIDEST = 400;

interface LimbLoops {
  /** Replaces a block of even length by the sum of each limb, then of each pair's product. False if bits were lost. */
  limbSums(count: number, anchor: number, ratio: number): boolean;
}

// Without SIMD the limbs gain nothing, so the twin leaves the work to the bins.
const limbKernel = /* @__PURE__ */ lazyKernel<LimbLoops>(binary, () => ({ limbSums: () => false }));

/** [Σx, Σx²] for values that are at most `largest` in size, or undefined if their sizes differ too much. */
export function limbSums(values: Float64Array, largest: number): Rational[] | undefined {
  const top = exponentOf(largest) + 1;
  if (Math.abs(top) > WIDEST) return undefined;
  const { heap, loops } = limbKernel(values.length);
  const coarsest = top + 1 - LIMB_BITS;
  const finest = coarsest - (LIMBS - 1) * LIMB_BITS;
  const [perUnit, perSquaredUnit] = [twoTo(-finest), twoTo(-2 * finest)];
  let sum = 0n;
  let squares = 0n;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    load(values, start, count, heap);
    if (!loops.limbSums(pad(heap, count, 2, 0), 1.5 * twoTo(coarsest + 52), twoTo(-LIMB_BITS))) return undefined;
    for (let i = 0, at = LIMBS; i < LIMBS; i++) {
      sum += BigInt(heap[i] * perUnit);
      for (let j = i; j < LIMBS; j++) squares += BigInt(heap[at++] * perSquaredUnit * (i === j ? 1 : 2));
    }
  }
  return [dyadic(sum, finest), dyadic(squares, 2 * finest)];
}
