// What a cell near the top or the foot of a table looks like.
import { parseDate } from "../../cells/date.ts";
import { isMarker, readNumber } from "../../cells/number.ts";
import type { Row } from "../scan/engine.ts";

export type Look = "empty" | "marker" | "number" | "date" | "text";

export function lookOf(cell: string | undefined): Look {
  if (!cell) return "empty";
  if (/^-?\d+\.?\d*$/.test(cell)) return "number";
  return isMarker(cell) ? "marker" : readNumber(cell) ? "number" : parseDate(cell) ? "date" : "text";
}

export function isValue(look: Look): boolean {
  return look === "number" || look === "date";
}

export function filledCount({ cells }: Row): number {
  return cells.reduce((count, cell) => count + (cell ? 1 : 0), 0);
}

/** A line of dashes or the like, as Markdown and databases draw under a header. */
export function isRule({ cells }: Row): boolean {
  return cells.every((cell) => /^(?:[-=:+| ]{2,})?$/.test(cell)) && cells.some((cell) => /[-=]{3}|:-|-:/.test(cell));
}

/** A blank line stands between the two. */
export function areApart(upper: Row, lower: Row): boolean {
  return lower.line > upper.line + 1 && lower.line > upper.line + upper.cells.join().split(/\r\n?|\n/).length;
}

/** The share of the items that pass. */
export function share<T>(items: readonly T[], passes: (item: T) => boolean): number {
  return items.length && items.filter(passes).length / items.length;
}

/** The commonest count of cells; of equally common ones, the first seen. */
export function usualWidth(rows: readonly Row[]): number {
  const seen = new Map<number, number>();
  for (const { cells } of rows) seen.set(cells.length, (seen.get(cells.length) ?? 0) + 1);
  const most = Math.max(...seen.values());
  return [...seen].find(([, count]) => count === most)?.[0] ?? 0;
}
