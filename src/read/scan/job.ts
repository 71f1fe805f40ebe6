// What the scanner takes and gives. All of it is plain data, so that it can pass between threads.

import type { Batch } from "../../table/batch/batch.ts";
import type { Field } from "../../table/batch/source.ts";
import type { RecordKey } from "./key-table.ts";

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
}

export interface Job {
  /** Whole lines of UTF-8, which start outside any quotes. */
  bytes: Uint8Array;
  dialect: Dialect;
  /** One for each cell of a row; `null` passes a cell over. */
  fields: (Field | null)[];
  /** A row with fewer cells than this is short. */
  required: number;
}

export interface RecordsJob extends Pick<Job, "fields"> {
  /** JSON from the end of a record on. */
  bytes: Uint8Array;
  keys: RecordKey[];
  /** The records are the items of an array. */
  needsCommas: boolean;
}

/** How many rows have too few or too many cells, and the first of them. */
export interface Ragged {
  count: number;
  line: number;
  cells: number;
}

/** A run of rows. Its lines count from 0 at the start of the job. */
export interface Block extends Batch {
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
