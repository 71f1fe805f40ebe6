import type { Real } from "./real.ts";

/** All that a moment formula needs to know of its data. */
export interface PowerSums<R> {
  readonly origin: R | number;
  /** `sums[k]` is Σw (x - origin)^k, so `sums[0]` is the count, or the total weight. */
  readonly sums: readonly R[];
}

export interface PairSums<R> {
  readonly x: PowerSums<R>;
  readonly y: PowerSums<R>;
  /** Σw (x - x.origin)(y - y.origin) */
  readonly products: R;
}

// Where the origin is the mean itself, the first sum is 0 and these formulas have less to do.

export function meanOf<R extends Real<R>>({ origin, sums }: PowerSums<R>): R {
  if (typeof origin !== "number" && sums[1].sign() === 0) return origin;
  const offset = sums[1].over(sums[0]);
  return origin ? offset.plus(origin) : offset;
}

/** Σw (x - mean)². Dividing last keeps an exact zero exact. */
export function squaredDeviations<R extends Real<R>>({ sums }: PowerSums<R>): R {
  return sums[1].sign() === 0 ? sums[2] : sums[0].times(sums[2]).minus(sums[1].times(sums[1])).over(sums[0]);
}

/** Σw (x - mean x)(y - mean y) */
export function crossDeviations<R extends Real<R>>({ x, y, products }: PairSums<R>): R {
  if (x.sums[1].sign() === 0 && y.sums[1].sign() === 0) return products;
  return x.sums[0].times(products).minus(x.sums[1].times(y.sums[1])).over(x.sums[0]);
}

/** Σw (x - origin + shift)^power, by the binomial theorem. */
export function shiftedSum<R extends Real<R>>({ sums }: PowerSums<R>, power: number, shift: R | number): R {
  // Skipped rather than multiplied out, since 0 times an infinite sum is NaN.
  if ((typeof shift === "number" ? shift : shift.sign()) === 0) return sums[power];
  let total = sums[0];
  for (let k = 1, binomial = 1; k <= power; k++) {
    binomial = (binomial * (power - k + 1)) / k;
    total = total.times(shift).plus(k < power ? sums[k].times(binomial) : sums[k]);
  }
  return total;
}

/** Σw (x - mean)² and Σw (x - mean)^order, for the third or the fourth order. */
export function centralSums<R extends Real<R>>({ sums }: PowerSums<R>, order: number): [second: R, highest: R] {
  if (sums[1].sign() === 0) return [sums[2], sums[order]];
  const offset = sums[1].over(sums[0]);
  const second = sums[2].minus(sums[1].times(offset));
  const both = sums[2].plus(second);
  const excess = order === 3 ? both.plus(second) : sums[3].times(4).minus(both.times(offset.times(3)));
  return [second, sums[order].minus(excess.times(offset))];
}
