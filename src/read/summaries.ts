// From a table's judged columns to its report, whether the cells were kept or only tallied.

import type { DateRange } from "../cells/date-range.ts";
import { checkStatistics, DEFAULT_STATISTICS, momentNamed } from "../summary/statistics.ts";
import type { ColumnSummary, DateColumnSummary, NumberColumnSummary } from "../summary/table-summary.ts";
import { UsageError } from "../table/batch/errors.ts";
import { datesOf } from "../table/batch/evidence.ts";
import type { Verdict } from "../table/columns/column-type.ts";
import type { Columns, Reference } from "../table/columns/names.ts";
import { type Plotted, plotsOf } from "../table/results/plot.ts";
import type { DescribeReport, Plot, SummaryOptions } from "../table/results/reports.ts";
import type { Grouping } from "./gather/groups.ts";
import { checkList, type Session } from "./session.ts";

export const TOP_VALUES = 5;
/** Every summary has these, so asking for them adds nothing. */
const COUNTS = ["count", "missing", "invalid"];

export interface Wants {
  stats: string[];
  method: unknown;
  /** The highest power sum that they need. */
  order: number;
  plots: boolean;
}

/** One column in one group, and what to draw it from. */
export interface Summarised {
  summary: ColumnSummary;
  plotted?: Plotted;
}

/** Gives a column's summary in each group. They are asked for once, in order. */
export type Summariser = (verdict: Verdict) => (group: number) => Summarised;

export function wantsOf({ stats: given, quantileMethod: method, plots = false }: SummaryOptions): Wants {
  checkList("stats", given);
  const stats = [...new Set(given ?? DEFAULT_STATISTICS)].filter((name) => !COUNTS.includes(name));
  try {
    checkStatistics([...stats, "q1"], method);
  } catch (cause) {
    throw new UsageError((cause as Error).message.replace(/^\S+: method/, "the quantile method"), { cause });
  }
  const order = Math.max(2, ...stats.map((name) => momentNamed(name)?.order ?? 0));
  return { stats, method, order, plots };
}

/** The columns asked for; or else every one that neither groups the rows nor is void. */
export function chosenColumns(
  verdicts: readonly Verdict[],
  columns: Columns,
  wanted: readonly Reference[] | undefined,
  keys: readonly Verdict[],
): Verdict[] {
  if (!wanted) return verdicts.filter((verdict) => !verdict.isVoid && !keys.includes(verdict));
  return [...new Set(wanted.map((reference) => verdicts[columns.indexOf(reference)]))];
}

export function dateSummary(
  { name, dateOrder, evidence }: Verdict,
  rows: number,
  range: DateRange,
  invalid: number,
): DateColumnSummary {
  const { min = null, max = null } = range.bounds(dateOrder, datesOf(evidence)) ?? {};
  const { count } = range;
  return { name, type: "date", count, missing: rows - count - invalid, ...(invalid ? { invalid } : {}), min, max };
}

export function numberCounts(name: string, rows: number, count: number, invalid: number): NumberColumnSummary {
  return { name, type: "number", count, missing: rows - count - invalid, invalid };
}

export async function reportOf(
  chosen: readonly Verdict[],
  { keys, sizes }: Grouping,
  isGrouped: boolean,
  summarise: Summariser,
  wants: Wants,
  session: Session,
): Promise<DescribeReport> {
  const groups = keys.map((key, group) => ({ key, rows: sizes[group], columns: [] as ColumnSummary[] }));
  const plots = new Map<NumberColumnSummary, Plot>();
  for (const verdict of chosen) {
    const inGroup = summarise(verdict);
    const drawn: (Plotted | undefined)[] = [];
    for (let group = 0; group < groups.length; group++) {
      const { summary, plotted } = inGroup(group);
      groups[group].columns.push(summary);
      drawn.push(plotted);
      await session.breathe();
    }
    for (const [group, plot] of plotsOf(verdict.name, drawn).entries())
      if (plot) plots.set(groups[group].columns.at(-1) as NumberColumnSummary, plot);
  }
  const rows = sizes.reduce((total, size) => total + size, 0);
  return {
    summary: isGrouped ? { rows, groups } : { rows, columns: groups[0].columns },
    stats: wants.stats,
    plots,
  };
}
