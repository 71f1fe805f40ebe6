import { exponentOf, twoTo } from "../kernel/bits.ts";
import { magnitude } from "./integer.ts";
import type { Real } from "./real.ts";

/**
 * An exact fraction. It is not kept in lowest terms: formulas are short, and a gcd costs more than it saves.
 * With a zero denominator it is an infinity (±1/0) or NaN (0/0), and combines as IEEE 754 says.
 */
export class Rational implements Real<Rational> {
  readonly num: bigint;
  /** Never negative. */
  readonly den: bigint;

  constructor(num: bigint, den: bigint = 1n) {
    this.num = den > 0n ? num : den < 0n ? -num : BigInt(Math.sign(Number(num)));
    this.den = magnitude(den);
  }

  plus(other: Rational | number): Rational {
    const that = rational(other);
    const { num, den } = that;
    if (!den || !this.den) return rational(this.overflow() + that.overflow());
    if (den === this.den) return new Rational(this.num + num, den);
    if (den > this.den) return that.plus(this);
    // Powers of two and of ten divide each other, and so never grow in a long sum.
    const ratio = this.den / den;
    if (ratio * den === this.den) return new Rational(this.num + num * ratio, this.den);
    return new Rational(this.num * den + num * this.den, this.den * den);
  }

  minus(other: Rational | number): Rational {
    return this.plus(rational(other).negated());
  }

  times(other: Rational | number): Rational {
    const { num, den } = rational(other);
    return new Rational(this.num * num, this.den * den);
  }

  over(other: Rational | number): Rational {
    const { num, den } = rational(other);
    return this.times(new Rational(den, num));
  }

  negated(): Rational {
    return new Rational(-this.num, this.den);
  }

  sign(): number {
    return this.num > 0n ? 1 : this.num < 0n ? -1 : this.den ? 0 : NaN;
  }

  /** -1, 0 or 1 as this is below, equal to or above the other. Neither may be NaN. */
  compare(other: Rational | number): number {
    const { num, den } = rational(other);
    const left = den === this.den ? this.num : this.num * den;
    const right = den === this.den ? num : num * this.den;
    return left < right ? -1 : left > right ? 1 : 0;
  }

  isFinite(): boolean {
    return this.den > 0n;
  }

  /** Of a finite value. */
  floor(): bigint {
    return (this.num < 0n ? this.num - this.den + 1n : this.num) / this.den;
  }

  /** The infinity or NaN that this is, or 0 if it is finite. */
  overflow(): number {
    return this.den ? 0 : Number(this.num) / 0;
  }
}

/** The exact value of a double (infinities and NaN too) or a bigint. */
export function rational(x: Rational | number | bigint): Rational {
  if (typeof x === "object") return x;
  if (typeof x === "bigint" || Number.isInteger(x)) return new Rational(BigInt(x));
  if (!Number.isFinite(x)) return new Rational(BigInt(Math.sign(x) || 0), 0n);
  const shift = 52 - Math.max(exponentOf(x), -1022);
  return dyadic(BigInt(x / twoTo(-shift)), -shift);
}

export function absolute(x: Rational): Rational {
  return x.num < 0n ? x.negated() : x;
}

export function isWhole({ num, den }: Rational): boolean {
  return den > 0n && num % den === 0n;
}

/** integer * 2^exponent */
export function dyadic(integer: bigint, exponent: number): Rational {
  return exponent < 0 ? new Rational(integer, 1n << BigInt(-exponent)) : new Rational(integer << BigInt(exponent));
}

/** integer * 10^exponent */
export function decimal(integer: bigint, exponent: number): Rational {
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? new Rational(integer, power) : new Rational(integer * power);
}

/** The exact value of a numeral as JavaScript prints one: `-1.25`, `3e+21`, `Infinity`, `NaN`. */
export function parseDecimal(numeral: string): Rational {
  const parts = /^(-?\d+)\.?(\d*)(?:e([+-]?\d+))?$/.exec(numeral);
  if (!parts) return rational(Number(numeral));
  return decimal(BigInt(parts[1] + parts[2]), Number(parts[3] ?? 0) - parts[2].length);
}
