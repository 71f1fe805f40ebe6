import { readFlag, readProportion, readTrim } from "../input/arguments.ts";
import { checkOptions } from "../input/checks.ts";
import { Column, type Point, subset } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { forEachItem } from "../input/items.ts";
import { DOUBLE, exactValue } from "../input/number-type.ts";
import { BASIC_KEYS, readSample, type Sample } from "../input/sample.ts";
import type { Selector } from "../input/types.ts";
import { geometricMean } from "../stats/centre/geometric-mean.ts";
import { harmonicMean } from "../stats/centre/harmonic-mean.ts";
import { MEAN } from "../stats/centre/mean.ts";
import { checkNonnegative } from "../stats/centre/positive.ts";
import { meanOfMiddle } from "../stats/centre/trimmed-mean.ts";
import { type MomentStatistic, sampleStatistic } from "../stats/moments.ts";
import { type Cut, cutResult, distanceResult } from "../stats/order/cut.ts";
import { planCuts } from "../stats/order/cut-plan.ts";
import { max, min, range } from "../stats/order/extremes.ts";
import { sampleCuts } from "../stats/order/find-cuts.ts";
import { LINEAR } from "../stats/order/methods.ts";
import { type Outliers, outliers } from "../stats/order/outliers.ts";
import { columnOf } from "../stats/order/points.ts";
import { planQuartiles } from "../stats/order/quartiles.ts";
import { tieGroups } from "../stats/order/rank.ts";
import { meanAbsoluteDeviation } from "../stats/spread/mean-absolute-deviation.ts";
import { STANDARD_ERROR } from "../stats/spread/standard-error.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../stats/spread/variance.ts";
import { ifDefined } from "./statistics.ts";

/**
 * What `DescriptiveStats.toJSON` gives. A statistic that is undefined for the data is left out.
 *
 * @example
 * const { mean, sampleVariance } = new DescriptiveStats([5]).toJSON();
 * [mean, sampleVariance]; // [5, undefined]
 */
export interface DescriptiveStatsJSON {
  count: number;
  dropped: number;
  mean: number;
  median: number;
  mode: number[];
  geometricMean?: number;
  harmonicMean?: number;
  minValue: number;
  maxValue: number;
  range: number;
  quartiles: [q1: number, median: number, q3: number];
  iqr: number;
  outliers: Outliers;
  /** Of the population. */
  variance: number;
  /** Of the population. */
  standardDeviation: number;
  sampleVariance?: number;
  sampleStandardDeviation?: number;
  standardError?: number;
  meanAbsoluteDeviation: number;
}

const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The finite number that a value is or spells. */
function finitePoint(value: unknown): Point | undefined {
  const read = typeof value === "string" && NUMERAL.test(value.trim()) ? Number(value) : value;
  if (typeof read === "number") return Number.isFinite(read) ? read : undefined;
  const exact = exactValue("DescriptiveStats", read);
  return exact?.isFinite() ? exact : undefined;
}

/**
 * One object over messy input, for reports and dashboards. It keeps a copy of the finite numbers and of the strings
 * that spell one, and counts the rest as `dropped`. Results are remembered, and it sorts at most once.
 *
 * @throws {StatisticsError} if no number is left.
 * @example
 * const stats = new DescriptiveStats([2, "4", " 6.0 ", "12kg", null]);
 * [stats.count, stats.dropped, stats.mean()]; // [3, 2, 4]
 */
export class DescriptiveStats<T = unknown> {
  /** How many values were kept. */
  readonly count: number;
  /** How many values were not numbers. */
  readonly dropped: number;
  readonly #sample: Sample;
  readonly #results: Map<unknown, number> = new Map();
  #ordered: { readonly sample: Sample; readonly runStarts: Uint32Array } | undefined;

  constructor(data: Iterable<T>, options?: { value?: Selector<T, unknown> }) {
    checkOptions("DescriptiveStats", options, ["value"]);
    const points: Point[] = [];
    let dropped = 0;
    forEachItem({ name: "DescriptiveStats", value: options?.value, missing: "propagate" }, data, (value) => {
      const point = finitePoint(value);
      if (point === undefined) dropped++;
      else points.push(point);
    });
    if (points.length === 0) {
      throw new StatisticsError(
        "TOO_FEW_VALUES",
        `DescriptiveStats needs at least 1 number, got none among ${dropped} values`,
      );
    }
    this.count = points.length;
    this.dropped = dropped;
    this.#sample = readSample("DescriptiveStats", columnOf(points), undefined, BASIC_KEYS);
  }

