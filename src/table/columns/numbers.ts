// A column's cells as numbers, once it is known how to read them.
import { EMPTY, KIND_BITS, KIND_MASK, LONG, PLAIN, POINT_OR_THOUSANDS, TEXT } from "../../cells/kinds.ts";
import { type Notation, readNotation } from "../../cells/notation.ts";
import { type DecimalMark, shiftUnder } from "../../cells/number.ts";
import { type SplitDecimal, splitDecimal } from "../../cells/split-decimal.ts";
import type { Cells, Scale, Values } from "../batch/batch.ts";
import { wordAt } from "../batch/dictionary.ts";
import type { MissingValues } from "../batch/missing.ts";
import type { Verdict } from "./column-type.ts";

/** Each is `PLAIN`, with its final exponent, or `EMPTY`. */
export interface Numbers extends Values {
  values: Float64Array;
}

/** One column of one batch. */
export interface Slice {
  rows: number;
  /** Undefined where the batch lacks the column. */
  cells: Values | undefined;
}

/** Which cells are taken as numbers, and how. */
export interface Reading {
  /** For each kind, what is added to its exponent; -1 if it is not taken. */
  shifts: Int8Array;
  missing?: MissingValues | undefined;
}

export function readingUnder(
  mark: DecimalMark,
  missing?: MissingValues,
  takes: (kind: number) => boolean = () => true,
): Reading {
  const shifts = Int8Array.from({ length: KIND_MASK + 1 }, (_, kind) => {
    const shift = shiftUnder(kind, mark);
    return Number.isNaN(shift) || !takes(kind) ? -1 : shift;
  });
  return { shifts, missing: missing?.isEmpty ? undefined : missing };
}

export function notatedNumber(notation: Notation, text: string): SplitDecimal | undefined {
  const read = readNotation(notation, text);
  return read && splitDecimal(String(read.digits), read.exponent);
}

/** The cells, with those that the column's notation reads as plain numbers. */
export function withNotation(
  cells: Cells | undefined,
  { notation }: Verdict,
  missing: MissingValues,
): Cells | undefined {
  if (!notation || !cells?.words) return cells;
  const { ids, dictionary } = cells.words;
  const [tags, longs] = [cells.tags.slice(), [...cells.longs]];
  const [values, rests] = [new Float64Array(tags.length), new Int32Array(tags.length)];
  values.set(cells.values);
  rests.set(cells.rests ?? []);
  const read: Cells = { ...cells, tags, values, rests, longs, scale: undefined };
  const numbers = new Map<number, SplitDecimal | undefined>();
  tags.forEach((tag, row) => {
    if (tag !== TEXT) return;
    if (!numbers.has(ids[row])) numbers.set(ids[row], notatedNumber(notation, wordAt(dictionary, ids[row])));
    const number = numbers.get(ids[row]);
    if (!number) return;
    tags[row] = (number.exponent << KIND_BITS) | PLAIN;
    values[row] = number.long ? longs.push(number.long) - 1 : number.value;
    rests[row] = number.rest;
    if (!missing.isEmpty && missing.hasAt(read, row, 0)) tags[row] = EMPTY;
  });
  return rests.some(Boolean) ? read : { ...read, rests: undefined };
}

/** It has no branch for each cell. */
function writeTags(from: Int16Array, shifts: Int8Array, into: Int16Array, start: number): void {
  for (let row = 0; row < from.length; row++) {
    const tag = from[row];
    const shift = shifts[tag & KIND_MASK];
    into[start + row] = (((tag & ~KIND_MASK) + (shift << KIND_BITS)) | PLAIN) & ~(shift >> 7);
  }
}

/** The scale of cells once they are read as numbers. */
function shifted({ least, greatest, areSmall, kinds }: Scale, shifts: Int8Array): Scale {
  const present = shifts.filter((_, kind) => kinds & (1 << kind));
  const taken = present.filter((shift) => shift >= 0);
  return {
    least: least + Math.min(3, ...taken),
    greatest: greatest + Math.max(0, ...taken),
    areSmall,
    kinds: (1 << PLAIN) | (taken.length < present.length ? 1 << EMPTY : 0),
  };
}

function joined(one: Scale, other: Scale): Scale {
  return {
    least: Math.min(one.least, other.least),
    greatest: Math.max(one.greatest, other.greatest),
    areSmall: one.areSmall && other.areSmall,
    kinds: one.kinds | other.kinds,
  };
}

/** Arrays to write over, which spares the cost of fresh memory. */
export class Scratch {
  #tags = new Int16Array(0);
  #values = new Float64Array(0);

  numbers(length: number): Numbers {
    if (length > this.#tags.length) [this.#tags, this.#values] = [new Int16Array(length), new Float64Array(length)];
    return { tags: this.#tags.subarray(0, length), values: this.#values.subarray(0, length), longs: [] };
  }
}

/** One number for each row of the slices. */
export function numbersByRow(slices: readonly Slice[], { shifts, missing }: Reading, scratch = new Scratch()): Numbers {
  const all = scratch.numbers(slices.reduce((total, { rows }) => total + rows, 0));
  const { tags, values, longs } = all;
  let start = 0;
  let scale: Scale | undefined = { least: LONG, greatest: -LONG, areSmall: true, kinds: 0 };
  for (const { rows, cells } of slices) {
    if (!cells?.values.length) {
      tags.fill(EMPTY, start, start + rows);
      if (scale) scale.kinds |= 1 << EMPTY;
    } else {
      const own = cells.scale && shifted(cells.scale, shifts);
      scale = scale && own && joined(scale, own);
      if (own?.kinds === 1 << PLAIN && own.least === own.greatest)
        tags.fill((own.least << KIND_BITS) | PLAIN, start, start + rows);
      else writeTags(cells.tags, shifts, tags, start);
      values.set(cells.values, start);
      if (cells.rests) all.rests ??= new Int32Array(tags.length);
      if (cells.rests) all.rests?.set(cells.rests, start);
      for (let at = start; cells.longs.length > 0 && at < start + rows; at++) {
        if (tags[at] >> KIND_BITS === LONG) values[at] = longs.push(cells.longs[values[at]]) - 1;
      }
      for (let row = 0; missing && row < rows; row++) {
        const isUnsure = (cells.tags[row] & KIND_MASK) >= POINT_OR_THOUSANDS;
        if (isUnsure && missing.hasAt(all, start + row, 0)) tags[start + row] = EMPTY;
      }
    }
    start += rows;
  }
  if (scale && missing) scale.kinds |= 1 << EMPTY;
  all.scale = scale;
  return all;
}
