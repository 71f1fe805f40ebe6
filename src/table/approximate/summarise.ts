// Summaries from tallies. Counts, moments and extremes are exact; the rest are estimates, and are listed as such.

import { DateRange } from "../../cells/date-range.ts";
import { EMPTY } from "../../cells/kinds.ts";
import { productSum } from "../../exact/product-sum.ts";
import { isWhole, type Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { EXACT } from "../../stats/compute.ts";
import { interpolate, placeOf } from "../../stats/order/cut.ts";
import { locatorNamed, momentNamed, powerSumFigure, toFigure } from "../../summary/statistics.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { UsageError } from "../batch/errors.ts";
import type { Notice } from "../batch/notice.ts";
import { isStray, typeOption, type Verdict } from "../columns/column-type.ts";
import type { Contents } from "../columns/contents.ts";
import { listed } from "../columns/names.ts";
import type { Grouping } from "../results/grouping.ts";
import type { SummaryOptions } from "../results/options.ts";
import { PLOTTED, type Plotted } from "../results/plot.ts";
import { dateSummaries, numberSummary, type Summarised, type Summariser, TOP_VALUES } from "../results/summaries.ts";
import { sortStatistics, type Wants } from "../results/wants.ts";
import { NumberTally } from "./number-tally.ts";
import { type Tallies, Tally } from "./tally.ts";
import { TextSketch } from "./text-sketch.ts";

interface Steps {
  values: number[];
  weights: number[];
}

/**
 * Weights that are not whole are counted in this many parts of their total. A percentile falls between two parts, and
 * half a part is more than the rounding in the buckets' weights, so a tie such as 0.1 + 0.2 against 0.3 is still seen.
 */
const PARTS = 1e10;
const EXTREMES = ["min", "max", "range"];
const MIDDLES: Record<string, (n: bigint) => Rational[]> = {
  medianLow: (n) => [rational((n + 1n) / 2n)],
  medianHigh: (n) => [rational(n / 2n + 1n)],
};

function locator(name: string, method: unknown): ((n: bigint) => Rational[]) | undefined {
  return Object.hasOwn(MIDDLES, name) ? MIDDLES[name] : locatorNamed(name, method);
}

/** @throws {UsageError} for a statistic that needs every value. */
export function checkTallied({ stats, method }: Wants, options: SummaryOptions): void {
  const other = [...stats, ...sortStatistics(options)].find(
    (name) => !momentNamed(name) && !EXTREMES.includes(name) && !locator(name, method),
  );
  if (other) throw new UsageError(`${other} needs every value, so neither --approximate nor a saved state can give it`);
}

/** The value that stands for each bucket, ascending, and its weight. The ends are the extremes, once each. */
function stepsOf({ buckets, extremes }: NumberTally): Steps {
  const [least, greatest] = extremes.map((end) => toDouble(end));
  const { values, weights } = buckets.list();
  const steps: Steps = { values: [], weights: [] };
  const add = (value: number, weight: number): void => {
    if (weight > 0) steps.values.push(value);
    if (weight > 0) steps.weights.push(weight);
  };
  const take = (i: number): number => {
    const taken = weights[i] > 0 && weights.every(Number.isInteger) ? 1 : 0;
    if (taken) weights[i]--;
    return taken;
  };
  const [first, last] = [take(0), take(weights.length - 1)];
  add(least, first);
  for (const [i, value] of values.entries()) add(Math.min(greatest, Math.max(least, value)), weights[i]);
  add(greatest, last);
  return steps;
}

/** A quantile by its usual definition, with each value taken for its bucket's. `unit` is the weight of one rank. */
function estimate({ values, weights }: Steps, positions: readonly Rational[], n: bigint, unit: number): number {
  const valueAt = (rank: bigint): number => {
    // An extreme may weigh less than one part.
    if (rank === 0n || rank >= n - 1n) return values[rank === 0n ? 0 : values.length - 1];
    let [bucket, left] = [0, (Number(rank) + 0.5) * unit - weights[0]];
    while (left >= 0 && bucket + 1 < values.length) left -= weights[++bucket];
    return values[bucket];
  };
  const [first, second] = positions.map((position) => {
    const { rank, steps, of } = placeOf(position, n);
    return interpolate(EXACT, { low: valueAt(rank), high: valueAt(rank + 1n), steps, of });
  });
  return toDouble(second ? second.minus(first) : first);
}

function figuresOf(
  { sums, extremes: [least, greatest] }: Pick<NumberTally, "sums" | "extremes">,
  steps: Steps,
  names: readonly string[],
  method: unknown,
): Record<string, Figure> {
  const isCounted = isWhole(sums[0]) && steps.weights.every(Number.isInteger);
  const [n, unit] = isCounted ? [sums[0].floor(), 1] : [BigInt(PARTS), toDouble(sums[0]) / PARTS];
  const figureOf = (name: string): Figure => {
    const moment = momentNamed(name);
    if (moment) return powerSumFigure(moment, sums);
    if (!least) return null;
    const locate = locator(name, method);
    if (locate) return toFigure(estimate(steps, locate(n), n, unit));
    return toFigure(toDouble(name === "min" ? least : name === "max" ? greatest : greatest.minus(least)));
  };
  return Object.fromEntries(names.map((name) => [name, figureOf(name)]));
}

function plottedOf(tally: NumberTally, steps: Steps): Plotted {
  const isDrawn = (_: number, i: number): boolean => Number.isFinite(steps.values[i]);
  const finite = { values: steps.values.filter(isDrawn), weights: steps.weights.filter(isDrawn) };
  const [values, weights] = [new Float64Array(finite.values), new Float64Array(finite.weights)];
  // Beside an infinity the exact sums are infinite, so the buckets have to do for the mean and the spread.
  const isAll = values.length === steps.values.length;
  const sums = isAll ? tally.sums : [0, 1, 2].map((power) => productSum([weights, ...new Array(power).fill(values)]));
  return { values, weights, figures: values.length ? figuresOf({ ...tally, sums }, finite, PLOTTED, undefined) : {} };
}

function countOf({ kinds }: Tally, passes: (kind: number) => boolean): number {
  return kinds.reduce((total, count, kind) => (passes(kind) ? total + count : total), 0);
}

function textOf(tally: Tally, { name }: Verdict, rows: number): Summarised {
  const [count, text] = [countOf(tally, () => true), tally.text ?? new TextSketch()];
  const [distinct, top] = [Math.min(count, text.distinct()), text.top(TOP_VALUES)];
  const approximate = ["distinct", "top"];
  const words = (most: number): string[] => (distinct > most ? [] : text.top(most).map(({ value }) => value));
  return {
    summary: { name, type: "text", count, missing: rows - count, distinct, top, approximate },
    contents: { words },
  };
}

/** The bucket beside an extreme holds its repeats. */
function contentsOf({ values, weights }: Steps): Contents {
  const [least, greatest] = [values[0], values[values.length - 1]];
  const isNear = (value: number, end: number): boolean => Math.abs(value / end - 1) < 0.01;
  return {
    values: values.map((value) => (isNear(value, least) ? least : isNear(value, greatest) ? greatest : value)),
    counts: weights,
  };
}

function numbersOf(tally: Tally, verdict: Verdict, rows: number, invalid: number, wants: Wants): Summarised {
  const all = new NumberTally();
  all.sums = new Array(wants.order + 1).fill(rational(0));
  for (const part of [tally.numbers.plain, tally.numbers[verdict.mark === "." ? "point" : "comma"]])
    if (part) all.merge(part);
  const steps = stepsOf(all);
  const weight = wants.isWeighted ? toFigure(toDouble(all.sums[0])) : undefined;
  const figures = figuresOf(all, steps, wants.stats, wants.method);
  const summary = numberSummary(
    verdict,
    { rows, count: all.count, weightless: all.weightless, invalid, weight },
    wants.stats,
    figures,
  );
  const estimated = wants.stats.filter((key) => locator(key, wants.method));
  if (estimated.length > 0) summary.approximate = estimated;
  return {
    summary,
    contents: contentsOf(steps),
    plotted: wants.plots ? { ...plottedOf(all, steps), isRounded: true } : undefined,
  };
}

/** It uses the tallies up. */
export function tallySummariser(
  bySpelling: Tallies,
  { sizes, merged }: Grouping,
  notify: (notice: Notice) => void,
): Summariser {
  const tallies = bySpelling.map((column) => {
    const byValue: Tally[] = [];
    column.forEach((tally, group) => {
      if (tally) byValue[merged[group]] = byValue[merged[group]]?.merge(tally) ?? tally;
    });
    return byValue;
  });
  return (verdict, wants) => {
    const { name, type, mark, index } = verdict;
    if (type === "text" && tallies[index]?.some(({ isUnspelled }) => isUnspelled)) {
      const message = `column ${listed([name])} looked like numbers at first, so its distinct and top values leave those rows out; ${typeOption(verdict, "text")} counts them`;
      notify({ level: "warning", message });
    }
    const dateSummary = dateSummaries(verdict);
    return (group) => {
      const tally = tallies[index]?.[group] ?? new Tally();
      if (type === "text") return textOf(tally, verdict, sizes[group]);
      const invalid = countOf(tally, (kind) => kind !== EMPTY && isStray(kind, type, mark));
      if (type === "date") return { summary: dateSummary(sizes[group], tally.dates ?? new DateRange(), invalid) };
      return numbersOf(tally, verdict, sizes[group], invalid, wants);
    };
  };
}
