// The first rows of a text, split in one of the ways that it may be written.
import { CR, LF } from "../../bytes/lines.ts";
import { encodeUtf8, indexOfBytes } from "../../bytes/text.ts";
import type { Dialect } from "../../scan/job.ts";
import { engine } from "../../scan/scan.ts";
import { TOP_ROWS } from "../grid/body.ts";
import { type Row, share, usualWidth } from "../grid/row.ts";

export type SampleRow = Pick<Row, "cells" | "quoted" | "line">;

export interface Sample {
  dialect: Dialect;
  rows: SampleRow[];
  /** How many quotes were out of place. */
  misquoted: number;
  /** The text ended with these rows. */
  isWhole: boolean;
  /** The other reading, where there is one. */
  doubt?: string;
}

const SEARCHED_BYTES = 2 ** 18;
/** Bytes in which line ends are counted. */
const COUNTED_BYTES = 2 ** 14;

export function holds(head: Uint8Array, text: string): boolean {
  return indexOfBytes(head.subarray(0, SEARCHED_BYTES), encodeUtf8(text)) >= 0;
}

function split(head: Uint8Array, dialect: Dialect): Sample {
  const { rows, misquoted, isWhole } = engine().split(head, dialect, TOP_ROWS);
  return { dialect, rows, misquoted, isWhole };
}

function evenness({ rows }: Sample): number {
  const width = usualWidth(rows);
  return share(rows, ({ cells }) => cells.length === width);
}

/** Single quotes count if they mend the rows, or stand around every cell of a column or most names of the header. */
function withSingleQuotes(head: Uint8Array, plain: Sample): Sample {
  if (!plain.rows.some(({ cells, quoted }) => cells.some((cell, i) => cell[0] === "'" && !quoted[i]))) return plain;
  const single = split(head, {
    ...plain.dialect,
    singleQuotes: true,
    backslashes: plain.dialect.backslashes || holds(head, "\\'"),
  });
  if (evenness(single) !== evenness(plain)) return evenness(single) > evenness(plain) ? single : plain;
  const [first, ...below] = single.rows;
  const isQuoted = (row: SampleRow, column: number): boolean => row.quoted[column] || !row.cells[column];
  const gains = (row: SampleRow, at: number, column: number): boolean =>
    row.quoted[column] && plain.rows[at]?.cells[column] !== row.cells[column];
  const hasColumn = first.cells.some(
    (_, column) => below.every((row) => isQuoted(row, column)) && below.some((row, i) => gains(row, i + 1, column)),
  );
  return hasColumn || share([...first.cells.keys()], (column) => gains(first, 0, column)) > 0.5 ? single : plain;
}

/** A lone carriage return ends a line where most lines end so, or where the rows are more even for it. */
function withLineEnds(head: Uint8Array, delimiter: string): Sample {
  const aligned = delimiter.trimEnd() === "" && delimiter[0] === " ";
  const inCells: Dialect = { delimiter, aligned, loneReturns: true };
  const top = head.subarray(0, COUNTED_BYTES);
  const lone = top.includes(CR) ? top.filter((byte, at) => byte === CR && head[at + 1] !== LF).length : 0;
  if (lone === 0) return split(head, { ...inCells, loneReturns: head.includes(LF) });
  const [within, atEnds] = [split(head, inCells), split(head, { delimiter, aligned })];
  const isCommon = lone >= top.filter((byte) => byte === LF).length || atEnds.rows.length > 2 * within.rows.length;
  const isList = delimiter === "\n" && atEnds.rows.slice(1).every(({ cells }) => /\d/.test(cells[0]));
  const gain = within.misquoted - atEnds.misquoted || evenness(atEnds) - evenness(within);
  return gain > 0 || isList || (isCommon && (gain === 0 || within.rows.length < 3)) || !top.includes(LF)
    ? atEnds
    : within;
}

/** With the line ends and the quotes that suit this delimiter best. */
export function sampleOf(head: Uint8Array, delimiter: string): Sample {
  const plain = withLineEnds(head, delimiter);
  const escaped =
    plain.misquoted > 0 && holds(head, '\\"') ? split(head, { ...plain.dialect, backslashes: true }) : plain;
  return withSingleQuotes(head, escaped.misquoted < plain.misquoted ? escaped : plain);
}
