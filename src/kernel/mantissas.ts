import { exponentOf, twoTo } from "./bits.ts";
import { upperHalf } from "./error-free.ts";
import { binary } from "./generated/mantissas.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** The block is multiplied in this many separate products, so that none exceeds 2^512. */
export const LANES = 4;

interface MantissaLoops {
  /**
   * Multiplies the mantissas (from 1 up to 2) of a block of positive normal doubles, a multiple of 8 long. The block's
   * first four places get the products' high parts, and the next four their low parts. Result: the exponents' sum.
   */
  multiply(count: number): void;
}

export const mantissaKernel: (length: number) => Kernel<MantissaLoops> = /* @__PURE__ */ lazyKernel<MantissaLoops>(
  binary,
  (heap) => ({
    multiply(count: number): void {
      let exponents = 0;
      for (let lane = 0; lane < LANES; lane++) {
        let high = 1;
        let low = 0;
        for (let i = lane; i < count; i += LANES) {
          const exponent = exponentOf(heap[i]);
          const mantissa = heap[i] / twoTo(exponent);
          const product = high * upperHalf(mantissa);
          const cross = high * (mantissa - upperHalf(mantissa)) + low * mantissa;
          high = upperHalf(product + cross);
          low = product - high + cross;
          exponents += exponent;
        }
        heap[lane] = high;
        heap[LANES + lane] = low;
      }
      heap[RESULTS] = exponents;
    },
  }),
);
