// The footer, which says what a Parquet file holds and where.
import { DataError } from "../../../table/batch/errors.ts";
import { spell } from "../../../table/batch/limits.ts";
import { latin1 } from "../../bytes/text.ts";
import { type CompressionCodec, type FileMetaData, parquetMetadata, type RowGroup } from "../../libraries/parquet.ts";
import { MAX_ROW_GROUP_BYTES, MAX_ROW_GROUP_VALUES } from "../limits.ts";
import { viewOf } from "./stored.ts";

export interface ParquetFile {
  /** As messages name it. */
  name: string;
  size: number;
  /** In a buffer of their own. */
  slice(start: number, end: number): Promise<Uint8Array>;
}

export interface PackedChunk {
  bytes: Uint8Array;
  codec: CompressionCodec;
}

/** The footer's length, and `PAR1`. */
const END_BYTES = 8;

function checkLimits({ columns, num_rows: rows }: RowGroup, name: string): void {
  if (!(rows >= 0)) throw new Error("a row group has no count of rows");
  let [values, bytes] = [0, 0];
  for (const { meta_data: chunk } of columns) {
    values += Math.max(Number(chunk?.num_values ?? 0), Number(rows));
    bytes += Number(chunk?.total_uncompressed_size ?? 0);
  }
  if (values <= MAX_ROW_GROUP_VALUES && bytes <= MAX_ROW_GROUP_BYTES) return;
  throw new DataError(
    `${name}: a row group is above the limit of ${spell(MAX_ROW_GROUP_VALUES)} values or ${MAX_ROW_GROUP_BYTES / 1e9} GB unpacked; ` +
      "write the file with smaller row groups",
  );
}

export async function readFooter({ name, size, slice }: ParquetFile): Promise<FileMetaData> {
  const end = await slice(Math.max(0, size - END_BYTES), size);
  if (latin1(end.subarray(4)) !== "PAR1") throw new Error("its end is missing");
  const start = size - END_BYTES - viewOf(end).getUint32(0, true);
  if (start < 0) throw new Error("its footer is longer than the file");
  const metadata = parquetMetadata(await slice(start, size), { geoparquet: false });
  for (const group of metadata.row_groups) checkLimits(group, name);
  return metadata;
}

export async function readChunk(
  { name, size, slice }: ParquetFile,
  group: RowGroup,
  position: number,
): Promise<PackedChunk> {
  const { meta_data: chunk, file_path: elsewhere, crypto_metadata: encryption } = group.columns[position];
  if (encryption)
    throw new DataError(`${name} has an encrypted column, which cannot be read; write it again without encryption`);
  if (elsewhere) throw new DataError(`${name} only lists other Parquet files, such as ${elsewhere}; name those`);
  if (!chunk) throw new Error("a column is missing");
  // Some writers put 0 for a page that is not there.
  const start = Math.min(...[chunk.dictionary_page_offset, chunk.data_page_offset].map((at) => Number(at) || Infinity));
  const end = start + Number(chunk.total_compressed_size);
  if (!(start > 0 && start <= end && end <= size)) throw new Error("a column lies outside the file");
  return { bytes: await slice(start, end), codec: chunk.codec };
}
