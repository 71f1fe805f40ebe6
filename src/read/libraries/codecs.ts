// Parquet's codecs, but for Snappy. The entry of hyparquet-compressors needs WebAssembly, and its parts have no types.
import { decompress } from "fzstd";
import type { Compressors } from "hyparquet";
// @ts-expect-error
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
// @ts-expect-error
import { gunzip } from "hyparquet-compressors/src/gzip.js";
// @ts-expect-error
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";

export const CODECS: Compressors = {
  BROTLI: decompressBrotli,
  GZIP: (packed, length) => gunzip(packed, new Uint8Array(length)),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
  ZSTD: (packed) => decompress(packed),
};
