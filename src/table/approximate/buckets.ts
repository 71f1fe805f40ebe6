// A sketch of a column's quantiles: the weight of its values in each bucket. There may be one for each of many small
// groups, so only the buckets in use take memory.
import { bucketOf, bucketValue } from "../../stream/buckets.ts";

/** Each value is within 2^-8 of the one that stands for its bucket. */
const BITS = 7;
/** A group that gets this many values at once is one of few, so its buckets are not worth packing. */
const MANY_VALUES = 2000;
const LARGEST_UNIT = 0xffff;
/** Fewer than the arguments that any engine takes in one call. */
const MOST_UNITS = 8192;

/** Runs of neighbouring buckets: the number of the first, and then the weights. */
export type BucketRuns = [first: number, ...weights: number[]][];

/** A bucket's number and its weight, by turns. The numbers ascend. */
type Pairs = number[];

/** Each bucket's weight while values are counted, and 0 between. Only the pages in use take memory. */
let tally: Float64Array | undefined;

function counted(values: Float64Array, weights: Float64Array | undefined): Pairs {
  const last = bucketOf(Infinity, BITS);
  tally ??= new Float64Array(2 * last + 1);
  const [all, used]: [Float64Array, number[]] = [tally, []];
  for (let i = 0; i < values.length; i++) {
    const at = last + bucketOf(values[i], BITS);
    const weight = weights ? weights[i] : 1;
    if (all[at] === 0 && weight > 0) used.push(at);
    all[at] += weight;
  }
  const pairs: Pairs = [];
  for (const at of new Int32Array(used).sort()) {
    pairs.push(at - last, all[at]);
    all[at] = 0;
  }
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
    this.#join(counted(values, weights), values.length < MANY_VALUES);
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

  #join(more: Pairs, packs: boolean = true): void {
    const pairs = joined(this.#pairs(), more);
    this.#first = pairs[0] ?? 0;
    this.#kept = (packs ? packed(pairs) : undefined) ?? pairs;
  }
}
