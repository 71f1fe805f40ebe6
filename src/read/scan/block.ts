// What the scanner takes and gives. All of it is plain data, so that it can pass between threads.

import type { DecimalMark } from "../../cells/number.ts";
import type { Evidence } from "../../table/batch/evidence.ts";
import type { ColumnType } from "../../table/results/reports.ts";
import { asBuffer } from "../bytes/chunks.ts";

export interface Dialect {
  /** Of one to eight bytes. A line feed means that each line is one cell. */
  delimiter: string;
  /** A tab parts cells too, and a run of blanks counts as one delimiter. */
  aligned?: boolean;
  /** In quotes, `\"` is a quote. */
  backslashes?: boolean;
  /** A cell may stand in single quotes too. */
  singleQuotes?: boolean;
  /** A carriage return with no line feed after it is part of its cell. */
  loneReturns?: boolean;
  /** Lines that start with `# ` are passed over. */
  comments?: boolean;
  /** The text was made from another format: its bare numbers were stored as numbers, and it has no blank lines. */
  stored?: boolean;
}

/** How to read one cell of each row. */
export interface Field {
  type?: ColumnType;
  /** Keep every cell's spelling, even where the cells look like numbers. */
  spelled: boolean;
}

export interface Job {
  /** Whole lines of UTF-8, which start outside any quotes. */
  bytes: Uint8Array;
  dialect: Dialect;
  /** One for each cell of a row; `null` passes a cell over. */
  fields: (Field | null)[];
  /** A row with fewer cells than this is short. */
  required: number;
  missing: readonly string[];
  decimal?: DecimalMark;
}

/** The distinct spellings in one column of a block. */
export interface Words {
  /** Each row's word, or -1. */
  ids: Int32Array;
  /** Word `id` lies from `bounds[id]` to `bounds[id + 1]` in `bytes`. */
  bounds: Int32Array;
  bytes: Uint8Array;
  /** Two for each word: the lower and the upper half of its hash. */
  hashes: Int32Array;
  /** How many cells have each word. */
  repeats: Uint32Array;
}

/** One column of a block. */
export interface Cells {
  /** Each row's kind and exponent. */
  tags: Int16Array;
  /** Empty if no cell is a number. */
  values: Float64Array | Int32Array;
  /** The exponent of all the numbers, if they have but one. */
  exponent?: number;
  integers: bigint[];
  /** Left out where nearly all cells are numbers, unless the field is `spelled`. */
  words?: Words;
  evidence: Evidence;
}

/** How many rows have too few or too many cells, and the first of them. */
export interface Ragged {
  count: number;
  line: number;
  cells: number;
}

/** A run of rows. Its lines count from 0 at the start of the job. */
export interface Block {
  rows: number;
  columns: (Cells | undefined)[];
  short?: Ragged;
  long?: Ragged;
}

export interface Scan {
  blocks: Block[];
  /** The bytes and the lines before the first row that was not read. */
  bytesRead: number;
  linesRead: number;
  /** `OPEN_QUOTE` or `STRAY_QUOTE`, and the line on which that quote opens. */
  fault?: { kind: number; line: number };
  /** The line of the first row that is longer than the limit. */
  longLine?: number;
}

export function wordCount({ bounds }: Words): number {
  return bounds.length - 1;
}

/** Gives the text of each word. */
export function wordReader({ bytes, bounds }: Pick<Words, "bytes" | "bounds">): (id: number) => string {
  const buffer = asBuffer(bytes);
  return (id) => buffer.toString("utf8", bounds[id], bounds[id + 1]);
}
