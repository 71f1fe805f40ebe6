// The number types: how a value is read exactly, and how a result is built with the caller's own class.
import { parseDecimal, Rational, rational } from "../exact/rational.ts";
import { isRoot, type Outcome } from "../exact/real.ts";
import { toDouble } from "../exact/round.ts";
import { toNumeral } from "../exact/round-decimal.ts";
import { LARGEST_EXPONENT } from "./decimals.ts";
import { StatisticsError } from "./errors.ts";
import type { DecimalLike, FractionLike, Numeric } from "./types.ts";

export interface NumberType {
  /** As an error message names it. Two types with the same label build the same results. */
  readonly label: string;
  /** The type mixes with any other, which wins if this is lower. */
  readonly integerRank?: number;
  /** Builds a result. Left out by the types whose results are doubles. */
  readonly build?: (outcome: Outcome<Rational>) => Numeric;
  /** Results are not rounded, so no approximation will do. */
  readonly isExact?: boolean;
}

export const INTEGER: NumberType = { label: "integer", integerRank: 1 };
export const BIGINT: NumberType = { label: "bigint", integerRank: 2 };
export const DOUBLE: NumberType = { label: "a number that is not whole" };
/** Dates are only ever picked, so the one result to build is that of an invalid date. */
export const DATE: NumberType = { label: "Date", build: () => new Date(NaN) as never };

interface Fraction extends FractionLike {
  mul(factor: number): Fraction;
  add(num: bigint | string, den?: bigint): Fraction;
}

interface Decimal extends DecimalLike {
  readonly e: number;
  readonly constructor: { new (numeral: string): Decimal; readonly precision: number; readonly rounding: number };
  toSignificantDigits(): Decimal;
}

function isDecimal(value: unknown): value is Decimal {
  const candidate = value as Decimal | undefined;
  return typeof candidate?.toSignificantDigits === "function" && candidate.constructor.precision > 0;
}

function isFraction(value: unknown): value is Fraction {
  const candidate = value as Fraction | undefined;
  return typeof candidate?.toFraction === "function" && typeof candidate.n === typeof candidate.d && !!candidate.d;
}

function fractionType(model: Fraction): NumberType {
  const build = (outcome: Outcome<Rational>): Numeric => {
    if (isRoot(outcome) || !outcome.isFinite()) return toDouble(outcome);
    // fraction.js replaces its prototype, so only a subclass's instances know their constructor.
    const Subclass = model.constructor as new (num: bigint, den: bigint) => Fraction;
    if (model.constructor !== Object) return new Subclass(outcome.num, outcome.den);
    return model.mul(0).add(outcome.num, outcome.den);
  };
  return { label: "Fraction", build, isExact: true };
}

function decimalType({ constructor: Class }: Decimal): NumberType {
  return {
    label: `Decimal (precision ${Class.precision}, rounding ${Class.rounding})`,
    build: (outcome) => new Class(toNumeral(outcome, Class.precision)).toSignificantDigits(),
  };
}

/** The type of a numeric value. */
export function typeOf(value: Numeric): NumberType {
  if (typeof value === "number") return Number.isInteger(value) || Number.isNaN(value) ? INTEGER : DOUBLE;
  if (typeof value === "bigint") return BIGINT;
  return isDecimal(value) ? decimalType(value) : fractionType(value as Fraction);
}

/** The exact value of anything numeric, and undefined for anything else. */
export function exactValue(name: string, value: unknown): Rational | undefined {
  if (typeof value === "number" || typeof value === "bigint") return rational(value);
  if (isFraction(value)) return new Rational(BigInt(value.s) * BigInt(value.n), BigInt(value.d));
  if (!isDecimal(value)) return undefined;
  if (!(Math.abs(value.e) > LARGEST_EXPONENT)) return parseDecimal(value.toExponential());
  const limit = `exponents up to ±${LARGEST_EXPONENT}`;
  throw new StatisticsError("OUT_OF_DOMAIN", `${name} takes a Decimal with ${limit}, got ${value.toExponential()}`);
}

/** The type of values of both types together. `where` says where the second was found. */
export function joinTypes(name: string, first: NumberType, second: NumberType, where: string): NumberType {
  if (first.label === second.label) return first;
  if (first.integerRank || second.integerRank)
    return (first.integerRank ?? 3) > (second.integerRank ?? 3) ? first : second;
  throw new TypeError(`${name} cannot mix ${first.label} with ${second.label} (${where}); convert them to one type`);
}

/** An exact outcome as a result of the given type. */
export function toResult(type: NumberType, outcome: Outcome<Rational>): Numeric {
  return (type.build ?? toDouble)(outcome);
}

/** The type for a result that is whole whenever the data are, so that bigints keep theirs. */
export function totalType(type: NumberType): NumberType {
  if (type !== BIGINT) return type;
  return { ...type, build: (outcome) => (outcome instanceof Rational && outcome.isFinite() ? outcome.floor() : NaN) };
}
