// Rows from JSON, a workbook or Parquet, written as delimited text: so one scanner and one set of rules read them all.

import { DataError } from "../table/batch/errors.ts";
import { join, WINDOW } from "./bytes/chunks.ts";
import { composed } from "./bytes/encoding.ts";
import { newBytes } from "./bytes/spare.ts";
import type { FormatContext } from "./formats/context.ts";
import { HEAD_ROWS } from "./layout/dialect.ts";
import { FOOT_ROWS, findFooter, isLabelledTotal } from "./layout/footer.ts";
import { headerOf } from "./layout/place.ts";
import type { Part, PartOptions, Piece } from "./piece.ts";
import type { Cell, RowBatch, RowSource } from "./rows.ts";
import type { Dialect } from "./scan/block.ts";
import type { Row } from "./scan/engine.ts";

const STORED: Dialect = { delimiter: ",", stored: true };
/** A string that is built up is encoded at this length, before the garbage collector has to move its parts. */
const LONGEST_TEXT = 8192;

function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" ? cell.trim() : (cell?.numeral ?? "");
}

/** Text is always quoted, so a bare cell is a stored number. */
function lineOf(cells: readonly Cell[]): string {
  let line = "";
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (i > 0) line += ",";
    if (typeof cell === "string") line += `"${cell.includes('"') ? cell.replaceAll('"', '""') : cell}"`;
    else if (cell) line += cell.numeral;
  }
  return `${line}\n`;
}

/** Gathers rows into a piece. */
class PieceWriter {
  #text = "";
  #parts: Buffer[] = [];
  #lines: number[] = [];
  length = 0;

  add(cells: readonly Cell[], line: number): this {
    this.#text += lineOf(cells);
    this.#lines.push(line);
    if (this.#text.length >= LONGEST_TEXT) this.#encode();
    return this;
  }

  take(): Piece {
    this.#encode();
    const piece = { bytes: composed(join(this.#parts, newBytes)), lines: this.#lines };
    [this.#parts, this.#lines, this.length] = [[], [], 0];
    return piece;
  }

  #encode(): void {
    const bytes = Buffer.from(this.#text);
    this.#parts.push(bytes);
    this.length += bytes.length;
    this.#text = "";
  }
}

/** The last row is held back, as it may be a total. */
async function* piecesOf(batches: AsyncIterable<RowBatch> | Iterable<RowBatch>): AsyncGenerator<Piece> {
  const writer = new PieceWriter();
  let last: Cell[] | undefined;
  let lastLine = 0;
  for await (const { rows, lines } of batches) {
    for (let i = 0; i < rows.length; i++) {
      if (last) writer.add(last, lastLine);
      last = rows[i];
      lastLine = lines[i];
      if (writer.length >= WINDOW) yield writer.take();
    }
  }
  if (!last) return;
  const isTotal = isLabelledTotal({ cells: last.map(textOf) });
  if (isTotal) yield writer.take();
  yield { ...writer.add(last, lastLine).take(), isTotal };
}

/** A sheet's titles, header and footnotes are among its rows, as they are in delimited text. */
async function openSheet({ batches }: RowSource, options: PartOptions, context: FormatContext): Promise<Part> {
  const sheet: RowBatch = { rows: [], lines: [] };
  let width = 0;
  for await (const { rows, lines } of batches) {
    rows.forEach((cells, i) => {
      const reach = cells.findLastIndex((cell) => textOf(cell) !== "") + 1;
      if (reach === 0 || lines[i] <= (options.skip ?? 0)) return;
      sheet.rows.push(cells);
      sheet.lines.push(lines[i]);
      width = Math.max(width, reach);
    });
  }
  const count = sheet.rows.length;
  if (count === 0) throw new DataError(`${context.name} has no data`);
  const rowsOf = (start: number, end: number): Row[] =>
    sheet.rows.slice(start, end).map((cells, i) => ({
      cells: Array.from({ length: width }, (_, column) => textOf(cells[column]).normalize()),
      quoted: cells.map((cell) => typeof cell === "string"),
      line: sheet.lines[start + i],
      offset: start + i,
    }));
  const foot = rowsOf(Math.max(0, count - FOOT_ROWS), count);
  const { summaries, notes } = findFooter(foot, width);
  const [dataEnd, end] = [summaries, notes].map((index) => foot[index]?.offset ?? count);
  if (end < count) {
    const message = `${context.name}: the text under the table, from row ${sheet.lines[end]} on, has too few cells for a row and is left out`;
    context.notify({ level: "warning", message });
  }
  const head = rowsOf(0, Math.min(width > 1000 ? 12 : HEAD_ROWS, Math.max(2, dataEnd)));
  const { names, start } = headerOf(head, { lineOf: ({ line }) => line }, options, context);
  async function* pieces(): AsyncGenerator<Piece> {
    yield* piecesOf([{ rows: sheet.rows.slice(start, dataEnd), lines: sheet.lines.slice(start, dataEnd) }]);
    for (let i = Math.max(start, dataEnd); i < end; i++)
      yield { ...new PieceWriter().add(sheet.rows[i], sheet.lines[i]).take(), isTotal: true };
  }
  return { names, mayGrow: false, dialect: STORED, firstLine: 0, pieces: pieces() };
}

export async function openStored(source: RowSource, options: PartOptions, context: FormatContext): Promise<Part> {
  if (!source.names) return openSheet(source, options, context);
  return { names: source.names, mayGrow: true, dialect: STORED, firstLine: 0, pieces: piecesOf(source.batches) };
}
