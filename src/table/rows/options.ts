import type { GivenType } from "../batch/source.ts";

/** Which rows and columns count, and what their cells mean. */
export interface RowOptions {
  decimal?: "." | ",";
  /** How to read `01/02/2024`, where a column's own dates do not tell. */
  dateOrder?: "day-first" | "month-first";
  /** A type for each named column. */
  types?: Readonly<Record<string, GivenType>>;
  /** Names, or positions from 1. */
  columns?: readonly (string | number)[];
  /** Conditions such as `price>=10`. Only the rows that meet all of them are kept. */
  where?: readonly string[];
  /** The column that says how many times each row counts. */
  weights?: string | number;
  /** Keeps the rows that sum up others. */
  keepTotals?: boolean;
}
