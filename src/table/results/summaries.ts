// From a table's judged columns to its report, whether the cells were kept or only tallied.
import type { DateRange } from "../../cells/date-range.ts";
import type { ColumnSummary, DateColumnSummary, Figure, NumberColumnSummary } from "../../summary/table-summary.ts";
import { UsageError } from "../batch/errors.ts";
import { datesOf } from "../batch/evidence.ts";
import type { Verdict } from "../columns/column-type.ts";
import type { Contents, Doubter } from "../columns/contents.ts";
import { orderGroups } from "./group-order.ts";
import { type Grouping, keyWriter } from "./grouping.ts";
import type { SummaryOptions } from "./options.ts";
import type { Plotted } from "./plot.ts";
import type { DescribeReport } from "./reports.ts";
import { sortStatistics, type Wants } from "./wants.ts";

export const TOP_VALUES = 5;
/** The driver may pause after this many groups. */
const GROUPS_A_STEP = 256;

const NO_CONTENTS: Contents = {};

/** One column in one group, and what to draw it from. */
export interface Summarised {
  summary: ColumnSummary;
  plotted?: Plotted | undefined;
  contents?: Contents;
  /** A date column's dates. */
  seconds?: Float64Array | undefined;
}

/** Gives a column's summary in each group. What it gives holds until it is called for another column. */
export type Summariser = (verdict: Verdict, wants: Wants) => (group: number) => Summarised;

/** Adds a column's plots to the report. */
export type Plotter = (name: string, groups: readonly Summarised[], report: DescribeReport) => void;

export function unitOf({ notation, evidence: { units } }: Verdict): string | undefined {
  return notation?.unit || (units.length === 1 ? units[0] : undefined);
}

/** Gives a group's summary of a date column. */
export function dateSummaries(
  verdict: Verdict,
): (rows: number, range: DateRange, invalid: number) => DateColumnSummary {
  const [{ name, dateOrder }, column] = [verdict, datesOf(verdict.evidence)];
  return (rows, range, invalid) => {
    const { min = null, max = null } = range.bounds(dateOrder, column) ?? {};
    const { count } = range;
    return { name, type: "date", count, missing: rows - count - invalid, ...(invalid ? { invalid } : {}), min, max };
  };
}

interface Counts {
  rows: number;
  count: number;
  /** Those of `count` whose weight is 0. That removes them, so they are neither counted nor missing. */
  weightless: number;
  invalid: number;
  weight: Figure | undefined;
}

export function numberSummary(
  verdict: Verdict,
  { rows, count, weightless, invalid, weight }: Counts,
  stats: readonly string[],
  figures: Record<string, Figure>,
): NumberColumnSummary {
  const missing = rows - count - invalid;
  const summary: NumberColumnSummary = {
    name: verdict.name,
    type: "number",
    count: count - weightless,
    missing,
    invalid,
  };
  if (weight !== undefined) summary.weight = weight;
  for (const name of stats) summary[name] = figures[name];
  const unit = unitOf(verdict);
  if (unit) summary.unit = unit;
  return summary;
}

function* summariesOf(
  inGroup: (group: number) => Summarised,
  groups: readonly number[],
): Generator<undefined, Summarised[], void> {
  const all: Summarised[] = [];
  for (let start = 0; start < groups.length; start += GROUPS_A_STEP) {
    all.push(...groups.slice(start, start + GROUPS_A_STEP).map((group) => inGroup(group)));
    yield;
  }
  return all;
}

export interface Reporting {
  chosen: readonly Verdict[];
  grouping: Grouping;
  summarise: Summariser;
  wants: Wants;
  options: SummaryOptions;
  plot?: Plotter | undefined;
  doubt?: Doubter | undefined;
}

/** What the groups are sorted by, if that is a figure. */
function* sortFigures(reporting: Reporting): Generator<undefined, number[] | undefined, void> {
  const { chosen, grouping, summarise, wants, options } = reporting;
  const { sort } = options;
  if (sort === undefined || sort === "key") return undefined;
  if (sort === "rows") return grouping.sizes;
  const first = chosen.find(({ type }) => type === "number");
  if (!first) throw new UsageError(`--sort ${sort} needs a number column, and none is summarised; try --sort rows`);
  const inGroup = summarise(first, { ...wants, stats: sortStatistics(options), plots: false });
  const all = yield* summariesOf(inGroup, [...grouping.sizes.keys()]);
  return all.map(({ summary }) => Number((summary as NumberColumnSummary)[sort] ?? NaN));
}

export function* reportOf(reporting: Reporting): Generator<undefined, DescribeReport, void> {
  const { chosen, grouping, summarise, wants, options, plot } = reporting;
  const shown = orderGroups(grouping, options, yield* sortFigures(reporting));
  const keyOf = keyWriter(grouping);
  const groups = shown.map((group) => ({
    key: keyOf(group),
    rows: grouping.sizes[group],
    columns: [] as ColumnSummary[],
  }));
  const rows = grouping.sizes.reduce((total, size) => total + size, 0);
  const report: DescribeReport = {
    summary: grouping.keys.length > 0 ? { rows, groups } : { rows, columns: groups[0].columns },
    stats: wants.stats,
    plots: new Map(),
    timelines: new Map(),
    clocks: new Map(chosen.flatMap(({ name, notation }) => (notation?.clock ? [[name, notation.clock]] : []))),
  };
  for (const verdict of chosen) {
    const summarised = yield* summariesOf(summarise(verdict, wants), shown);
    for (const [i, { summary }] of summarised.entries()) groups[i].columns.push(summary);
    reporting.doubt?.(verdict, [...new Set(summarised.map(({ contents }) => contents ?? NO_CONTENTS))]);
    if (wants.plots) plot?.(verdict.name, summarised, report);
  }
  return report;
}
