// The options of `describeFile` and `reportFile`.
import { checkOptions } from "../input/checks.ts";
import type { ReadOptions } from "../read/opening/options.ts";
import type { DescribeOptions } from "../read/questions.ts";
import { UsageError } from "../table/batch/errors.ts";
import type { SummaryOptions } from "../table/results/options.ts";

export type Some<Item> = Item | readonly Item[];
type OrUndefined<Options> = { [Key in keyof Options]: Options[Key] | undefined };

/**
 * The options of {@link describeFile}. Each does what the command's flag of the same name does.
 *
 * @example
 * const options: DescribeFileOptions = { header: false, missing: -999 };
 * (await describeFile(new Blob(["1\n-999\n3\n"]), options)).rows; // 3
 */
export interface DescribeFileOptions
  extends OrUndefined<Omit<ReadOptions, "columns" | "missing" | "where">>,
    OrUndefined<Pick<SummaryOptions, "quantileMethod" | "approximate" | "byFile" | "sort" | "ascending" | "top">> {
  /** The columns to summarise, by name or by position from 1. By default, every one that is not in `groupBy`. */
  columns?: Some<string | number> | undefined;
  /** Summarises each combination of these columns' values apart. */
  groupBy?: Some<string | number> | undefined;
  /** Any one-number statistics by name, `q1`, `q3`, and percentiles such as `p99.9`. They replace `sum` to `max`. */
  stats?: Some<string> | undefined;
  /** Conditions such as `price>=10` or `region=north,south`. Only the rows that meet all of them are kept. */
  where?: Some<string> | undefined;
  /** Further missing markers; a number matches by value. */
  missing?: Some<string | number> | undefined;
}

/**
 * The options of {@link reportFile}.
 *
 * @example
 * const options: ReportFileOptions = { digits: 3 };
 * (await reportFile(new Blob(["1.2345\n"]), options)).includes("1.23"); // true
 */
export interface ReportFileOptions extends DescribeFileOptions {
  /** How many significant digits to show. */
  digits?: number | undefined;
}

const KEYS: readonly (keyof DescribeFileOptions)[] = [
  "columns",
  "groupBy",
  "stats",
  "quantileMethod",
  "delimiter",
  "decimal",
  "dateOrder",
  "encoding",
  "header",
  "skip",
  "sheet",
  "table",
  "types",
  "missing",
  "keepTotals",
  "where",
  "weights",
  "byFile",
  "sort",
  "ascending",
  "top",
  "strict",
  "threads",
  "approximate",
  "maxMemory",
  "onNotice",
  "onProgress",
  "signal",
];

export function listOf<Item>(some: Some<Item> | undefined): readonly Item[] | undefined {
  return some === undefined || Array.isArray(some) ? (some as readonly Item[] | undefined) : [some as Item];
}

/** Checks the options' names, and makes a list of each that may be one item. The reader checks their values. */
export function readerOptions(
  caller: string,
  options: DescribeFileOptions,
  moreKeys: readonly string[],
): DescribeOptions {
  try {
    checkOptions(caller, options, [...KEYS, ...moreKeys]);
  } catch (cause) {
    throw new UsageError((cause as Error).message, { cause });
  }
  const { columns, groupBy, stats, missing, where } = options;
  return {
    ...options,
    columns: listOf(columns),
    groupBy: listOf(groupBy),
    stats: listOf(stats),
    missing: listOf(missing),
    where: listOf(where),
  };
}
