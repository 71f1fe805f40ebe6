// The pages of one column in one row group.
import { crc32 } from "../../bytes/crc32.ts";
import { parquetHeader } from "../../libraries/parquet.ts";
import { MAX_ROW_GROUP_BYTES, MAX_ROW_GROUP_VALUES } from "../limits.ts";
import type { Unpack } from "./codecs.ts";
import type { Leaf } from "./schema.ts";
import { readerOf, viewOf } from "./stored.ts";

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
  /** Its cells, with the nulls; 0 unless it is a page of data. */
  length: number;
  packed: Uint8Array;
  unpack: Unpack;
}

/** The parts of a page of data. */
export interface Body {
  /** They tell where each list starts. */
  repetitions: Uint8Array;
  /** The definition levels, which tell the nulls. */
  levels: Uint8Array;
  values: Uint8Array;
  encoding: string;
}

export function* pagesOf({ bytes, unpack }: Chunk): Generator<Page> {
  const reader = readerOf(bytes);
  let [allBytes, allCells] = [0, 0];
  while (reader.offset < bytes.length - 1) {
    const header = parquetHeader(reader);
    const { compressed_page_size: size, uncompressed_page_size: fullSize } = header;
    const length = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    allBytes += fullSize;
    allCells += length;
    reader.offset += size;
    const fits = reader.offset <= bytes.length && allBytes <= MAX_ROW_GROUP_BYTES && allCells <= MAX_ROW_GROUP_VALUES;
    if (!fits || Math.min(size, fullSize, length) < 0) throw new Error("a page is larger than its column");
    yield { header, length, packed: bytes.subarray(reader.offset - size, reader.offset), unpack };
  }
}

/** A writer may leave the checksum out. */
function checked({ header, packed }: Page): Uint8Array {
  if (header.crc !== undefined && header.crc !== crc32(packed)) throw new Error("a page fails its checksum");
  return packed;
}

export function unpacked(page: Page): Uint8Array {
  return page.unpack(checked(page), page.header.uncompressed_page_size);
}

/** Bytes with their length before them, and the bytes after those. */
export function measured(bytes: Uint8Array): [Uint8Array, Uint8Array] {
  const end = 4 + viewOf(bytes).getUint32(0, true);
  return [bytes.subarray(4, end), bytes.subarray(end)];
}

function splitLevels(bytes: Uint8Array, most: number, encoding: string | undefined): [Uint8Array, Uint8Array] {
  if (most === 0) return [bytes.subarray(0, 0), bytes];
  if (encoding !== "RLE") throw new Error(`its levels have the encoding ${encoding}, which is out of use`);
  return measured(bytes);
}

export function bodyOf(page: Page, { depth, lists }: Leaf): Body {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = page.header;
  if (!second) {
    const [repetitions, rest] = splitLevels(unpacked(page), lists, first?.repetition_level_encoding);
    const [levels, values] = splitLevels(rest, depth, first?.definition_level_encoding);
    return { repetitions, levels, values, encoding: String(first?.encoding) };
  }
  // In the second version, the levels are not packed.
  const bytes = checked(page);
  const start = second.repetition_levels_byte_length;
  const end = start + second.definition_levels_byte_length;
  if (!(start >= 0 && end >= start)) throw new Error("a page is larger than its column");
  const values = second.is_compressed ? page.unpack(bytes.subarray(end), size - end) : bytes.subarray(end);
  return {
    repetitions: bytes.subarray(0, start),
    levels: bytes.subarray(start, end),
    values,
    encoding: String(second.encoding),
  };
}
