// The entry `exactstats/node`: the command's reading of tables, for programs.
import { checkOptions } from "./input/checks.ts";
import { describeInputs } from "./read/describe.ts";
import type { GroupedTableSummary, TableSummary } from "./summary/table-summary.ts";
import { UsageError } from "./table/batch/errors.ts";
import type { Input, ReadOptions, SummaryOptions } from "./table/results/reports.ts";

export type {
  ColumnSummary,
  DateColumnSummary,
  Figure,
  GroupedTableSummary,
  GroupSummary,
  NumberColumnSummary,
  TableSummary,
  TextColumnSummary,
} from "./summary/table-summary.ts";
export { DataError, UsageError } from "./table/batch/errors.ts";
export type { Input, Notice } from "./table/results/reports.ts";

type Some<Item> = Item | readonly Item[];
type OrUndefined<Options> = { [Key in keyof Options]: Options[Key] | undefined };

/**
 * The options of {@link describeFile}. Each does what the command's flag of the same name does.
 *
 * @example
 * const options: DescribeFileOptions = { header: false, missing: -999 };
 * (await describeFile(Buffer.from("1\n-999\n3\n"), options)).rows; // 3
 */
export interface DescribeFileOptions
  extends OrUndefined<Omit<ReadOptions, "columns" | "missing">>,
    OrUndefined<Pick<SummaryOptions, "quantileMethod" | "approximate">> {
  /** The columns to summarise, by name or by position from 1. By default, every one that is not in `groupBy`. */
  columns?: Some<string | number> | undefined;
  /** Summarises each combination of these columns' values apart. */
  groupBy?: Some<string | number> | undefined;
  /** Any one-number statistics by name, `q1`, `q3`, and percentiles such as `p99.9`. They replace `sum` to `max`. */
  stats?: Some<string> | undefined;
  /** Further missing markers; a number matches by value. */
  missing?: Some<string | number> | undefined;
}

const KEYS: readonly (keyof DescribeFileOptions)[] = [
  ...(["columns", "groupBy", "stats", "quantileMethod", "delimiter", "decimal", "dateOrder", "encoding"] as const),
  ...([
    "header",
    "skip",
    "sheet",
    "table",
    "types",
    "missing",
    "strict",
    "threads",
    "approximate",
    "maxMemory",
  ] as const),
  ...(["onNotice", "onProgress", "signal"] as const),
];

function listOf<Item>(some: Some<Item> | undefined): readonly Item[] | undefined {
  return some === undefined || Array.isArray(some) ? (some as readonly Item[] | undefined) : [some as Item];
}

/**
 * Summarises a table in any form that the command reads, and gives the structure of the command's JSON. Cells count as
 * the decimals that were typed. Nothing is printed: notes and warnings go to `onNotice`.
 *
 * @param input a path, a `file:` URL, bytes or a stream of bytes; or several, which are read as one table.
 * @throws {DataError} if the table cannot be read.
 * @throws {UsageError} for a bad option, or a column that the table does not have.
 * @example
 * const bytes = new TextEncoder().encode("item;price\ntea;0,10\nmilk;0,20\n");
 * const { columns } = await describeFile(bytes, { columns: "price", stats: "sum" });
 * columns; // [{ name: "price", type: "number", count: 2, missing: 0, invalid: 0, sum: 0.3 }]
 */
export function describeFile(
  input: Some<Input>,
  options?: DescribeFileOptions & { groupBy?: undefined },
): Promise<TableSummary>;
/** Summarises each column of a table for each group of rows, in the order first seen. */
export function describeFile(
  input: Some<Input>,
  options: DescribeFileOptions & { groupBy: Some<string | number> },
): Promise<GroupedTableSummary>;
export function describeFile(
  input: Some<Input>,
  options?: DescribeFileOptions,
): Promise<TableSummary | GroupedTableSummary>;
export async function describeFile(
  input: Some<Input>,
  options: DescribeFileOptions = {},
): Promise<TableSummary | GroupedTableSummary> {
  try {
    checkOptions("describeFile", options, KEYS);
  } catch (cause) {
    throw new UsageError((cause as Error).message, { cause });
  }
  const { columns, groupBy, stats, missing } = options;
  const lists = { columns: listOf(columns), groupBy: listOf(groupBy), stats: listOf(stats), missing: listOf(missing) };
  return (await describeInputs(listOf(input) ?? [], { ...options, ...lists })).summary;
}
