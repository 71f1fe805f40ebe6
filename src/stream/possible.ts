// Whether any real values could have given some sums. Every test here holds for all data; not all false sums fail one.
import { centralSums, squaredDeviations } from "../exact/power-sums.ts";
import { absolute, type Rational, rational } from "../exact/rational.ts";
import { exponentOf, twoTo } from "../kernel/bits.ts";
import type { Bound } from "./bound.ts";

/** `sums[k]` is Σx^k, so `sums[0]` is the count. */
type Sums = readonly Rational[];

const square = (x: Rational): Rational => x.times(x);

/** Looks at the count, the sum and the sum of squares. */
export function hasPossibleSpread(sums: Sums): boolean {
  if (!sums[0].num) return sums.every(({ num }) => !num);
  const spread = squaredDeviations({ origin: 0, sums }).sign();
  return spread === 0 || (spread > 0 && sums[0].compare(1) > 0);
}

/** The kurtosis is at least 1 + skewness² (Pearson) and at most n - 2 + 1 / (n - 1). Three values always reach that. */
export function hasPossibleShape(sums: Sums): boolean {
  const [n] = sums;
  if (sums.length < 5 || !n.num) return true;
  const [second, third, , fourth] = [3, 4]
    .flatMap((order) => centralSums({ origin: 0, sums }, order))
    .map((sum) => sum.over(n));
  if (!second.num) return !third.num && !fourth.num;
  const excess = fourth.compare(square(second).times(n.minus(2).plus(rational(1).over(n.minus(1)))));
  const least = square(second).plus(square(third).over(second));
  return fourth.compare(least) >= 0 && (n.compare(3) ? excess <= 0 : excess === 0);
}

/** How far a value may lie from its nearest double. */
function slackOf({ value }: Bound): Rational {
  return rational(twoTo(Math.max(exponentOf(value), -1022) - 52)).over(2);
}

/** A caller may add -0 and remove 0, which leaves a copy of a zero counted that is not held. */
const sureCopies = ({ value, copies }: Bound): number => (value === 0 ? 0 : copies);

/** Σw x^k, where the weight w is each value's distance inside the bound. */
function weighedInside(sums: Sums, bound: Bound): Sums {
  const edge = slackOf(bound).times(bound.side).plus(bound.value);
  return sums.slice(1).map((next, k) => sums[k].times(edge).minus(next).times(bound.side));
}

/** Sums with weights that are not negative keep the inequality of Cauchy and Schwarz. */
function hasPositiveWeights([total, first, second]: Sums): boolean {
  return total.sign() >= 0 && (!second || (second.sign() >= 0 && square(first).compare(total.times(second)) <= 0));
}

/** The copies of the extremes must leave the other values a possible sum and a possible spread. */
function holdsCopies(sums: Sums, bounds: readonly Bound[]): boolean {
  const overCopies = (term: (bound: Bound) => Rational): Rational =>
    bounds.reduce((sum, bound) => sum.plus(term(bound).times(sureCopies(bound))), rational(0));
  const [n, first, second] = sums;
  const others = n.minus(overCopies(() => rational(1)));
  const left = first.minus(overCopies(({ value }) => rational(value)));
  const slack = overCopies(slackOf);
  const fits = (bound: Bound): boolean =>
    left
      .minus(others.times(bound.value))
      .times(bound.side)
      .compare(slack.plus(slackOf(bound).times(others))) <= 0;
  if (!bounds.every(fits)) return false;
  const centre = others.num ? left.over(others) : first.over(n);
  const squares = second.minus(first.times(centre).times(2)).plus(square(centre).times(n));
  const distance = ({ value }: Bound): Rational => absolute(centre.minus(value));
  const least = overCopies((bound) => distance(bound).times(distance(bound).minus(slackOf(bound).times(2))));
  const most = overCopies((bound) => square(distance(bound).plus(slackOf(bound)))).plus(square(slack));
  return squares.compare(least) >= 0 && (others.compare(1) > 0 || squares.compare(most) <= 0);
}

/** For at least one value. A bound is infinite where a finite value lies beyond the doubles. */
export function hasPossibleBounds(sums: Sums, least: Bound, greatest: Bound): boolean {
  const isOneValue = least.value === greatest.value && least.value !== 0;
  const bounds = isOneValue ? [least] : [least, greatest];
  const copies = bounds.reduce((total, bound) => total + sureCopies(bound), 0);
  const fitsCount = isOneValue ? !sums[0].compare(copies) && greatest.copies === copies : sums[0].compare(copies) >= 0;
  if (!fitsCount || least.excludes(greatest.value)) return false;
  const beyond = bounds.reduce((total, bound) => total + (Number.isFinite(bound.value) ? 0 : bound.copies), 0);
  if (sums[2].compare(square(rational(Number.MAX_VALUE)).times(beyond)) < 0) return false;
  if (!Number.isFinite(least.value) || !Number.isFinite(greatest.value)) return true;
  const [above, below] = [weighedInside(sums, least), weighedInside(sums, greatest)];
  const inside = [above, below, weighedInside(above, greatest)];
  return inside.every(hasPositiveWeights) && holdsCopies(sums, bounds);
}
