// What the WebAssembly scanner and its JavaScript twin both do.
import { MAX_COLUMNS } from "../../table/batch/limits.ts";
import type { RawCells } from "../../table/batch/raw-cells.ts";
import type { Dialect, Job, RecordsJob, Scan } from "./job.ts";

/** A row at the top or the foot of a table, where its layout is decided. */
export interface Row {
  cells: string[];
  /** Which cells were marked as text, by quotes or by their format. */
  quoted: boolean[];
  /** Where the row starts: the lines and the bytes before it. */
  line: number;
  offset: number;
}

export interface Split {
  /** The rows that have a filled cell. */
  rows: Row[];
  /** How many quotes were out of place. */
  misquoted: number;
  /** The text ended with these rows. */
  isWhole: boolean;
  /** Where the text after the last whole row starts. */
  end: Pick<Row, "line" | "offset">;
}

export interface RawRun extends Omit<Scan, "blocks" | "longLine"> {
  rows: number;
  /** Four numbers a row: its line, its count of cells, 1 if a cell beyond the fields is filled, and its bytes. */
  shapes: Int32Array;
  /** Every row has as many cells as there are fields. */
  isEven: boolean;
  /** It holds until the next column or run is asked for. */
  column(field: number): RawCells;
}

export interface RecordsRun extends Pick<RawRun, "rows" | "bytesRead" | "linesRead" | "column"> {
  lines: Int32Array;
}

export interface Engine {
  /** Splits rows until there are enough, or a quote is at fault. A row is cut off once it has too many cells. */
  split(bytes: Uint8Array, dialect: Dialect, mostRows: number): Split;
  /** Reads a job's rows in runs of at most `capacity`. The last run ends with the text or at a fault. */
  runs(job: Job, capacity: number): Iterable<RawRun>;
  /** Likewise for JSON, up to the first record that it cannot read. Without it, the JSON parser reads them all. */
  records?(job: RecordsJob, capacity: number): Iterable<RecordsRun>;
}

/** Reads a text one cell at a time. */
export interface Cursor {
  next(isFirst: boolean): string;
  /** Of the cell last read. */
  readonly isQuoted: boolean;
  readonly isLast: boolean;
  /** The bytes and the lines passed. */
  readonly offset: number;
  readonly line: number;
  readonly isAtEnd: boolean;
  readonly fault: number;
  readonly misquoted: number;
}

/** Fewer rows do for a wide table. */
function isEnough(rows: number, cells: number, mostRows: number): boolean {
  return rows >= mostRows || (rows >= 12 && cells > 8000) || cells > 5 * MAX_COLUMNS;
}

export function splitRows(cursor: Cursor, mostRows: number): Split {
  const rows: Row[] = [];
  let end = { line: 0, offset: 0 };
  for (let cells = 0; !cursor.isAtEnd && !isEnough(rows.length, cells, mostRows); ) {
    const row: Row = { cells: [], quoted: [], ...end };
    do {
      row.cells.push(cursor.next(row.cells.length === 0));
      row.quoted.push(cursor.isQuoted);
    } while (!cursor.isLast && row.cells.length <= MAX_COLUMNS);
    cells += row.cells.length;
    if (cursor.fault) break;
    if (row.cells.some(Boolean)) rows.push(row);
    end = { line: cursor.line, offset: cursor.offset };
  }
  const isAtFault = cursor.fault !== 0;
  return { rows, misquoted: cursor.misquoted + Number(isAtFault), isWhole: cursor.isAtEnd && !isAtFault, end };
}
