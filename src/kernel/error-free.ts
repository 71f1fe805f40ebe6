// The rounding error of a sum or a product is itself a double, and these give it exactly.

/** `a + b - sum`, where `sum` is the rounded `a + b` (Knuth). Not finite if anything overflowed. */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** `x` rounded to 26 significant bits, so that `x` minus it has 26 as well (Veltkamp). NaN above 2^996. */
export function upperHalf(x: number): number {
  const scaled = x * 134217729;
  return scaled - (scaled - x);
}

/** `a * b - product`, where `product` is the rounded `a * b` (Dekker). Exact if the product is at least 2^-968. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What `quotient`, the rounded `dividend / divisor`, leaves over. Exact if neither it nor the dividend is tiny. */
export function remainder(dividend: number, divisor: number, quotient: number): number {
  return dividend - quotient * divisor - productError(quotient, divisor, quotient * divisor);
}
