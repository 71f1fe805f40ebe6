// Selection in place, on values that hold no NaN.

/** A fixed pseudo-random sequence: no pattern in the data lines up with it, and runs repeat exactly. */
export function scramble(state: number): number {
  return (Math.imul(state, 1664525) + 1013904223) | 0;
}

/** An index below `size`, from the upper bits of a state. */
export function pick(state: number, size: number): number {
  return (((state >>> 8) * size) / 16777216) >>> 0;
}

const FEW = 12;
let placed: Float64Array | undefined;

/** Puts each value where the number of smaller ones says. For so few, comparing all pairs beats any branch. */
function sortFew(values: Float64Array, start: number, end: number): void {
  placed ??= new Float64Array(FEW);
  const sorted = placed;
  let taken = 0;
  // Two at a time, which share each load. An odd count's middle value is both of them.
  for (let i = start, k = end - 1; i <= k; i++, k--) {
    const x = values[i];
    const y = values[k];
    let belowX = 0;
    let belowY = 0;
    for (let j = start; j < end; j++) {
      const other = values[j];
      belowX = (belowX + +(other < x)) | 0;
      belowY = (belowY + +(other < y)) | 0;
    }
    sorted[belowX] = x;
    sorted[belowY] = y;
    taken |= (1 << belowX) | (1 << belowY);
  }
  // Equal values share their first place, and fill the gap after it.
  for (let k = 0; k < end - start; k++) values[start + k] = sorted[31 - Math.clz32(taken & ((2 << k) - 1))];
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
    if (size <= FEW) return void sortFew(values, start, end);
    // Pivots this bad come only from data built against them; sorting keeps the worst case at n log n.
    if (rounds === 0) return void values.subarray(start, end).sort();
    state = scramble(state);
    const third = (size / 3) | 0;
    const at = start + pick(state, third);
    const a = values[at];
    const b = values[at + third];
    const c = values[at + 2 * third];
    // The median of the three, with no branch: a if it lies between the others, else b if it does, else c.
    const aIsEnd = 1 ^ +(a < b) ^ +(a < c);
    const pivot = values[at + third * (aIsEnd + (aIsEnd & (+(a < b) ^ +(b < c))))];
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
