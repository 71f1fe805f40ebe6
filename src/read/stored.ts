// Rows from JSON, a workbook or Parquet as a source of batches.
import type { Batch } from "../table/batch/batch.ts";
import { CellsBuilder } from "../table/batch/builder.ts";
import { DataError } from "../table/batch/errors.ts";
import type { FieldsOf, Source } from "../table/batch/source.ts";
import type { FormatContext } from "./formats/context.ts";
import { findTable } from "./layout/find-table.ts";
import type { PartOptions } from "./piece.ts";
import type { Cell, RowBatch, RowSource } from "./rows.ts";

function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" ? cell.trim() : (cell?.numeral ?? "");
}

async function* built(batches: AsyncIterable<RowBatch> | RowBatch[], fieldsOf: FieldsOf): AsyncGenerator<Batch> {
  for await (const { rows, lines } of batches) {
    const columns = fieldsOf(true).map((field, i) => {
      if (!field) return undefined;
      const builder = new CellsBuilder(rows.length);
      rows.forEach(({ [i]: cell }, row) => {
        if (typeof cell === "string") builder.setText(row, cell);
        else if (cell) builder.setNumeral(row, cell.numeral);
      });
      return builder.finish(rows.length, field);
    });
    yield { rows: rows.length, columns, firstLine: 0, lines: Int32Array.from(lines) };
  }
}

/** A sheet's titles, header and footnotes are among its rows, as they are in delimited text. */
async function openSheet({ batches }: RowSource, options: PartOptions, context: FormatContext): Promise<Source> {
  const sheet: { cells: Cell[]; line: number }[] = [];
  let width = 0;
  for await (const { rows, lines } of batches) {
    rows.forEach((cells, i) => {
      const reach = cells.findLastIndex((cell) => textOf(cell) !== "") + 1;
      if (reach === 0 || lines[i] <= (options.skip ?? 0)) return;
      sheet.push({ cells, line: lines[i] });
      width = Math.max(width, reach);
    });
  }
  if (sheet.length === 0) throw new DataError(`${context.name} has no data`);
  const grid = sheet.map(({ cells, line }) => ({
    cells: Array.from({ length: width }, (_, column) => textOf(cells[column]).normalize()),
    quoted: cells.map((cell) => typeof cell === "string"),
    line,
  }));
  const { names, spans } = findTable(grid, options, context);
  const body = spans.flatMap(([start, end]) => sheet.slice(start, end));
  const batch = { rows: body.map(({ cells }) => cells), lines: body.map(({ line }) => line) };
  return { names, mayGrow: false, batches: (fieldsOf) => built([batch], fieldsOf) };
}

export async function openStored(source: RowSource, options: PartOptions, context: FormatContext): Promise<Source> {
  if (!source.names) return openSheet(source, options, context);
  return { names: source.names, mayGrow: true, batches: (fieldsOf) => built(source.batches, fieldsOf) };
}
