// The rows of a sheet that have a value, as its reader sees them.
import { DataError } from "../../../table/batch/errors.ts";
import { spell } from "../../../table/batch/limits.ts";
import type { FormatContext } from "../../opening/context.ts";
import type { Range } from "./address.ts";
import { dropUncalculated } from "./formulas.ts";
import { spreadMerged } from "./merged.ts";
import { type Cell, readSheet, sheetLabel } from "./sheet.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";

export interface SheetRow {
  cells: Cell[];
  /** Its number in the sheet, from 1. */
  line: number;
}

export const WHOLE_SHEET: Range = { top: 0, left: 0, bottom: Infinity, right: Infinity };

/** There is at least one. */
export function sheetRows(
  book: Workbook,
  entry: SheetEntry,
  range: Range,
  notify: FormatContext["notify"],
): SheetRow[] {
  const label = sheetLabel(book, entry);
  const sheet = readSheet(book, entry);
  const uncalculated = dropUncalculated(sheet, book.awaitsCalculation);
  if (uncalculated) {
    const { count, first } = uncalculated;
    const which = count === 1 ? `a formula in ${first} has` : `${spell(count)} formulas, from ${first} on, have`;
    const message = `${label}: ${which} no calculated result, and ${count === 1 ? "counts" : "count"} as missing; open the file in a spreadsheet, recalculate it and save it`;
    notify({ level: "warning", message });
  }
  spreadMerged(sheet);
  const rows: SheetRow[] = [];
  const { top, left, bottom, right } = range;
  sheet.rows.forEach((all = [], row) => {
    const cells = left > 0 || right < all.length ? all.slice(left, right + 1) : all;
    if (row >= top && row <= bottom && cells.some((cell) => cell !== undefined)) rows.push({ cells, line: row + 1 });
  });
  if (rows.length > 0) return rows;
  throw new DataError(`${label} has no data${book.sheets.length > 1 ? "; choose another with --sheet" : ""}`);
}
