// The confidence interval of an odd count of values, for which the area under Student's density is algebraic.
import { bitLength, exact, floorRoot, powerOfTwo, Ratio } from "./exact.mjs";
import { mean, standardError } from "./reference-moments.mjs";
import { simplest } from "./rounding.mjs";

const BITS = 100;

/** t², by bisection on s = t / √(ν + t²), in which P(|T| <= t) is s (1 + c/2 + 1·3c²/(2·4) + ...) with c = 1 - s². */
function squaredCriticalValue(degrees, level) {
  const places = BigInt(BITS);
  const one = 1n << places;
  let s = 0n;
  for (let bit = one >> 1n; bit; bit >>= 1n) {
    const c = one - (((s + bit) ** 2n) >> places);
    let area = 0n;
    for (let k = 1n, term = s + bit; k < degrees; k += 2n)
      [area, term] = [area + term, ((term * c * k) >> places) / (k + 1n)];
    if (level.times(one).compare(area) >= 0) s += bit;
  }
  return new Ratio(degrees * s * s, one * one - s * s);
}

const known = new Map();

/** A value that is promised only to within `slack`, before it is rounded. */
export class Near {
  constructor(centre, slack) {
    this.least = centre.minus(slack);
    this.greatest = centre.plus(slack);
  }
}

export function confidenceInterval(data, { level = 0.95 } = {}) {
  const key = `${data.length} ${level}`;
  const { square } = standardError(data);
  if (!known.has(key)) known.set(key, squaredCriticalValue(BigInt(data.length - 1), simplest(level)));
  const { top, bottom } = square.times(known.get(key));
  const scale = powerOfTwo(BITS + ((bitLength(bottom) - bitLength(top)) >> 1));
  const halfWidth = exact(floorRoot(new Ratio(top, bottom).times(scale).times(scale).floor())).over(scale);
  const end = (side) => new Near(mean(data).plus(halfWidth.times(side)), halfWidth.times(2 ** -62));
  return { mean: mean(data), lower: end(-1n), upper: end(1n) };
}
