// The nth root of the product of n values. The bounds are derived in docs/bounds.md.
import { exponentOf, twoTo } from "../kernel/bits.ts";
import { productError, sumError } from "../kernel/error-free.ts";
import { BLOCK, type Kernel, load, type Numbers, pad, RESULTS, SHORT } from "../kernel/heap.ts";
import { type MantissaLoops, mantissaKernel } from "../kernel/mantissas.ts";
import { type Ball, ball } from "./ball.ts";

/** Above 2^-71: the relative error of the root, from the product, the power and their difference. */
const ROOT_ERROR = 4.3e-22;
/** A power is scaled down by this many bits whenever it outgrows them. */
const SPAN = 256;
const TWO_TO_SPAN = 1.157920892373162e77;

/** (high + low) × 2^exponent, which keeps 100 bits through each multiplication. */
class Product {
  high = 1;
  low = 0;
  exponent = 0;

  /** `low` must be at most half of `high`'s last place. */
  multiply(high: number, low: number): void {
    const highs = this.high * high;
    const lows = productError(this.high, high, highs) + (this.high * low + this.low * high);
    this.high = highs + lows;
    this.low = lows - (highs + lows - highs);
  }

  /** Moves a power of two, given with its reciprocal, to the exponent. */
  setAside(exponent: number, reciprocal: number): void {
    this.high *= reciprocal;
    this.low *= reciprocal;
    this.exponent += exponent;
  }
}

/** With `high` from 1 to 2. Undefined if the kernel cannot take a value. */
function productOf(values: Numbers, { heap, loops }: Kernel<MantissaLoops>): Product | undefined {
  const { length } = values;
  const product = new Product();
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap)) return undefined;
    pad(heap, count, 4, 1);
    const lanes = loops.multiply(count);
    if (lanes === 0) return undefined;
    for (let lane = 0; lane < lanes; lane++) {
      const high = heap[lane] + heap[4 + lane];
      product.multiply(high, sumError(heap[lane], heap[4 + lane], high));
    }
    const growth = exponentOf(product.high);
    product.setAside(growth, twoTo(-growth));
    product.exponent += heap[RESULTS];
  }
  return product;
}

/** By squaring, for a base from 1 to about 2. */
function powerOf(base: number, n: number): Product {
  const power = new Product();
  power.high = base;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    power.multiply(power.high, power.low);
    power.exponent *= 2;
    if ((n >>> bit) & 1) power.multiply(base, 0);
    while (power.high > TWO_TO_SPAN) power.setAside(SPAN, 1 / TWO_TO_SPAN);
  }
  return power;
}

/** The root is `mantissa` × 2^exponent. Undefined unless there are values, and all are positive normal doubles. */
export function estimateRoot(values: Numbers): { mantissa: Ball; exponent: number } | undefined {
  const n = values.length;
  // The twin, which short inputs get, takes a wider range.
  const product =
    productOf(values, mantissaKernel(n)) ?? (n > SHORT ? productOf(values, mantissaKernel(0)) : undefined);
  if (!product) return undefined;
  const exponent = Math.floor(product.exponent / n);
  const left = product.exponent - exponent * n;
  // Any guess will do, so it does not matter that engines differ: what it misses is measured, and made up for.
  const guess = Math.exp((left * Math.LN2 + Math.log(product.high)) / n);
  const power = powerOf(guess, n);
  const scale = twoTo(left - power.exponent);
  const missed = (product.high * scale - power.high + (product.low * scale - power.low)) / power.high;
  if (!(Math.abs(missed) < 0.25 && n < 2 ** 32)) return undefined;
  // The root is the guess times (1 + missed)^(1/n), which is within missed² / n of 1 + missed / n.
  const error = (Math.abs(missed) * (Math.abs(missed) + 4 * Number.EPSILON)) / n + ROOT_ERROR;
  return { mantissa: ball(guess, (guess * missed) / n, guess * error), exponent };
}
