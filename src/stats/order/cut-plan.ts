// Which order statistics some quantiles need. That depends on the count alone, so it is worked out once for each count.
import type { Rational } from "../../exact/rational.ts";
import type { Point } from "../../input/column.ts";
import { type Cut, placeOf } from "./cut.ts";
import { position } from "./methods.ts";

export interface Quantile {
  readonly method: number;
  readonly p: Rational;
}

export interface Layout {
  /** Ascending and distinct, counted from 0. There is at least one. */
  readonly ranks: readonly number[];
  /** For each quantile, a cut whose ends are indices into `ranks`. */
  readonly cuts: readonly (Cut & { readonly low: number; readonly high: number })[];
}

export interface CutPlan {
  readonly quantiles: readonly Quantile[];
  readonly layoutFor: (count: number) => Layout;
}

/** `make`, remembering up to `limit` of its results. */
export function memoized<Key, Result>(limit: number, make: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= limit) known.clear();
      result = make(key);
      known.set(key, result);
    }
    return result;
  };
}

function layOut(quantiles: readonly Quantile[], n: bigint, extrapolates: boolean): Layout {
  const cuts = quantiles.map(({ method, p }) => {
    const { rank, steps, of } = placeOf(position(method, p, n), n, extrapolates);
    return { low: Number(rank), high: Number(rank) + (steps ? 1 : 0), steps, of };
  });
  const ranks: number[] = [];
  // Taking the ends by their place in ascending order needs no search.
  for (const cut of [...cuts].sort((a, b) => a.low - b.low || a.high - b.high)) {
    const width = cut.high - cut.low;
    if (!(ranks[ranks.length - 1] >= cut.low)) ranks.push(cut.low);
    if (ranks[ranks.length - 1] < cut.high) ranks.push(cut.high);
    cut.high = ranks.length - 1;
    cut.low = cut.high - width;
  }
  return { ranks: ranks.length ? ranks : [0], cuts };
}

const REMEMBERED_COUNTS = 256;

export function planCuts(quantiles: readonly Quantile[], extrapolates: boolean = false): CutPlan {
  const layoutFor = memoized(REMEMBERED_COUNTS, (count: number) => layOut(quantiles, BigInt(count), extrapolates));
  return { quantiles, layoutFor };
}

/** The cuts, given the value of each of the layout's ranks. */
export function cutsThrough({ cuts }: Layout, points: readonly Point[]): Cut[] {
  return cuts.map(({ low, high, steps, of }) => ({ low: points[low], high: points[high], steps, of }));
}
