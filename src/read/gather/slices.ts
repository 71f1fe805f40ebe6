// One column across blocks, with each row's group.

import { EMPTY, KIND_MASK } from "../../cells/kinds.ts";
import type { Cells } from "../scan/block.ts";

export interface Slice {
  rows: number;
  /** Undefined where the block lacks the column. */
  cells: Cells | undefined;
  /** Undefined where all rows are in group 0. */
  groups: Int32Array | undefined;
}

/** Where each group's rows start, once they are put side by side. */
export function startsOf(sizes: readonly number[]): Uint32Array {
  const starts = new Uint32Array(sizes.length + 1);
  sizes.forEach((size, group) => {
    starts[group + 1] = starts[group] + size;
  });
  return starts;
}

/** For each group, how many filled cells are of a kind that passes. */
export function countKinds(
  slices: readonly Slice[],
  groupCount: number,
  passes: (kind: number) => boolean,
): Float64Array {
  const counts = new Float64Array(groupCount);
  for (const { cells, groups } of slices) {
    const found = cells?.evidence.sightings.filter(({ kind }) => kind !== EMPTY && passes(kind)) ?? [];
    if (!cells || found.length === 0) continue;
    if (!groups) {
      for (const { count } of found) counts[0] += count;
      continue;
    }
    const { tags } = cells;
    const mask = found.reduce((bits, { kind }) => bits | (1 << kind), 0);
    for (let row = 0; row < tags.length; row++) counts[groups[row]] += (mask >> (tags[row] & KIND_MASK)) & 1;
  }
  return counts;
}
