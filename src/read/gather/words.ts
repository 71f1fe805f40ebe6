// A column's text and dates, counted by group.
import { type DateReading, parseDate } from "../../cells/date.ts";
import { DateRange } from "../../cells/date-range.ts";
import { DATE, KIND_MASK } from "../../cells/kinds.ts";
import { datesOf } from "../../table/batch/evidence.ts";
import { wordReader } from "../scan/block.ts";
import { type Slice, startsOf } from "./slices.ts";

/** A group's distinct words in the order first seen, and how often each one comes. It holds until the next is asked for. */
export interface WordCounts {
  ids: Int32Array;
  counts: Uint32Array;
}

/** `renumbered[i]` gives the new id of each word of slice `i`, below `wordCount`; with none, ids stay as they are. */
export function countWords(
  slices: readonly Slice[],
  sizes: readonly number[],
  wordCount: number,
  renumbered?: readonly Int32Array[],
): (group: number) => WordCounts {
  const starts = startsOf(sizes);
  const ends = starts.slice();
  const arranged = new Int32Array(starts[sizes.length]);
  slices.forEach(({ cells, groups }, i) => {
    const [ids, newIds] = [cells?.words?.ids ?? [], renumbered?.[i]];
    for (let row = 0; row < ids.length; row++) {
      if (ids[row] >= 0) arranged[ends[groups ? groups[row] : 0]++] = newIds ? newIds[ids[row]] : ids[row];
    }
  });
  const tally = new Uint32Array(wordCount);
  return (group) => {
    // The distinct words take the place of the group's rows, which have been read by then.
    const ids = arranged.subarray(starts[group], ends[group]);
    let distinct = 0;
    for (let i = 0; i < ids.length; i++) if (tally[ids[i]]++ === 0) ids[distinct++] = ids[i];
    const counts = new Uint32Array(distinct);
    for (let i = 0; i < distinct; i++) {
      counts[i] = tally[ids[i]];
      tally[ids[i]] = 0;
    }
    return { ids: ids.subarray(0, distinct), counts };
  };
}

/** Adds a slice's dates to the range of each one's group. */
export function addDates({ cells, groups }: Slice, rangeOf: (group: number) => DateRange): void {
  if (!cells?.evidence.dates) return;
  if (!groups || !cells.words) {
    rangeOf(0).merge(datesOf(cells.evidence));
    return;
  }
  const { tags, words } = cells;
  const textOf = wordReader(words);
  const readings: (DateReading | undefined)[] = [];
  for (let row = 0; row < tags.length; row++) {
    if ((tags[row] & KIND_MASK) !== DATE) continue;
    const id = words.ids[row];
    readings[id] ??= parseDate(textOf(id));
    rangeOf(groups[row]).add(readings[id] as DateReading);
  }
}

export function gatherDates(slices: readonly Slice[], groupCount: number): DateRange[] {
  const ranges = Array.from({ length: groupCount }, () => new DateRange());
  for (const slice of slices) addDates(slice, (group) => ranges[group]);
  return ranges;
}
