// Logarithms and exponentials to about 170 bits, as BigInts with 192 bits after the point.
import { dyadic, type Rational } from "./rational.ts";
import { roughLog2 } from "./round.ts";

export const FIXED_BITS = 192;
const POINT = 192n;

/** ln(num / den) for a ratio from 1/2 to 2, as 2 atanh((num - den) / (num + den)). */
function logNearOne(num: bigint, den: bigint): bigint {
  if (num < den) return -logNearOne(den, num);
  const s = ((num - den) << POINT) / (num + den);
  const square = (s * s) >> POINT;
  let total = 0n;
  for (let power = s, k = 1n; power; power = (power * square) >> POINT, k += 2n) total += power / k;
  return 2n * total;
}

let logOfTwo: bigint | undefined;

export function fixedLogOfTwo(): bigint {
  logOfTwo ??= logNearOne(2n, 1n);
  return logOfTwo;
}

/** Of a positive finite value. */
export function fixedLog(x: Rational): bigint {
  const exponent = roughLog2(x);
  const { num, den } = x.times(dyadic(1n, -exponent));
  return BigInt(exponent) * fixedLogOfTwo() + logNearOne(num, den);
}

/** The logarithm of a product of positive finite values, which is kept to a fixed length as it grows. */
export function fixedLogOfProduct(count: number, factor: (index: number) => Rational): bigint {
  let product = dyadic(1n, 0);
  let exponent = 0;
  for (let i = 0; i < count; i++) {
    product = product.times(factor(i));
    const shift = FIXED_BITS + 32 - roughLog2(product);
    product = dyadic(product.times(dyadic(1n, shift)).floor(), 0);
    exponent -= shift;
  }
  return BigInt(exponent) * fixedLogOfTwo() + fixedLog(product);
}

export function fixedExp(x: bigint): Rational {
  const rest = ((x % fixedLogOfTwo()) + fixedLogOfTwo()) % fixedLogOfTwo();
  let total = 0n;
  for (let term = 1n << POINT, k = 1n; term; term = ((term * rest) >> POINT) / k++) total += term;
  return dyadic(total, Number((x - rest) / fixedLogOfTwo()) - FIXED_BITS);
}
