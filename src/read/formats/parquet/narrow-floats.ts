// A FLOAT or a FLOAT16 counts as its own shortest spelling: 0.1, where its value as a double is 0.10000000149011612.

import { roundestNear } from "../../../cells/shortest.ts";
import { nearest } from "../../../cells/split-decimal.ts";
import { exponentOf, twoTo } from "../../../kernel/bits.ts";

export interface FloatFormat {
  precision: number;
  /** Of its least normal number. */
  minExponent: number;
}

export const FLOAT: FloatFormat = { precision: 24, minExponent: -126 };
export const FLOAT16: FloatFormat = { precision: 11, minExponent: -14 };

/** The scaled float is below 2^29 and has passed two roundings, so it is off by less than 2^-22. */
const MARGIN = 2 ** -20;

export function halfFromBits(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1024 + fraction) * twoTo(exponent - 25)
        : fraction * twoTo(-24);
  return bits >> 15 ? -size : size;
}

/** `roundestNear` in whole numbers, for `mantissa * 2^unit * 10^power`. A tie goes to the even mantissa, or the even digit. */
function roundestExactly(mantissa: number, unit: number, power: number, isCloserBelow: boolean): number {
  const scale = (twos: number, tens: number): bigint => (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
  const [quarter, one] = [scale(unit - 2, power), scale(2 - unit, -power)];
  const x = 4n * BigInt(mantissa) * quarter;
  const edge = mantissa % 2 === 0 ? 1n : 0n;
  for (let step = 100n; ; step /= 10n) {
    const floor = x / (step * one);
    const down = x - floor * step * one;
    const up = step * one - down;
    const fitsDown = down < (isCloserBelow ? 1n : 2n) * quarter + edge;
    const fitsUp = up < 2n * quarter + edge;
    if (fitsDown && (!fitsUp || down < up || (down === up && floor % 2n === 0n))) return Number(floor * step);
    if (fitsUp) return Number((floor + 1n) * step);
  }
}

/**
 * The double that has the same shortest spelling. The power of ten is chosen so that half the gap to the next float is from
 * 1 to 10, and the rest is as for doubles in docs/bounds.md.
 */
export function widened(x: number, { precision, minExponent }: FloatFormat): number {
  const size = Math.abs(x);
  if (!Number.isFinite(x) || (Number.isInteger(x) && size < 1 << precision)) return x;
  const exponent = exponentOf(size);
  const unit = Math.max(exponent, minExponent) - precision + 1;
  const power = 0 - Math.floor((unit - 1) * Math.log10(2));
  const [ten, gap] = [nearest(1, power), twoTo(unit)];
  const isCloserBelow = exponent > minExponent && size === gap * (1 << (precision - 1));
  const quick = roundestNear(size * ten, (gap / 2) * ten, isCloserBelow, MARGIN);
  const digits = Number.isNaN(quick) ? roundestExactly(size / gap, unit, power, isCloserBelow) : quick;
  return Math.sign(x) * nearest(digits, 0 - power);
}
