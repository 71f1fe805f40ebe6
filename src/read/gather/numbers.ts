// A column's numbers, taken out of its blocks and put side by side.

import { KIND_BITS, KIND_MASK, LONG_INTEGER, POINT_OR_THOUSANDS } from "../../cells/kinds.ts";
import { type DecimalMark, nearest, shiftUnder } from "../../cells/number.ts";
import type { Cells } from "../scan/block.ts";
import { type Slice, startsOf } from "./slices.ts";

/** Number `i` is `values[i] * 10^exponents[i]`, or `integers[values[i]]` where its exponent is `LONG_INTEGER`. */
export interface Numbers {
  values: Float64Array;
  exponents: Int16Array;
  integers: readonly bigint[];
  /** A place for each one's nearest double. */
  spare?: Float64Array;
}

/** Where numbers are gathered. Each gathering in it writes over the last, which spares the cost of fresh memory. */
export class Room {
  #arrays = Room.#made(0);

  static #made(length: number): Omit<Required<Numbers>, "integers"> {
    return { values: new Float64Array(length), exponents: new Int16Array(length), spare: new Float64Array(length) };
  }

  arraysFor(length: number): Omit<Required<Numbers>, "integers"> {
    if (length > this.#arrays.values.length) this.#arrays = Room.#made(length);
    return this.#arrays;
  }
}

/** Which cells are taken as numbers, and how. */
export interface Reading {
  /** For each kind, what is added to its exponent; -1 if it is not taken. */
  shifts: Int8Array;
  /** Values that count as missing. */
  missing: readonly number[];
}

export function readingUnder(
  mark: DecimalMark,
  missing: readonly number[],
  takes: (kind: number) => boolean = () => true,
): Reading {
  const shifts = Int8Array.from({ length: KIND_MASK + 1 }, (_, kind) => {
    const shift = shiftUnder(kind, mark);
    return Number.isNaN(shift) || !takes(kind) ? -1 : shift;
  });
  return { shifts, missing };
}

/** The exponent that every cell is taken with, if there is one. */
function sharedExponent({ tags, exponent, evidence: { sightings } }: Cells, shifts: Int8Array): number | undefined {
  const shift = shifts[sightings[0].kind];
  const taken = sightings.reduce((total, { kind, count }) => (shifts[kind] === shift ? total + count : total), 0);
  return exponent !== undefined && shift >= 0 && taken === tags.length ? exponent + shift : undefined;
}

/** Rows of one group, with no branch for each cell. Gives the new end. */
function appendAll(cells: Cells, shifts: Int8Array, { values, exponents }: Numbers, start: number): number {
  const { tags, values: from } = cells;
  const shared = sharedExponent(cells, shifts);
  if (shared !== undefined) {
    values.set(from, start);
    exponents.fill(shared, start, start + from.length);
    return start + from.length;
  }
  let end = start | 0;
  for (let row = 0; row < tags.length; row++) {
    const tag = tags[row];
    const shift = shifts[tag & KIND_MASK];
    values[end] = from[row];
    exponents[end] = (tag >> KIND_BITS) + shift;
    end = (end + 1 + (shift >> 7)) | 0;
  }
  return end;
}

function appendByGroup(cells: Cells, groups: Int32Array, shifts: Int8Array, into: Numbers, ends: Uint32Array): void {
  const { tags, values: from } = cells;
  const { values, exponents } = into;
  for (let row = 0; row < tags.length; row++) {
    const tag = tags[row];
    const shift = shifts[tag & KIND_MASK];
    if (shift < 0) continue;
    const at = ends[groups[row]]++;
    values[at] = from[row];
    exponents[at] = (tag >> KIND_BITS) + shift;
  }
}

function appendEach(
  cells: Cells,
  groups: Int32Array | undefined,
  { shifts, missing }: Reading,
  into: Numbers,
  ends: Uint32Array,
  earlierIntegers: number,
  gaps: boolean,
): void {
  const { tags, values: from } = cells;
  const { values, exponents } = into;
  for (let row = 0; row < tags.length; row++) {
    const kind = tags[row] & KIND_MASK;
    const isLong = tags[row] >> KIND_BITS === LONG_INTEGER;
    const exponent = (tags[row] >> KIND_BITS) + shifts[kind];
    const isTaken =
      shifts[kind] >= 0 &&
      !(missing.length > 0 && kind >= POINT_OR_THOUSANDS && missing.includes(nearest(from[row], exponent)));
    if (!isTaken && !gaps) continue;
    const at = ends[groups ? groups[row] : 0]++;
    if (!isTaken) continue;
    values[at] = from[row] + (isLong ? earlierIntegers : 0);
    exponents[at] = exponent;
  }
}

function gather(
  slices: readonly Slice[],
  sizes: readonly number[],
  reading: Reading,
  room: Room,
  gaps: boolean,
): (group: number) => Numbers {
  const starts = startsOf(sizes);
  const ends = starts.slice();
  const integers: bigint[] = [];
  // One spare place, since `appendAll` writes a cell before it knows whether to keep it.
  const length = starts[sizes.length] + 1;
  const all = { ...room.arraysFor(length), integers };
  if (gaps) all.values.fill(NaN);
  for (const { rows, cells, groups } of slices) {
    if (!cells?.values.length) ends[0] += gaps ? rows : 0;
    else if (gaps || cells.integers.length > 0 || reading.missing.length > 0) {
      appendEach(cells, groups, reading, all, ends, integers.length, gaps);
      for (const integer of cells.integers) integers.push(integer);
    } else if (groups) appendByGroup(cells, groups, reading.shifts, all, ends);
    else ends[0] = appendAll(cells, reading.shifts, all, ends[0]);
  }
  return (group) => ({
    values: all.values.subarray(starts[group], ends[group]),
    exponents: all.exponents.subarray(starts[group], ends[group]),
    integers,
    spare: all.spare.subarray(starts[group], ends[group]),
  });
}

/** Gives each group's numbers, in the order of their rows. `sizes` are the groups' counts of rows. */
export function gatherNumbers(
  slices: readonly Slice[],
  sizes: readonly number[],
  reading: Reading,
  room: Room,
): (group: number) => Numbers {
  return gather(slices, sizes, reading, room, false);
}

/** One number for each row, NaN where it has none. The slices have no groups. */
export function numbersByRow(slices: readonly Slice[], rows: number, reading: Reading): Numbers {
  return gather(slices, [rows], reading, new Room(), true)(0);
}
