// A decimal as a cell holds it: in doubles where its digits allow, and never rounded.
import { decimal, Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { productError } from "../kernel/error-free.ts";
import { LONG } from "./kinds.ts";

/** A number that two doubles cannot hold, `num / den`, and its nearest double. */
export interface Long {
  num: bigint;
  den: bigint;
  nearest: number;
}

/** Exactly `(value + rest) * 10^exponent`; or `long`, where the exponent is `LONG`. `value` is the double nearest to the digits. */
export interface SplitDecimal {
  value: number;
  rest: number;
  exponent: number;
  long?: Long | undefined;
}

/** Two decimals of this many digits never share a double. */
export const SHORT_DIGITS = 15;
/** As many as 64 bits always hold. */
const SPLIT_DIGITS = 19;

/** `digits` may start with a minus sign. */
export function splitDecimal(digits: string, power: number): SplitDecimal {
  const sign = digits[0] === "-" ? "-" : "";
  const start = digits.search(/[1-9]/);
  if (start < 0) return { value: 0, rest: 0, exponent: 0 };
  let end = digits.length;
  while (end - start > SHORT_DIGITS && digits[end - 1] === "0") end--;
  const [kept, exponent] = [sign + digits.slice(start, end), power + digits.length - end];
  if (end - start > SPLIT_DIGITS) {
    const { num, den } = exactly(rational(BigInt(kept)), exponent);
    return { value: 0, rest: 0, exponent: LONG, long: { num, den, nearest: Number(`${kept}e${exponent}`) } };
  }
  const value = Number(kept);
  return { value, rest: Number.isSafeInteger(value) ? 0 : Number(BigInt(kept) - BigInt(value)), exponent };
}

/** The powers of ten that a double holds exactly. */
export const EXACT_POWERS: Float64Array = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) =>
  Number(`1e${power}`),
);

/** Within this exponent, the products in `nearest` neither overflow nor underflow. */
const TABLED = 270;
/** For each power of ten, once it is needed: its nearest double, and the double nearest to what that misses. */
const POWERS = /* @__PURE__ */ new Float64Array(4 * TABLED + 2);

function tabulate(at: number, exponent: number): void {
  POWERS[at] = Number(`1e${exponent}`);
  POWERS[at + 1] = toDouble(decimal(1n, exponent).minus(POWERS[at]));
}

/**
 * With u = 2^-53, `rest` is at most u of `value`, and a power's second double at most u of its first. In units of
 * u² |product|, the table misses 1, the product of the two small parts 1, the two cross products round by 1 each, and the
 * three sums by 2, 3 and a little over 3. That is under 13, and `margin` is 64. Rounding keeps order, so where both ends
 * round to one double, the true value does too. Gives NaN where they do not.
 */
function nearestByParts(value: number, exponent: number, rest: number): number {
  const at = 2 * (exponent + TABLED);
  if (POWERS[at] === 0) tabulate(at, exponent);
  const power = POWERS[at];
  const product = value * power;
  const tail = productError(value, power, product) + value * POWERS[at + 1] + rest * power;
  const margin = product * 2 ** -100;
  const result = product + (tail + margin);
  return result === product + (tail - margin) ? result : NaN;
}

function nearestByText(value: number, exponent: number, rest: number): number {
  if (value === 0 || exponent < -350) return 0;
  return exponent > 310 ? value * Infinity : Number(`${BigInt(value) + BigInt(rest)}e${exponent}`);
}

/** The double nearest to `(value + rest) * 10^exponent`, where `value` is whole or `exponent` is 0. */
export function nearest(value: number, exponent: number, rest: number = 0): number {
  if (exponent === 0) return value;
  if (rest === 0 && exponent < 0 && exponent >= -22) return value / EXACT_POWERS[-exponent];
  const quick = exponent <= TABLED && exponent >= -TABLED ? nearestByParts(value, exponent, rest) : NaN;
  return Number.isNaN(quick) ? nearestByText(value, exponent, rest) : quick;
}

const exactPowers = /* @__PURE__ */ new Map<number, Rational>();

/** `value * 10^exponent` */
export function exactly(value: Rational | number, exponent: number): Rational {
  if (exponent === 0) return rational(value);
  if (!exactPowers.has(exponent)) exactPowers.set(exponent, decimal(1n, exponent));
  return rational(value).times(exactPowers.get(exponent) as Rational);
}

/** `shift` moves the decimal mark to the right. */
export function exactDecimal({ value, rest, exponent, long }: SplitDecimal, shift: number = 0): Rational {
  return long ? new Rational(long.num, long.den) : exactly(rest ? rational(value).plus(rest) : value, exponent + shift);
}
