import { type Rational, rational } from "../exact/rational.ts";
import { readFlag } from "../input/arguments.ts";
import { checkCount, checkOptions } from "../input/checks.ts";
import { Column, type Point, subset } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { indicesWhere } from "../input/kept.ts";
import type { Data, Given, Numeric, Options, Readable, Selector } from "../input/types.ts";
import { findExtremes } from "../kernel/extremes.ts";
import { MEAN } from "../stats/centre/mean.ts";
import { SUM } from "../stats/centre/sum.ts";
import { fromPowerSums, type MomentStatistic } from "../stats/moments.ts";
import { kurtosisStatistic, skewnessStatistic } from "../stats/spread/shape.ts";
import { STANDARD_ERROR } from "../stats/spread/standard-error.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../stats/spread/variance.ts";
import { Bound } from "./bound.ts";
import { Ledger, notHeld, powerSums, type Sign, spoiled } from "./ledger.ts";
import { hasPossibleBounds, hasPossibleShape, hasPossibleSpread } from "./possible.ts";
import {
  checkMergeable,
  isCount,
  openState,
  readDouble,
  readSums,
  VERSION,
  writeDouble,
  writeFraction,
} from "./state.ts";
import { forEachPiece, isFiniteAt, isFinitePoint, nearest, readOne } from "./values.ts";

/**
 * The options of {@link Moments}.
 *
 * @example
 * new Moments({ shape: true }).addAll([1, 1, 1, 9]).skewness(); // 2
 */
export interface MomentsOptions {
  /** Also keeps what `skewness` and `kurtosis` need, which makes adding slower. */
  shape?: boolean | undefined;
}

/**
 * A saved {@link Moments}: what `toJSON` gives and `fromJSON` opens.
 *
 * @example
 * const saved: MomentsState = new Moments().add(1).toJSON();
 * Moments.fromJSON(saved).add(2).mean(); // 1.5
 */
export interface MomentsState {
  type: "Moments";
  version: number;
  count: number;
  notFinite: [nan: number, negative: number, positive: number];
  sums: string[];
  min: [bound: string, copies: number];
  max: [bound: string, copies: number];
}

/** Where a value that is not finite is counted. */
function kindOf(x: number): number {
  return x < 0 ? 1 : x > 0 ? 2 : 0;
}

/**
 * A running mean, variance and more, in a small state. Values can be added, removed and merged in any order, and each
 * result has the bits that the function of the same name gives for the values held. Results are always numbers.
 *
 * @example
 * new Moments().addAll([1e300, 1, 2]).merge(new Moments().add(6)).remove(1e300).variance(); // 7
 */
export class Moments {
  readonly #order: number;
  readonly #ledger: Ledger;
  #finite = 0;
  #notFinite: MomentsState["notFinite"] = [0, 0, 0];
  #least = new Bound(-1);
  #greatest = new Bound(1);

  constructor(options?: MomentsOptions) {
    checkOptions("Moments", options, ["shape"]);
    const order = readFlag("Moments", "shape", options?.shape) ? 4 : 2;
    this.#order = order;
    this.#ledger = new Ledger(order, (values) => powerSums(new Column(values), order));
  }

  /** How many values are held, NaN and infinities too. */
  get count(): number {
    return this.#notFinite.reduce((a, b) => a + b, this.#finite);
  }

  /** Adds one value. A `NaN` makes every result `NaN` until it is removed. */
  add(x: Numeric): this {
    const point = readOne("Moments.add", x);
    const double = nearest(point);
    if (isFinitePoint(point)) {
      this.#least.add(double, 1);
      this.#greatest.add(double, 1);
      this.#enter(point, 1);
    } else this.#notFinite[kindOf(double)]++;
    return this;
  }

