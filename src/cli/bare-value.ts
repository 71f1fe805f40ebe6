// One statistic of one column is printed alone, for scripts.

import type { ReadOptions } from "../read/opening/options.ts";
import { fieldOf } from "../render/present/cell.ts";
import { formatFigure } from "../render/present/figure.ts";
import { DataError } from "../table/batch/errors.ts";
import type { DescribeReport } from "../table/results/reports.ts";
import type { Call } from "./call.ts";

export function wantsBareValue({ format, stats, groupBy, byFile }: Call): boolean {
  return format === "table" && stats?.length === 1 && !groupBy && !byFile;
}

/** The line to print, or undefined if the result is more than one value. */
export function bareValue(call: Call, report: DescribeReport, onNotice: ReadOptions["onNotice"]): string | undefined {
  const { summary } = report;
  if (!wantsBareValue(call) || "groups" in summary || summary.columns.length !== 1) return undefined;
  const [column] = summary.columns;
  const [key] = call.stats as string[];
  const value = fieldOf(column, key);
  if (value === undefined) {
    const way = column.type === "text" ? `; --type "${column.name}=number" reads it as numbers` : "";
    throw new DataError(`"${column.name}" is a ${column.type} column and has no ${key}${way}`);
  }
  if (column.approximate?.includes(key))
    onNotice?.({ level: "note", message: `this ${key} is approximate: an estimate, not the exact value` });
  const rounded = typeof value === "number" && call.digits !== undefined;
  return `${rounded ? formatFigure(value, call.digits).replaceAll(",", "") : (value ?? NaN)}\n`;
}
