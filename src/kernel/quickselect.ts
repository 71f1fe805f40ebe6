// Selection in place, on values that hold no NaN.

/** A fixed pseudo-random sequence: no pattern in the data lines up with it, and runs repeat exactly. */
export function scramble(state: number): number {
  return (Math.imul(state, 1664525) + 1013904223) | 0;
}

/** An index below `size`, from the upper bits of a state. */
export function pick(state: number, size: number): number {
  return (((state >>> 8) * size) / 16777216) >>> 0;
}

function insertionSort(values: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const x = values[i];
    let j = i;
    for (; j > start && values[j - 1] > x; j--) values[j] = values[j - 1];
    values[j] = x;
  }
}

// Both partitions swap every time, since a branch on the comparison would be mispredicted half the time.
function moveBelowToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const x = values[i];
    values[i] = values[split];
    values[split] = x;
    split = (split + +(x < pivot)) | 0;
  }
  return split;
}

function moveEqualToFront(values: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const x = values[i];
    values[i] = values[split];
    values[split] = x;
    split = (split + +(x <= pivot)) | 0;
  }
  return split;
}

/** Puts in place the values of `ranks[first]` to `ranks[last]`, which lie from `from` up to `to`. */
function place(
  values: Float64Array,
  from: number,
  to: number,
  ranks: readonly number[],
  first: number,
  last: number,
  depth: number,
): void {
  let start = from;
  let end = to;
  let lowest = first;
  let state = to;
  for (let rounds = depth; lowest <= last; rounds--) {
    const size = end - start;
    if (size <= 8) return void insertionSort(values, start, end);
    // Pivots this bad come only from data built against them; sorting keeps the worst case at n log n.
    if (rounds === 0) return void values.subarray(start, end).sort();
    state = scramble(state);
    const third = (size / 3) | 0;
    const at = start + pick(state, third);
    const a = values[at];
    const b = values[at + third];
    const c = values[at + 2 * third];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    const split = moveBelowToFront(values, start, end, pivot);
    let next = lowest;
    while (next <= last && ranks[next] < split) next++;
    if (next > last) {
      end = split;
      continue;
    }
    if (next > lowest) place(values, start, split, ranks, lowest, next - 1, rounds - 1);
    // With nothing below the pivot, its repeats must go too, or the range would never shrink.
    start = split === start ? moveEqualToFront(values, start, end, pivot) : split;
    for (lowest = next; lowest <= last && ranks[lowest] < start; ) lowest++;
  }
}

/** Moves the values of the ascending `ranks` to the indices that sorting the first `count` values would give them. */
export function quickselect(values: Float64Array, count: number, ranks: readonly number[]): void {
  place(values, 0, count, ranks, 0, ranks.length - 1, 4 * (32 - Math.clz32(count)));
}
