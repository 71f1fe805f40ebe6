// One column of in-memory records: which type it is, and its summary.
import type { Point } from "../input/column.ts";
import { isMissing } from "../input/items.ts";
import { exactValue } from "../input/number-type.ts";
import { columnOf } from "../stats/order/points.ts";
import { isMissingMarker, isMostOf, TOP_VALUES } from "./conventions.ts";
import { columnFigures } from "./statistics.ts";
import type { ColumnSummary } from "./table-summary.ts";

export type ColumnType = ColumnSummary["type"];

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

export function isEmpty(cell: unknown): boolean {
  if (typeof cell === "string") return cell.trim() === "";
  return isMissing("describeTable", cell) || (cell instanceof Date && Number.isNaN(cell.getTime()));
}

function isPresentValue(cell: unknown): boolean {
  return !isEmpty(cell) && !(typeof cell === "string" && isMissingMarker(cell));
}

function numberIn(cell: unknown): Point | undefined {
  return typeof cell === "number" ? cell : exactValue("describeTable", cell);
}

function timeIn(cell: unknown): number | undefined {
  if (cell instanceof Date) return cell.getTime();
  if (typeof cell !== "string") return undefined;
  const parts = ISO_DATE.exec(cell);
  // Engines differ on a day past its month's end: some carry it into the next month.
  if (!parts || new Date(cell.slice(0, 10)).getUTCDate() !== Number(cell.slice(8, 10))) return undefined;
  // A time with no zone is ordered as UTC, so that the machine's own zone has no say.
  const time = Date.parse(parts[1] && !parts[4] ? `${cell}Z` : cell);
  return Number.isNaN(time) ? undefined : time;
}

export function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace("T00:00:00.000Z", "").replace(".000Z", "Z");
  if (typeof cell !== "object" || numberIn(cell) !== undefined) return String(cell);
  return JSON.stringify(cell, (_key, value) => (typeof value === "bigint" ? String(value) : value));
}

export function judgeType(cells: readonly unknown[]): ColumnType {
  const present = cells.filter(isPresentValue);
  if (present.length === 0) return cells.every(isEmpty) ? "number" : "text";
  const mostHave = (read: (cell: unknown) => unknown): boolean =>
    isMostOf(present.filter((cell) => read(cell) !== undefined).length, present.length);
  return mostHave(numberIn) ? "number" : mostHave(timeIn) ? "date" : "text";
}

function summariseText(name: string, cells: readonly unknown[]): ColumnSummary {
  const present = cells.filter((cell) => !isEmpty(cell));
  const counts = new Map<string, number>();
  for (const text of present.map(textOf)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const top = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, TOP_VALUES)
    .map(([value, count]) => ({ value, count }));
  return {
    name,
    type: "text",
    count: present.length,
    missing: cells.length - present.length,
    distinct: counts.size,
    top,
  };
}

export function summariseColumn(
  name: string,
  type: ColumnType,
  cells: readonly unknown[],
  stats: readonly string[],
): ColumnSummary {
  if (type === "text") return summariseText(name, cells);
  const present = cells.filter(isPresentValue);
  const missing = cells.length - present.length;
  if (type === "number") {
    const points = present.map(numberIn).filter((point) => point !== undefined);
    const invalid = present.length - points.length;
    return { name, type, count: points.length, missing, invalid, ...columnFigures(columnOf(points), stats) };
  }
  const dates = present.map((cell) => ({ cell, time: timeIn(cell) ?? NaN })).filter(({ time }) => !Number.isNaN(time));
  const furthest = (sign: number): string | null =>
    dates.length
      ? textOf(dates.reduce((best, date) => (sign * date.time > sign * best.time ? date : best)).cell)
      : null;
  const invalid = present.length - dates.length;
  return {
    name,
    type,
    count: dates.length,
    missing,
    ...(invalid ? { invalid } : {}),
    min: furthest(-1),
    max: furthest(1),
  };
}
