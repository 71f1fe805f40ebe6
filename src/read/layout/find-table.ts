// Where the table is in a plain grid of cell texts, such as a workbook's sheet.
import type { FormatContext } from "../formats/context.ts";
import type { PartOptions } from "../piece.ts";
import { HEAD_ROWS } from "./dialect.ts";
import { FOOT_ROWS, findFooter } from "./footer.ts";
import { headerOf } from "./place.ts";

/** A row that has a filled cell. */
export interface GridRow {
  cells: string[];
  /** Which cells were marked as text, by quotes or by their format. */
  quoted: boolean[];
  line: number;
}

export interface FoundTable {
  /** An unnamed column has an empty name. */
  names: string[];
  /** The indices of its rows of data. */
  spans: [start: number, end: number][];
}

export function findTable(grid: readonly GridRow[], options: PartOptions, context: FormatContext): FoundTable {
  const rows = grid.map((row, offset) => ({ ...row, offset }));
  const foot = rows.slice(-FOOT_ROWS);
  const end = foot[findFooter(foot, rows[0].cells.length).notes]?.offset ?? rows.length;
  if (end < rows.length) {
    const message = `${context.name}: the text under the table, from row ${rows[end].line} on, is left out`;
    context.notify({ level: "warning", message });
  }
  const head = rows.slice(0, Math.min(HEAD_ROWS, Math.max(2, end)));
  const { names, start } = headerOf(head, { lineOf: ({ line }) => line }, options, context);
  return { names, spans: [[start, end]] };
}
