import { absolute, type Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { binade, log } from "./special/elementary.ts";
import { preciseTail } from "./special/precise.ts";

interface Parameters {
  readonly mu: number;
  readonly sigma: number;
}

/** An area beyond this many sigmas is below 1e-349. */
const FAR = 40;

/**
 * The area under the lower of two normal densities: the wide one's between the two points where they cross, and the
 * narrow one's outside. As a function of those points the area is at its minimum, so their errors enter squared, and
 * doubles do for them. The areas are precise, since those of the wide one may cancel.
 */
export function overlap(first: Parameters, second: Parameters): number {
  const [narrow, wide] = first.sigma < second.sigma ? [first, second] : [second, first];
  // A point x narrow sigmas from the narrow mean lies (ratio * x - shift) wide sigmas from the wide mean.
  const ratio = rational(narrow.sigma).over(wide.sigma);
  const shift = absolute(rational(wide.mu).minus(narrow.mu)).over(wide.sigma);
  if (shift.compare(2 * FAR) > 0) return 0;
  const bits = BigInt(96 + binade(wide.sigma) - binade(narrow.sigma));
  const above = (z: Rational): Rational =>
    absolute(z).compare(FAR) < 0 ? preciseTail(z, bits) : rational(+(z.sign() < 0));
  if (narrow.sigma === wide.sigma) return toDouble(above(shift.over(2)).times(2));

  const [left, right] = crossings(narrow.sigma, wide.sigma, toDouble(shift)).map(rational);
  const wideBelow = (x: Rational): Rational => above(shift.minus(ratio.times(x)));
  return toDouble(above(left.negated()).plus(above(right)).plus(wideBelow(right)).minus(wideBelow(left)));
}

/** The roots of x² - (ratio * x - shift)² = -2 ln ratio, in forms that do not cancel. */
function crossings(narrow: number, wide: number, shift: number): [left: number, right: number] {
  const ratio = narrow / wide;
  const leading = ((wide - narrow) / wide) * (1 + ratio);
  const level = 2 * (ratio > 1e-300 ? -log(ratio) : log(wide) - log(narrow));
  const sum = ratio * shift + Math.sqrt(shift * shift + leading * level);
  return [-sum / leading, (shift * shift + level) / sum];
}
