// Student's t with ν degrees of freedom, on bigints. docs/bounds.md derives the error.
import { FIXED_BITS, fixedExp, fixedLog } from "../exact/fixed-log.ts";
import { dyadic, Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { rootTwoPi, toFixedPoint } from "./special/precise.ts";

const BITS = 160n;
/** From these degrees of freedom on, Gauss's series for the peak ends within about a hundred terms. */
const MANY = 128n;
/** A step of Newton's method below this share of t leaves an error below 2^-74 of it. */
const LAST_STEP = 9e-13;

/** 1 + r(0) + r(0) r(1) + …, for ratios that are not negative. */
function series(next: (term: bigint, k: bigint) => bigint): Rational {
  let sum = 0n;
  for (let term = 1n << BITS, k = 0n; term; term = next(term, k++)) sum += term;
  return new Rational(sum, 1n << BITS);
}

/** The logarithm of the density at 0, whose square is R² / νπ with R = Γ((ν + 1) / 2) / Γ(ν / 2). */
function logPeak(degrees: bigint): bigint {
  // R(ν) = R(ν + 2) ν / (ν + 1), and ν / 2R² is Gauss's sum F(-1/2, -1/2; ν / 2; 1).
  let [many, factor] = [degrees, rational(1)];
  for (; many < MANY; many += 2n) factor = factor.times(new Rational(many, many + 1n));
  const gauss = series((term, k) => (term * (2n * k - 1n) ** 2n) / ((many + 2n * k) * (2n * k + 2n)));
  const root = factor.over(dyadic(rootTwoPi(BigInt(FIXED_BITS)), -FIXED_BITS));
  return fixedLog(root.times(root).times(new Rational(many, degrees)).over(gauss)) / 2n;
}

/** (level - P(|T| <= t)) / 2f(t), with the area from the series of the incomplete beta function that converges faster. */
function newtonStep(t: Rational, degrees: bigint, level: Rational, peak: bigint): Rational {
  const rest = rational(degrees).over(t.times(t).plus(rational(degrees)));
  const slope = fixedExp(peak + ((degrees + 1n) * fixedLog(rest)) / 2n).times(2);
  const beta = (x: Rational, first: bigint): Rational => {
    const scaled = toFixedPoint(x, BITS + 64n);
    return series((term, k) => ((term * scaled * (degrees + 1n + 2n * k)) >> (BITS + 64n)) / (first + 2n * k));
  };
  if (rest.compare(0.5) >= 0) return level.over(slope).minus(t.times(beta(rational(1).minus(rest), 3n)));
  const tails = t.times(beta(rest, degrees + 2n)).over(rational(degrees));
  return level.minus(1).over(slope).plus(tails);
}

/** The t with P(|T| <= t) = level, for 0 < level < 1, to 22 digits. */
export function criticalValue(degrees: bigint, level: Rational): Rational {
  const peak = logPeak(degrees);
  // The area is concave in t, so the steps from 0 do not overshoot.
  for (let t = 0; ; ) {
    const closer = newtonStep(rational(t), degrees, level, peak).plus(t);
    const next = toDouble(closer);
    if (Math.abs(next - t) <= LAST_STEP * t) return closer;
    t = next;
  }
}
