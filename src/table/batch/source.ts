// What a table asks of a source of batches, and what the source gives.
import type { DecimalMark } from "../../cells/number.ts";
import type { Batch } from "./batch.ts";

export type ColumnType = "number" | "text" | "date";
/** What a caller may set: a clock makes a number column of durations. */
export type GivenType = ColumnType | "h:mm" | "m:ss";

export function fieldType(given: GivenType | undefined): ColumnType | undefined {
  return given === "h:mm" || given === "m:ss" ? "number" : given;
}

/** How to read one column. It is plain data, and a source only hands it on to `finishCells`. */
export interface Field {
  /** The type that the caller has set. */
  type?: ColumnType | undefined;
  /** Keep every cell's spelling, even where the cells look like numbers or dates. */
  spelled: boolean;
  /** Keep the spellings of the caller's markers too. */
  asTyped?: boolean | undefined;
  /** Look at every word, even in a batch that is plainly text. */
  thorough: boolean;
  /** The caller's missing markers, and decimal mark. */
  missing: readonly string[];
  decimal?: DecimalMark | undefined;
}

/** Rows in a batch, where the format does not suggest a size. */
export const BATCH_ROWS = 8192;

/** Totals are first looked for in this many rows at the top and at the foot. */
export const HEAD_ROWS = 10_000;
export const FOOT_ROWS = 50;

/**
 * Gives a field for each of the source's names as they are now; `null` for a column that need not be read. `isEdge` says
 * that the batch may hold some of the first `HEAD_ROWS` or the last `FOOT_ROWS` rows, in which every column is read.
 * `isAhead` says that earlier batches are still under way. The answer is then a guess, and may lack columns: the source
 * must ask again when the batch's turn comes.
 */
export type FieldsOf = (isEdge: boolean, isAhead?: boolean) => (Field | null)[];

/** The columns of one input. */
export interface Header {
  /** An unnamed column has an empty name. Where `mayGrow`, more are added before the batch that has them is planned. */
  readonly names: readonly string[];
  readonly mayGrow: boolean;
  /** Of delimited text: it hints at the decimal mark. */
  readonly delimiter?: string;
  /** Positions of columns that are read only if they are asked for by name, such as an object whose keys are columns. */
  readonly hidden?: ReadonlySet<number>;
  /** Positions of columns that the format declares as text. They stay text as keys, and get a note if read as numbers. */
  readonly declaredText?: ReadonlySet<number>;
  /** The names are distinct, and stand as they are, with their spaces. */
  readonly verbatim?: boolean;
}

/** One input, opened. */
export interface Source extends Header {
  batches(fieldsOf: FieldsOf): AsyncIterable<Batch>;
}
