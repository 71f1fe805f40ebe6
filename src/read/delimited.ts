// Delimited text: its top, its dialect and its header are found, and its foot is taken off.
import { type Chunks, join, WINDOW } from "./bytes/chunks.ts";
import { CR, LF, lineRuns, type Run } from "./bytes/lines.ts";
import { DataError } from "./errors.ts";
import type { FormatContext } from "./formats/context.ts";
import { type Choice, chooseDialect, ONE_COLUMN } from "./layout/dialect.ts";
import { FOOT_ROWS, findFooter } from "./layout/footer.ts";
import { isRule, lookOf, share } from "./layout/look.ts";
import { headerOf } from "./layout/place.ts";
import { passTop } from "./layout/top.ts";
import type { Part, PartOptions, Piece } from "./piece.ts";
import type { Dialect } from "./scan/block.ts";
import { engine } from "./scan/scan.ts";

/** A run holds about this many bytes for each column, so that a wide table is not read a few rows at a time. */
const RUN_BYTES_A_COLUMN = 1024;
const FOOT_BYTES = 32768;

/** Where the last lines start that are surely outside quotes: those after the last line with a quote unpaired. */
function footStart(bytes: Buffer): number {
  let start = bytes.length;
  let isPaired = true;
  for (let at = bytes.length - 1, lines = 0; lines < FOOT_ROWS && at >= -1 && at >= bytes.length - FOOT_BYTES; at--) {
    if (bytes[at] === 34) isPaired = !isPaired;
    if (at >= 0 && bytes[at] !== LF && bytes[at] !== CR) continue;
    if (!isPaired) break;
    if (start > at + 2) lines++;
    start = at + 1;
  }
  return start;
}

/** The last run, with a row of totals as a piece of its own, and no footnotes. */
function lastPieces(bytes: Buffer, dialect: Dialect, width: number, { name, notify }: FormatContext): Piece[] {
  const start = footStart(bytes);
  const { rows, isWhole } = engine().split(bytes.subarray(start), dialect, Infinity);
  if (!isWhole) return [{ bytes }];
  const { total, notes } = findFooter(rows, width);
  const offsetOf = (index: number): number => (index < rows.length ? start + rows[index].offset : bytes.length);
  const footnote = rows.slice(notes).find((row) => !isRule(row) && !/^(?:#|```)/.test(row.cells[0]));
  if (footnote) {
    const text = JSON.stringify(footnote.cells.filter(Boolean).join(" ").slice(0, 60));
    notify({
      level: "warning",
      message: `${name}: the text under the table, from ${text} on, has too few cells for a row and is left out`,
    });
  }
  const data = { bytes: bytes.subarray(0, offsetOf(total ?? notes)) };
  return total === undefined
    ? [data]
    : [data, { bytes: join([bytes.subarray(offsetOf(total), offsetOf(notes))]), isTotal: true }];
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
  const head = rows.slice(0, Math.max(2, foot?.total ?? foot?.notes ?? rows.length));
  const lineOf = ({ line }: { line: number }): number => firstLine + line;
  const { names, start } = headerOf(head, { aligned: dialect.aligned, lineOf, comment }, options, context);
  runBytes = Math.min(8 * WINDOW, Math.max(runBytes, RUN_BYTES_A_COLUMN * names.length));
  // A header that is too long goes to the scanner too, which refuses it.
  const { offset, line } = rows[start] ?? (run.isCut ? rows[rows.length - 1] : choice.end);
  return partOf(names, following({ ...run, bytes: run.bytes.subarray(offset) }, rest), dialect, firstLine + line);
}
