// How far a point lies from each centre of a kernel density estimate, in bandwidths. Far tails and a kernel's edge
// magnify any rounding of the centre or the bandwidth, so neither is rounded. docs/bounds.md has the bounds.
import { absolute, dyadic, type Rational, rational } from "../exact/rational.ts";
import { roughLog2, toDouble } from "../exact/round.ts";
import { type Column, exactValueAt, isPlain, type Point } from "../input/column.ts";
import { twoTo } from "../kernel/bits.ts";
import { sumError } from "../kernel/error-free.ts";
import { binade } from "./special/elementary.ts";
import type { Estimate } from "./special/estimate.ts";

export interface Distances {
  /** Sets `term` to |z|, where z = (x - centre) / h. */
  score(term: Estimate, x: number, index: number): void;
  /** Sets `term` to 1 - |z|. It has an exponent only where it is tiny. */
  gap(term: Estimate, x: number, index: number): void;
  isAbove(x: number, index: number): boolean;
}

/** Below this, a gap's fourth power could underflow beside a tiny bandwidth. */
const TINY_GAP = 1e-30;

/** The centres and the bandwidth are doubles. */
class PlainDistances implements Distances {
  readonly #centres: Float64Array;
  readonly #h: number;

  constructor(centres: Float64Array, h: number) {
    this.#centres = centres;
    this.#h = h;
  }

  score(term: Estimate, x: number, index: number): void {
    term.standardize(x, this.#centres[index], this.#h);
    if (term.high < 0) term.negate();
  }

  gap(term: Estimate, x: number, index: number): void {
    const h = this.#h;
    const centre = this.#centres[index];
    const distance = x - centre;
    const lost = Math.abs(x) > Math.abs(centre) ? x - distance - centre : x - (distance + centre);
    const room = distance < 0 ? h + distance + lost : h - distance - lost;
    term.set(room >= 0 ? room / h : -1);
    if (!(room > 0 && term.high < TINY_GAP)) return;
    term.high = room / twoTo(binade(room)) / (h / twoTo(binade(h)));
    term.exponent = binade(room) - binade(h);
  }

  isAbove(x: number, index: number): boolean {
    return this.#centres[index] > x;
  }
}

/** The z-score of the nearest doubles with a correction, or exact arithmetic where that correction is not small. */
class CorrectedDistances implements Distances {
  readonly #centres: Column;
  readonly #exactH: Rational;
  readonly #h: number;
  /** What the true bandwidth takes off a z-score, as a share of it. */
  readonly #shrinkage: number;
  /** What each true centre takes off a z-score. */
  readonly #shifts: Float64Array;

  constructor(centres: Column, h: Rational) {
    this.#centres = centres;
    this.#exactH = h;
    this.#h = toDouble(h);
    this.#shrinkage = toDouble(h.minus(this.#h).over(h));
    this.#shifts = isPlain(centres)
      ? new Float64Array(centres.doubles.length)
      : centres.doubles.map((centre, i) => toDouble(exactValueAt(centres, i).minus(centre).over(h)));
  }

  score(term: Estimate, x: number, index: number): void {
    term.standardize(x, this.#centres.doubles[index], this.#h);
    const { high } = term;
    const size = Math.abs(high * this.#shrinkage) + Math.abs(this.#shifts[index]);
    if (size < 1e-3) {
      const low = term.low - high * this.#shrinkage - this.#shifts[index];
      term.set(high + low, sumError(high, low, high + low), size);
      if (term.high < 0) term.negate();
    } else {
      const z = this.#exactScore(x, index);
      term.set(toDouble(z), toDouble(z.minus(toDouble(z))));
    }
  }

  gap(term: Estimate, x: number, index: number): void {
    this.score(term, x, index);
    const gap = 1 - term.high - term.low;
    const hasCancelled = Math.abs(gap) < 1e-14 + term.error / 8;
    term.set(gap);
    if (!hasCancelled) return;
    const exact = rational(1).minus(this.#exactScore(x, index));
    const exponent = exact.num && Math.abs(toDouble(exact)) < TINY_GAP ? roughLog2(exact) : 0;
    term.high = toDouble(exact.times(dyadic(1n, -exponent)));
    term.exponent = exponent;
  }

  isAbove(x: number, index: number): boolean {
    const centre = this.#centres.doubles[index];
    return centre > x || (centre === x && this.#shifts[index] > 0);
  }

  #exactScore(x: number, index: number): Rational {
    return absolute(exactValueAt(this.#centres, index).minus(x).over(this.#exactH));
  }
}

export function distancesFrom(centres: Column, h: Point): Distances {
  return typeof h === "number" && isPlain(centres)
    ? new PlainDistances(centres.doubles, h)
    : new CorrectedDistances(centres, rational(h));
}
