// Selection by partitioning, on values that hold no NaN. Each partition copies its values to the other half of a work
// array, which takes fewer loads than swapping them in place.
import type { Numbers } from "./heap.ts";

/** A fixed pseudo-random sequence: no pattern in the data lines up with it, and runs repeat exactly. */
export function scramble(state: number): number {
  return (Math.imul(state, 1664525) + 1013904223) | 0;
}

/** An index below `size`, from the upper bits of a state. */
export function pick(state: number, size: number): number {
  return (((state >>> 8) * size) / 16777216) >>> 0;
}

const FEW = 12;
/** From this many values, a better pivot saves more than its sample costs. */
const AIMED_FROM = 100;
/** The most values that fit in the work array. */
export const MOST_SELECTED = 8192;
/** Where its other half starts: not a whole page further, where the processor would confuse the two. */
const HALF = 8448;

export interface Selector {
  readonly work: Float64Array;
  /** Copies the values to `work`. False if one is NaN or no number, or if a getter or a Proxy used `work` meanwhile. */
  fill(values: Numbers, count: number): boolean;
  /** The values of the ascending `ranks` among the first `count` in `work`, which it overwrites. */
  select(count: number, ranks: readonly number[]): number[];
}

// Called once, so the engine compiles the loops with the arrays as constants, which more than halves their time.
function makeSelector(): Selector {
  const work = new Float64Array(2 * HALF);
  const placed = new Float64Array(FEW);

  /**
   * Puts each value in `placed` where the number of smaller ones says, and gives those places as bits. For so few,
   * comparing all pairs beats any branch.
   */
  function placeFew(start: number, end: number): number {
    let taken = 0;
    // Two at a time, which share each load. An odd count's middle value is both of them.
    for (let i = start, k = end - 1; i <= k; i++, k--) {
      const x = work[i];
      const y = work[k];
      let belowX = 0;
      let belowY = 0;
      for (let j = start; j < end; j++) {
        const other = work[j];
        belowX = (belowX + +(other < x)) | 0;
        belowY = (belowY + +(other < y)) | 0;
      }
      placed[belowX] = x;
      placed[belowY] = y;
      taken |= (1 << belowX) | (1 << belowY);
    }
    return taken;
  }

  /** Equal values share their first place, and fill the gap after it. */
  function placedAt(taken: number, rank: number): number {
    return placed[31 - Math.clz32(taken & ((2 << rank) - 1))];
  }

  /**
   * Copies `size` values, those below the pivot to the front and the others to the back, and gives how many are below.
   * Each is written to both ends, since a branch on the comparison would be mispredicted half the time.
   */
  function partition(from: number, to: number, size: number, pivot: number): number {
    let front = to;
    let back = (to + size - 1) | 0;
    for (let i = from, end = (from + size) | 0; i < end; i++) {
      const x = work[i];
      const isBelow = +(x < pivot);
      work[front] = x;
      work[back] = x;
      front = (front + isBelow) | 0;
      back = (back + isBelow - 1) | 0;
    }
    return front - to;
  }

  /** Moves the values above the least to the back, and gives how many equal it. */
  function dropLeast(from: number, size: number, least: number): number {
    let back = from + size - 1;
    for (let i = back; i >= from; i--) {
      const x = work[i];
      work[back] = x;
      back = (back - +(x > least)) | 0;
    }
    return back + 1 - from;
  }

  function medianOfThree(from: number, size: number, state: number): number {
    const third = (size / 3) | 0;
    const at = from + pick(state, third);
    const a = work[at];
    const b = work[at + third];
    const c = work[at + 2 * third];
    // With no branch: a if it lies between the others, else b if it does, else c.
    const aIsEnd = 1 ^ +(a < b) ^ +(a < c);
    return work[at + third * (aIsEnd + (aIsEnd & (+(a < b) ^ +(b < c))))];
  }

  /** A pivot a little nearer the middle than the wanted `share` of the values, so that the wanted side is the small one. */
  function aimedPivot(from: number, to: number, size: number, state: number, share: number): number {
    const stretch = (size / FEW) | 0;
    const at = from + pick(state, stretch);
    for (let i = 0; i < FEW; i++) work[to + i] = work[at + i * stretch];
    return placedAt(placeFew(to, to + FEW), (1.5 + share * (FEW - 3)) | 0);
  }

  /**
   * Finds the values of `ranks[first]` to `ranks[last]`. The values of the ranks from `from` up to `to` lie at those
   * indices plus `offset`, which is 0 or `HALF`.
   */
  function find(
    offset: number,
    from: number,
    to: number,
    ranks: readonly number[],
    found: number[],
    first: number,
    last: number,
    depth: number,
  ): void {
    let start = from;
    let end = to;
    let here = offset;
    let lowest = first;
    for (let rounds = depth, state = to; lowest <= last; rounds--) {
      const size = end - start;
      if (size <= FEW) {
        const taken = placeFew(here + start, here + end);
        for (; lowest <= last; lowest++) found[lowest] = placedAt(taken, ranks[lowest] - start);
        return;
      }
      // Pivots this bad come only from data built against them; sorting keeps the worst case at n log n.
      if (rounds === 0) {
        work.subarray(here + start, here + end).sort();
        for (; lowest <= last; lowest++) found[lowest] = work[here + ranks[lowest]];
        return;
      }
      state = scramble(state);
      const there = HALF - here;
      const pivot =
        size < AIMED_FROM
          ? medianOfThree(here + start, size, state)
          : aimedPivot(here + start, there + start, size, state, ((ranks[lowest] + ranks[last]) / 2 - start) / size);
      const split = start + partition(here + start, there + start, size, pivot);
      here = there;
      let next = lowest;
      while (next <= last && ranks[next] < split) next++;
      if (next > last) {
        end = split;
        continue;
      }
      if (next > lowest) find(here, start, split, ranks, found, lowest, next - 1, rounds - 1);
      // With nothing below the pivot, its repeats must go too, or the range would never shrink.
      start = split === start ? start + dropLeast(here + start, size, pivot) : split;
      for (lowest = next; lowest <= last && ranks[lowest] < start; lowest++) found[lowest] = pivot;
    }
  }

  let fills = 0;

  function fill(values: Numbers, count: number): boolean {
    fills = (fills + 1) & 0x3fffffff;
    const turn = fills;
    if (Array.isArray(values)) {
      for (let i = 0; i < count; i++) {
        const value = values[i];
        if (typeof value !== "number" || Number.isNaN(value)) return false;
        work[i] = value;
      }
      return turn === fills;
    }
    work.set(values as Float64Array);
    for (let i = 0; i < count; i++) if (Number.isNaN(work[i])) return false;
    return true;
  }

  function select(count: number, ranks: readonly number[]): number[] {
    const found = new Array<number>(ranks.length);
    find(0, 0, count, ranks, found, 0, ranks.length - 1, 4 * (32 - Math.clz32(count)));
    return found;
  }

  return { work, fill, select };
}

let selector: Selector | undefined;

export function quickselector(): Selector {
  selector ??= makeSelector();
  return selector;
}
