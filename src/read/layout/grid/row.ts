// A row of cell texts: what every layout rule works on, whether it comes from text or from a sheet.
import { type CellKind, isValue, kindOf } from "./cell-kind.ts";

/** A row that has a filled cell. */
export interface GridRow {
  cells: readonly string[];
  /** Which cells were marked as text, by quotes or by their format. */
  quoted: readonly boolean[];
  /** Its line in the file, or its row in the sheet, from 1. */
  line: number;
  /** An empty row comes before it. By default the lines tell. */
  isApart?: boolean;
}

/** From a start up to an end: bytes of a text, characters of a line, or rows of a grid. */
export type Span = [start: number, end: number];

export interface Row extends GridRow {
  /** How many rows come before it. The rules may be given only some of them. */
  index: number;
  span: Span;
  /** A blank line or a comment stands above it. */
  isApart: boolean;
  /** The line as it was typed, if it comes from text. */
  text?: string;
  /** The last comments between the row before and this one. */
  comments?: Row[];
  /** Filled by `kindAt`. */
  kinds?: CellKind[];
}

const TEXT_LENGTH = 200;
const FRAME = /^```|^(?:\$|>>>|[\w.-]+@[^\s,;]+[$#]|\[\w+@[^\]]+\][$#]|PS \w:[^>]*>|[a-z]{3,}>)(?: [A-Za-z./]|$)/;

export function kindAt(row: Row, column: number): CellKind {
  row.kinds ??= [];
  row.kinds[column] ??= kindOf(row.cells[column]);
  return row.kinds[column];
}

export function hasValue(row: Row): boolean {
  return row.cells.some((cell, column) => /\d/.test(cell) && isValue(kindAt(row, column)));
}

export function filledCount({ cells }: Pick<Row, "cells">): number {
  return cells.reduce((count, cell) => count + (cell ? 1 : 0), 0);
}

/** One text with nothing beside it, as a title is. */
export function isLoneText(row: Row): boolean {
  return filledCount(row) === 1 && kindAt(row, row.cells.findIndex(Boolean)) === "text";
}

/** The start of a row as one text. */
export function textOf({ cells, text }: Row): string {
  const filled = cells.slice(0, TEXT_LENGTH).filter(Boolean);
  return (filled.length > 1 && text && !text.includes('"') ? text.trim() : filled.join(" ")).slice(0, TEXT_LENGTH);
}

/** A line of dashes or the like. Short ones, and one in every cell of three or fewer, may be missing markers. */
export function isRule({ cells }: Pick<Row, "cells">): boolean {
  if (!cells.every((cell) => cell.length < 10_000 && /^[-=_:+|*~─━═ ]*$|^#{3,}$/.test(cell))) return false;
  const isMarkers = cells.length > 1 && cells.every((cell) => cell === "---" || cell === "***" || cell === "-");
  return !isMarkers && cells.some((cell) => /[-=_~─━═]{3}|[*#]{5}|:-|-:/.test(cell));
}

/** What stands around a program's output: a prompt or a fence. Wide gaps show a header such as `$ million   2024`. */
export function isFrame(line: string): boolean {
  return FRAME.test(line.slice(0, TEXT_LENGTH)) && !/\t| {2}/.test(line);
}

/** The comments above a row, or above the rule over it. */
export function commentsOver(rows: readonly Row[], at: number): Row[] {
  return rows[at].comments ?? (at > 0 && isRule(rows[at - 1]) ? (rows[at - 1].comments ?? []) : []);
}

/** The share of the items that pass. */
export function share<T>(items: readonly T[], passes: (item: T) => boolean): number {
  return items.length && items.filter(passes).length / items.length;
}

/** The commonest count of cells; of equally common ones, the first seen. */
export function usualWidth(rows: readonly Pick<Row, "cells">[]): number {
  const seen = new Map<number, number>();
  for (const { cells } of rows) seen.set(cells.length, (seen.get(cells.length) ?? 0) + 1);
  const most = Math.max(...seen.values());
  return [...seen].find(([, count]) => count === most)?.[0] ?? 0;
}
