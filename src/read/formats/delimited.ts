// Delimited text: its dialect and its table are found, and the table's data go on to the scanner.
import { DataError } from "../../table/batch/errors.ts";
import { type Chunks, WINDOW } from "../bytes/chunks.ts";
import { LF, lineRuns, type Run } from "../bytes/lines.ts";
import { latin1 } from "../bytes/text.ts";
import type { LayoutOptions, Listener } from "../layout/grid/choose-table.ts";
import { placedCells } from "../layout/grid/column-spans.ts";
import { chooseDialect, hasComments, isDrawn, ONE_COLUMN } from "../layout/text/dialect.ts";
import { undrawing } from "../layout/text/drawn.ts";
import { TableFollower } from "../layout/text/follow-table.ts";
import { isRowOfNumbers } from "../layout/text/one-column.ts";
import { Outline } from "../layout/text/outline.ts";
import { passPreamble } from "../layout/text/preamble.ts";
import { rewrittenRuns, withTabs } from "../layout/text/rewrite.ts";
import type { Sample } from "../layout/text/sample.ts";
import type { Dialect } from "../scan/job.ts";
import type { Part } from "../scan/piece.ts";

/** A run holds about this many bytes for each column, so that a wide table is not read a few rows at a time. */
const RUN_BYTES_A_COLUMN = 1024;
const TAB = 9;
const ARFF: Dialect = { delimiter: ",", singleQuotes: true, backslashes: true };
const TABS: Dialect = { delimiter: "\t" };

/** One line of numbers, and nothing else. */
function isList(sample: Sample, run: Run, { header, delimiter }: LayoutOptions): boolean {
  if (!isRowOfNumbers(sample) || header || (header === false && delimiter !== undefined)) return false;
  return run.isLast ? sample.isWhole || !/[\r\n]\s*\S/.test(latin1(run.bytes)) : run.isCut;
}

/** The text with each number on a line of its own. */
async function* asLines(runs: AsyncIterable<Run>, { delimiter, aligned }: Dialect): Chunks {
  const parts = [delimiter.charCodeAt(0), aligned ? TAB : LF];
  for await (const { bytes } of runs) {
    for (let at = 0; at < bytes.length; at += WINDOW)
      yield bytes.subarray(at, at + WINDOW).map((byte) => (parts.includes(byte) ? LF : byte));
  }
}

async function* following(first: Run, rest: AsyncGenerator<Run>): AsyncGenerator<Run> {
  yield first;
  yield* rest;
}

export async function openDelimited(text: Chunks, options: LayoutOptions, listener: Listener): Promise<Part> {
  const { name, notify } = listener;
  const note = (what: string): void => notify({ level: "note", message: `${name}: ${what}` });
  let runBytes = WINDOW / 2;
  const rest = lineRuns(text, () => runBytes);
  const preamble = await passPreamble(rest, options.skip ?? 0);
  const { run, attributes, marks } = preamble;
  if (!run) throw new DataError(`${name} has no data${options.skip ? ` after line ${options.skip}` : ""}`);
  const runs = following(run, rest);
  const firstLine = preamble.lines + 1;
  const partOf = (names: readonly string[], pieces: AsyncIterable<Run>, dialect: Dialect, line: number): Part => {
    runBytes = Math.min(8 * WINDOW, Math.max(runBytes, RUN_BYTES_A_COLUMN * names.length));
    return { names, mayGrow: false, dialect, firstLine: line, pieces };
  };
  if (attributes) {
    const rows = rewrittenRuns(runs, (lines) => lines.map((line) => attributes.rowOf(line)));
    return partOf(attributes.names, rows, ARFF, firstLine);
  }

  const sample = chooseDialect(run.bytes, { ...options, delimiter: options.delimiter ?? preamble.delimiter });
  if (isList(sample, run, options)) {
    note("its one line is read as a list of numbers; with --no-header and --delimiter it is a row");
    return partOf(
      [""],
      lineRuns(asLines(runs, sample.dialect), () => runBytes),
      ONE_COLUMN,
      1,
    );
  }
  const isDrawing = (options.delimiter === undefined || sample.dialect.delimiter === "|") && isDrawn(run.bytes, sample);
  if (sample.doubt && !isDrawing) note(sample.doubt);
  const dialect = isDrawing
    ? { ...TABS, comments: true }
    : { ...sample.dialect, comments: marks.has("#") || hasComments(sample) };
  const outline = new Outline(
    dialect,
    firstLine,
    [...marks].filter((mark) => mark !== "#" && mark !== dialect.delimiter),
    preamble.comments,
  );
  const table = await new TableFollower(
    isDrawing ? rewrittenRuns(runs, undrawing()) : runs,
    outline,
    { ...options, drawn: isDrawing },
    listener,
  ).find();
  const { names, columns } = table;
  if (!columns) return partOf(names, table.runs, dialect, table.firstLine);
  const placed = rewrittenRuns(table.runs, (lines) => lines.map((line) => withTabs(placedCells(line, columns))));
  return partOf(names, placed, TABS, table.firstLine);
}
