// The entry `exactstats/node`: all of `exactstats/file`, with paths and threads.
import { pageOf, summaryOf } from "../file/calls.ts";
import type { DescribeFileOptions, ReportFileOptions, Some } from "../file/options.ts";
import type { Input } from "../read/opening/options.ts";
import { usePlatform } from "../read/platform/platform.ts";
import type { GroupedTableSummary, TableSummary } from "../summary/table-summary.ts";
import { nodePlatform } from "./platform.ts";

export type { DescribeFileOptions, ReportFileOptions } from "../file/options.ts";
export type { FileInput, Input } from "../read/opening/options.ts";
export type {
  ColumnSummary,
  DateColumnSummary,
  Figure,
  GroupedTableSummary,
  GroupSummary,
  NumberColumnSummary,
  TableSummary,
  TextColumnSummary,
} from "../summary/table-summary.ts";
export { DataError, UsageError } from "../table/batch/errors.ts";
export type { Notice } from "../table/batch/notice.ts";

/**
 * Summarises a table in any form that the command reads, and gives the structure of the command's JSON. Cells count as
 * the decimals that were typed. Nothing is printed: notes and warnings go to `onNotice`.
 *
 * @param input a path, a `file:` URL, bytes, a `Blob`, a `Response` or a stream; or several, which are read as one table.
 * @throws {DataError} if the table cannot be read.
 * @throws {UsageError} for a bad option, or a column that the table does not have.
 * @example
 * const bytes = new TextEncoder().encode("item;price\ntea;0,10\nmilk;0,20\n");
 * const { columns } = await describeFile(bytes, { columns: "price", stats: "sum" });
 * columns; // [{ name: "price", type: "number", count: 2, missing: 0, invalid: 0, sum: 0.3 }]
 */
export function describeFile(
  input: Some<Input>,
  options?: DescribeFileOptions & { groupBy?: undefined; byFile?: false | undefined },
): Promise<TableSummary>;
/** Summarises each column of a table for each group of rows, in the order first seen. */
export function describeFile(
  input: Some<Input>,
  options: DescribeFileOptions & ({ groupBy: Some<string | number> } | { byFile: true }),
): Promise<GroupedTableSummary>;
export function describeFile(
  input: Some<Input>,
  options?: DescribeFileOptions,
): Promise<TableSummary | GroupedTableSummary>;
export function describeFile(
  input: Some<Input>,
  options: DescribeFileOptions = {},
): Promise<TableSummary | GroupedTableSummary> {
  usePlatform(nodePlatform);
  return summaryOf(input, options);
}

/**
 * Reads a table as {@link describeFile} does, and gives the command's HTML report: one page with plots and notes, which
 * has no script and makes no request.
 *
 * @example
 * const page = await reportFile(new Blob(["price\n1\n2\n4\n"]));
 * page.includes("<svg"); // true
 */
export function reportFile(input: Some<Input>, options: ReportFileOptions = {}): Promise<string> {
  usePlatform(nodePlatform);
  return pageOf(input, options);
}
