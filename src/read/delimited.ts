// Delimited text: its top, its dialect and its header are found, and its foot is taken off.

import { DataError } from "../table/batch/errors.ts";
import { type Chunks, join, WINDOW } from "./bytes/chunks.ts";
import { CR, LF, lineAt, lineRuns, type Run } from "./bytes/lines.ts";
import type { FormatContext } from "./formats/context.ts";
import { type Choice, chooseDialect, ONE_COLUMN } from "./layout/dialect.ts";
import { FOOT_ROWS, findFooter } from "./layout/footer.ts";
import { findGrid, withTabs } from "./layout/grid.ts";
import { isRule, lookOf, share } from "./layout/look.ts";
import { headerOf } from "./layout/place.ts";
import { isUnlikeData, withoutRepeats } from "./layout/repeats.ts";
import { passTop } from "./layout/top.ts";
import type { Part, PartOptions, Piece } from "./piece.ts";
import type { Dialect } from "./scan/block.ts";
import type { Row } from "./scan/engine.ts";
import { rowTooLong } from "./scan/in-order.ts";
import { engine } from "./scan/scan.ts";

/** A run holds about this many bytes for each column, so that a wide table is not read a few rows at a time. */
const RUN_BYTES_A_COLUMN = 1024;
const FOOT_BYTES = 32768;
const QUOTE = 34;

/** Where the last lines start, latest first, that have an even count of quotes after them. */
function footStarts(bytes: Buffer): number[] {
  const starts = [bytes.length];
  let isPaired = true;
  for (let at = bytes.length - 1; starts.length <= FOOT_ROWS && at >= -1 && at >= bytes.length - FOOT_BYTES; at--) {
    if (bytes[at] === QUOTE) isPaired = !isPaired;
    const startsLine = at < 0 || bytes[at] === LF || bytes[at] === CR;
    if (isPaired && startsLine && bytes[at + 1] !== LF && bytes[at + 1] !== CR) starts.push(at + 1);
  }
  return starts;
}

/** The last rows. A quote that is only a character upsets the count, and then fewer of them are taken. */
function footOf(bytes: Buffer, dialect: Dialect): { start: number; rows: Row[] } {
  for (const start of footStarts(bytes).reverse()) {
    const { rows, isWhole, misquoted } = engine().split(bytes.subarray(start), dialect, Infinity);
    if (isWhole && misquoted === 0) return { start, rows };
  }
  return { start: bytes.length, rows: [] };
}

