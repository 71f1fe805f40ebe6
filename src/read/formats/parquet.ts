import { DataError } from "../../table/batch/errors.ts";
import { spell } from "../../table/batch/limits.ts";
import {
  type AsyncBuffer,
  compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
} from "../libraries/parquet.ts";
import type { Cell, RowBatch, RowSource } from "../rows.ts";
import { BATCH_ROWS, type FormatContext } from "./context.ts";
import { MAX_ROW_GROUP_BYTES, MAX_ROW_GROUP_VALUES } from "./limits.ts";
import { claimColumn, PARSERS, type ToCell } from "./parquet-cells.ts";

export interface RandomAccess {
  byteLength: number;
  slice(start: number, end: number): Promise<ArrayBuffer> | ArrayBuffer;
}

/** Reads a Parquet file, one row group at a time. */
export async function readParquet(input: RandomAccess, { name }: FormatContext): Promise<RowSource> {
  const file: AsyncBuffer = {
    byteLength: input.byteLength,
    // A damaged file can point anywhere.
    slice: (start, end = input.byteLength) =>
      input.slice(Math.min(Math.max(start, 0), input.byteLength), Math.min(end, input.byteLength)),
  };
  try {
    const metadata = await parquetMetadataAsync(file, { geoparquet: false });
    checkLimits(metadata, name);
    const elements = parquetSchema(metadata).children.map(({ element }) => element);
    const names = elements.map((element) => element.name);
    if (new Set(names).size < names.length)
      throw new DataError(`${name}: two Parquet columns have the same name; rename one`);
    return { names, batches: batches(file, metadata, names, elements.map(claimColumn), name) };
  } catch (cause) {
    throw damaged(name, cause);
  }
}

function damaged(name: string, cause: unknown): DataError {
  if (cause instanceof DataError) return cause;
  const reason = (cause as Error).message;
  return new DataError(`${name}: the Parquet file is cut off or damaged (${reason}); write or copy it again`, {
    cause,
  });
}

function checkLimits({ row_groups: groups }: FileMetaData, name: string): void {
  for (const { columns, num_rows: rows } of groups) {
    let [values, bytes] = [0, 0];
    for (const { meta_data: chunk } of columns) {
      values += Math.max(Number(chunk?.num_values ?? 0), Number(rows));
      bytes += Number(chunk?.total_uncompressed_size ?? 0);
    }
    if (values <= MAX_ROW_GROUP_VALUES && bytes <= MAX_ROW_GROUP_BYTES) continue;
    throw new DataError(
      `${name}: a row group is above the limit of ${spell(MAX_ROW_GROUP_VALUES)} values or ${MAX_ROW_GROUP_BYTES / 1e9} GB unpacked; ` +
        "write the file with smaller row groups",
    );
  }
}

async function* batches(
  file: AsyncBuffer,
  metadata: FileMetaData,
  names: string[],
  toCells: ToCell[],
  name: string,
): AsyncGenerator<RowBatch> {
  try {
    const scan = await parquetScan({ file, metadata, compressors, parsers: PARSERS, utf8: false });
    for (const { rowStart, rowEnd } of scan.ranges) {
      const columns: ArrayLike<unknown>[] = [];
      for (const column of names) columns.push(await scan.readColumn({ column, rowStart, rowEnd }));
      const length = rowEnd - rowStart;
      if (columns.some((column) => column.length !== length)) throw new Error("a column is shorter than its row group");
      for (let start = 0; start < length; start += BATCH_ROWS) {
        const batch: RowBatch = { rows: [], lines: [] };
        for (let i = start; i < Math.min(start + BATCH_ROWS, length); i++) {
          batch.rows.push(
            columns.map(
              (column, j): Cell => (column[i] === null || column[i] === undefined ? null : toCells[j](column[i])),
            ),
          );
          batch.lines.push(rowStart + i + 1);
        }
        yield batch;
      }
    }
  } catch (cause) {
    throw damaged(name, cause);
  }
}
