// Summaries from tallies. Counts, moments and extremes are exact; the rest are estimates, and are listed as such.

import { DateRange } from "../../cells/date-range.ts";
import { type Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { EXACT } from "../../stats/compute.ts";
import { interpolate, placeOf } from "../../stats/order/cut.ts";
import { bitsFor, bucketValue } from "../../stream/buckets.ts";
import type { QuantileSketch } from "../../stream/quantile-sketch.ts";
import { locatorNamed, momentNamed, powerSumFigure, toFigure } from "../../summary/statistics.ts";
import type { Figure } from "../../summary/table-summary.ts";
import { UsageError } from "../../table/batch/errors.ts";
import { isStray, type Verdict } from "../../table/columns/column-type.ts";
import { PLOTTED, type Plotted } from "../../table/results/plot.ts";
import type { Grouping } from "../gather/groups.ts";
import { dateSummary, numberCounts, type Summarised, type Summariser, TOP_VALUES, type Wants } from "../summaries.ts";
import { NumberTally, type Totals } from "./number-tally.ts";
import { type Tallies, Tally } from "./tally.ts";

const EXTREMES = ["min", "max", "range"];
const MIDDLES: Record<string, (n: bigint) => Rational[]> = {
  medianLow: (n) => [rational((n + 1n) / 2n)],
  medianHigh: (n) => [rational(n / 2n + 1n)],
};

function locator(name: string, method: unknown): ((n: bigint) => Rational[]) | undefined {
  return Object.hasOwn(MIDDLES, name) ? MIDDLES[name] : locatorNamed(name, method);
}

/** @throws {UsageError} for a statistic that needs every value. */
export function checkTallied({ stats, method }: Wants): void {
  const other = stats.find((name) => !momentNamed(name) && !EXTREMES.includes(name) && !locator(name, method));
  if (other) throw new UsageError(`${other} needs every value, so neither --approximate nor a saved state can give it`);
}

/** The value that stands for each of a sketch's buckets, ascending, and their counts. The ends are the extremes. */
function bucketsOf(sketch: QuantileSketch): Required<Omit<Plotted, "figures">> {
  const { buckets, min, max } = sketch.toJSON();
  const [least, greatest, bits] = [Number(min), Number(max), bitsFor(sketch.relativeError)];
  const pairs = buckets.flatMap(([first, ...counts]) =>
    counts.map((count, i) => [Math.min(greatest, Math.max(least, bucketValue(first + i, bits))), count]),
  );
  if (pairs.length > 0) {
    pairs[0][1]--;
    pairs[pairs.length - 1][1]--;
  }
  const all = sketch.count > 1 ? [[least, 1], ...pairs, [greatest, 1]] : sketch.count ? [[least, 1]] : [];
  const filled = all.filter(([, count]) => count > 0);
  return {
    values: Float64Array.from(filled, ([value]) => value),
    weights: Float64Array.from(filled, ([, count]) => count),
  };
}

/** A quantile by its usual definition, with each value taken for its bucket's. */
function estimate(
  { values, weights }: ReturnType<typeof bucketsOf>,
  positions: readonly Rational[],
  n: bigint,
): number {
  const valueAt = (rank: bigint): number => {
    let bucket = 0;
    for (let left = Number(rank) - weights[0]; left >= 0 && bucket + 1 < values.length; left -= weights[bucket])
      bucket++;
    return values[bucket];
  };
  const [first, second] = positions.map((position) => {
    const { rank, steps, of } = placeOf(position, n);
    return interpolate(EXACT, { low: valueAt(rank), high: valueAt(rank + 1n), steps, of });
  });
  return toDouble(second ? second.minus(first) : first);
}

function figuresOf(
  { sums, extremes: [least, greatest] }: Totals,
  buckets: ReturnType<typeof bucketsOf>,
  names: readonly string[],
  method: unknown,
): Record<string, Figure> {
  const n = sums[0].floor();
  const figureOf = (name: string): Figure => {
    const moment = momentNamed(name);
    if (moment) return powerSumFigure(moment, sums);
    if (!least) return null;
    const locate = locator(name, method);
    if (locate) return toFigure(estimate(buckets, locate(n), n));
    return toFigure(toDouble(name === "min" ? least : name === "max" ? greatest : greatest.minus(least)));
  };
  return Object.fromEntries(names.map((name) => [name, figureOf(name)]));
}

function plottedOf(totals: Totals, buckets: ReturnType<typeof bucketsOf>): Plotted {
  const isDrawn = (_: number, i: number): boolean => Number.isFinite(buckets.values[i]);
  const finite = { values: buckets.values.filter(isDrawn), weights: buckets.weights.filter(isDrawn) };
  if (finite.values.length === buckets.values.length)
    return { ...finite, figures: figuresOf(totals, buckets, PLOTTED, undefined) };
  // The exact sums are infinite, so the buckets have to do for the mean and the spread.
  const sums = [0, 1, 2].map((k) =>
    finite.values.reduce(
      (sum, x, i) =>
        sum.plus(
          rational(finite.weights[i])
            .times(k ? x : 1)
            .times(k > 1 ? x : 1),
        ),
      rational(0),
    ),
  );
  return {
    ...finite,
    figures: finite.values.length ? figuresOf({ ...totals, sums }, finite, PLOTTED, undefined) : {},
  };
}

function summariseTally(tally: Tally, verdict: Verdict, rows: number, wants: Wants): Summarised {
  const { name, type, mark } = verdict;
  const countOf = (passes: (kind: number) => boolean): number =>
    tally.kinds.reduce((total, count, kind) => (passes(kind) ? total + count : total), 0);
  if (type === "text") {
    const count = countOf(() => true);
    const [distinct, top] = [Math.min(count, tally.text.distinct()), tally.text.top(TOP_VALUES)];
    return { summary: { name, type, count, missing: rows - count, distinct, top, approximate: ["distinct", "top"] } };
  }
  const invalid = countOf((kind) => isStray(kind, type, mark));
  if (type === "date") return { summary: dateSummary(verdict, rows, tally.dates ?? new DateRange(), invalid) };
  const numbers = new NumberTally(wants.order);
  for (const part of [tally.numbers.plain, mark === "." ? tally.numbers.point : tally.numbers.comma])
    if (part) numbers.merge(part);
  const totals = numbers.totals();
  const buckets = bucketsOf(totals.sketch);
  const estimated = wants.stats.filter((key) => locator(key, wants.method));
  const summary = {
    ...numberCounts(name, rows, totals.sketch.count, invalid),
    ...figuresOf(totals, buckets, wants.stats, wants.method),
    ...(estimated.length > 0 ? { approximate: estimated } : {}),
  };
  return { summary, plotted: wants.plots ? plottedOf(totals, buckets) : undefined };
}

/** It uses the tallies up. */
export function tallySummariser(tallies: Tallies, { sizes, merged }: Grouping, wants: Wants): Summariser {
  return (verdict) => {
    const byValue: Tally[] = [];
    merged.forEach((group, bySpelling) => {
      const tally = tallies.at(bySpelling, verdict.index);
      byValue[group] = byValue[group]?.merge(tally) ?? tally;
    });
    return (group) => summariseTally(byValue[group] ?? new Tally(), verdict, sizes[group], wants);
  };
}
