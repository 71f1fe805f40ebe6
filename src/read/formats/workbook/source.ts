// A workbook as a source of batches.
import type { Batch, Cells } from "../../../table/batch/batch.ts";
import { CellsBuilder } from "../../../table/batch/builder.ts";
import {
  BATCH_ROWS,
  type Field,
  type FieldsOf,
  FOOT_ROWS,
  HEAD_ROWS,
  type Source,
} from "../../../table/batch/source.ts";
import type { FormatContext } from "../../opening/context.ts";
import type { PartOptions } from "../../opening/options.ts";
import { damaged } from "../damaged.ts";
import type { SheetRow } from "./rows.ts";
import { findSheetTable } from "./table.ts";
import { readWorkbook } from "./workbook.ts";

function cellsOf(rows: SheetRow[], column: number, field: Field): Cells {
  const builder = new CellsBuilder(rows.length);
  for (let row = 0; row < rows.length; row++) {
    const cell = rows[row].cells[column];
    if (typeof cell === "number") builder.setNumber(row, cell);
    else if (cell !== undefined) builder.setText(row, cell);
  }
  return builder.finish(rows.length, field);
}

async function* batchesOf(all: SheetRow[], fieldsOf: FieldsOf): AsyncGenerator<Batch> {
  for (let start = 0; start < all.length; start += BATCH_ROWS) {
    const rows = all.slice(start, start + BATCH_ROWS);
    const fields = fieldsOf(start < HEAD_ROWS || start + rows.length > all.length - FOOT_ROWS);
    const columns = fields.map((field, column) => (field ? cellsOf(rows, column, field) : undefined));
    yield { rows: rows.length, columns, firstLine: 0, lines: Int32Array.from(rows, ({ line }) => line) };
  }
}

export function openWorkbook(bytes: Uint8Array, options: PartOptions, context: FormatContext): Source {
  try {
    const { names, rows } = findSheetTable(readWorkbook(bytes, context.name), options, context.notify);
    return { names, mayGrow: false, batches: (fieldsOf) => batchesOf(rows, fieldsOf) };
  } catch (cause) {
    throw damaged(context.name, "workbook", cause);
  }
}
