// A table's numbers as the library's statistics take them.
import { KIND_BITS, LONG, PLAIN } from "../../cells/kinds.ts";
import { EXACT_POWERS, nearest } from "../../cells/split-decimal.ts";
import type { Rational } from "../../exact/rational.ts";
import { Column } from "../../input/column.ts";
import { spelledValue } from "../../input/decimals.ts";
import { scaledColumn } from "../../input/scaled-column.ts";
import { tagBounds } from "../batch/raw-cells.ts";
import { compareAt, exactAt, nearestAt } from "../batch/values.ts";
import { type Numbers, Scratch } from "../columns/numbers.ts";
import { sliceOf } from "./arrangement.ts";
import { powerSumsOf } from "./sums.ts";

/** Two decimals with digits below this, and an exponent within this, never share a double. */
const SHORT_BELOW = 1e15;
const NORMAL_EXPONENT = 290;

/** Bounds on the exponents, and whether all the digits are known to be short at the least of them. */
function boundsOf({ tags, scale }: Numbers): [least: number, greatest: number, areShort: boolean] {
  if (tags.length === 0) return [0, 0, true];
  const [least, greatest] = scale ? [scale.least, scale.greatest] : tagBounds(tags).map((tag) => tag >> KIND_BITS);
  return [least, greatest, scale?.areSmall === true && 2 ** 31 * 10 ** (greatest - least) < SHORT_BELOW];
}

/** Whether all the digits are short, once they are brought to this exponent. */
function areShortAt({ tags, values }: Numbers, exponent: number): boolean {
  for (let i = 0; i < tags.length; i++) {
    if (!(Math.abs(values[i]) * EXACT_POWERS[(tags[i] >> KIND_BITS) - exponent] < SHORT_BELOW)) return false;
  }
  return true;
}

function bringTo(numbers: Numbers, exponent: number): void {
  const { tags, values } = numbers;
  for (let i = 0; i < tags.length; i++) values[i] *= EXACT_POWERS[(tags[i] >> KIND_BITS) - exponent];
  tags.fill((exponent << KIND_BITS) | PLAIN);
  numbers.scale = undefined;
}

function writeNearest(numbers: Numbers, doubles: Float64Array): void {
  const { tags, values, rests } = numbers;
  for (let i = 0; i < tags.length; i++) {
    const exponent = tags[i] >> KIND_BITS;
    doubles[i] = exponent === LONG ? nearestAt(numbers, i) : nearest(values[i], exponent, rests ? rests[i] : 0);
  }
}

function areShort({ values }: Numbers): boolean {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < SHORT_BELOW)) return false;
  return true;
}

/** Gives the sums up to `order` at once, when the first is asked for. */
function cached(order: number, sumsUpTo: (order: number) => Rational[]): (power: number) => Rational {
  let sums: Rational[] = [];
  return (power) => {
    if (power >= sums.length) sums = sumsUpTo(Math.max(power, order));
    return sums[power];
  };
}

/**
 * Gives the numbers from `start` to `end` as a column. They have no gaps. `order` is the highest power sum that will be
 * needed. It may write them with another exponent.
 */
export function columnsOf(
  numbers: Numbers,
  order = 2,
  scratch = new Scratch(),
): (start: number, end: number) => Column {
  const { values, rests } = numbers;
  const [least, greatest, areKnownShort] = boundsOf(numbers);
  if (least === 0 && greatest === 0 && !rests) return (start, end) => new Column(values.subarray(start, end));
  const isNormal = !rests && Math.max(-least, greatest) <= NORMAL_EXPONENT;
  const isScaled = isNormal && (areKnownShort || areShortAt(numbers, least));
  if (isScaled && least < greatest) bringTo(numbers, least);
  const doubles = scratch.numbers(values.length).values;
  if (isScaled)
    return (start, end) =>
      scaledColumn(values.subarray(start, end), least, { into: doubles.subarray(start, end), isShort: true });
  writeNearest(numbers, doubles);
  const isShort = isNormal && areShort(numbers);
  return (start, end) => {
    const slice = sliceOf(numbers, start, end);
    const powerSum = cached(order, (highest) => powerSumsOf(slice, highest));
    const traits = isShort
      ? { powerSum, exactOf: spelledValue }
      : { powerSum, exactAt: (index: number) => exactAt(slice, index), compareAt: compareAt.bind(null, slice) };
    return new Column(doubles.subarray(start, end), traits);
  };
}

export function columnOf(numbers: Numbers): Column {
  return columnsOf(numbers)(0, numbers.tags.length);
}
