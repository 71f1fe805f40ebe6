export function magnitude(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The number of bits in a positive integer. */
export function bitLength(n: bigint): number {
  const hex = n.toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** floor(sqrt(n)), by Newton's iteration from above. */
export function integerSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  const halfShift = BigInt(Math.max(0, (bitLength(n) - 100) >> 1));
  let root = BigInt(Math.ceil(Math.sqrt(Number(n >> (2n * halfShift)))) + 2) << halfShift;
  for (;;) {
    const next = (root + n / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}
