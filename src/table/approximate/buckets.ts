// A sketch of a column's quantiles: the weight of its values in each bucket. There may be one for each of many small
// groups, so only the buckets in use take memory.
import { bucketOf, bucketValue } from "../../stream/buckets.ts";

/** Each value is within 2^-8 of the one that stands for its bucket. */
const BITS = 7;

/** Runs of neighbouring buckets: the number of the first, and then the weights. */
export type BucketRuns = [first: number, ...weights: number[]][];

/** Values are counted in an array if their buckets span no more than this for each, and else are sorted. */
const DENSE_SPAN = 8;

type Counted = { numbers: Int32Array; weights: Float64Array | Uint16Array };

function countDense(numbers: Int32Array, weights: Float64Array | undefined, least: number, span: number): Counted {
  const all = new Float64Array(span);
  for (let i = 0; i < numbers.length; i++) all[numbers[i] - least] += weights ? weights[i] : 1;
  let used = 0;
  for (let i = 0; i < span; i++) {
    if (all[i] === 0) continue;
    numbers[used] = least + i;
    all[used++] = all[i];
  }
  return { numbers: numbers.subarray(0, used), weights: all.subarray(0, used) };
}

function countSorted(numbers: Int32Array, weights: Float64Array | undefined): Counted {
  if (!weights) return { numbers: numbers.sort(), weights: new Uint16Array(numbers.length).fill(1) };
  const order = [...numbers.keys()].sort((a, b) => numbers[a] - numbers[b]);
  return { numbers: Int32Array.from(order, (i) => numbers[i]), weights: Float64Array.from(order, (i) => weights[i]) };
}

let joined = { numbers: new Int32Array(0), weights: new Float64Array(0) };

export class Buckets {
  #numbers: Int32Array = joined.numbers.subarray(0, 0);
  #weights: Counted["weights"] = joined.weights.subarray(0, 0);

  add(values: Float64Array, weights: Float64Array | undefined): void {
    const numbers = new Int32Array(values.length);
    let [least, greatest] = [Infinity, -Infinity];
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
    this.#join({ numbers: other.#numbers, weights: other.#weights });
  }

  /** The value that stands for each bucket, ascending, and its weight. */
  list(): { values: Float64Array; weights: Float64Array } {
    const values = Float64Array.from(this.#numbers, (bucket) => bucketValue(bucket, BITS));
    return { values, weights: Float64Array.from(this.#weights) };
  }

  toJSON(): BucketRuns {
    const runs: BucketRuns = [];
    this.#numbers.forEach((bucket, i) => {
      if (bucket !== this.#numbers[i - 1] + 1) runs.push([bucket]);
      runs[runs.length - 1].push(this.#weights[i]);
    });
    return runs;
  }

  static fromJSON(runs: BucketRuns): Buckets {
    const buckets = new Buckets();
    const numbers = Int32Array.from(runs.flatMap(([first, ...weights]) => weights.map((_, i) => first + i)));
    const weights = Float64Array.from(runs.flatMap(([, ...own]) => own));
    if (weights.some((weight) => !(weight >= 0)) || numbers.some((bucket, i) => bucket <= numbers[i - 1]))
      throw new TypeError("its buckets are out of order, or have no counts");
    buckets.#join({ numbers, weights });
    return buckets;
  }

  /** The other's numbers ascend, and may repeat. */
  #join({ numbers: theirs, weights: theirWeights }: Counted): void {
    const [mine, myWeights] = [this.#numbers, this.#weights];
    const most = mine.length + theirs.length;
    if (most > joined.numbers.length)
      joined = { numbers: new Int32Array(2 * most), weights: new Float64Array(2 * most) };
    const { numbers, weights } = joined;
    let used = 0;
    let areSmall = true;
    for (let i = 0, j = 0; i + j < most; ) {
      const isMine = j === theirs.length || (i < mine.length && mine[i] <= theirs[j]);
      const bucket = isMine ? mine[i] : theirs[j];
      let weight = isMine ? myWeights[i++] : theirWeights[j++];
      if (weight === 0) continue;
      if (used > 0 && numbers[used - 1] === bucket) weight += weights[--used];
      areSmall &&= (weight & 0xffff) === weight;
      numbers[used] = bucket;
      weights[used++] = weight;
    }
    this.#numbers = numbers.slice(0, used);
    this.#weights = areSmall ? new Uint16Array(weights.subarray(0, used)) : weights.slice(0, used);
  }
}
