// Numeric arguments other than the data.
import { simplestFraction } from "../exact/proportion.ts";
import { Rational } from "../exact/rational.ts";
import { checkNumber, show } from "./checks.ts";
import type { Point } from "./column.ts";
import { anyDecimal, spelledValue, textOf } from "./decimals.ts";
import { StatisticsError } from "./errors.ts";
import { exactValue } from "./number-type.ts";
import type { RawOptions } from "./types.ts";

/** A share of `whole` (1, or 100 for a percentage) as the simplest fraction that rounds to it. */
export function readProportion(name: string, value: unknown, whole: number): Rational {
  const argument = whole === 1 ? "p" : "percent";
  const share = checkNumber(name, argument, value, `a number from 0 to ${whole}`, (x) => x >= 0 && x <= whole);
  return simplestFraction(share).over(whole);
}

/** The share to take from each end, which is below half of `whole`. */
export function readTrim(name: string, value: unknown, whole: number): Rational {
  const expected = `a number from 0 to below ${whole / 2}`;
  checkNumber(name, whole === 1 ? "p" : "percent", value, expected, (x) => x >= 0 && x < whole / 2);
  return readProportion(name, value, whole);
}

/** A value of any number type. It must be finite, or with `mayBeInfinite` only not NaN. */
export function readPoint(name: string, argument: string, value: unknown, mayBeInfinite: boolean = false): Point {
  if (Number.isFinite(value)) return value as number;
  const exact = exactValue(name, value);
  const expected = `${name}: ${argument} must be a ${mayBeInfinite ? "" : "finite "}number`;
  if (!exact) throw new TypeError(`${expected}, got ${show(value)}`);
  if (exact.isFinite() || (mayBeInfinite && exact.num)) return exact;
  throw new StatisticsError("OUT_OF_DOMAIN", `${expected}, got ${value}`);
}

/** `readPoint` beside data that may be read `asDecimal`, in which case it is read the same way. */
export function readPointLike(
  name: string,
  argument: string,
  value: unknown,
  options: RawOptions | undefined,
  mayBeInfinite: boolean = false,
): Point {
  if (options?.asDecimal !== true) return readPoint(name, argument, value, mayBeInfinite);
  const read = exactValue(name, value) ? value : (anyDecimal(textOf(value) ?? "") ?? value);
  const point = read instanceof Rational ? read : readPoint(name, argument, read, mayBeInfinite);
  return typeof point === "number" ? spelledValue(point) : point;
}

export function readFlag(name: string, option: string, value: unknown): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw new TypeError(`${name}: ${option} must be true or false, got ${show(value)}`);
}

/** The N of a name `pN`, from 0 to 100. */
export function percentOf(name: string): number | undefined {
  const percent = /^p(\d+\.?\d*|\.\d+)$/.test(name) ? Number(name.slice(1)) : NaN;
  return percent <= 100 ? percent : undefined;
}