  #remembered(key: unknown, statistic: (column: Column) => number): number {
    const result = this.#results.get(key) ?? statistic(this.#sample.column);
    this.#results.set(key, result);
    return result;
  }

  #moment(statistic: MomentStatistic): number {
    return this.#remembered(statistic, () => sampleStatistic(statistic, this.#sample) as number);
  }

  #positiveMean(name: string, statistic: (column: Column) => number): number {
    return this.#remembered(name, (column) => {
      if (this.minValue() >= 0 && !checkNonnegative(name, this.#sample)) return statistic(column);
      throw new StatisticsError("OUT_OF_DOMAIN", `${name} needs every value above 0, got ${this.minValue()}`);
    });
  }

  #sorted(): { readonly sample: Sample; readonly runStarts: Uint32Array } {
    if (!this.#ordered) {
      const { order, starts } = tieGroups(this.#sample.column);
      const { doubles, traits } = subset(this.#sample.column, order);
      const column = new Column(doubles, { ...traits, sorted: true });
      this.#ordered = { sample: { ...this.#sample, column }, runStarts: starts };
    }
    return this.#ordered;
  }

  #quartileCuts(): Cut[] {
    return sampleCuts("quartiles", this.#sorted().sample, planQuartiles("quartiles", "moore_mccabe"));
  }

  /** The arithmetic mean. */
  mean(): number {
    return this.#moment(MEAN);
  }

  /** The middle value, or the mean of the middle two. */
  median(): number {
    return this.percentile(50);
  }

  /** Every most frequent value, ascending; `[]` if no value repeats. */
  mode(): number[] {
    const { sample, runStarts } = this.#sorted();
    let modes: number[] = [];
    for (let run = 1, most = 2; run < runStarts.length; run++) {
      const length = runStarts[run] - runStarts[run - 1];
      if (length > most) [modes, most] = [[], length];
      if (length === most) modes.push(sample.column.doubles[runStarts[run - 1]]);
    }
    return modes;
  }

  /**
   * The nth root of the product.
   *
   * @throws {StatisticsError} unless every value is above 0.
   */
  geometricMean(): number {
    return this.#positiveMean("geometricMean", geometricMean);
  }

  /**
   * The reciprocal of the mean reciprocal.
   *
   * @throws {StatisticsError} unless every value is above 0.
   */
  harmonicMean(): number {
    return this.#positiveMean("harmonicMean", harmonicMean);
  }

  /** The mean without `percent` of the values at each end, from 0 to below 50. */
  trimmedMean(percent: number): number {
    return meanOfMiddle(this.#sorted().sample, readTrim("trimmedMean", percent, 100), true) as number;
  }

  /** The least value. */
  minValue(): number {
    return this.#remembered(min, min);
  }

  /** The greatest value. */
  maxValue(): number {
    return this.#remembered(max, max);
  }

  /** The greatest value less the least. */
  range(): number {
    return this.#remembered(range, range);
  }

  /** The median, and the medians of the values below it and above it (Moore and McCabe). */
  quartiles(): [q1: number, median: number, q3: number] {
    const [q1, median, q3] = this.#quartileCuts().map((cut) => cutResult(DOUBLE, cut) as number);
    return [q1, median, q3];
  }

  /** `q3 - q1`, of `quartiles()`. */
  iqr(): number {
    const [q1, , q3] = this.#quartileCuts();
    return distanceResult(DOUBLE, [q1, q3]) as number;
  }

  /** The fences 1.5 `iqr()` beyond the quartiles, and the values beyond them, in the data's order. */
  outliers(): Outliers {
    return outliers(this.#sample.column, { method: "moore_mccabe" });
  }

  /** The value below which `percent` of the data lie, from 0 to 100, by linear interpolation. */
  percentile(percent: number): number {
    const plan = planCuts([{ method: LINEAR, p: readProportion("percentile", percent, 100) }]);
    return cutResult(DOUBLE, sampleCuts("percentile", this.#sorted().sample, plan)[0]) as number;
  }

  /** Of the population, or with `sample` of a sample, which needs two values. */
  variance(sample: boolean = false): number {
    return this.#moment(readFlag("variance", "sample", sample) ? VARIANCE : PVARIANCE);
  }

  /** Of the population, or with `sample` of a sample, which needs two values. */
  standardDeviation(sample: boolean = false): number {
    return this.#moment(readFlag("standardDeviation", "sample", sample) ? STDEV : PSTDEV);
  }

  /** The standard error of the mean, which needs two values. */
  standardError(): number {
    return this.#moment(STANDARD_ERROR);
  }

  /** The mean distance from the mean. */
  meanAbsoluteDeviation(): number {
    return this.#remembered(meanAbsoluteDeviation, meanAbsoluteDeviation);
  }

  /** Every statistic that is defined for the data, each under its method's name. */
  toJSON(): DescriptiveStatsJSON {
    const summary: DescriptiveStatsJSON = {
      count: this.count,
      dropped: this.dropped,
      mean: this.mean(),
      median: this.median(),
      mode: this.mode(),
      geometricMean: ifDefined(() => this.geometricMean()),
      harmonicMean: ifDefined(() => this.harmonicMean()),
      minValue: this.minValue(),
      maxValue: this.maxValue(),
      range: this.range(),
      quartiles: this.quartiles(),
      iqr: this.iqr(),
      outliers: this.outliers(),
      variance: this.variance(),
      standardDeviation: this.standardDeviation(),
      sampleVariance: ifDefined(() => this.variance(true)),
      sampleStandardDeviation: ifDefined(() => this.standardDeviation(true)),
      standardError: ifDefined(() => this.standardError()),
      meanAbsoluteDeviation: this.meanAbsoluteDeviation(),
    };
    return Object.fromEntries(
      Object.entries(summary).filter(([, value]) => !Number.isNaN(value)),
    ) as DescriptiveStatsJSON;
  }
}
