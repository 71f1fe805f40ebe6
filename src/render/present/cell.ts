// One statistic of one column, for people.
import type { ColumnSummary, Figure, TextColumnSummary } from "../../summary/table-summary.ts";
import type { Plot } from "../../table/results/reports.ts";
import { ESTIMATE, formatFigure, formatShort, formatWhole, UNDEFINED } from "./figure.ts";
import { formatExactly, formatQuantity, type Notation } from "./quantity.ts";
import { excerpt } from "./visible.ts";

export interface CellStyle extends Notation {
  /** Large figures are written in millions, billions or trillions. */
  isShort: boolean;
  unit?: unknown;
}

const MILLION = 1e6;
const COUNTS = ["count", "missing", "invalid", "distinct", "weight"];
/** These are not in the column's unit, so they are no durations. */
const OTHER_UNIT = /^(?:var|p?variance|coefficientOfVariation|skewness|kurtosis)$/;
/** Figures that people check against their books. */
const AMOUNTS = ["sum", "min", "max"];

export function fieldOf(column: ColumnSummary, key: string): Figure | string | undefined {
  return (column as unknown as Record<string, Figure | string | undefined>)[key];
}

/** What to put before a column's value: the sign of an estimate, or nothing. */
export function estimateSign(column: ColumnSummary, key: string): string {
  return column.approximate?.includes(key) ? ESTIMATE : "";
}

/** A figure among the data needs the digits in which the data differ; a sum or a skewness does not. */
function spreadAround(value: number, { edges, stdev }: Plot): number {
  if (value < edges[0] || value > edges[edges.length - 1]) return 0;
  // In a constant column, every digit is the data's own.
  return stdev > 0 ? stdev : Number.MIN_VALUE;
}

function figureText(key: string, value: number, plot: Plot | undefined, style: CellStyle): string {
  const { digits, clock, isShort } = style;
  if (COUNTS.includes(key)) return formatFigure(value, digits);
  if (clock && digits === undefined && AMOUNTS.includes(key)) return formatExactly(value, clock);
  if (clock && !OTHER_UNIT.test(key)) return formatQuantity(value, style);
  const spread = plot ? spreadAround(value, plot) : 0;
  if (digits !== undefined) return formatFigure(value, digits);
  if (isShort && Math.abs(value) >= MILLION && !plot?.role) return formatShort(value, spread, style.unit);
  const keepsCents = AMOUNTS.includes(key) && /^-?\d+\.\d\d?$/.test(String(value));
  return keepsCents ? formatWhole(value) : formatFigure(value, undefined, spread);
}

export function cellOf(column: ColumnSummary, key: string, plot: Plot | undefined, style: CellStyle): string {
  const value = key === "invalid" ? (fieldOf(column, key) ?? 0) : fieldOf(column, key);
  if (value === null || value === undefined) return UNDEFINED;
  return estimateSign(column, key) + (typeof value === "string" ? value : figureText(key, value, plot, style));
}

/** The top values, each with the count that follows it. Where no value repeats, the counts would say nothing. */
export function topValues(column: TextColumnSummary): { value: string; count: string }[] {
  const sign = estimateSign(column, "top");
  const repeats = column.top.some(({ count }) => count !== 1);
  return column.top.map(({ value, count }) => ({
    value: excerpt(value),
    count: repeats || sign ? ` (${sign}${formatFigure(count)})` : "",
  }));
}
