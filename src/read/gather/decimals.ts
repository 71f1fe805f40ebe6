// Exact arithmetic on typed decimals. Those of one exponent are whole doubles, which the library sums exactly and fast.

import { LONG_INTEGER } from "../../cells/kinds.ts";
import { EXACT_POWERS, exactly, nearest } from "../../cells/number.ts";
import { productSum } from "../../exact/product-sum.ts";
import { parseDecimal, type Rational, rational } from "../../exact/rational.ts";
import { Column } from "../../input/column.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { powerSums } from "../../stream/ledger.ts";
import type { Numbers } from "./numbers.ts";

/** Numbers are sorted by exponent this many at a time, in a space that stays in the cache. */
const BATCH = 65536;
/** Within this exponent, no two decimals of 15 digits share a double. */
const NORMAL_EXPONENT = 290;

const spaces: Float64Array[] = [];

export function exactAt({ values, exponents, integers }: Numbers, index: number): Rational {
  return exponents[index] === LONG_INTEGER
    ? rational(integers[values[index]])
    : exactly(values[index], exponents[index]);
}

function bounds(exponents: Int16Array): [least: number, greatest: number] {
  let least = exponents[0] | 0;
  let greatest = least;
  // An array that equals itself moved by one place is constant, and Node compares bytes at great speed.
  const bytes = Buffer.from(exponents.buffer, exponents.byteOffset, exponents.byteLength);
  if (bytes.subarray(2).equals(bytes.subarray(0, -2))) return [least, least];
  for (let i = 1; i < exponents.length; i++) {
    if (exponents[i] < least) least = exponents[i];
    if (exponents[i] > greatest) greatest = exponents[i];
  }
  return [least, greatest];
}

/** Calls `take` with the values of `arrays` at the places that share an exponent. */
function byExponent(
  exponents: Int16Array,
  arrays: readonly Float64Array[],
  take: (exponent: number, parts: Float64Array[]) => void,
): void {
  for (let start = 0; start < exponents.length; start += BATCH) {
    const keys = exponents.subarray(start, start + BATCH);
    const batches = arrays.map((array) => array.subarray(start, start + BATCH));
    const [least, greatest] = bounds(keys);
    if (least === greatest) {
      take(least, batches);
      continue;
    }
    const starts = new Int32Array(greatest - least + 2);
    for (let i = 0; i < keys.length; i++) starts[keys[i] - least + 1]++;
    for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
    const sorted = batches.map((batch, which) => {
      spaces[which] ??= new Float64Array(BATCH);
      const [space, ends] = [spaces[which], starts.slice()];
      for (let i = 0; i < keys.length; i++) space[ends[keys[i] - least]++] = batch[i];
      return space;
    });
    for (let key = 0; key + 1 < starts.length; key++) {
      if (starts[key] < starts[key + 1])
        take(
          least + key,
          sorted.map((space) => space.subarray(starts[key], starts[key + 1])),
        );
    }
  }
}

function sumsOfDoubles(values: Float64Array, order: number): Rational[] {
  const extremes = findExtremes(values) as number[];
  if (extremes.every(Number.isFinite)) return powerSums(new Column(values), order, extremes);
  return Array.from({ length: order }, (_, k) => productSum(new Array(k + 1).fill(values)));
}

/** `sums[k]` is Σx^k, for k from 0 to `order`. */
export function decimalSums({ values, exponents, integers }: Numbers, order: number): Rational[] {
  const sums = Array.from({ length: order + 1 }, (_, k) => rational(k ? 0 : values.length));
  byExponent(exponents, [values], (exponent, [part]) => {
    if (exponent !== LONG_INTEGER) {
      const found = sumsOfDoubles(part, order);
      for (let k = 1; k <= order; k++) sums[k] = sums[k].plus(exactly(found[k - 1], k * exponent));
      return;
    }
    const totals = new Array<bigint>(order + 1).fill(0n);
    for (const index of part) for (let k = 1, power = 1n; k <= order; k++) totals[k] += power *= integers[index];
    for (let k = 1; k <= order; k++) sums[k] = sums[k].plus(rational(totals[k]));
  });
  return sums;
}

/** Σxy */
export function decimalProducts(x: Numbers, y: Numbers): Rational {
  let total = rational(0);
  const exponents = new Int16Array(x.exponents.length);
  for (let i = 0; i < exponents.length; i++) {
    if (x.exponents[i] !== LONG_INTEGER && y.exponents[i] !== LONG_INTEGER)
      exponents[i] = x.exponents[i] + y.exponents[i];
    else {
      total = total.plus(exactAt(x, i).times(exactAt(y, i)));
      exponents[i] = 2 * LONG_INTEGER + 1;
    }
  }
  byExponent(exponents, [x.values, y.values], (exponent, parts) => {
    if (exponent <= 2 * LONG_INTEGER) total = total.plus(exactly(productSum(parts), exponent));
  });
  return total;
}

function divide(values: Float64Array, divisor: number, into: Float64Array): void {
  for (let i = 0; i < values.length; i++) into[i] = values[i] / divisor;
}

/** Writes each number's nearest double, and tells whether any is itself a double that is no safe integer. */
function writeNearest({ values, exponents, integers }: Numbers, doubles: Float64Array): boolean {
  let hasBinary = false;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const places = 0 - exponents[i];
    if (places >= 0 && places < EXACT_POWERS.length) doubles[i] = value / EXACT_POWERS[places];
    else doubles[i] = -places === LONG_INTEGER ? Number(integers[value]) : nearest(value, -places);
    hasBinary ||= !Number.isSafeInteger(value) && Number.isFinite(value);
  }
  return hasBinary;
}

/** The numbers as the library's statistics take them. Their power sums are made at most once, up to `order`. */
export function columnOf(numbers: Numbers, order: number = 2): Column {
  let sums: Rational[] = [];
  const powerSum = (power: number): Rational => {
    if (power >= sums.length) sums = decimalSums(numbers, Math.max(power, order));
    return sums[power];
  };
  const [least, greatest] = bounds(numbers.exponents);
  if (least === 0 && greatest === 0) return new Column(numbers.values, { powerSum });
  const doubles = numbers.spare ?? new Float64Array(numbers.values.length);
  let hasBinary = false;
  if (least === greatest && (-least) in EXACT_POWERS) divide(numbers.values, EXACT_POWERS[-least], doubles);
  else hasBinary = writeNearest(numbers, doubles);
  if (hasBinary || Math.max(-least, greatest) > NORMAL_EXPONENT) {
    return new Column(doubles, { powerSum, exactAt: (index) => exactAt(numbers, index) });
  }
  return new Column(doubles, { powerSum, exactOf: (double) => parseDecimal(String(double)) });
}
