// What reading a table takes and gives.
import type { Clock } from "../../cells/duration.ts";
import type { QuartileMethod } from "../../stats/order/methods.ts";
import type {
  DateColumnSummary,
  Figure,
  GroupedTableSummary,
  GroupSummary,
  NumberColumnSummary,
  TableSummary,
} from "../../summary/table-summary.ts";
import type { GivenType } from "../batch/source.ts";

/**
 * A path (`-` is standard input), a `file:` URL, bytes, a `Blob`, a `Response`, or a stream of bytes.
 *
 * @example
 * const months: Input[] = [Buffer.from("price\n1\n2\n"), Buffer.from("price\n3\n")];
 * (await describeFile(months)).rows; // 3
 */
export type Input = string | URL | FileInput;

/**
 * Bytes, a `Blob` or a `File`, the `Response` of a `fetch`, or a stream of bytes.
 *
 * @example
 * const input: FileInput = new Blob(["price\n1\n2\n"]);
 * (await describeFile(input)).rows; // 2
 */
export type FileInput =
  | Uint8Array
  | ArrayBuffer
  | WebObject<"Blob">
  | WebObject<"Response">
  | WebObject<"ReadableStream">
  | AsyncIterable<Uint8Array>;

/** The type of a standard object, in a program whose types declare it. */
type WebObject<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

/** How to read a table. Each option overrides what is detected, as the command's flag of the same name does. */
export interface ReadOptions {
  delimiter?: string;
  decimal?: "." | ",";
  /** How to read `01/02/2024`, where a column's own dates do not tell. */
  dateOrder?: "day-first" | "month-first";
  encoding?: string;
  header?: boolean;
  /** Lines to pass over at the top. */
  skip?: number;
  /** A sheet's name, or its position from 1. */
  sheet?: string | number;
  /** One of several tables in a file or a sheet: its title, or its position from 1. */
  table?: string | number;
  /** A type for each named column. */
  types?: Readonly<Record<string, GivenType>>;
  /** Further missing markers; a number matches by value. */
  missing?: readonly (string | number)[];
  /** Makes any warning about the data an error. */
  strict?: boolean;
  threads?: number;
  /** Bytes that the process may hold before the run is stopped; by default, what the machine has free. */
  maxMemory?: number;
  /** Names, or positions from 1. */
  columns?: readonly (string | number)[];
  /** Conditions such as `price>=10`. Only the rows that meet all of them are kept. */
  where?: readonly string[];
  /** The column that says how many times each row counts. */
  weights?: string | number;
  /** Keeps the rows that sum up others. */
  keepTotals?: boolean;
  onNotice?: (notice: Notice) => void;
  /** `total` is undefined where the input's size is not known. */
  onProgress?: (bytesRead: number, total: number | undefined) => void;
  signal?: AbortSignal;
}

/** What to compute. */
export interface SummaryOptions {
  groupBy?: readonly (string | number)[];
  /** Makes a group of each input, under the key `file`. */
  byFile?: boolean;
  /** Orders the groups, greatest first: by a statistic of the first number column, by `rows`, or ascending by `key`. */
  sort?: string;
  ascending?: boolean;
  /** Keeps this many of the first groups. */
  top?: number;
  stats?: readonly string[];
  /** `"linear"` by default. */
  quantileMethod?: QuartileMethod;
  /** Uses flat memory. Quantiles, distinct counts and top values are then estimates, listed in `approximate`. */
  approximate?: boolean;
  plots?: boolean;
  saveState?: boolean;
}

/**
 * A note says which of two readings was taken; a warning says that something is wrong with the data.
 *
 * @example
 * const notices: Notice[] = [];
 * await describeFile(Buffer.from(`price\n${"1\n".repeat(20)}free\n`), { onNotice: (notice) => notices.push(notice) });
 * notices.map(({ level }) => level); // ["warning"]
 */
export interface Notice {
  level: "note" | "warning";
  /** Names the file and the line where it has them, and the option that changes the reading. */
  message: string;
  /** Where the input holds several tables: the option that picks one, and their names in order. */
  choices?: { option: "table" | "sheet"; names: string[] };
}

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
