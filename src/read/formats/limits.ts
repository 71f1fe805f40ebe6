// What JSON, workbooks and Parquet may hold. Each is checked before the memory or time that it guards is spent.

/** Arrays and objects inside one another. */
export const MAX_JSON_DEPTH = 512;

/** Distinct keys in a file's records. Each makes every later row longer, whether the row has it or not. */
export const MAX_JSON_KEYS = 20_000;

/** New keys of a nested object, after the first rows that have it. */
export const MAX_LATE_JSON_KEYS = 1000;

/** Cells in a table of records that has a value in less than one cell of `SPARSEST_JSON`: its keys are data. */
export const MAX_SPARSE_JSON_CELLS = 5_000_000;
export const SPARSEST_JSON = 1000;

/** What may be held at once, of one record or of an object of columns. A list of records may be of any length. */
export const MAX_JSON_CHARACTERS = 250_000_000;
export const MAX_JSON_VALUES = 10_000_000;

/** Bytes of XML in a workbook, once unpacked. */
export const MAX_WORKBOOK_BYTES = 400_000_000;

/** Cells, empty ones too, in the rectangle from A1 to a sheet's last row and column. */
export const MAX_SHEET_CELLS = 50_000_000;

/** Values, and bytes once unpacked, in one row group of a Parquet file. It may have any number of row groups. */
export const MAX_ROW_GROUP_VALUES = 150_000_000;
export const MAX_ROW_GROUP_BYTES = 2_000_000_000;
