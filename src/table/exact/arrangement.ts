// The rows in the order of their groups, which is found once. Each column is then worked on in slices.
import { EMPTY, KIND_MASK, PLAIN } from "../../cells/kinds.ts";
import type { Cells } from "../batch/batch.ts";
import { isZeroAt } from "../batch/values.ts";
import { type Numbers, Scratch } from "../columns/numbers.ts";
import type { Store, StoredSlice } from "./store.ts";

export interface Arrangement {
  /** Each row's group, and the rows sorted by it. Both are left out where there is one group. */
  groups?: Int32Array;
  order?: Int32Array;
  /** Where each group starts in that order, and where the last ends. */
  starts: Int32Array;
}

export function oneGroup(rows: number): Arrangement {
  return { starts: Int32Array.of(0, rows) };
}

/** A counting sort. `merged` gives the group of each one that the batches name. */
export function arrange({ batches, rows }: Store, groupCount: number, merged?: readonly number[]): Arrangement {
  const starts = new Int32Array(groupCount + 1);
  if (groupCount <= 1) return { starts: starts.fill(rows, 1) };
  const [groups, order] = [new Int32Array(rows), new Int32Array(rows)];
  let at = 0;
  for (const batch of batches) {
    groups.set(batch.groups as Int32Array, at);
    at += batch.rows;
  }
  for (let row = 0; merged && merged.length > groupCount && row < rows; row++) groups[row] = merged[groups[row]];
  for (let row = 0; row < rows; row++) starts[groups[row] + 1]++;
  for (let group = 0; group < groupCount; group++) starts[group + 1] += starts[group];
  const ends = starts.slice();
  for (let row = 0; row < rows; row++) order[ends[groups[row]]++] = row;
  return { groups, order, starts };
}

/** The kinds that its filled cells may have. A notation makes plain numbers of text. */
export function kindsIn(cells: Cells | undefined): number[] {
  const kinds = cells?.evidence.sightings.map(({ kind }) => kind) ?? [];
  return cells?.evidence.notations ? [...kinds, PLAIN] : kinds;
}

/** For each group, how many filled cells are of a kind that passes. */
export function countKinds(
  slices: readonly StoredSlice[],
  { groups, starts }: Arrangement,
  passes: (kind: number) => boolean,
): Int32Array {
  const counts = new Int32Array(starts.length - 1);
  let start = 0;
  for (const { rows, cells } of slices) {
    const mask = kindsIn(cells).reduce((bits, kind) => (passes(kind) ? bits | (1 << kind) : bits), 0);
    for (let row = 0; cells && mask && row < rows; row++)
      counts[groups ? groups[start + row] : 0] += (mask >> (cells.tags[row] & KIND_MASK)) & 1;
    start += rows;
  }
  return counts;
}

/** Numbers with no gaps, group after group. */
export interface Arranged {
  numbers: Numbers;
  starts: Int32Array;
}

/** The same order, without the rows whose tag is `EMPTY`. */
function withoutGaps({ order, starts }: Arrangement, tags: Int16Array): Required<Omit<Arrangement, "groups">> {
  const kept = { order: new Int32Array(tags.length), starts: new Int32Array(starts.length) };
  let end = 0;
  for (let group = 1, i = 0; group < starts.length; group++) {
    for (const last = starts[group]; i < last; i++) {
      const row = order ? order[i] : i;
      kept.order[end] = row;
      if (tags[row] !== EMPTY) end++;
    }
    kept.starts[group] = end;
  }
  return kept;
}

/** Loads that wait for nothing overlap, so this loop does nothing else. Where `order` ascends, it may write in place. */
function gather(from: Numbers, order: Int32Array, into: Numbers): void {
  const [{ tags, values }, { tags: newTags, values: newValues }] = [from, into];
  for (let i = 0; i < newTags.length; i++) {
    newTags[i] = tags[order[i]];
    newValues[i] = values[order[i]];
  }
}

/** Takes the rows whose tag in `present` is not `EMPTY`. With one group, the numbers may be given back as they are. */
export function byGroup(numbers: Numbers, present: Int16Array, rows: Arrangement, scratch = new Scratch()): Arranged {
  const { order, starts } = present.includes(EMPTY) ? withoutGaps(rows, present) : rows;
  if (!order) return { numbers, starts };
  const { rests, longs, scale } = numbers;
  const length = starts[starts.length - 1];
  const into = {
    ...scratch.numbers(length),
    longs,
    scale,
    rests: rests && order.subarray(0, length).map((row) => rests[row]),
  };
  gather(numbers, order, into);
  return { numbers: into, starts };
}

export function sliceOf({ tags, values, rests, longs, scale }: Numbers, start: number, end: number): Numbers {
  return {
    tags: tags.subarray(start, end),
    values: values.subarray(start, end),
    rests: rests?.subarray(start, end),
    longs,
    scale,
  };
}

/** Empties each of `numbers` whose partner is `EMPTY`. */
export function dropUnpaired({ tags }: Numbers, partners: Numbers): void {
  for (let row = 0; row < tags.length; row++) if (partners.tags[row] === EMPTY) tags[row] = EMPTY;
}

/** A column's numbers by group, and beside them their weights if there are any. It writes over `numbers`. */
export function weighedByGroup(
  numbers: Numbers,
  weights: Numbers | undefined,
  rows: Arrangement,
  scratch: Scratch,
): Arranged & { weights?: Numbers | undefined } {
  if (weights) dropUnpaired(numbers, weights);
  const arranged = weights && byGroup(weights, numbers.tags, rows).numbers;
  return { ...byGroup(numbers, numbers.tags, rows, scratch), weights: arranged };
}

export function zerosIn(numbers: Numbers): number {
  return numbers.tags.reduce((zeros, _, row) => (isZeroAt(numbers, row) ? zeros + 1 : zeros), 0);
}
