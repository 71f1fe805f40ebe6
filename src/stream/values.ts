// How the accumulators take their values.
import { toDouble } from "../exact/round.ts";
import { checkOptions, show } from "../input/checks.ts";
import type { Values } from "../input/collector.ts";
import { Column, exactValueAt, type Point } from "../input/column.ts";
import { withoutNaN } from "../input/kept.ts";
import { exactValue } from "../input/number-type.ts";
import { listOf, readValues } from "../input/read-values.ts";
import { readingOf } from "../input/reading.ts";
import { BASIC_KEYS } from "../input/sample.ts";
import type { RawOptions } from "../input/types.ts";

/** Values that stay in cache between passes. */
const PIECE = 32768;

/** One value of any number type. Only a finite one can come back as a `Rational`. */
export function readOne(name: string, value: unknown): Point {
  if (typeof value === "number") return value;
  const exact = exactValue(name, value);
  if (!exact) throw new TypeError(`${name} expected a number, got ${show(value)}`);
  return exact.isFinite() ? exact : exact.overflow();
}

export function nearest(point: Point): number {
  return typeof point === "number" ? point : toDouble(point);
}

export function isFinitePoint(point: Point): boolean {
  return typeof point !== "number" || Number.isFinite(point);
}

/** A bigint is finite even where its double is not. */
export function isFiniteAt(column: Column, index: number): boolean {
  return Number.isFinite(column.doubles[index]) || exactValueAt(column, index).isFinite();
}

/** Reads data in pieces, so that memory stays flat. A piece is valid only during its visit. */
export function forEachPiece(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  visit: (piece: Column) => void,
): void {
  checkOptions(name, options, BASIC_KEYS);
  const reading = readingOf(name, options, true);
  const { value, missing, asDecimal } = reading;
  const take = (piece: Values): void => visit((missing === "skip" ? withoutNaN(piece) : piece).column);
  const list = listOf(data);
  if (list instanceof Float64Array && value === undefined && missing === "propagate" && !asDecimal) {
    for (let start = 0; start < list.length; start += PIECE) visit(new Column(list.subarray(start, start + PIECE)));
  } else take(readValues(reading, data, take, missing === "skip"));
}
