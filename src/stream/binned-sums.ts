// Σx and Σx², exactly, for finite values of any sizes. Each exponent has a row of bins: two for the words of the
// mantissas, and five for the columns of their squares, multiplied in 18-bit limbs. A bin gains less than 3 * 2^36 a
// value, so a batch adds up exactly.
import { dyadic, type Rational, rational } from "../exact/rational.ts";
import { upperWordIndex } from "../kernel/bits.ts";

const BATCH = 32768;
/** A double is its integer mantissa times 2^(row - 1075). Subnormals share row 1. */
const BIAS = 1075;
const ROWS = 2047;
const ROW_LENGTH = 8;
const WORD = 4294967296;

let bins: Float64Array | undefined;

function fill(sums: Float64Array, words: Int32Array): void {
  for (let i = upperWordIndex(); i < words.length; i += 2) {
    const word = words[i];
    const lower = words[i ^ 1];
    const field = (word >>> 20) & 2047;
    const subnormal = (field - 1) >> 31;
    const upper = (word & 0xfffff) | (~subnormal & 0x100000);
    const sign = (word >> 31) | 1;
    const at = ((field - subnormal) * ROW_LENGTH) | 0;
    const a = lower & 0x3ffff;
    const b = ((upper & 15) << 14) | (lower >>> 18);
    const c = upper >>> 4;
    sums[at] += sign * (lower >>> 0);
    sums[at + 1] += sign * upper;
    sums[at + 2] += a * a;
    sums[at + 3] += a * b;
    sums[at + 4] += 2 * a * c + b * b;
    sums[at + 5] += b * c;
    sums[at + 6] += c * c;
  }
}

/** The total of the bins from `first` on in each row, whose lowest bits stand at `places` above the row's own. */
function total(sums: Float64Array, power: number, first: number, places: readonly number[]): Rational {
  // Bins are gathered into digits 16 bits apart first, since a BigInt addition for each would take longer than filling.
  const digits = new Float64Array((power * ROWS + 160) >> 4);
  for (let row = 1; row < ROWS; row++) {
    for (let k = 0; k < places.length; k++) {
      const bin = sums[row * ROW_LENGTH + first + k];
      if (bin === 0) continue;
      const position = power * row + places[k];
      const shifted = bin * (1 << (position & 15));
      const high = Math.trunc(shifted / WORD);
      digits[position >> 4] += shifted - high * WORD;
      digits[(position >> 4) + 2] += high;
    }
  }
  const lowest = digits.findIndex(Boolean);
  if (lowest < 0) return rational(0);
  const integer = digits.subarray(lowest).reduceRight((sum, digit) => (sum << 16n) + BigInt(digit), 0n);
  return dyadic(integer, 16 * lowest - power * BIAS);
}

export function binnedSums(values: Float64Array): Rational[] {
  bins ??= new Float64Array(ROWS * ROW_LENGTH);
  let [sum, squares] = [rational(0), rational(0)];
  for (let start = 0; start < values.length; start += BATCH) {
    const { buffer, byteOffset, length } = values.subarray(start, start + BATCH);
    fill(bins.fill(0), new Int32Array(buffer, byteOffset, 2 * length));
    sum = sum.plus(total(bins, 1, 0, [0, 32]));
    // The products of two different limbs count twice, which is one place more.
    squares = squares.plus(total(bins, 2, 2, [0, 19, 36, 55, 72]));
  }
  return [sum, squares];
}
