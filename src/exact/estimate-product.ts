// The product of many values, and its nth root. The bounds are derived in docs/bounds.md.
import { exponentOf, twoTo } from "../kernel/bits.ts";
import { BLOCK, type Kernel, load, type Numbers, pad, RESULTS, SHORT } from "../kernel/heap.ts";
import { type MantissaLoops, mantissaKernel } from "../kernel/mantissas.ts";
import { type Ball, ball, UNDERFLOW } from "./ball.ts";

/** Above 2^-72: the relative error that each factor adds to the kernel's product. */
const FACTOR_ERROR = 2.2e-22;
/** A power is scaled down by this many bits whenever it outgrows them. */
const SPAN = 256;
const TWO_TO_SPAN = 1.157920892373162e77;

/** The value `mantissa` × 2^exponent, where the mantissa lies from about 1 to 2. */
export interface Wide {
  readonly mantissa: Ball;
  readonly exponent: number;
}

function productBy({ heap, loops }: Kernel<MantissaLoops>, values: Numbers): Wide | undefined {
  const { length } = values;
  let product: Ball | undefined;
  let exponent = 0;
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap)) return undefined;
    pad(heap, count, 4, 1);
    const lanes = loops.multiply(count);
    if (lanes === 0) return undefined;
    let grown = ball(heap[0], heap[4]);
    for (let lane = 1; lane < lanes; lane++) grown = grown.times(ball(heap[lane], heap[4 + lane]));
    if (product) grown = grown.times(product);
    const growth = exponentOf(grown.high);
    product = grown.times(twoTo(-growth));
    exponent += heap[RESULTS] + growth;
  }
  return product && { mantissa: product.add(0, 0, 2 * FACTOR_ERROR * (length + 8)), exponent };
}

/** Undefined unless there are values, and all are positive normal doubles. */
export function estimateProduct(values: Numbers): Wide | undefined {
  const product = productBy(mantissaKernel(values.length), values);
  // The twin, which short inputs get, takes a wider range.
  return product ?? (values.length > SHORT ? productBy(mantissaKernel(0), values) : undefined);
}

/** The nth root. */
export function estimateRoot({ mantissa, exponent }: Wide, n: number): Wide {
  const rootExponent = Math.floor(exponent / n);
  let left = exponent - rootExponent * n;
  // Any guess will do, so it does not matter that engines differ: what it misses is measured, and made up for.
  const guess = Math.exp((left * Math.LN2 + Math.log(mantissa.high)) / n);
  let power = ball(guess);
  let dropped = 0;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    power = power.times(power);
    dropped *= 2;
    if ((n >>> bit) & 1) power = power.times(guess);
    while (power.high > TWO_TO_SPAN) {
      power = power.times(1 / TWO_TO_SPAN);
      dropped += SPAN;
    }
  }
  left -= dropped;
  // The root is the guess times (1 + missed)^(1/n), which is within missed² / n of 1 + missed / n.
  const missed = mantissa.times(twoTo(left)).minus(power).over(power);
  const reach = missed.reach();
  const error = reach < 0.25 && n < 2 ** 32 ? missed.radius + reach * (reach + 2 * Number.EPSILON) : Infinity;
  return { mantissa: ball(guess, (guess * missed.high) / n, (guess * error) / n + UNDERFLOW), exponent: rootExponent };
}
