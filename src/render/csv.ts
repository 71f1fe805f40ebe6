import type { ColumnSummary, Figure } from "../summary/table-summary.ts";
import type {
  CorrelationReport,
  CountReport,
  DescribeReport,
  HistogramReport,
  OutliersReport,
  RegressionReport,
} from "../table/results/reports.ts";
import { groupsOf } from "./present/groups.ts";
import { visible } from "./present/visible.ts";

type Field = string | number | boolean | null | undefined;

// What a spreadsheet would run, in its full-width spellings too.
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$|^-Infinity$/i;
// A spreadsheet set to split at semicolons or tabs must not find a formula behind one.
const NEEDS_QUOTES = /[",;\t\n]/;

function field(value: Field): string {
  if (typeof value !== "string") return String(value ?? "");
  const text = visible(value.replaceAll("\r\n", "\n"), "\n\t");
  const inert = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const csv = (rows: Field[][]): string => rows.map((row) => `${row.map(field).join(",")}\n`).join("");

/** A table's column is often called "name", "count" or "value", and a repeated heading would hide one of the two. */
function apartFrom(headings: string[], names: string[], prefix: string): string[] {
  return names.map((name) => {
    let heading = name;
    while (headings.includes(heading) || (heading !== name && names.includes(heading))) heading = prefix + heading;
    return heading;
  });
}

function fieldsOf(column: ColumnSummary): Record<string, Field> {
  const { approximate, ...rest } = column;
  const top = column.type === "text" ? column.top[0] : undefined;
  return { ...rest, top: top?.value, top_count: top?.count, approximate: approximate?.join(" ") };
}

/** A row for each column of each group. */
export function describe({ summary, stats }: DescribeReport): string {
  const groups = groupsOf(summary);
  const columns = groups.flatMap((group) => group.columns);
  const has = (type: ColumnSummary["type"]): boolean => columns.some((column) => column.type === type);
  const headings = new Set([
    ...["name", "type", "count", "missing", "invalid", ...stats],
    ...(has("date") ? ["min", "max"] : []),
    ...(has("text") ? ["distinct", "top", "top_count"] : []),
    ...(columns.some((column) => column.approximate?.length) ? ["approximate"] : []),
    ...["weight", "unit"].filter((key) => columns.some((column) => key in column)),
  ]);
  const keyNames = Object.keys(groups[0]?.key ?? {});
  const keyHeadings = apartFrom([...headings], keyNames, "group_");
  const rows = groups.flatMap(({ key, columns }) =>
    columns.map(fieldsOf).map((fields) => [...Object.values(key), ...Array.from(headings, (name) => fields[name])]),
  );
  return csv([[...keyHeadings, ...headings], ...rows]);
}

export function correlate({ columns, matrix }: CorrelationReport): string {
  return csv([["name", ...columns], ...matrix.map((row: Figure[], index) => [columns[index], ...row])]);
}

export function regress({ fit }: RegressionReport): string {
  return csv([Object.keys(fit), Object.values(fit)]);
}

export function count({ names, result }: CountReport): string {
  const rows = result.counts.map(({ key, count }) => [...names.map((name) => key[name]), count]);
  return csv([[...apartFrom(["count"], names, "group_"), "count"], ...rows]);
}

export function histogram({ result: { edges, counts } }: HistogramReport): string {
  return csv([["from", "to", "count"], ...counts.map((count, at) => [edges[at], edges[at + 1], count])]);
}

export function outliers({ names, result }: OutliersReport): string {
  const own = (["file", "line", "value"] as const).filter((key) => key !== "file" || result.outliers[0]?.file);
  const rows = result.outliers.map((each) => [...own.map((key) => each[key]), ...names.map((name) => each.row[name])]);
  return csv([[...own, ...apartFrom(own, names, "row_")], ...rows]);
}
