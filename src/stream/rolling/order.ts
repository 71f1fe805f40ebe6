// Order statistics of each window. No value is NaN, and a window with none gives NaN.
import type { Rational } from "../../exact/rational.ts";
import { type Column, isPlain, pointAt } from "../../input/column.ts";
import type { NumberType } from "../../input/number-type.ts";
import type { Numeric } from "../../input/types.ts";
import { cutResult, type Place, placeOf } from "../../stats/order/cut.ts";
import { LINEAR, position } from "../../stats/order/methods.ts";
import { ranksOf, tieGroups } from "../../stats/order/rank.ts";
import { SplitWindow } from "./heaps.ts";
import type { Windows } from "./windows.ts";

/** Doubles in the order of the values. */
function keysOf(column: Column): Float64Array {
  const { doubles } = column;
  if (!column.traits.exactAt) return doubles;
  // Values that differ may share a double, but not a rank. The two zeros do share a rank, so -0 goes just below it.
  return ranksOf(tieGroups(column), "dense").map((rank, i) => rank - +Object.is(doubles[i], -0) / 2);
}

/** Each window's least value (`side` -1) or greatest (1), in amortised constant time. -0 is below 0. */
export function rollingExtremes(
  column: Column,
  { starts, ends }: Windows,
  side: number,
  items: readonly (Numeric | undefined)[] | undefined,
): Numeric[] {
  const keys = keysOf(column);
  const results = new Array<Numeric>(starts.length);
  // The keys that no later one beats, oldest first. They may yet be a window's extreme.
  const queue = new Uint32Array(keys.length);
  for (let i = 0, next = 0, head = 0, tail = 0; i < results.length; i++) {
    for (; next < ends[i]; next++) {
      const key = side * keys[next];
      for (; tail > head; tail--) {
        const last = side * keys[queue[tail - 1]];
        if (last > key || (last === key && (key !== 0 || 1 / last >= 1 / key))) break;
      }
      queue[tail++] = next;
    }
    while (head < tail && queue[head] < starts[i]) head++;
    results[i] = head < tail ? (items?.[queue[head]] ?? column.doubles[queue[head]]) : NaN;
  }
  return results;
}

/** Each window's linear quantile. */
export function rollingQuantiles(
  column: Column,
  { starts, ends }: Windows,
  p: Rational,
  typeAt: (window: number) => NumberType,
): Numeric[] {
  const { doubles } = column;
  let longest = 0;
  for (let i = 0; i < starts.length; i++) longest = Math.max(longest, ends[i] - starts[i]);
  const window = new SplitWindow(keysOf(column), longest);
  const results = new Array<Numeric>(starts.length);
  let place: Place = { rank: 0n, steps: 0, of: 1 };
  for (let i = 0, count = 1, below = 1; i < results.length; i++) {
    window.slide(starts[i], ends[i]);
    if (starts[i] === ends[i]) {
      results[i] = NaN;
      continue;
    }
    if (ends[i] - starts[i] !== count) {
      count = ends[i] - starts[i];
      place = placeOf(position(LINEAR, p, BigInt(count)), BigInt(count));
      below = Number(place.rank) + 1;
    }
    window.split(below);
    const { steps, of } = place;
    const low = window.below;
    const high = steps ? window.above : low;
    const type = typeAt(i);
    // Halving a sum is exact unless the sum itself is, so a midpoint is rounded only once.
    const middle = (doubles[low] + doubles[high]) / 2;
    const isMiddle =
      (!steps || (typeof steps === "number" && of === 2 * steps)) &&
      middle !== 0 &&
      Number.isFinite(middle) &&
      isPlain(column) &&
      !type.build;
    results[i] = isMiddle
      ? middle
      : cutResult(type, { low: pointAt(column, low), high: pointAt(column, high), steps, of });
  }
  return results;
}
