import { checkCount } from "./checks.ts";
import type { Column } from "./column.ts";
import { joinTypes, type NumberType } from "./number-type.ts";
import { readValues } from "./read-values.ts";
import { readingOf } from "./reading.ts";
import { checkSameLength, indicesWhere, keepOnly } from "./sample.ts";
import type { RawOptions } from "./types.ts";

export interface Pairs {
  readonly x: Column;
  readonly y: Column;
  readonly type: NumberType;
  /** No value is NaN or infinite. */
  readonly allFinite: boolean;
}

/** Reads two variables, at least two pairs of them. Skipping a value skips its partner. */
export function readPairs(
  name: string,
  xData: unknown,
  yData: unknown,
  options: RawOptions | undefined,
  mixes?: boolean,
): Pairs {
  const reading = readingOf(name, options, mixes);
  const { value, missing } = reading;
  const [xValue, yValue] = Array.isArray(value) && value.length === 2 ? value : [value, value];
  let x = readValues({ ...reading, of: " of x", value: xValue }, xData);
  let y = readValues({ ...reading, of: " of y", value: yValue }, yData);
  checkSameLength(name, "x and y", x.column, y.column);
  if (missing === "skip" && (x.hasNaN || y.hasNaN)) {
    const [xs, ys] = [x.column.doubles, y.column.doubles];
    const complete = indicesWhere(xs.length, (i) => !Number.isNaN(xs[i]) && !Number.isNaN(ys[i]));
    x = keepOnly(x, complete);
    y = keepOnly(y, complete);
  }
  checkCount(name, x.column.doubles.length, 2);
  const allFinite = !(x.hasNaN || y.hasNaN || x.hasInfinity || y.hasInfinity);
  return { x: x.column, y: y.column, type: joinTypes(name, x.type, y.type, "in y"), allFinite };
}
