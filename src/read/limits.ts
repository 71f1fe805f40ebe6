// What a table may hold. The limits of JSON, workbooks and Parquet are in formats/limits.ts.
export { spell } from "./formats/limits.ts";

/** Bytes in one row, and so in one cell. */
export const MAX_ROW_BYTES: number = 16 * 2 ** 20;
export const MAX_COLUMNS = 100_000;
export const MAX_GROUPS = 100_000;
/** Groups times columns. */
export const MAX_SUMMARIES = 1_000_000;
/** Columns in a matrix of correlations. */
export const MAX_CORRELATED = 2000;
/** Of a number as it is typed. */
export const MAX_DIGITS = 1000;
export const MAX_EXPONENT = 1000;
export const MAX_THREADS = 64;
