import { exponentOf, twoTo } from "../kernel/bits.ts";
import { Rational, rational } from "./rational.ts";

/** Two fractions with denominators up to this are further apart than two doubles below 128. */
const SMALL_DENOMINATOR = 1048576;

/** The continued fraction in floating point. Its guesses are checked, so its rounding errors do no harm. */
function smallFraction(x: number): Rational | undefined {
  let [num, den, previousNum, previousDen] = [1, 0, 0, 1];
  for (let rest = x; ; ) {
    const whole = Math.floor(rest);
    [num, den, previousNum, previousDen] = [whole * num + previousNum, whole * den + previousDen, num, den];
    if (!(den <= SMALL_DENOMINATOR)) return undefined;
    if (num / den === x) return new Rational(BigInt(num), BigInt(den));
    rest = 1 / (rest - whole);
  }
}

/** The fraction with the least denominator strictly between two positive ones; `high` may be infinite. */
function simplestBetween(low: Rational, high: Rational): Rational {
  const whole = low.floor();
  if (high.num > (whole + 1n) * high.den) return new Rational(whole + 1n);
  const flip = ({ num, den }: Rational): Rational => new Rational(den, num - whole * den);
  const tail = simplestBetween(flip(high), flip(low));
  return new Rational(whole * tail.num + tail.den, tail.num);
}

/** The simplest fraction that rounds to `x`, which lies from 0 to 100: 0.28 is 7/25. */
export function simplestFraction(x: number): Rational {
  const small = smallFraction(x);
  if (small) return small;
  const exponent = Math.max(exponentOf(x), -1022);
  const halfGap = rational(twoTo(exponent - 52)).over(2);
  const halfGapBelow = x === twoTo(exponent) && exponent > -1022 ? halfGap.over(2) : halfGap;
  return simplestBetween(rational(x).minus(halfGapBelow), rational(x).plus(halfGap));
}
