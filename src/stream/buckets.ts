// A bucket holds the doubles that round to the same `bits + 1` significant bits, and that rounded value stands for
// them. Rounding moves a value by at most half of its last kept place, which is 2^-(bits + 1) of it. Buckets are found
// from the value's own bits, so they are the same on every engine. They are numbered in order, from 0 for zero:
// bucket 1 + 2^bits (e + 1074) + f, for 0 <= f < 2^bits, is the value (1 + f / 2^bits) 2^e. Halves round away from zero,
// and a negative value has the negated number. Saved states hold these numbers.
import { twoTo } from "../kernel/bits.ts";

const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A double's upper word holds this many bits of its fraction, above which lies its exponent. */
const FRACTION_BITS = 20;
/** Binades from the least subnormal up to the least normal double. */
const SUBNORMAL_BINADES = 52;
const LEAST_EXPONENT = -1074;
/** Binades from the least subnormal up to 2^1024, to which the largest doubles round. */
const BINADES = 2098;

/** The fewest bits that keep a relative error, which is at least 2^-20. */
export function bitsFor(relativeError: number): number {
  let bits = 0;
  while (twoTo(-bits - 1) > relativeError) bits++;
  return bits;
}

/** Infinity has the last bucket to itself. */
function lastBucket(bits: number): number {
  return (BINADES << bits) + 2;
}

/** Of any double but NaN. */
export function bucketOf(x: number, bits: number): number {
  view.setFloat64(0, x, true);
  const upper = view.getInt32(4, true);
  const size = upper & 0x7fffffff;
  let bucket: number;
  if (size >= 0x7ff00000) bucket = lastBucket(bits);
  else if (size >> FRACTION_BITS) {
    bucket = (((size >> (FRACTION_BITS - 1 - bits)) + 1) >> 1) + ((SUBNORMAL_BINADES - 1) << bits) + 1;
  } else bucket = x === 0 ? 0 : bucketOf(Math.abs(x) / Number.EPSILON, bits) - (SUBNORMAL_BINADES << bits);
  return upper < 0 ? 0 - bucket : bucket;
}

/** The value that stands for a bucket. */
export function bucketValue(bucket: number, bits: number): number {
  if (bucket <= 0) return bucket && -bucketValue(-bucket, bits);
  if (bucket === lastBucket(bits)) return Infinity;
  const steps = (bucket - 1) / (1 << bits);
  const binade = Math.floor(steps);
  return Math.min((1 + steps - binade) * twoTo(binade + LEAST_EXPONENT), Number.MAX_VALUE);
}
