/**
 * A cell of a format that is not delimited text. A stored number comes as its shortest spelling in a `StoredNumber`;
 * a date as ISO 8601 text; `true`, `false` and nested values as their JSON text.
 */
export type Cell = string | StoredNumber | null;

/** A number that the format itself marks as one, so that no decimal comma, thousands mark or code rule applies. */
export interface StoredNumber {
  /** `-12.5`, `1e-7`, `9007199254740993`, `Infinity` or `NaN`. */
  numeral: string;
}

export interface RowBatch {
  /** A row may be shorter than the table is wide; the cells that it lacks are missing. */
  rows: Cell[][];
  /** Each row's line in the file, or its row number where the format has no lines. */
  lines: number[];
}

export interface RowSource {
  /**
   * The columns' names, where the format has them. The list grows as records bring new keys, always before the batch
   * that uses them. Undefined for a sheet, whose titles and header are among its rows.
   */
  names: string[] | undefined;
  batches: AsyncIterable<RowBatch>;
}
