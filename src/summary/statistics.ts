import type { Rational } from "../exact/rational.ts";
import { percentOf, readProportion } from "../input/arguments.ts";
import { show } from "../input/checks.ts";
import { StatisticsError } from "../input/errors.ts";
import type { Sample } from "../input/sample.ts";
import type { Numeric } from "../input/types.ts";
import { geometricMeanOf } from "../stats/centre/geometric-mean.ts";
import { harmonicMeanOf } from "../stats/centre/harmonic-mean.ts";
import { FMEAN, MEAN } from "../stats/centre/mean.ts";
import { groupedMedianOf } from "../stats/centre/median-grouped.ts";
import { middleMemberOf } from "../stats/centre/median-member.ts";
import { ROOT_MEAN_SQUARE } from "../stats/centre/root-mean-square.ts";
import { SUM } from "../stats/centre/sum.ts";
import { firstMode, tallySample } from "../stats/centre/tally.ts";
import { fromPowerSums, isEnoughFor, type MomentStatistic } from "../stats/moments.ts";
import type { Quantile } from "../stats/order/cut-plan.ts";
import { greatestMember, leastMember, rangeOf } from "../stats/order/extremes.ts";
import { AVERAGED, position, QUARTILE_METHODS, readMethod } from "../stats/order/methods.ts";
import { quartile } from "../stats/order/quartiles.ts";
import { COEFFICIENT_OF_VARIATION } from "../stats/spread/coefficient-of-variation.ts";
import { meanDeviationOf } from "../stats/spread/mean-absolute-deviation.ts";
import { medianDeviationOf } from "../stats/spread/median-absolute-deviation.ts";
import { kurtosisStatistic, skewnessStatistic } from "../stats/spread/shape.ts";
import { STANDARD_ERROR } from "../stats/spread/standard-error.ts";
import { PSTDEV, PVARIANCE, STDEV, VARIANCE } from "../stats/spread/variance.ts";
import type { Figure } from "./table-summary.ts";

export const DEFAULT_STATISTICS: readonly string[] = ["sum", "mean", "stdev", "min", "q1", "median", "q3", "max"];

const ALIASES: Readonly<Record<string, string>> = { avg: "mean", std: "stdev", sd: "stdev", var: "variance" };

/** The library's own name for a statistic: `mean` for `avg`. */
function canonicalName(name: string): string {
  return Object.hasOwn(ALIASES, name) ? ALIASES[name] : name;
}

function momentStatistics(): MomentStatistic[] {
  const centres = [SUM, MEAN, FMEAN, ROOT_MEAN_SQUARE];
  const spreads = [VARIANCE, PVARIANCE, STDEV, PSTDEV, STANDARD_ERROR, COEFFICIENT_OF_VARIATION];
  return [...centres, ...spreads, skewnessStatistic(false), kurtosisStatistic(false)];
}

/** Gives a statistic of a sample that has values and no NaN. */
export type OfSample = (sample: Sample) => Numeric;

/** Those that take weights, or that no weight above 0 can change. */
const OF_WEIGHTED_VALUES: Readonly<Record<string, OfSample>> = {
  min: leastMember,
  max: greatestMember,
  range: rangeOf,
  geometricMean: geometricMeanOf,
  harmonicMean: harmonicMeanOf,
};

const OF_UNWEIGHTED_VALUES: Readonly<Record<string, OfSample>> = {
  medianLow: (sample) => middleMemberOf(sample, 0),
  medianHigh: (sample) => middleMemberOf(sample, 1),
  medianGrouped: (sample) => groupedMedianOf(sample, 1),
  mode: (sample) => firstMode(tallySample(sample)),
  meanAbsoluteDeviation: meanDeviationOf,
  medianAbsoluteDeviation: medianDeviationOf,
};

const QUARTILES: Readonly<Record<string, readonly number[]>> = { q1: [1], median: [2], q3: [3], iqr: [1, 3] };

/** Every name but the aliases and the percentiles, `pN`. */
export function statisticNames(): string[] {
  const others = [QUARTILES, OF_WEIGHTED_VALUES, OF_UNWEIGHTED_VALUES].flatMap((table) => Object.keys(table));
  return [...momentStatistics().map(({ name }) => name), ...others];
}

/** The statistic of this name, if power sums are enough for it. Its `order` says up to which power. */
export function momentNamed(name: string): MomentStatistic | undefined {
  return momentStatistics().find((statistic) => statistic.name === canonicalName(name));
}

/** The statistic of a name that stands for neither a moment nor a quantile. */
export function valueStatisticNamed(name: string): OfSample {
  return OF_WEIGHTED_VALUES[name] ?? OF_UNWEIGHTED_VALUES[name];
}

/** The quantile that a name stands for, or the two whose distance it is. The median is the same whatever the method. */
export function quantilesNamed(name: string, method: unknown): Quantile[] | undefined {
  if (Object.hasOwn(QUARTILES, name)) {
    const chosen = name === "median" ? AVERAGED : readMethod(name, method, QUARTILE_METHODS);
    return QUARTILES[name].map((which) => quartile(chosen, which));
  }
  const percent = percentOf(name);
  return percent === undefined
    ? undefined
    : [{ method: readMethod(name, method), p: readProportion(name, percent, 100) }];
}

/** Gives the positions of a quantile-like statistic's cuts among `n` values. */
export function locatorNamed(name: string, method: unknown): ((n: bigint) => Rational[]) | undefined {
  const quantiles = quantilesNamed(name, method);
  return quantiles && ((n) => quantiles.map((quantile) => position(quantile.method, quantile.p, n)));
}

/** Throws a `TypeError` that lists the valid names or methods, unless these are among them. */
export function checkStatistics(names: readonly string[], method?: unknown, weighted: boolean = false): void {
  const all = statisticNames();
  const valid = weighted ? all.filter((name) => !Object.hasOwn(OF_UNWEIGHTED_VALUES, name)) : all;
  for (const name of names) {
    if (typeof name === "string" && (quantilesNamed(name, method) || valid.includes(canonicalName(name)))) continue;
    const problem = all.includes(name) ? `${name} takes no weights` : `there is no statistic ${show(name)}`;
    throw new TypeError(`${problem}; valid ones: ${valid.join(", ")}, and p0 to p100`);
  }
}

export function toFigure(value: number): Figure {
  if (Number.isFinite(value)) return value + 0;
  return Number.isNaN(value) ? null : value > 0 ? "Infinity" : "-Infinity";
}

/** The result, or NaN where the statistic is undefined for its data. */
export function ifDefined<Result>(statistic: () => Result): Result | number {
  try {
    return statistic();
  } catch (error) {
    if (error instanceof StatisticsError) return NaN;
    throw error;
  }
}

/** A statistic from exact sums alone. `sums[k]` is Σw x^k, so `sums[0]` is the count or the total weight. */
export function powerSumFigure(statistic: MomentStatistic, sums: readonly Rational[]): Figure {
  return isEnoughFor(statistic, sums[0]) ? toFigure(ifDefined(() => fromPowerSums(statistic, sums))) : null;
}
