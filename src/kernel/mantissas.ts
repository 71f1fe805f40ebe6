import { exponentOf, twoTo } from "./bits.ts";
import { productError } from "./error-free.ts";
import { binary } from "./generated/mantissas.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

export interface MantissaLoops {
  /**
   * Multiplies a block, padded to a multiple of 4, in separate products within 1e±75, and gives their number. Each
   * one's high part goes to the start of the block, and its low part 4 places after that. Result: the exponent of the
   * power of two that was left out. Gives 0 unless every value is a positive normal double; with SIMD, within 2^±100.
   */
  multiply(count: number): number;
}

/** Two numbers between this and its reciprocal multiply with an exact error. */
const MODERATE = 1e75;
const SMALLEST_NORMAL = 2.2250738585072014e-308;

function isModerate(x: number): boolean {
  return x < MODERATE && x > 1 / MODERATE;
}

export const mantissaKernel: (length: number) => Kernel<MantissaLoops> = /* @__PURE__ */ lazyKernel<MantissaLoops>(
  binary,
  (heap) => ({
    multiply(count: number): number {
      let high = 1;
      let low = 0;
      let exponents = 0;
      for (let i = 0; i < count; i++) {
        let x = heap[i];
        if (!isModerate(x)) {
          if (!(x >= SMALLEST_NORMAL && x < Infinity)) return 0;
          exponents += exponentOf(x);
          x /= twoTo(exponentOf(x));
        }
        low = low * x + productError(high, x, high * x);
        high *= x;
        if (!isModerate(high)) {
          const exponent = exponentOf(high);
          exponents += exponent;
          high /= twoTo(exponent);
          low /= twoTo(exponent);
        }
      }
      heap[0] = high;
      heap[4] = low;
      heap[RESULTS] = exponents;
      return 1;
    },
  }),
);
