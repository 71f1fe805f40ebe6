// The statistics that give one number, by name: what a table's summary can be asked for.
import type { Rational } from "../exact/rational.ts";
import { readProportion } from "../input/arguments.ts";
import { show } from "../input/checks.ts";
import type { Column } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { DOUBLE } from "../input/number-type.ts";
import { BASIC_KEYS, readSample, type Sample } from "../input/sample.ts";
import { geometricMean } from "../stats/centre/geometric-mean.ts";
import { harmonicMean } from "../stats/centre/harmonic-mean.ts";
import { FMEAN, MEAN } from "../stats/centre/mean.ts";
import { medianGrouped } from "../stats/centre/median-grouped.ts";
import { medianHigh, medianLow } from "../stats/centre/median-member.ts";
import { ROOT_MEAN_SQUARE } from "../stats/centre/root-mean-square.ts";
import { SUM } from "../stats/centre/sum.ts";
import { compute } from "../stats/compute.ts";
import { fromPowerSums, type MomentStatistic, sampleStatistic } from "../stats/moments.ts";
import { type Cut, cutResult, type Locator, sampleCuts } from "../stats/order/cut.ts";
import { max, min, range } from "../stats/order/extremes.ts";
import { position, readMethod } from "../stats/order/methods.ts";
import { distanceBetween, locateQuartiles } from "../stats/order/quartiles.ts";
import { tieGroups } from "../stats/order/rank.ts";
import { COEFFICIENT_OF_VARIATION } from "../stats/spread/coefficient-of-variation.ts";
import { meanAbsoluteDeviation } from "../stats/spread/mean-absolute-deviation.ts";
import { medianAbsoluteDeviation } from "../stats/spread/median-absolute-deviation.ts";
import { kurtosisStatistic, skewnessStatistic } from "../stats/spread/shape.ts";
import { STANDARD_ERROR } from "../stats/spread/standard-error.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../stats/spread/variance.ts";
import type { Figure } from "./table-summary.ts";

export const DEFAULT_STATISTICS: readonly string[] = ["sum", "mean", "stdev", "min", "q1", "median", "q3", "max"];

function momentStatistics(): MomentStatistic[] {
  const centres = [SUM, MEAN, FMEAN, ROOT_MEAN_SQUARE];
  const spreads = [VARIANCE, PVARIANCE, STDEV, PSTDEV, STANDARD_ERROR, COEFFICIENT_OF_VARIATION];
  return [...centres, ...spreads, skewnessStatistic(false), kurtosisStatistic(false)];
}

/** By runs of equal values, since values that differ may share a double. */
function columnMode(column: Column): number {
  const { order, starts } = tieGroups(column);
  let best = 0;
  for (let group = 1; group + 1 < starts.length; group++) {
    const lead = starts[group + 1] - starts[group] - (starts[best + 1] - starts[best]);
    if (lead > 0 || (lead === 0 && order[starts[group]] < order[starts[best]])) best = group;
  }
  return column.doubles[order[starts[best]]];
}

const OF_VALUES: Readonly<Record<string, (column: Column) => number>> = {
  min,
  max,
  range,
  medianLow: (column) => medianLow(column),
  medianHigh: (column) => medianHigh(column),
  medianGrouped,
  mode: columnMode,
  geometricMean,
  harmonicMean,
  meanAbsoluteDeviation,
  medianAbsoluteDeviation,
};

const QUARTILES: Readonly<Record<string, readonly bigint[]>> = { q1: [1n], median: [2n], q3: [3n], iqr: [1n, 3n] };

/** Every name but the percentiles, `pN`. */
export function statisticNames(): string[] {
  return [...momentStatistics().map(({ name }) => name), ...Object.keys(QUARTILES), ...Object.keys(OF_VALUES)];
}

/** The N of a name `pN`, from 0 to 100. */
export function percentOf(name: string): number | undefined {
  const percent = /^p(\d+\.?\d*|\.\d+)$/.test(name) ? Number(name.slice(1)) : NaN;
  return percent <= 100 ? percent : undefined;
}

/** The statistic of this name, if power sums are enough for it. Its `order` says up to which power. */
export function momentNamed(name: string): MomentStatistic | undefined {
  return momentStatistics().find((statistic) => statistic.name === name);
}

/** Where the cuts of a quantile-like statistic lie. The median is the same whatever the method. */
export function locatorNamed(name: string, method: unknown): Locator | undefined {
  if (Object.hasOwn(QUARTILES, name))
    return locateQuartiles(name, name === "median" ? "linear" : method, QUARTILES[name]);
  if (percentOf(name) === undefined) return undefined;
  const [chosen, p] = [readMethod(name, method), readProportion(name, percentOf(name), 100)];
  return (n) => [position(chosen, p, n)];
}

/** Throws a `TypeError` that lists the valid names or methods, unless these are among them. */
export function checkStatistics(names: readonly string[], method?: unknown): void {
  const valid = statisticNames();
  for (const name of names) {
    if (typeof name === "string" && (locatorNamed(name, method) || valid.includes(name))) continue;
    throw new TypeError(`there is no statistic ${show(name)}; valid ones: ${valid.join(", ")}, and p0 to p100`);
  }
}

export function toFigure(value: number): Figure {
  if (Number.isFinite(value)) return value + 0;
  return Number.isNaN(value) ? null : value > 0 ? "Infinity" : "-Infinity";
}

/** The result, or NaN where the statistic is undefined for its data. */
export function ifDefined(statistic: () => number): number {
  try {
    return statistic();
  } catch (error) {
    if (error instanceof StatisticsError) return NaN;
    throw error;
  }
}

/** A statistic from exact sums alone. `sums[k]` is Σx^k, so `sums[0]` is the count. */
export function powerSumFigure(statistic: MomentStatistic, sums: readonly Rational[]): Figure {
  return toFigure(ifDefined(() => fromPowerSums(statistic, sums)));
}

/** The cuts of every quantile-like statistic among `names`, from one selection. */
function cutsByName(sample: Sample, names: readonly string[], method: unknown): Map<string, Cut[]> {
  const locators = names.map((name) => locatorNamed(name, method));
  if (!locators.some(Boolean)) return new Map();
  const cuts = sampleCuts(sample, (n) => locators.flatMap((locate) => locate?.(n) ?? []));
  return new Map(names.map((name, i) => [name, cuts.splice(0, locators[i]?.(1n).length ?? 0)]));
}

/** The named statistics of a column, in that order. The names and the method have passed `checkStatistics`. */
export function columnFigures(column: Column, names: readonly string[], method?: unknown): Record<string, Figure> {
  const sample = readSample("describe", column, undefined, BASIC_KEYS);
  const isEmpty = column.doubles.length === 0;
  const cutsOf = cutsByName(sample, isEmpty ? [] : names, method);
  const statisticNamed = (name: string): number => {
    const moment = momentNamed(name);
    if (moment) return sampleStatistic(moment, sample) as number;
    if (isEmpty) return NaN;
    const cuts = cutsOf.get(name) ?? [];
    if (cuts.length === 0) return OF_VALUES[name](column);
    return (
      cuts.length === 1
        ? cutResult(DOUBLE, cuts[0])
        : compute(DOUBLE, (arithmetic) => distanceBetween(arithmetic, cuts))
    ) as number;
  };
  return Object.fromEntries(names.map((name) => [name, toFigure(ifDefined(() => statisticNamed(name)))]));
}
