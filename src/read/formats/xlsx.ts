import { DataError } from "../../table/batch/errors.ts";
import type { RowBatch, RowSource } from "../rows.ts";
import type { FormatContext } from "./context.ts";
import { damaged } from "./damaged.ts";
import { chooseSheet, findSheet } from "./workbook/choice.ts";
import { dropUncalculated } from "./workbook/formulas.ts";
import { spreadMerged } from "./workbook/merged.ts";
import { readSheet, type Sheet, sheetLabel } from "./workbook/sheet.ts";
import { readWorkbook } from "./workbook/workbook.ts";

type XlsxContext = FormatContext & { sheet?: string | number };

/** Reads one sheet of a workbook: the one asked for, or else the first with a table. */
export async function readXlsx(bytes: Uint8Array, context: XlsxContext): Promise<RowSource> {
  try {
    const book = readWorkbook(bytes, context.name);
    const entry = context.sheet === undefined ? chooseSheet(book, context.notify) : findSheet(book, context.sheet);
    const sheet = readSheet(book, entry);
    const uncalculated = dropUncalculated(sheet, book.awaitsCalculation);
    if (uncalculated) {
      const message = `${sheetLabel(book, entry)} has formulas with no saved result, from ${uncalculated.first} on, which count as missing; open it in a spreadsheet, recalculate it and save it`;
      context.notify({ level: "warning", message });
    }
    if (sheet.rows.length === 0) throw new DataError(`${sheetLabel(book, entry)} has no data`);
    spreadMerged(sheet);
    return { names: undefined, batches: batches(sheet) };
  } catch (cause) {
    throw damaged(context.name, "workbook", cause);
  }
}

async function* batches({ rows }: Sheet): AsyncGenerator<RowBatch> {
  const batch: RowBatch = { rows: [], lines: [] };
  rows.forEach((cells = [], row) => {
    batch.rows.push(
      Array.from(cells, (cell) => (typeof cell === "number" ? { numeral: String(cell) } : (cell ?? null))),
    );
    batch.lines.push(row + 1);
  });
  yield batch;
}
