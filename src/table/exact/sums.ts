// Exact sums of typed decimals. Those of one exponent are whole doubles, which the library sums exactly and fast.
import { EMPTY, KIND_BITS, LONG } from "../../cells/kinds.ts";
import { exactly } from "../../cells/split-decimal.ts";
import { rationalSum } from "../../exact/exact-sum.ts";
import { productSum } from "../../exact/product-sum.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { sumPowers } from "../../exact/sum-powers.ts";
import { exactAt, isZeroAt } from "../batch/values.ts";
import type { Numbers } from "../columns/numbers.ts";
import { byGroup, oneGroup } from "./arrangement.ts";

/** Rows are sorted by exponent this many at a time, in a space that stays in the cache. */
const BLOCK = 32768;
/** Up to this many values, a plain loop is quicker than the kernels. */
const FEW = 256;
/** As many as `productSum` takes. */
const MOST_FACTORS = 4;
/** In place of the exponent of a product that has a long factor. */
const UNSCALED = -(2 ** 15);

const spaces: Float64Array[] = [];

/** A number's digits, as one array or as the sum of two. */
type Parts = Float64Array[];

function addExponents({ tags }: Numbers, start: number, length: number, exponents: Int32Array, isFirst: boolean): void {
  for (let i = 0; i < length; i++) {
    const exponent = tags[start + i] >> KIND_BITS;
    const earlier = isFirst ? 0 : exponents[i];
    exponents[i] = exponent === LONG || earlier === UNSCALED ? UNSCALED : earlier + exponent;
  }
}

function boundsOf(exponents: Int32Array, length: number): [least: number, greatest: number] {
  let least = -UNSCALED;
  let greatest = UNSCALED;
  for (let i = 0; i < length; i++) {
    const exponent = exponents[i];
    if (exponent < least && exponent !== UNSCALED) least = exponent;
    if (exponent > greatest) greatest = exponent;
  }
  return [least, greatest];
}

/** A counting sort: writes each row's place over its exponent, and gives where each exponent from `least` on ends. */
function placeRows(exponents: Int32Array, length: number, least: number, span: number): Int32Array {
  const ends = new Int32Array(span + 1);
  for (let i = 0; i < length; i++) if (exponents[i] !== UNSCALED) ends[exponents[i] - least + 1]++;
  for (let key = 1; key <= span; key++) ends[key] += ends[key - 1];
  for (let i = 0; i < length; i++) exponents[i] = exponents[i] === UNSCALED ? BLOCK : ends[exponents[i] - least]++;
  return ends;
}

function scattered(from: Float64Array | Int32Array, start: number, places: Int32Array, space: number): Float64Array {
  spaces[space] ??= new Float64Array(BLOCK + 1);
  const into = spaces[space];
  for (let i = 0; i < places.length; i++) into[places[i]] = from[start + i];
  return into;
}

/** Calls `take` with the factors' digits in the rows whose product has one exponent. Gives the rows with a long factor. */
function byExponent(factors: readonly Numbers[], take: (exponent: number, parts: Parts[]) => void): number[] {
  const { length } = factors[0].tags;
  const left: number[] = [];
  const room = new Int32Array(Math.min(BLOCK, length));
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    for (const [k, factor] of factors.entries()) addExponents(factor, start, count, room, k === 0);
    const [least, greatest] = boundsOf(room, count);
    const span = Math.max(0, greatest - least + 1);
    const [ends, places] = [placeRows(room, count, least, span), room.subarray(0, count)];
    for (let i = 0; ends[span] < count && i < count; i++) if (places[i] === BLOCK) left.push(start + i);
    const sorted = factors.map(({ values, rests }, k) =>
      (rests ? [values, rests] : [values]).map((part, j) => scattered(part, start, places, 2 * k + j)),
    );
    for (let key = 0, from = 0; key < span; from = ends[key++]) {
      const within = (parts: Parts): Parts => parts.map((part) => part.subarray(from, ends[key]));
      if (from < ends[key]) take(least + key, sorted.map(within));
    }
  }
  return left;
}

/** Σ (a₁ + a₂)(b₁ + b₂)…, multiplied out. A rest is 0 beside an infinity, and so is left out of a sum that has one. */
function expandedSum([first, ...others]: readonly Parts[], chosen: Parts = []): Rational {
  if (!first) return productSum(chosen);
  const main = expandedSum(others, [...chosen, first[0]]);
  return first[1] && main.isFinite() ? main.plus(expandedSum(others, [...chosen, first[1]])) : main;
}

function slowSum(factors: readonly Numbers[], count: number, rowAt: (i: number) => number): Rational {
  return rationalSum(count, (i) =>
    factors.map((factor) => exactAt(factor, rowAt(i))).reduce((all, factor) => all.times(factor)),
  );
}

