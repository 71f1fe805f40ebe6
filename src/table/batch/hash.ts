// The scanner's hash of a word, in 32-bit halves. Saved states hold these hashes, so it may never change.

const FACTOR_LOWER = 0x7f4a7c15;
const FACTOR_UPPER = 0x9e3779b9;

/** The hash last made: its lower and its upper half. */
export const hash: Int32Array = /* @__PURE__ */ new Int32Array(2);

/** Takes 64 bits in, multiplies, and folds the upper half of the product into the lower. */
function mix(lowerBits: number, upperBits: number): void {
  const lower = hash[0] ^ lowerBits;
  const upper = hash[1] ^ upperBits;
  const bottom = Math.imul(lower, FACTOR_LOWER);
  // The product of two doubles is off by far less than half of 2^32.
  const carry = Math.floor(((lower >>> 0) * FACTOR_LOWER - (bottom >>> 0)) / 2 ** 32 + 0.5);
  hash[1] = carry + Math.imul(lower, FACTOR_UPPER) + Math.imul(upper, FACTOR_LOWER);
  hash[0] = bottom ^ hash[1];
}

function fourAt(bytes: Uint8Array, start: number, end: number): number {
  let bits = 0;
  for (let at = Math.min(start + 4, end) - 1; at >= start; at--) bits = (bits << 8) | bytes[at];
  return bits;
}

export function hashWord(bytes: Uint8Array, start: number, end: number): void {
  hash[0] = hash[1] = 0;
  mix(end - start, 0);
  for (let at = start; at < end; at += 8) mix(fourAt(bytes, at, end), fourAt(bytes, at + 4, end));
  mix(0, 0);
  mix(0, 0);
}
