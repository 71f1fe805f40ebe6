import { dyadic, rational } from "../exact/rational.ts";
import { roughLog2, toDouble } from "../exact/round.ts";
import { Column, isPlain, type Point, subset } from "../input/column.ts";
import { sumError } from "../kernel/error-free.ts";
import { tieGroups } from "../stats/order/rank.ts";
import { type Distances, distancesFrom } from "./distances.ts";
import { type Kernel, type Profile, VANISHED } from "./kernels.ts";
import { Estimate, timesTwoTo } from "./special/estimate.ts";

/** Values are left out once all that remain cannot add this share to a sum. */
const NEGLIGIBLE = 1e-15;

/** A copy of the distinct values, ascending; and how many values lie below each, and last how many there are. */
function distinctValues(column: Column): [centres: Column, ranks: Uint32Array] {
  if (!isPlain(column)) {
    const { order, starts } = tieGroups(column);
    const firsts = starts.subarray(0, -1).map((start) => order[start]);
    return [subset(column, firsts), starts];
  }
  const values = new Float64Array(column.doubles).sort();
  const ranks = new Uint32Array(values.length + 1);
  let distinct = 0;
  for (let i = 0; i < values.length; i++) {
    if (distinct === 0 || values[i] !== values[distinct - 1]) values[distinct++] = values[i];
    ranks[distinct] = i + 1;
  }
  return [new Column(values.slice(0, distinct)), ranks.slice(0, distinct + 1)];
}

/** Copies of one kernel, of bandwidth `h`, about each of some finite values. */
export class Mixture {
  private readonly distances: Distances;
  private readonly ranks: Uint32Array;
  private readonly distinct: number;
  private readonly count: number;
  private readonly kernel: Kernel;
  /** h is `hMantissa * 2^hExponent`. */
  private readonly hMantissa: number;
  private readonly hExponent: number;
  private readonly term: Estimate = new Estimate();

  constructor(values: Column, kernel: Kernel, h: Point) {
    const [centres, ranks] = distinctValues(values);
    this.distances = distancesFrom(centres, h);
    this.ranks = ranks;
    this.distinct = ranks.length - 1;
    this.count = ranks[this.distinct];
    this.kernel = kernel;
    this.hExponent = roughLog2(rational(h));
    this.hMantissa = toDouble(dyadic(1n, -this.hExponent).times(h));
  }

  density(x: number): number {
    const profile = this.kernel.density;
    const right = this.firstAbove(x);
    const leftUnit = this.exponentAt(profile, x, right - 1);
    const rightUnit = this.exponentAt(profile, x, right);
    const unit = Math.max(leftUnit, rightUnit);
    // The heavier side goes first, so that the other can stop sooner.
    const [start, step] = leftUnit > rightUnit ? [right - 1, -1] : [right, 1];
    const heavier = this.sumOutwards(profile, x, start, step, unit, 0);
    const sum = heavier + this.sumOutwards(profile, x, start - step, -step, unit, heavier);
    return timesTwoTo(sum / this.count / this.hMantissa, unit - this.hExponent);
  }

  cumulative(x: number): number {
    const profile = this.kernel.tail;
    const right = this.firstAbove(x);
    const below = this.ranks[right];
    const unit = below ? 0 : this.exponentAt(profile, x, right);
    // A value below x counts in full but for its tail, which is at most a half: nothing cancels.
    const left = below - this.sumOutwards(profile, x, right - 1, -1, unit, below / 2);
    return timesTwoTo((left + this.sumOutwards(profile, x, right, 1, unit, left)) / this.count, unit);
  }

  private firstAbove(x: number): number {
    let [low, high] = [0, this.distinct];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.distances.isAbove(x, middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private exponentAt(profile: Profile, x: number, index: number): number {
    if (index < 0 || index >= this.distinct) return VANISHED;
    profile(this.term, this.distances, x, index);
    return this.term.exponent;
  }

  /** The sum of the terms from `start` away from x, in units of 2^unit, as far as it matters beside `others`. */
  private sumOutwards(profile: Profile, x: number, start: number, step: number, unit: number, others: number): number {
    const { distances, distinct, ranks, count, term } = this;
    let sum = 0;
    let lost = 0;
    for (let i = start; i >= 0 && i < distinct; i += step) {
      profile(term, distances, x, i);
      const each = term.inUnits(unit);
      const all = each * (ranks[i + 1] - ranks[i]);
      const next = sum + all;
      lost += sumError(sum, all, next);
      sum = next;
      const remaining = step < 0 ? ranks[i] : count - ranks[i + 1];
      if (each * remaining <= NEGLIGIBLE * (others + sum)) break;
    }
    return sum + lost;
  }
}