/** Σ xy…, over the rows. */
export function sumProducts(factors: readonly Numbers[]): Rational {
  if (factors.length > MOST_FACTORS) return slowSum(factors, factors[0].tags.length, (row) => row);
  let total = rational(0);
  const left = byExponent(factors, (exponent, parts) => {
    total = total.plus(exactly(expandedSum(parts), exponent));
  });
  return total.plus(slowSum(factors, left.length, (i) => left[i]));
}

/** Σ wxy…, in which a weight of 0 removes even an infinity. */
export function sumWeighted(weights: Numbers, factors: readonly Numbers[]): Rational {
  const sum = sumProducts([weights, ...factors]);
  if (!Number.isNaN(sum.overflow())) return sum;
  const weighty = weights.tags.map((tag, row) => (isZeroAt(weights, row) ? EMPTY : tag));
  return sumProducts([weights, ...factors].map((each) => byGroup(each, weighty, oneGroup(weighty.length)).numbers));
}

/** Whole numbers multiply and add exactly while every result is a safe integer, as those of a small group mostly are. */
function smallPowerSums(values: Float64Array, order: number): Rational[] | undefined {
  if (values.length > FEW) return undefined;
  const sums = new Array<number>(order).fill(0);
  for (let i = 0; i < values.length; i++) {
    for (let k = 0, power = values[i]; k < order; k++, power *= values[i]) {
      sums[k] += power;
      if (!Number.isSafeInteger(power) || !Number.isSafeInteger(sums[k])) return undefined;
    }
  }
  return sums.map((sum) => rational(sum));
}

/**
 * What the rests add to Σx and to Σx²: Σr, and Σ(2vr + r²). Digits are below 2^64 and a rest is at most 2^10, so with `v`
 * cut at 2^32 every term is a whole number under 2^44, and 512 of them add up exactly.
 */
function restSums(values: Float64Array, rests: Float64Array): bigint[] {
  const sums = [0n, 0n];
  for (let start = 0; start < values.length; start += 512) {
    let [plain, upper, lower] = [0, 0, 0];
    for (let i = start, end = Math.min(start + 512, values.length); i < end; i++) {
      const rest = rests[i];
      const high = Math.trunc(values[i] / 2 ** 32);
      plain += rest;
      upper += high * rest;
      lower += (2 * (values[i] - high * 2 ** 32) + rest) * rest;
    }
    sums[0] += BigInt(plain);
    sums[1] += (BigInt(upper) << 33n) + BigInt(lower);
  }
  return sums;
}

/** Σx to Σx^order of digits in one or two parts. */
function sumPowersOfParts([values, rests]: Parts, order: number): Rational[] {
  const sums = smallPowerSums(values, order) ?? sumPowers(values, order);
  if (!rests || !sums[0].isFinite()) return sums;
  if (order === 2) return restSums(values, rests).map((sum, i) => sums[i].plus(rational(sum)));
  const ofRests = sumPowers(rests, order);
  return sums.map((sum, i) => {
    let total = sum.plus(ofRests[i]);
    // The mixed terms of the binomial formula.
    for (let k = 1, ways = i + 1; k <= i; ways = (ways * (i + 1 - k)) / ++k) {
      const factors = Array.from({ length: i + 1 }, (_, j) => (j < k ? rests : values));
      total = total.plus(productSum(factors).times(ways));
    }
    return total;
  });
}

/** `sums[k]` is Σx^k, or with weights Σwx^k, for k from 0 to `order`. */
export function powerSumsOf(numbers: Numbers, order: number, weights?: Numbers): Rational[] {
  const repeated = (power: number): Numbers[] => new Array(power).fill(numbers);
  const powers = Array.from({ length: order + 1 }, (_, power) => power);
  if (weights) return powers.map((power) => sumWeighted(weights, repeated(power)));
  const sums = powers.map((power) => rational(power ? 0 : numbers.tags.length));
  const add = (exponent: number, [parts]: Parts[]): void => {
    for (const [i, sum] of sumPowersOfParts(parts, order).entries())
      sums[i + 1] = sums[i + 1].plus(exactly(sum, (i + 1) * exponent));
  };
  const [tag] = numbers.tags;
  const isUniform = tag >> KIND_BITS !== LONG && !numbers.rests && numbers.tags.every((each) => each === tag);
  if (isUniform) add(tag >> KIND_BITS, [[numbers.values]]);
  const left = isUniform ? [] : byExponent([numbers], add);
  return sums.map((sum, k) => (k && left.length ? sum.plus(slowSum(repeated(k), left.length, (i) => left[i])) : sum));
}
