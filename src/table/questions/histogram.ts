// One column's histogram, on round edges.
import { DAY_SECONDS } from "../../cells/calendar.ts";
import { EMPTY } from "../../cells/kinds.ts";
import { StatisticsError } from "../../input/errors.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { type HistogramOptions, histogram } from "../../stats/order/histogram.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import { spell } from "../batch/limits.ts";
import { nearestAt } from "../batch/values.ts";
import { listed } from "../columns/names.ts";
import { Scratch } from "../columns/numbers.ts";
import { oneGroup, weighedByGroup } from "../exact/arrangement.ts";
import { columnOf } from "../exact/column.ts";
import { readVariable } from "../exact/variables.ts";
import type { HistogramReport } from "../results/reports.ts";
import { unitOf } from "../results/summaries.ts";
import { CLOCK_STEPS } from "../results/timeline.ts";
import type { Steps } from "../rows/read-rows.ts";
import type { Context } from "../rows/request.ts";

export interface BinOptions {
  /** A count, or the name of a rule. */
  bins?: number | string | undefined;
  width?: number | string | undefined;
}

/** The library's reasons, with the flags' names. */
function refusal(cause: unknown): unknown {
  if (!(cause instanceof RangeError || cause instanceof TypeError)) return cause;
  return new UsageError(cause.message.replace(/^histogram: (?=bins|width)/, "--"), { cause });
}

const MOST_READABLE_BINS = 40;

/** Other bins than the usual rule's, if those are too many to read, or would put two whole numbers in the last bin. */
function readableBins(edges: number[], values: Float64Array): Pick<HistogramOptions, "bins" | "nice"> | undefined {
  if (edges.length > 1.5 * MOST_READABLE_BINS) return { bins: MOST_READABLE_BINS, nice: true };
  if (edges[1] - edges[0] > 1 || !values.every(Number.isSafeInteger)) return undefined;
  const [least, greatest] = findExtremes(values) as number[];
  // Values of no weight are in no bin, and may lie far from the others.
  if (greatest - least > 1.5 * MOST_READABLE_BINS) return undefined;
  return { bins: Array.from({ length: greatest - least + 2 }, (_, i) => least + i) };
}

/** For durations, about this width in round minutes, hours or days. */
function clockWidth(seconds: number): number {
  return CLOCK_STEPS.find((step) => step >= 0.75 * seconds) ?? Math.round(seconds / DAY_SECONDS) * DAY_SECONDS;
}

export function* histogramOf(context: Context, { bins, width }: BinOptions): Steps<HistogramReport> {
  if (bins !== undefined && width !== undefined) throw new UsageError("give --bins or --width, and not both");
  const shape = width === undefined ? { bins: bins as HistogramOptions["bins"], nice: true } : { width: Number(width) };
  try {
    histogram([0], shape);
  } catch (cause) {
    throw refusal(cause);
  }
  const { verdicts, numbersOf, weights } = yield* readVariable(context, "histogram");
  const [verdict, all] = [verdicts[0], numbersOf(verdicts[0])];
  const { name } = verdict;
  let infinite = 0;
  for (let row = 0; row < all.tags.length; row++) {
    if (all.tags[row] === EMPTY || Number.isFinite(nearestAt(all, row))) continue;
    all.tags[row] = EMPTY;
    infinite++;
  }
  if (infinite > 0) {
    const message = `no bin holds the infinite values of column ${listed([name])}, so ${spell(infinite)} of its rows are left out`;
    context.notify({ level: "warning", message });
  }
  const kept = weighedByGroup(all, weights, oneGroup(all.tags.length), new Scratch());
  const report = { unit: unitOf(verdict), clock: verdict.notation?.clock };
  if (kept.numbers.tags.length === 0) return { ...report, result: { name, edges: [], counts: [] } };
  try {
    const [column, weighting] = [columnOf(kept.numbers), { weights: kept.weights && columnOf(kept.weights) }];
    const first = histogram(column, { ...shape, ...weighting });
    const better = bins === undefined && width === undefined ? readableBins(first.edges, column.doubles) : undefined;
    const round = better ? histogram(column, { ...better, ...weighting }) : first;
    const step = round.edges[1] - round.edges[0];
    const isForClock = report.clock && width === undefined && step > 10;
    const { edges, counts } = isForClock ? histogram(column, { width: clockWidth(step), ...weighting }) : round;
    return { ...report, result: { name, edges, counts } };
  } catch (cause) {
    const isOfWeights = cause instanceof StatisticsError && cause.code === "BAD_WEIGHTS";
    throw isOfWeights ? new DataError(`${context.name}: ${cause.message}`, { cause }) : refusal(cause);
  }
}
