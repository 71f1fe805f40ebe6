// A column's words, counted by group.
import type { Arrangement } from "./arrangement.ts";
import type { StoredSlice } from "./store.ts";

/** A group's distinct words in the order first seen, and how often each one comes. It holds until the next is asked for. */
export interface WordCounts {
  ids: Int32Array;
  counts: Uint32Array;
}

/** The slices' words are numbered in one dictionary, of this size. */
export function countWords(
  slices: readonly StoredSlice[],
  size: number,
  { order, starts }: Arrangement,
): (group: number) => WordCounts {
  const byRow = new Int32Array(starts[starts.length - 1]);
  let at = 0;
  for (const { rows, cells } of slices) {
    if (cells?.words) byRow.set(cells.words.ids, at);
    else byRow.fill(-1, at, at + rows);
    at += rows;
  }
  const [tally, ids, counts] = [new Uint32Array(size), new Int32Array(size), new Uint32Array(size)];
  return (group) => {
    let distinct = 0;
    for (let i = starts[group], end = starts[group + 1]; i < end; i++) {
      const id = byRow[order ? order[i] : i];
      if (id >= 0 && tally[id]++ === 0) ids[distinct++] = id;
    }
    for (let i = 0; i < distinct; i++) {
      counts[i] = tally[ids[i]];
      tally[ids[i]] = 0;
    }
    return { ids: ids.subarray(0, distinct), counts: counts.subarray(0, distinct) };
  };
}

/** The places of the greatest counts; of equal ones, the first. */
export function leadersOf(counts: Uint32Array, most: number): number[] {
  const leaders: number[] = [];
  let least = 0;
  for (let i = 0; i < counts.length; i++) {
    if (counts[i] <= least) continue;
    let place = leaders.length;
    while (place > 0 && counts[leaders[place - 1]] < counts[i]) place--;
    leaders.splice(place, 0, i);
    if (leaders.length > most) leaders.pop();
    if (leaders.length === most) least = counts[leaders[most - 1]];
  }
  return leaders;
}
