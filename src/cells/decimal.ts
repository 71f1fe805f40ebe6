// Exact decimals, for the cells whose value has to be worked out: `1.5 GiB`, `1h 20m`.
import { type DecimalMark, readNumber, shiftUnder } from "./number.ts";

/** Exactly `digits * 10^exponent`. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** The finite number that a text spells under a decimal mark. */
export function readDecimal(text: string, mark: DecimalMark): Decimal | undefined {
  const numeral = readNumber(text);
  const shift = numeral ? shiftUnder(numeral.kind, mark) : NaN;
  if (!numeral || Number.isNaN(shift) || !Number.isFinite(numeral.value)) return undefined;
  const { value, rest, exponent, long } = numeral;
  if (long) return { digits: long.num, exponent: 1 - String(long.den).length };
  return { digits: BigInt(value) + BigInt(rest), exponent: exponent + shift };
}

export function product(a: Decimal, b: Decimal): Decimal {
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

export function total(a: Decimal, b: Decimal): Decimal {
  if (a.exponent < b.exponent) return total(b, a);
  return { digits: a.digits * 10n ** BigInt(a.exponent - b.exponent) + b.digits, exponent: b.exponent };
}
