import { twoTo } from "../kernel/bits.ts";
import { bitLength, magnitude } from "./integer.ts";
import { dyadic, type Rational } from "./rational.ts";
import { isRoot, type Outcome } from "./real.ts";

/** The magnitude of a finite outcome times `scale`, rounded down, and whether that dropped anything. */
export function scaledFloor(outcome: Outcome<Rational>, scale: Rational): [floor: bigint, inexact: boolean] {
  if (isRoot(outcome)) return outcome.scaledFloor(scale);
  const { num, den } = outcome.times(scale);
  const floor = num / den;
  return [magnitude(floor), floor * den !== num];
}

/** log2 of the magnitude of a finite outcome that is not zero, to within 1. */
export function roughLog2(outcome: Outcome<Rational>): number {
  return isRoot(outcome) ? outcome.roughLog2() : bitLength(magnitude(outcome.num)) - bitLength(outcome.den);
}

/** The zero, infinity or NaN that an outcome is, or undefined for any other value. */
export function special(outcome: Outcome<Rational>): number | undefined {
  if (isRoot(outcome)) return outcome.special();
  return outcome.den && outcome.num ? undefined : outcome.overflow();
}

const EXACT_INTEGERS = 9007199254740992n;

/** The nearest double, ties to even. */
export function toDouble(outcome: Outcome<Rational>): number {
  if (!isRoot(outcome) && outcome.den <= EXACT_INTEGERS && magnitude(outcome.num) <= EXACT_INTEGERS) {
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
  return outcome.sign() * (Number(halves >> 1n) + (roundsUp ? 1 : 0)) * twoTo(ulpExponent);
}