/** The last run, with each row that may be a summary as a piece of its own, and no footnotes. */
function lastPieces(bytes: Buffer, dialect: Dialect, width: number, { name, notify }: FormatContext): Piece[] {
  const { start, rows } = footOf(bytes, dialect);
  const { summaries, notes } = findFooter(rows, width);
  const offsetOf = (index: number): number => (index < rows.length ? start + rows[index].offset : bytes.length);
  const footnote = rows.slice(notes).find((row) => !isRule(row) && !/^(?:#|```)/.test(row.cells[0]));
  if (footnote) {
    const text = JSON.stringify(footnote.cells.filter(Boolean).join(" ").slice(0, 60));
    notify({
      level: "warning",
      message: `${name}: the text under the table, from ${text} on, has too few cells for a row and is left out`,
    });
  }
  const pieces: Piece[] = [{ bytes: bytes.subarray(0, offsetOf(summaries)) }];
  for (let i = summaries; i < notes; i++)
    pieces.push({ bytes: join([bytes.subarray(offsetOf(i), offsetOf(i + 1))]), isTotal: true });
  return pieces;
}

/** One line of numbers, and nothing else. */
function isList({ rows, dialect, isWhole }: Choice, run: Run, { header, delimiter }: PartOptions): boolean {
  if (rows.length !== 1 || rows[0].cells.length < 2 || header || dialect.delimiter.length > 2) return false;
  const isOneLine = run.isLast ? isWhole || !/[\r\n]\s*\S/.test(run.bytes.toString("latin1")) : run.isCut;
  const looks = rows[0].cells.slice(0, 1000).map(lookOf);
  return (
    isOneLine &&
    (header === undefined || delimiter === undefined) &&
    looks.includes("number") &&
    share(looks, (look) => look === "text" || look === "date") === 0
  );
}

/** The text with each number on a line of its own. */
async function* asLines(runs: AsyncIterable<Run>, { delimiter, aligned }: Dialect): Chunks {
  const parts = [delimiter.charCodeAt(0), aligned ? 9 : LF];
  for await (const { bytes } of runs) {
    for (let at = 0; at < bytes.length; at += WINDOW)
      yield bytes.subarray(at, at + WINDOW).map((byte) => (parts.includes(byte) ? LF : byte));
  }
}

async function* following(first: Run, rest: AsyncGenerator<Run>): AsyncGenerator<Run> {
  yield first;
  yield* rest;
}

export async function openDelimited(text: Chunks, options: PartOptions, context: FormatContext): Promise<Part> {
  const { name, notify } = context;
  let runBytes = WINDOW / 2;
  const rest = lineRuns(text, () => runBytes);
  const top = await passTop(rest, options.skip ?? 0);
  const { run } = top;
  if (!run) throw new DataError(`${name} has no data${options.skip ? ` after line ${options.skip}` : ""}`);
  const choice = chooseDialect(run.bytes, { ...options, delimiter: options.delimiter ?? top.delimiter });
  const dialect = { ...choice.dialect, comments: top.hasComments };
  const firstLine = top.lines + 1;
  const partOf = (names: string[], runs: AsyncIterable<Run>, using: Dialect, line: number): Part => {
    async function* pieces(): AsyncGenerator<Piece> {
      for await (const { bytes, isLast } of runs)
        yield* isLast ? lastPieces(bytes, using, names.length, context) : [{ bytes }];
    }
    return { names, mayGrow: false, dialect: using, firstLine: line, pieces: pieces() };
  };

  if (isList(choice, run, options)) {
    notify({
      level: "note",
      message: `${name}: its one line is read as a list of numbers; with --no-header and --delimiter it is a row`,
    });
    return partOf(
      [""],
      lineRuns(asLines(following(run, rest), dialect), () => runBytes),
      ONE_COLUMN,
      1,
    );
  }
  // With no row to go by, the text is blank or its first quote is at fault; the scanner will say which.
  const { rows } = choice;
  if (rows.length === 0) return partOf([""], following(run, rest), dialect, firstLine);
  if (choice.doubt) notify({ level: "note", message: `${name}: ${choice.doubt}` });
  const [comment] = top.comment ? engine().split(top.comment, dialect, 1).rows : [];
  const foot = choice.isWhole ? findFooter(rows, Math.max(...rows.map(({ cells }) => cells.length))) : undefined;
  const head = rows.slice(0, Math.max(2, foot?.summaries ?? rows.length));
  const lineOf = ({ line }: { line: number }): number => firstLine + line;
  const header = headerOf(head, { aligned: dialect.aligned, lineOf, comment }, options, context);
  const { names, start } = header;
  runBytes = Math.min(8 * WINDOW, Math.max(runBytes, RUN_BYTES_A_COLUMN * names.length));
  if (run.isCut && !rows[start]) throw rowTooLong(name, lineOf(rows[rows.length - 1]));
  const { offset, line } = rows[start] ?? choice.end;
  const textOf = (row: Row): string => run.bytes.toString("utf8", row.offset, lineAt(run.bytes, row.offset)[0]);
  const grid = dialect.aligned && findGrid(header.row && textOf(header.row), head.slice(start).map(textOf));
  const body = following({ ...run, bytes: run.bytes.subarray(offset) }, rest);
  const runs = isUnlikeData(header) ? withoutRepeats(body, textOf(header.row), context) : body;
  if (!grid) return partOf(names, runs, dialect, firstLine + line);
  return partOf(grid.names, withTabs(runs, grid), { delimiter: "\t", comments: top.hasComments }, firstLine + line);
}
