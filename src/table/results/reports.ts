// The answers to the questions about a table.
import type { Clock } from "../../cells/duration.ts";
import type {
  DateColumnSummary,
  Figure,
  GroupedTableSummary,
  GroupSummary,
  NumberColumnSummary,
  TableSummary,
} from "../../summary/table-summary.ts";

/** What is needed to draw a number column with at least one finite value. Infinities are left out. */
export interface Plot {
  /** Equal-width bins on round edges, the last one closed; the same edges for a column in every group. */
  edges: number[];
  counts: number[];
  mean: number;
  stdev: number;
  /** The whiskers end at the last values inside Tukey's fences. */
  box: { low: number; q1: number; median: number; q3: number; high: number };
  /** At most 200 distinct values outside the fences, the two extremes among them, ascending. */
  outliers: number[];
  outlierCount: number;
  /** The counts are totals of weights. */
  isWeighted?: boolean;
  /** Every value is a whole number. */
  whole: boolean;
  /** The values are whole numbers that could be a key, and none is repeated. */
  allDifferent: boolean;
  /** Such numbers name things, so their sum and mean say nothing. */
  role?: "identifier" | "year" | undefined;
  /** For a column of few different values: those of all groups, ascending, and this group's count of each. */
  discrete?: { values: number[]; counts: number[] } | undefined;
}

/** The rows of a date column in each period; the same periods in every group. */
export interface Timeline {
  period: { unit: "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year"; length: number };
  /** Where each period starts and the last one ends, in seconds since 1970. */
  edges: number[];
  counts: number[];
}

export interface DescribeReport {
  summary: TableSummary | GroupedTableSummary;
  /** The statistics' keys in each number column, in order. */
  stats: string[];
  /** Empty unless plots were asked for. */
  plots: Map<NumberColumnSummary, Plot>;
  timelines?: Map<DateColumnSummary, Timeline>;
  /** How each column of durations was typed, by its name. */
  clocks?: Map<string, Clock>;
  /** The text of a state file, if one was asked for. */
  state?: string;
}

export interface CorrelationReport {
  columns: string[];
  matrix: Figure[][];
}

export interface RegressionReport {
  fit: { count: number } & Record<
    "slope" | "intercept" | "rSquared" | "slopeError" | "interceptError" | "residualStdev",
    Figure
  >;
  x: string;
  y: string;
  /** At most 2,000 evenly spaced pairs, with the extremes of each axis among them. */
  points: [x: number, y: number][];
}

export interface CountReport {
  /** The counted columns, as their keys are named. */
  names: string[];
  result: { rows: number; counts: { key: GroupSummary["key"]; count: number }[] };
}

export interface HistogramReport {
  result: { name: string; edges: number[]; counts: number[] };
  unit?: string | undefined;
  /** How the column was typed, if it holds durations. */
  clock?: Clock | undefined;
}

export interface OutliersReport {
  /** The table's columns, in order. */
  names: string[];
  /** How the column was typed, if it holds durations. */
  clock?: Clock | undefined;
  result: {
    name: string;
    lower: Figure;
    upper: Figure;
    /** `file` is there if there are several inputs. */
    outliers: { file?: string; line: number; value: Figure; row: Record<string, string> }[];
  };
}
