// The pages of one column in one row group.
import { crc32 } from "../../bytes/crc32.ts";
import { parquetHeader } from "../../libraries/parquet.ts";
import { MAX_ROW_GROUP_BYTES } from "../limits.ts";
import type { Unpack } from "./codecs.ts";
import { readerOf } from "./stored.ts";

/** The rows from `start` to `end` of a row group that has `rows`. */
export interface Slice {
  start: number;
  end: number;
  rows: number;
}

export interface Chunk {
  bytes: Uint8Array;
  unpack: Unpack;
}

export interface Page {
  header: ReturnType<typeof parquetHeader>;
  packed: Uint8Array;
}

export function* pagesOf(bytes: Uint8Array): Generator<Page> {
  const reader = readerOf(bytes);
  let unpacked = 0;
  while (reader.offset < bytes.length - 1) {
    const header = parquetHeader(reader);
    const { compressed_page_size: size, uncompressed_page_size: fullSize } = header;
    unpacked += fullSize;
    if (!(size >= 0 && reader.offset + size <= bytes.length && fullSize >= 0 && unpacked <= MAX_ROW_GROUP_BYTES)) {
      throw new Error("a page is larger than its column");
    }
    reader.offset += size;
    yield { header, packed: bytes.subarray(reader.offset - size, reader.offset) };
  }
}

/** A writer may leave the checksum out. */
export function checkPage({ header, packed }: Page): void {
  if (header.crc !== undefined && header.crc !== crc32(packed)) throw new Error("a page fails its checksum");
}
