// The table that the caller means: its sheet, its names and its rows.
import { UsageError } from "../../../table/batch/errors.ts";
import type { Notice } from "../../../table/batch/notice.ts";
import { findTable, type GridRow } from "../../layout/grid/find-table.ts";
import type { FormatContext } from "../../opening/context.ts";
import type { PartOptions } from "../../opening/options.ts";
import { type Range, rangeText, typedRange } from "./address.ts";
import { chooseSheet, findSheet, sheetNamed } from "./choice.ts";
import { findNamedTable } from "./named-tables.ts";
import { type SheetRow, sheetRows, WHOLE_SHEET } from "./rows.ts";
import { sheetLabel } from "./sheet.ts";
import { dropSideBlocks } from "./side-by-side.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";

const MOST_LISTED = 5;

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

type Notify = FormatContext["notify"];

/** With no `range`, the whole sheet but for what stands beside the table. */
function tableIn(book: Workbook, entry: SheetEntry, options: PartOptions, notify: Notify, range?: Range): SheetTable {
  const { top, ...rest } = range ?? WHOLE_SHEET;
  const all = sheetRows(book, entry, { ...rest, top: Math.max(top, options.skip ?? 0) }, notify);
  const apart = range ? [] : dropSideBlocks(all).slice(0, MOST_LISTED).map(rangeText);
  if (apart.length > 0) {
    const message = `${sheetLabel(book, entry)}: the cells ${apart.join(", ")} stand apart from the table, and are left out; --table "${apart[0]}" reads a range`;
    notify({ level: "note", message });
  }
  const rows = all.filter(({ cells }) => cells.length > 0);
  const { names, spans } = findTable(gridOf(rows), options, { name: book.name, notify });
  return { names: names.map((name) => name.normalize()), rows: spans.flatMap((span) => rows.slice(...span)) };
}

/** One of several tables in the sheet. A position that it does not have is that of a sheet. */
function tableOrSheet(book: Workbook, options: PartOptions, notify: Notify): SheetTable {
  const notices: Notice[] = [];
  const hold = (notice: Notice): void => void notices.push(notice);
  let found: SheetTable;
  try {
    found = tableIn(book, chooseSheet(book, hold), options, hold);
  } catch (error) {
    const entry = book.sheets[Number(options.table) - 1];
    if (!(error instanceof UsageError) || !entry) throw error;
    notify({ level: "note", message: `${sheetLabel(book, entry)} is read; --sheet chooses another` });
    return tableIn(book, entry, { ...options, table: undefined }, notify);
  }
  for (const notice of notices) notify(notice);
  return found;
}

/** `table` is a range, or names a sheet, a range in the workbook, or one of several tables in a sheet. */
export function findSheetTable(book: Workbook, options: PartOptions, notify: Notify): SheetTable {
  const { sheet, table } = options;
  const given = sheet === undefined ? undefined : findSheet(book, sheet);
  const others = { ...options, table: undefined };
  const range = table === undefined ? undefined : typedRange(String(table));
  if (table === undefined || range) return tableIn(book, given ?? chooseSheet(book, notify), others, notify, range);
  const byName = given ? undefined : sheetNamed(book, table);
  if (byName) return tableIn(book, byName, others, notify);
  const named = findNamedTable(book, given ? [given] : book.sheets, String(table));
  if (named)
    return tableIn(book, named.entry, { ...others, header: options.header ?? named.hasHeader }, notify, named.range);
  return given ? tableIn(book, given, options, notify) : tableOrSheet(book, options, notify);
}
