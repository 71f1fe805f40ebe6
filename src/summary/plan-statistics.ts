// Statistics by name, made ready once for many groups.
import { productSum } from "../exact/product-sum.ts";
import { type Column, signAt, subset } from "../input/column.ts";
import { indicesWhere, keepOnly } from "../input/kept.ts";
import { BIGINT, DOUBLE, toResult } from "../input/number-type.ts";
import { BASIC_KEYS, readSample, type Sample } from "../input/sample.ts";
import type { Numeric } from "../input/types.ts";
import { EXACT, notANumber } from "../stats/compute.ts";
import { exactPowerSums, isEnoughFor, type MomentStatistic, sampleStatistic } from "../stats/moments.ts";
import { type Cut, cutResult, distanceResult } from "../stats/order/cut.ts";
import { planCuts, type Quantile } from "../stats/order/cut-plan.ts";
import { sampleCuts } from "../stats/order/find-cuts.ts";
import { allWhole } from "../stats/order/weighted.ts";
import {
  checkStatistics,
  ifDefined,
  momentNamed,
  type OfSample,
  quantilesNamed,
  toFigure,
  valueStatisticNamed,
} from "./statistics.ts";
import type { Figure } from "./table-summary.ts";

const ALWAYS_DOUBLE: readonly string[] = ["geometricMean", "medianGrouped"];

/** A statistic whose function has no option `weights`, as if each value were repeated. */
function repeatedMoment(statistic: MomentStatistic, { column, weights, type }: Sample): Numeric {
  const sums = exactPowerSums(column, statistic.order, weights, productSum);
  if (!isEnoughFor(statistic, sums[0])) return NaN;
  // A bigint cannot hold a sum with weights that are not whole.
  const held = statistic.mixes || (type === BIGINT && weights && !allWhole(weights)) ? DOUBLE : type;
  return toResult(statistic.resultType?.(held) ?? held, statistic.formula({ origin: 0, sums }, EXACT));
}

/** Gives NaN, in the sample's type, where the statistic is undefined. */
function guarded(statistic: OfSample, atLeast: number, isAlwaysDouble: boolean): OfSample {
  return (sample) => {
    // Throwing costs more than a small group's statistics, so the usual reason is looked for first.
    const isTooFew = sample.column.doubles.length < atLeast;
    const result = isTooFew || sample.hasNaN ? NaN : ifDefined(() => statistic(sample));
    return Number.isNaN(result) && !isAlwaysDouble ? notANumber(sample.type) : result;
  };
}

function ofSampleNamed(name: string, weighted: boolean): OfSample {
  const moment = momentNamed(name);
  if (!moment) return guarded(valueStatisticNamed(name), 1, ALWAYS_DOUBLE.includes(name));
  const evaluate = weighted && !moment.keys.includes("weights") ? repeatedMoment : sampleStatistic;
  const atLeast = weighted ? Math.min(moment.atLeast, 1) : moment.atLeast;
  return guarded((sample) => evaluate(moment, sample), atLeast, moment.mixes === true);
}

/**
 * Resolves the names once, and gives a function from a sample to their results, in that order. All the
 * quantiles come from one selection. Weights that are not whole need method 1 or 2.
 */
export function planStatistics(
  names: readonly string[],
  method: unknown,
  weighted: boolean,
): (sample: Sample) => Numeric[] {
  checkStatistics(names, method, weighted);
  const quantiles: Quantile[] = [];
  const steps = names.map((name): ((sample: Sample, cuts?: Cut[]) => Numeric) => {
    const own = quantilesNamed(name, method);
    if (!own) return ofSampleNamed(name, weighted);
    const first = quantiles.push(...own) - own.length;
    return ({ type }, cuts) => {
      if (!cuts) return notANumber(type);
      return own.length === 1 ? cutResult(type, cuts[first]) : distanceResult(type, [cuts[first], cuts[first + 1]]);
    };
  });
  const plan = planCuts(quantiles);
  return (sample) => {
    const cuts = quantiles.length && sample.column.doubles.length ? sampleCuts("describe", sample, plan) : undefined;
    return steps.map((step) => step(sample, cuts));
  };
}

/** The sample with its weights, less the values of weight 0. */
function withWeights(sample: Sample, weights: Column): Sample {
  if (!weights.doubles.includes(0)) return { ...sample, weights };
  const kept = indicesWhere(weights.doubles.length, (i) => signAt(weights, i) > 0);
  return { ...keepOnly(sample, kept), weights: subset(weights, kept) };
}

/** `planStatistics` for a table's columns. Weights must be finite and not negative; they may all be 0. */
export function planFigures(
  names: readonly string[],
  method?: unknown,
  weighted: boolean = false,
): (column: Column, weights?: Column) => Record<string, Figure> {
  const resultsOf = planStatistics(names, method, weighted);
  return (column, weights) => {
    const sample = readSample("describe", column, undefined, BASIC_KEYS);
    const results = resultsOf(weights ? withWeights(sample, weights) : sample);
    const figures: Record<string, Figure> = {};
    for (let i = 0; i < names.length; i++) figures[names[i]] = toFigure(results[i] as number);
    return figures;
  };
}
