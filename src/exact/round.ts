import { twoTo } from "../kernel/bits.ts";
import { bitLength, integerSqrt, magnitude } from "./integer.ts";
import { dyadic, type Rational } from "./rational.ts";
import { type Outcome, Root } from "./real.ts";

/** The magnitude of a finite outcome times `scale`, rounded down, and whether that dropped anything. */
export function scaledFloor(outcome: Outcome<Rational>, scale: Rational): [floor: bigint, inexact: boolean] {
  const isRoot = outcome instanceof Root;
  const { num, den } = (isRoot ? outcome.square.times(scale) : outcome.abs()).times(scale);
  const floor = isRoot ? integerSqrt(num / den) : num / den;
  return [floor, (isRoot ? floor * floor : floor) * den !== num];
}

/** log2 of the magnitude of a finite outcome that is not zero, to within 1. */
export function roughLog2(outcome: Outcome<Rational>): number {
  if (outcome instanceof Root) return roughLog2(outcome.square) >> 1;
  return bitLength(magnitude(outcome.num)) - bitLength(outcome.den);
}

/** The zero, infinity or NaN that an outcome is, or undefined for any other value. */
export function special(outcome: Outcome<Rational>): number | undefined {
  const value = outcome instanceof Root ? outcome.square : outcome;
  if (value.den && value.num) return undefined;
  return value.den ? 0 : outcome instanceof Root ? Math.sqrt(value.overflow()) * outcome.sign : value.overflow();
}

export function signOf(outcome: Outcome<Rational>): number {
  return outcome instanceof Root ? outcome.sign : outcome.sign();
}

const EXACT_INTEGERS = 9007199254740992n;

/** The nearest double, ties to even. */
export function toDouble(outcome: Outcome<Rational>): number {
  if (!(outcome instanceof Root) && outcome.den <= EXACT_INTEGERS && magnitude(outcome.num) <= EXACT_INTEGERS) {
    return Number(outcome.num) / Number(outcome.den);
  }
  const unusual = special(outcome);
  if (unusual !== undefined) return unusual;
  // At least 56 bits, so that some are always dropped.
  const shift = 57 - roughLog2(outcome);
  const [bits, inexact] = scaledFloor(outcome, dyadic(1n, shift));
  const ulpExponent = Math.max(bitLength(bits) - 53 - shift, -1074);
  const dropped = BigInt(ulpExponent + shift);
  const halves = bits >> (dropped - 1n);
  const beyondHalf = inexact || halves << (dropped - 1n) !== bits;
  const roundsUp = halves & 1n && (beyondHalf || halves & 2n);
  return signOf(outcome) * (Number(halves >> 1n) + (roundsUp ? 1 : 0)) * twoTo(ulpExponent);
}