  /** Adds every value, or none if it throws. */
  addAll<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
    data: Data<T, S, D>,
    options?: Options<Given<T, S>, D>,
  ): this {
    const part = new Moments({ shape: this.#order > 2 });
    forEachPiece("Moments.addAll", data, options, (piece) => part.#addColumn(piece));
    return this.merge(part);
  }

  /**
   * Takes out a value that was added, and leaves no trace of it in the sums.
   *
   * @throws {StatisticsError} where the state shows that the value is not held. It cannot always tell.
   */
  remove(x: Numeric): this {
    const point = readOne("Moments.remove", x);
    const double = nearest(point);
    if (!isFinitePoint(point)) {
      if (!this.#notFinite[kindOf(double)]) throw notHeld("Moments", String(x));
      this.#notFinite[kindOf(double)]--;
      return this;
    }
    const isOutside = double < this.#least.value || double > this.#greatest.value;
    if (isOutside || (this.#finite === 1 && this.#ledger.totals()[0].compare(point)))
      throw notHeld("Moments", String(x));
    this.#enter(point, -1);
    this.#least.remove(double);
    this.#greatest.remove(double);
    if (!this.#finite) [this.#least, this.#greatest] = [new Bound(-1), new Bound(1)];
    return this;
  }

  /**
   * Adds the values that another holds, and leaves that one as it is.
   *
   * @throws {StatisticsError} if only one of the two keeps the shape.
   */
  merge(other: Moments): this {
    checkMergeable("Moments", other instanceof Moments, other);
    if (other.#order !== this.#order) {
      throw new StatisticsError("BAD_STATE", "Moments.merge needs { shape: true } on both sides or on neither");
    }
    this.#ledger.post(other.#ledger.totals());
    this.#finite += other.#finite;
    for (const kind of [0, 1, 2]) this.#notFinite[kind] += other.#notFinite[kind];
    this.#least.add(other.#least.value, other.#least.copies);
    this.#greatest.add(other.#greatest.value, other.#greatest.copies);
    return this;
  }

  /** The sum; 0 for no values. */
  sum(): number {
    return this.#result(SUM);
  }

  /** The arithmetic mean, which needs one value. */
  mean(): number {
    return this.#result(MEAN);
  }

  /** The variance of a sample (n - 1), which needs two values. */
  variance(): number {
    return this.#result(VARIANCE);
  }

  /** The variance of a population (n). */
  pvariance(): number {
    return this.#result(PVARIANCE);
  }

  /** The standard deviation of a sample, which needs two values. */
  stdev(): number {
    return this.#result(STDEV);
  }

  /** The standard deviation of a population. */
  pstdev(): number {
    return this.#result(PSTDEV);
  }

  /** The standard error of the mean, which needs two values. */
  standardError(): number {
    return this.#result(STANDARD_ERROR);
  }

  /** The adjusted G1, or with `population` g1. It needs `new Moments({ shape: true })`. */
  skewness(options?: { population?: boolean | undefined }): number {
    return this.#shape("skewness", skewnessStatistic, options);
  }

  /** The adjusted excess G2, or with `population` g2. It needs `new Moments({ shape: true })`. */
  kurtosis(options?: { population?: boolean | undefined }): number {
    return this.#shape("kurtosis", kurtosisStatistic, options);
  }

  /**
   * The least value.
   *
   * @throws {StatisticsError} once the least value has been removed, until one at or below it is added.
   */
  min(): number {
    return this.#extreme("min", this.#least, -Infinity);
  }

  /**
   * The greatest value.
   *
   * @throws {StatisticsError} once the greatest value has been removed, until one at or above it is added.
   */
  max(): number {
    return this.#extreme("max", this.#greatest, Infinity);
  }

  /** The state as a plain object, which survives `JSON.stringify` and which `fromJSON` opens. */
  toJSON(): MomentsState {
    return {
      type: "Moments",
      version: VERSION,
      count: this.count,
      notFinite: [...this.#notFinite],
      sums: this.#sums("Moments").slice(1).map(writeFraction),
      min: [writeDouble(this.#least.value), this.#least.copies],
      max: [writeDouble(this.#greatest.value), this.#greatest.copies],
    };
  }

  /**
   * Opens a state that `toJSON` gave.
   *
   * @throws {StatisticsError} if the state is damaged, or of a newer version.
   */
  static fromJSON(state: unknown): Moments {
    const check = openState("Moments", state);
    const { count, notFinite, sums, min, max } = state as MomentsState;
    const moments = new Moments({ shape: sums?.length === 4 });
    check("notFinite", Array.isArray(notFinite) && notFinite.length === 3 && [...notFinite].every(isCount));
    moments.#notFinite = [...notFinite];
    check("count", isCount(count) && count >= moments.count);
    const finite = count - moments.count;
    moments.#finite = finite;
    const totals = readSums(sums, moments.#order, check);
    const all = [rational(finite), ...totals];
    check("sums", hasPossibleSpread(all) && hasPossibleShape(all));
    moments.#ledger.post(totals);
    const mean = finite ? fromPowerSums(MEAN, all) : NaN;
    for (const [field, saved, bound] of [
      ["min", min, moments.#least],
      ["max", max, moments.#greatest],
    ] as const) {
      const value = readDouble(saved?.[0]);
      const isSound = finite ? (field === "min" ? value <= mean : value >= mean) : value === bound.value;
      check(field, isSound && saved.length === 2 && isCount(saved[1]) && saved[1] <= finite);
      bound.add(value, saved[1]);
    }
    check("sums", !finite || hasPossibleBounds(all, moments.#least, moments.#greatest));
    return moments;
  }

  #enter(point: Point, sign: Sign): void {
    this.#finite += sign;
    if (typeof point === "number") this.#ledger.queue(point, sign);
    else {
      const square = point.times(point);
      this.#ledger.post([point, square, square.times(point), square.times(square)], sign);
    }
  }

  #addColumn(given: Column): void {
    let column = given;
    let extremes = findExtremes(column.doubles);
    if (!extremes?.every(Number.isFinite)) {
      const { doubles } = given;
      const finite = indicesWhere(doubles.length, (i) => {
        const isKept = isFiniteAt(given, i);
        if (!isKept) this.#notFinite[kindOf(doubles[i])]++;
        return isKept;
      });
      column = subset(given, finite);
      extremes = findExtremes(column.doubles) as [number, number];
    }
    this.#finite += column.doubles.length;
    this.#least.addAll(column.doubles, extremes[0]);
    this.#greatest.addAll(column.doubles, extremes[1]);
    this.#ledger.post(powerSums(column, this.#order, extremes));
  }

  /** The count and the power sums of the finite values. */
  #sums(name: string): Rational[] {
    const sums = [rational(this.#finite), ...this.#ledger.totals()];
    if (!hasPossibleSpread(sums)) throw spoiled(name);
    return sums;
  }

  #result(statistic: MomentStatistic): number {
    const sums = this.#sums(statistic.name);
    checkCount(statistic.name, this.count, statistic.atLeast);
    if (this.count === this.#finite) return fromPowerSums(statistic, sums);
    const [nan, negative, positive] = this.#notFinite;
    return nan || statistic.order > 1 ? NaN : (negative && -Infinity) + (positive && Infinity);
  }

  #shape(
    name: string,
    statistic: (population: boolean) => MomentStatistic,
    options?: { population?: boolean | undefined },
  ): number {
    checkOptions(name, options, ["population"]);
    if (this.#order < 4) throw new StatisticsError("BAD_STATE", `${name} needs new Moments({ shape: true })`);
    return this.#result(statistic(readFlag(name, "population", options?.population)));
  }

  #extreme(name: string, bound: Bound, infinity: number): number {
    checkCount(name, this.count, 1);
    if (this.#notFinite[kindOf(NaN)]) return NaN;
    if (this.#notFinite[kindOf(infinity)]) return infinity;
    if (!this.#finite) return -infinity;
    if (!bound.copies) throw new StatisticsError("BAD_STATE", `${name} is unknown, since that value was removed`);
    return bound.value;
  }
}
