// The double nearest to a decimal of up to 19 digits.
import { SCANNED_EXPONENT } from "../../../cells/kinds";

const POWER_COUNT = 2 * SCANNED_EXPONENT + 1;
/** For each power of ten from the least, 16 bytes: its leading 64 bits, rounded down, and roughly its value. */
export const POWERS: usize = memory.data(16 * POWER_COUNT, 16);

function powerAt(exponent: i32): usize {
  return POWERS + <usize>((exponent + SCANNED_EXPONENT) << 4);
}

export function powerOfTen(exponent: i32): f64 {
  return load<f64>(inline.always(powerAt(exponent)), 8);
}

function upperProduct(a: u64, b: u64): u64 {
  const middle = (a >> 32) * (b & 0xffffffff) + (((a & 0xffffffff) * (b & 0xffffffff)) >> 32);
  const other = (a & 0xffffffff) * (b >> 32) + (middle & 0xffffffff);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/**
 * The double nearest to digits * 10^exponent, or 0 if it is too near a tie to tell. With `isCut`, more digits followed.
 * The true value lies less than 2 above `product`, or 19 with `isCut`: docs/large-data.md derives this.
 * `SCANNED_EXPONENT` keeps the result normal and finite.
 */
export function nearestDouble(digits: u64, exponent: i32, isCut: bool): f64 {
  const shift = clz(digits);
  const product = inline.always(upperProduct(digits << shift, load<u64>(inline.always(powerAt(exponent)))));
  const spareBits = 10 + (product >> 63);
  const half = (<u64>1) << (spareBits - 1);
  if (half - (product & (2 * half - 1)) < <u64>(isCut ? 19 : 2)) return 0;
  // 217706 / 2^16 is log2(10) closely enough to give the floor for every exponent here.
  const scale = <i64>(((exponent * 217706) >> 16) + 1) - <i64>shift + <i64>spareBits;
  // Halved before rounding, since adding `half` could carry out of 64 bits.
  const rounded = ((product >> (spareBits - 1)) + 1) >> 1;
  return <f64>(<i64>rounded) * reinterpret<f64>((scale + 1023) << 52);
}
