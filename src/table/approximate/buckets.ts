// A sketch of a column's quantiles: the weight of its values in each bucket. There may be one for each of many small
// groups, so only the buckets in use take memory.
import { bucketOf, bucketValue } from "../../stream/buckets.ts";

/** Each value is within 2^-8 of the one that stands for its bucket. */
const BITS = 7;
/** Values are counted in an array if their buckets span no more than this for each, and else are sorted. */
const DENSE_SPAN = 16;
const LARGEST_UNIT = 0xffff;
/** Fewer than the arguments that any engine takes in one call. */
const MOST_UNITS = 8192;

/** Runs of neighbouring buckets: the number of the first, and then the weights. */
export type BucketRuns = [first: number, ...weights: number[]][];

/** A bucket's number and its weight, by turns. The numbers ascend. */
type Pairs = number[];

function countDense(numbers: Int32Array, weights: Float64Array | undefined, least: number, span: number): Pairs {
  const all = new Float64Array(span);
  for (let i = 0; i < numbers.length; i++) all[numbers[i] - least] += weights ? weights[i] : 1;
  const pairs: Pairs = [];
  for (let i = 0; i < span; i++) if (all[i] > 0) pairs.push(least + i, all[i]);
  return pairs;
}

/** A number may repeat. */
function countSorted(numbers: Int32Array, weights: Float64Array | undefined): Pairs {
  if (weights)
    return [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]).flatMap((i) => [numbers[i], weights[i]]);
  const pairs: Pairs = [];
  for (const bucket of numbers.sort()) pairs.push(bucket, 1);
  return pairs;
}

function joined(one: Pairs, other: Pairs): Pairs {
  const pairs: Pairs = [];
  for (let i = 0, j = 0; i < one.length || j < other.length; ) {
    const isFirst = j === other.length || (i < one.length && one[i] <= other[j]);
    const bucket = isFirst ? one[i] : other[j];
    const weight = isFirst ? one[i + 1] : other[j + 1];
    if (isFirst) i += 2;
    else j += 2;
    if (pairs.length > 0 && pairs[pairs.length - 2] === bucket) pairs[pairs.length - 1] += weight;
    else if (weight > 0) pairs.push(bucket, weight);
  }
  return pairs;
}

/**
 * For each bucket, its step from the one before and its count, as the 16-bit units of a string. That has a tenth of the
 * fixed size of a typed array. Undefined if they do not fit.
 */
function packed(pairs: Pairs): string | undefined {
  const units: number[] = [];
  for (let i = 0; i < pairs.length && units.length < MOST_UNITS; i += 2) {
    if ((pairs[i + 1] & LARGEST_UNIT) !== pairs[i + 1]) return undefined;
    let step = i > 0 ? pairs[i] - pairs[i - 2] : 0;
    for (; step > LARGEST_UNIT; step -= LARGEST_UNIT) units.push(LARGEST_UNIT, 0);
    units.push(step, pairs[i + 1]);
  }
  return units.length < MOST_UNITS ? String.fromCharCode(...units) : undefined;
}

function unpacked(units: string, first: number): Pairs {
  const pairs: Pairs = [];
  for (let i = 0, bucket = first; i < units.length; i += 2) {
    bucket += units.charCodeAt(i);
    if (units.charCodeAt(i + 1) > 0) pairs.push(bucket, units.charCodeAt(i + 1));
  }
  return pairs;
}

export class Buckets {
  #first = 0;
  #kept: string | Pairs = "";

  add(values: Float64Array, weights: Float64Array | undefined): void {
    const numbers = new Int32Array(values.length);
    let least = 2 ** 30;
    let greatest = -least;
    for (let i = 0; i < values.length; i++) {
      numbers[i] = bucketOf(values[i], BITS);
      least = Math.min(least, numbers[i]);
      greatest = Math.max(greatest, numbers[i]);
    }
    const span = greatest - least + 1;
    const isDense = span > 0 && span <= DENSE_SPAN * values.length;
    this.#join(isDense ? countDense(numbers, weights, least, span) : countSorted(numbers, weights));
  }

  merge(other: Buckets): void {
    this.#join(other.#pairs());
  }

  /** The value that stands for each bucket, ascending, and its weight. */
  list(): { values: number[]; weights: number[] } {
    const [pairs, list] = [this.#pairs(), { values: [] as number[], weights: [] as number[] }];
    for (let i = 0; i < pairs.length; i += 2) {
      list.values.push(bucketValue(pairs[i], BITS));
      list.weights.push(pairs[i + 1]);
    }
    return list;
  }

  toJSON(): BucketRuns {
    const [pairs, runs]: [Pairs, BucketRuns] = [this.#pairs(), []];
    for (let i = 0; i < pairs.length; i += 2) {
      if (pairs[i] !== pairs[i - 2] + 1) runs.push([pairs[i]]);
      runs[runs.length - 1].push(pairs[i + 1]);
    }
    return runs;
  }

  static fromJSON(runs: BucketRuns): Buckets {
    const pairs = runs.flatMap(([first, ...weights]) => weights.flatMap((weight, i) => [first + i, weight]));
    if (pairs.some((item, i) => (i % 2 ? !(item >= 0) : !Number.isInteger(item) || item <= pairs[i - 2])))
      throw new TypeError("its buckets are out of order, or have no counts");
    const buckets = new Buckets();
    buckets.#join(pairs);
    return buckets;
  }

  #pairs(): Pairs {
    return typeof this.#kept === "string" ? unpacked(this.#kept, this.#first) : this.#kept;
  }

  #join(more: Pairs): void {
    const pairs = joined(this.#pairs(), more);
    this.#first = pairs[0] ?? 0;
    this.#kept = packed(pairs) ?? pairs;
  }
}
