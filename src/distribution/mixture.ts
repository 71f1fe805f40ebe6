import { twoTo } from "../kernel/bits.ts";
import { sumError } from "../kernel/error-free.ts";
import { type Kernel, type Profile, VANISHED } from "./kernels.ts";
import { binade } from "./special/elementary.ts";
import { Estimate, timesTwoTo } from "./special/estimate.ts";

/** Values are left out once all that remain cannot add this share to a sum. */
const NEGLIGIBLE = 1e-15;

/** Copies of one kernel, of bandwidth `h`, about each of some finite values. */
export class Mixture {
  /** The distinct values, ascending. */
  private readonly centres: Float64Array;
  /** How many values lie below each centre, and last how many there are. */
  private readonly ranks: Uint32Array;
  private readonly count: number;
  private readonly kernel: Kernel;
  private readonly h: number;
  private readonly term: Estimate = new Estimate();

  /** Sorts `values` in place. */
  constructor(values: Float64Array, kernel: Kernel, h: number) {
    const ranks = new Uint32Array(values.length + 1);
    let distinct = 0;
    for (const value of values.sort()) {
      if (distinct === 0 || value !== values[distinct - 1]) {
        values[distinct++] = value;
        ranks[distinct] = ranks[distinct - 1];
      }
      ranks[distinct]++;
    }
    this.centres = values.slice(0, distinct);
    this.ranks = ranks.slice(0, distinct + 1);
    this.count = values.length;
    this.kernel = kernel;
    this.h = h;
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
    const exponent = binade(this.h);
    return timesTwoTo(sum / this.count / (this.h / twoTo(exponent)), unit - exponent);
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
    let [low, high] = [0, this.centres.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.centres[middle] > x) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private exponentAt(profile: Profile, x: number, index: number): number {
    if (index < 0 || index >= this.centres.length) return VANISHED;
    profile(this.term, x, this.centres[index], this.h);
    return this.term.exponent;
  }

  /** The sum of the terms from `start` away from x, in units of 2^unit, as far as it matters beside `others`. */
  private sumOutwards(profile: Profile, x: number, start: number, step: number, unit: number, others: number): number {
    const { centres, ranks, count, term, h } = this;
    let sum = 0;
    let lost = 0;
    for (let i = start; i >= 0 && i < centres.length; i += step) {
      profile(term, x, centres[i], h);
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
