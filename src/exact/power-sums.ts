import type { Real } from "./real.ts";

/** All that a moment formula needs to know of its data. */
export interface PowerSums<R> {
  readonly origin: number;
  /** `sums[k]` is Σw (x - origin)^k, so `sums[0]` is the count, or the total weight. */
  readonly sums: readonly R[];
}

export interface PairSums<R> {
  readonly x: PowerSums<R>;
  readonly y: PowerSums<R>;
  /** Σ(x - x.origin)(y - y.origin) */
  readonly products: R;
}

export function meanOf<R extends Real<R>>({ origin, sums }: PowerSums<R>): R {
  const offset = sums[1].over(sums[0]);
  return origin ? offset.plus(origin) : offset;
}

/** Σw (x - mean)². Dividing last keeps an exact zero exact. */
export function squaredDeviations<R extends Real<R>>({ sums: [n, first, second] }: PowerSums<R>): R {
  return n.times(second).minus(first.times(first)).over(n);
}

/** Σw (x - origin + shift)^power, by the binomial theorem. */
export function shiftedSum<R extends Real<R>>({ sums }: PowerSums<R>, power: number, shift: R): R {
  // Skipped rather than multiplied out, since 0 times an infinite sum is NaN.
  if (shift.sign() === 0) return sums[power];
  let total = sums[0];
  for (let k = 1, binomial = 1; k <= power; k++) {
    binomial = (binomial * (power - k + 1)) / k;
    total = total.times(shift).plus(sums[k].times(binomial));
  }
  return total;
}

/** Σw (x - mean)^power / Σw */
export function centralMoment<R extends Real<R>>(moments: PowerSums<R>, power: number): R {
  const [n, first] = moments.sums;
  return shiftedSum(moments, power, first.over(n).times(-1)).over(n);
}
