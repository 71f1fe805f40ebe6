// Numbers in bounded memory: exact sums and extremes, and a sketch for the quantiles.
import { Rational, rational } from "../../exact/rational.ts";
import { BASIC_KEYS, readSample } from "../../input/sample.ts";
import { extremePoints } from "../../stats/order/extremes.ts";
import { QuantileSketch, type QuantileSketchState } from "../../stream/quantile-sketch.ts";
import { writeFraction } from "../../stream/state.ts";
import { columnOf, decimalSums } from "../gather/decimals.ts";
import type { Numbers } from "../gather/numbers.ts";

/** Fewer numbers than this wait for others, since each exact sum has a fixed cost. */
const FEW = 256;

export interface NumberTallyState {
  /** Σx^k for k from 0 to 4, then the least and the greatest value: exact fractions, `Infinity`, `-Infinity` or `NaN`. */
  sums: string[];
  extremes: string[];
  sketch: QuantileSketchState;
}

export interface Totals {
  sums: Rational[];
  /** The least and the greatest value; empty with no values. */
  extremes: Rational[];
  sketch: QuantileSketch;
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

export class NumberTally {
  readonly #totals: Totals;
  #values: number[] = [];
  #exponents: number[] = [];

  /** `highestPower` is the last power whose sum is kept. */
  constructor(highestPower: number) {
    this.#totals = { sums: new Array(highestPower + 1).fill(rational(0)), extremes: [], sketch: new QuantileSketch() };
  }

  add(numbers: Numbers): void {
    const { values, exponents, integers } = numbers;
    if (values.length >= FEW || integers.length > 0) {
      this.#post(numbers);
      return;
    }
    for (let i = 0; i < values.length; i++) {
      this.#values.push(values[i]);
      this.#exponents.push(exponents[i]);
    }
    if (this.#values.length >= FEW) this.totals();
  }

  merge(other: NumberTally): this {
    const { sums, extremes, sketch } = other.totals();
    this.#join(sums, extremes);
    this.#totals.sketch.merge(sketch);
    return this;
  }

  totals(): Totals {
    if (this.#values.length > 0) {
      this.#post({
        values: Float64Array.from(this.#values),
        exponents: Int16Array.from(this.#exponents),
        integers: [],
      });
      [this.#values, this.#exponents] = [[], []];
    }
    return this.#totals;
  }

  toJSON(): NumberTallyState {
    const { sums, extremes, sketch } = this.totals();
    return { sums: sums.map(write), extremes: extremes.map(write), sketch: sketch.toJSON() };
  }

  static fromJSON({ sums, extremes, sketch }: NumberTallyState): NumberTally {
    const tally = new NumberTally(sums.length - 1);
    tally.#join(sums.map(read), extremes.map(read));
    tally.#totals.sketch.merge(QuantileSketch.fromJSON(sketch));
    return tally;
  }

  #post(numbers: Numbers): void {
    if (numbers.values.length === 0) return;
    const column = columnOf(numbers);
    const extremes = extremePoints(readSample("describe", column, undefined, BASIC_KEYS)).map(rational);
    this.#join(decimalSums(numbers, this.#totals.sums.length - 1), extremes);
    this.#totals.sketch.addAll(column.doubles);
  }

  #join(sums: readonly Rational[], [least, greatest]: readonly Rational[]): void {
    const totals = this.#totals;
    totals.sums = totals.sums.map((sum, k) => sum.plus(sums[k]));
    if (!least) return;
    const [low = least, high = greatest] = totals.extremes;
    totals.extremes = [order(least, low) < 0 ? least : low, order(greatest, high) > 0 ? greatest : high];
  }
}
