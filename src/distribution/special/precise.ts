// The normal distribution to any precision, in fixed point: with `bits` places, the integer n stands for n / 2^bits.
// It fills the Taylor tables, and decides the roundings that they leave open. docs/bounds.md has the bounds.
import { bitLength, integerSqrt, magnitude } from "../../exact/integer.ts";
import { absolute, Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";

/** Extra places that absorb the truncations of a series. */
const GUARD = 32n;

export function toFixedPoint(x: Rational | number, bits: bigint): bigint {
  const { num, den } = rational(x);
  return (num << bits) / den;
}

/** e^x for x >= 0, with a relative error below 2^(1 - bits). */
export function preciseExp(x: bigint, bits: bigint): bigint {
  // The series runs on x / 2^halvings < 1/16. Each squaring doubles its error, and so gets a place of its own.
  const halvings = BigInt(bitLength((x >> bits) + 1n) + 4);
  const places = bits + GUARD + halvings;
  const reduced = x << GUARD;
  let sum = 0n;
  for (let term = 1n << places, k = 1n; term; term = ((term * reduced) >> places) / k++) sum += term;
  for (let k = 0n; k < halvings; k++) sum = (sum * sum) >> places;
  return sum >> (places - bits);
}

let knownBits = 0n;
let knownRoot = 0n;

/** sqrt(2π), from 2π = 4 (1 + 1/3 + 1·2/(3·5) + ...). */
export function rootTwoPi(bits: bigint): bigint {
  if (bits + GUARD > knownBits) {
    knownBits = 2n * bits + GUARD;
    let twoPi = 0n;
    for (let term = 4n << knownBits, k = 1n; term; term = (term * k) / (2n * k++ + 1n)) twoPi += term;
    knownRoot = integerSqrt(twoPi << knownBits);
  }
  return knownRoot >> (knownBits - bits);
}

/** 1 / φ(z), where φ is the standard density. */
export function reciprocalDensity(z: bigint, bits: bigint): bigint {
  return (rootTwoPi(bits) * preciseExp((z * z) >> (bits + 1n), bits)) >> bits;
}

/** Laplace's 1/(z + 1/(z + 2/(z + ...))). Its convergents lie on alternate sides of the limit. */
function millsByFraction(z: bigint, bits: bigint): bigint {
  const places = bits + GUARD;
  const wide = z << GUARD;
  const one = 1n << (2n * places);
  let ratio = one / wide;
  let step = ratio;
  let sum = ratio;
  // Steed's form: `ratio` is the quotient of successive denominators, and `step` the difference of convergents.
  for (let k = 1n; step > 1n << (GUARD / 2n); k++) {
    const rest = k * ratio;
    ratio = one / (wide + rest);
    step = (step * rest * ratio) >> (2n * places);
    sum += k & 1n ? -step : step;
  }
  return sum >> GUARD;
}

/** 1 / 2φ(z) - (z + z³/3 + z⁵/(3·5) + ...), with places for the z²/2 · log2(e) bits that cancel. */
function millsBySeries(z: bigint, bits: bigint): bigint {
  const extra = GUARD + ((z * z) >> (2n * bits));
  const places = bits + extra;
  const wide = z << extra;
  const square = (wide * wide) >> places;
  let sum = 0n;
  for (let term = wide, k = 3n; term; term = ((term * square) >> places) / k, k += 2n) sum += term;
  return ((reciprocalDensity(wide, places) >> 1n) - sum) >> extra;
}

/** Mills' ratio Q(z) / φ(z) for z >= 0, where Q is the upper tail, to within 2 in the last place. */
export function millsRatio(z: bigint, bits: bigint): bigint {
  return (z * z) >> (2n * bits) > bits / 4n ? millsByFraction(z, bits) : millsBySeries(z, bits);
}

/** Q(z) for |z| < 64, with a relative error below 2^(8 - bits). */
export function preciseTail(z: Rational, bits: bigint): Rational {
  const distance = toFixedPoint(absolute(z), bits);
  const tail = new Rational(millsRatio(distance, bits), reciprocalDensity(distance, bits));
  return z.sign() < 0 ? rational(1).minus(tail) : tail;
}

/** The z with Q(z) = p <= 1/2, from a close guess, to within 2^(8 - bits). */
export function preciseQuantile(p: Rational | number, guess: number, bits: bigint): bigint {
  const { num, den } = rational(p);
  if (2n * num === den) return 0n;
  for (let z = toFixedPoint(guess, bits); ; ) {
    // Two terms of the inverse's Taylor series in (Q - p) / φ. They leave less than 2^10 step³.
    const step = millsRatio(z, bits) - (reciprocalDensity(z, bits) * num) / den;
    z += step + ((z * step * step) >> (2n * bits + 1n));
    if ((magnitude(step) ** 3n) >> (2n * bits - 10n) === 0n) return z;
  }
}

/**
 * The double nearest to a number that `approximate` gives to within `|scale| * 2^(10 - bits)`. The precision doubles
 * until the rounding is certain (Ziv). No input is known to lie on a tie; the limit only makes sure of an end.
 */
export function roundPrecisely(approximate: (bits: bigint) => [value: Rational, scale: Rational]): number {
  for (let bits = 96n; ; bits *= 2n) {
    const [value, scale] = approximate(bits);
    const error = new Rational(scale.num, scale.den << (bits - 10n));
    const rounded = toDouble(value.plus(error));
    if (rounded === toDouble(value.minus(error)) || bits > 4096n) return rounded;
  }
}
