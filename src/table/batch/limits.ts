// What a table may hold. The limits of JSON, workbooks and Parquet are in read/formats/limits.ts.

/** Bytes in one row, and so in one cell. */
export const MAX_ROW_BYTES: number = 16 * 2 ** 20;
export const MAX_COLUMNS = 100_000;
export const MAX_GROUPS = 100_000;
/** Groups times columns, different values that are counted, or outliers that are listed. */
export const MAX_SUMMARIES = 1_000_000;
/** Columns in a matrix of correlations. */
export const MAX_CORRELATED = 2000;
export const MAX_THREADS = 64;

/** A limit as messages print it. */
export function spell(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ",");
}
