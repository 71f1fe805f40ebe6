// The table that the caller means: its sheet, its names and its rows.
import { UsageError } from "../../../table/batch/errors.ts";
import type { Notice } from "../../../table/batch/notice.ts";
import { findTable, type GridRow } from "../../layout/find-table.ts";
import type { FormatContext } from "../../opening/context.ts";
import type { PartOptions } from "../../opening/options.ts";
import type { Range } from "./address.ts";
import { chooseSheet, findSheet, sheetNamed } from "./choice.ts";
import { findNamedTable } from "./named-tables.ts";
import { type SheetRow, sheetRows, WHOLE_SHEET } from "./rows.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";

export interface SheetTable {
  names: string[];
  rows: SheetRow[];
}

function gridOf(rows: SheetRow[]): GridRow[] {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return rows.map(({ cells, line }) => {
    const row = { cells: new Array<string>(width).fill(""), quoted: new Array<boolean>(width).fill(false), line };
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (cell !== undefined) row.cells[column] = String(cell);
      row.quoted[column] = typeof cell === "string";
    }
    return row;
  });
}

function tableIn(
  book: Workbook,
  entry: SheetEntry,
  range: Range,
  options: PartOptions,
  notify: FormatContext["notify"],
): SheetTable {
  const rows = sheetRows(book, entry, { ...range, top: Math.max(range.top, options.skip ?? 0) }, notify);
  const { names, spans } = findTable(gridOf(rows), options, { name: book.name, notify });
  return { names: names.map((name) => name.normalize()), rows: spans.flatMap((span) => rows.slice(...span)) };
}

/** `table` names a sheet, a range that the workbook names, or one of several tables in a sheet. */
export function findSheetTable(book: Workbook, options: PartOptions, notify: FormatContext["notify"]): SheetTable {
  const { sheet, table } = options;
  const given = sheet === undefined ? undefined : findSheet(book, sheet);
  if (table === undefined) return tableIn(book, given ?? chooseSheet(book, notify), WHOLE_SHEET, options, notify);
  const others = { ...options, table: undefined };
  const byName = given ? undefined : sheetNamed(book, table);
  if (byName) return tableIn(book, byName, WHOLE_SHEET, others, notify);
  const named = findNamedTable(book, given ? [given] : book.sheets, String(table));
  if (named)
    return tableIn(book, named.entry, named.range, { ...others, header: options.header ?? named.hasHeader }, notify);
  const notices: Notice[] = [];
  const hold = (notice: Notice): void => void notices.push(notice);
  let found: SheetTable;
  try {
    found = tableIn(book, given ?? chooseSheet(book, hold), WHOLE_SHEET, options, hold);
  } catch (error) {
    // A position that the first sheet does not have is that of a sheet.
    const entry = book.sheets[Number(table) - 1];
    if (!(error instanceof UsageError) || given || !entry) throw error;
    notify({
      level: "note",
      message: `${book.name}: read the sheet ${JSON.stringify(entry.name)}; --sheet chooses another`,
    });
    return tableIn(book, entry, WHOLE_SHEET, others, notify);
  }
  for (const notice of notices) notify(notice);
  return found;
}
