// The option `asDecimal`: each value counts as the decimal that it spells.
import { decimal, parseDecimal, Rational } from "../exact/rational.ts";
import { POWERS_OF_TEN } from "../exact/rescale.ts";
import { multipleOf } from "../kernel/multiples.ts";

/** No two decimals of up to this many digits share a normal double. */
const SURE_DIGITS = 15;
/** A decimal is read as a ratio of integers, which have about as many digits as its exponent says. */
export const LARGEST_EXPONENT = 100_000;

const NUMERAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** The decimal that JavaScript prints for a double. */
export function spelledValue(double: number): Rational {
  // Most have a few decimal places, and need no text.
  for (let places = 0; places <= 6; places++) {
    const multiple = multipleOf(double, POWERS_OF_TEN[places]);
    if (!Number.isNaN(multiple)) return new Rational(BigInt(multiple), BigInt(POWERS_OF_TEN[places]));
  }
  return parseDecimal(String(double));
}

/** The double that spells a text such as `-12.50`, of at most 15 characters. NaN for any other text. */
export function shortDecimal(text: string): number {
  const { length } = text;
  if (length > SURE_DIGITS) return NaN;
  const start = length > 0 && text.charCodeAt(0) === 45 ? 1 : 0;
  let digits = 0;
  let point = -1;
  for (let i = start; i < length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
    else if (digit === -2 && point < 0) point = i;
    else return NaN;
  }
  if (length - start <= (point < 0 ? 0 : 1)) return NaN;
  // Both are exact, so the quotient is the nearest double.
  return (start ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : length - 1 - point];
}

/**
 * The value of any decimal text with no space around it: a double where that spells it, and otherwise a ratio.
 * Undefined if the text is no decimal, or its exponent is beyond the limit.
 */
export function anyDecimal(text: string): number | Rational | undefined {
  const [, sign, whole, fraction = "", exponent = "0"] = NUMERAL.exec(text) ?? [];
  if (whole === undefined) return /^(NaN|[+-]?Infinity)$/.test(text) ? Number(text) : undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  const double = Number(text);
  const isNormal = Math.abs(double) > 1e-307 && Math.abs(double) < 1e308;
  if (!digits || (isNormal && !/[1-9]/.test(digits.slice(SURE_DIGITS)))) return double;
  if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) return undefined;
  return decimal(BigInt(sign + digits), Number(exponent) - fraction.length);
}

/** The text of a string, or of an object that prints itself, as those of big.js do. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value.trim();
  const text = typeof value === "object" && !Array.isArray(value) && value?.toString?.();
  return (typeof text === "string" && text) || undefined;
}
