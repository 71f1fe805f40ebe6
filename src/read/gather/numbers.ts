// A column's numbers, taken out of its blocks and put side by side.
import { type DecimalMark, nearest, shiftUnder } from "../numeral.ts";
import type { Cells } from "../scan/block.ts";
import { KIND_BITS, KIND_MASK, LONG_INTEGER, POINT_OR_THOUSANDS } from "../scan/kinds.ts";
import { type Slice, startsOf } from "./slices.ts";

/** Number `i` is `values[i] * 10^exponents[i]`, or `integers[values[i]]` where its exponent is `LONG_INTEGER`. */
export interface Numbers {
  values: Float64Array;
  exponents: Int16Array;
  integers: readonly bigint[];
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

/** The usual case, with no branch for each cell. Gives the new end. */
function appendAll(
  { tags, values: from }: Cells,
  shifts: Int8Array,
  { values, exponents }: Numbers,
  start: number,
): number {
  let end = start;
  for (let row = 0; row < tags.length; row++) {
    const shift = shifts[tags[row] & KIND_MASK];
    values[end] = from[row];
    exponents[end] = (tags[row] >> KIND_BITS) + shift;
    end += 1 + (shift >> 7);
  }
  return end;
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
  gaps: boolean,
): (group: number) => Numbers {
  const starts = startsOf(sizes);
  const ends = starts.slice();
  const integers: bigint[] = [];
  // One spare place, since `appendAll` writes a cell before it knows whether to keep it.
  const length = starts[sizes.length] + 1;
  const all = { values: new Float64Array(length), exponents: new Int16Array(length), integers };
  if (gaps) all.values.fill(NaN);
  for (const { rows, cells, groups } of slices) {
    if (!cells?.values.length) ends[0] += gaps ? rows : 0;
    else if (groups || gaps || cells.integers.length > 0 || reading.missing.length > 0) {
      appendEach(cells, groups, reading, all, ends, integers.length, gaps);
      for (const integer of cells.integers) integers.push(integer);
    } else ends[0] = appendAll(cells, reading.shifts, all, ends[0]);
  }
  return (group) => ({
    values: all.values.subarray(starts[group], ends[group]),
    exponents: all.exponents.subarray(starts[group], ends[group]),
    integers,
  });
}

/** Gives each group's numbers, in the order of their rows. `sizes` are the groups' counts of rows. */
export function gatherNumbers(
  slices: readonly Slice[],
  sizes: readonly number[],
  reading: Reading,
): (group: number) => Numbers {
  return gather(slices, sizes, reading, false);
}

/** One number for each row, NaN where it has none. The slices have no groups. */
export function numbersByRow(slices: readonly Slice[], rows: number, reading: Reading): Numbers {
  return gather(slices, [rows], reading, true)(0);
}
