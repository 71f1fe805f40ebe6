// Numbers in bounded memory: exact sums and extremes, and buckets for the quantiles.
import { Rational, rational } from "../../exact/rational.ts";
import { type Column, exactValueAt, signAt, subset } from "../../input/column.ts";
import { indicesWhere } from "../../input/kept.ts";
import { BASIC_KEYS, readSample } from "../../input/sample.ts";
import { extremePoints } from "../../stats/order/extremes.ts";
import { writeFraction } from "../../stream/state.ts";
import { type BucketRuns, Buckets } from "./buckets.ts";

export interface NumberTallyState {
  count: number;
  /** Those of them whose weight is 0. */
  weightless?: number | undefined;
  /** Σx^k for k from 0 to 4, then the least and the greatest value: exact fractions, `Infinity`, `-Infinity` or `NaN`. */
  sums: string[];
  extremes: string[];
  buckets: BucketRuns;
}

function write(value: Rational): string {
  return value.isFinite() ? writeFraction(value) : String(value.overflow());
}

function read(text: string): Rational {
  const [num, den = "1"] = text.split("/");
  return /\d$/.test(text) ? new Rational(BigInt(num), BigInt(den)) : rational(Number(text));
}

function order(one: Rational, other: Rational): number {
  return one.isFinite() && other.isFinite() ? one.compare(other) : one.overflow() - other.overflow();
}

function extremesOf(column: Column): Rational[] {
  if (column.doubles.length < 2) return column.doubles.length ? new Array(2).fill(exactValueAt(column, 0)) : [];
  return extremePoints(readSample("describe", column, undefined, BASIC_KEYS)).map(rational);
}

export class NumberTally {
  count = 0;
  weightless = 0;
  /** With weights, each power is multiplied by its weight. Empty with no values, as the extremes are. */
  sums: Rational[] = [];
  extremes: Rational[] = [];
  readonly buckets: Buckets;

  constructor(buckets: Buckets = new Buckets()) {
    this.buckets = buckets;
  }

  add(column: Column, sums: readonly Rational[], weights: Column | undefined): void {
    const { doubles } = column;
    const counted = weights?.doubles.includes(0) && indicesWhere(doubles.length, (i) => signAt(weights, i) > 0);
    this.#join(doubles.length, sums, extremesOf(counted ? subset(column, counted) : column));
    if (counted) this.weightless += doubles.length - counted.length;
    this.buckets.add(doubles, weights?.doubles);
  }

  merge(other: NumberTally): this {
    this.#join(other.count, other.sums, other.extremes);
    this.weightless += other.weightless;
    this.buckets.merge(other.buckets);
    return this;
  }

  toJSON(): NumberTallyState {
    const { count, sums, extremes, buckets } = this;
    return {
      count,
      weightless: this.weightless || undefined,
      sums: sums.map(write),
      extremes: extremes.map(write),
      buckets: buckets.toJSON(),
    };
  }

  static fromJSON({ count, weightless = 0, sums, extremes, buckets }: NumberTallyState): NumberTally {
    if (!Number.isSafeInteger(count) || !(count >= weightless && weightless >= 0))
      throw new TypeError("a count of numbers is wrong");
    const tally = new NumberTally(Buckets.fromJSON(buckets));
    tally.weightless = weightless;
    tally.#join(count, sums.map(read), extremes.map(read));
    return tally;
  }

  #join(count: number, sums: readonly Rational[], [least, greatest]: readonly Rational[]): void {
    this.count += count;
    if (sums.length > 0) this.sums = sums.map((sum, k) => this.sums[k]?.plus(sum) ?? sum);
    if (!least) return;
    const [low = least, high = greatest] = this.extremes;
    this.extremes = [order(least, low) < 0 ? least : low, order(greatest, high) > 0 ? greatest : high];
  }
}
