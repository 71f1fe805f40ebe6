// A zip archive's directory. Unzipping libraries trust the sizes that it states and skip its checksums; this does neither.
import { crc32 } from "../../bytes/crc32.ts";
import { utf8 } from "../../bytes/text.ts";
import { Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream, zlibInflate, zlibInflateInit2 } from "../../libraries/gzip.ts";

export interface ZipEntry {
  path: string;
  /** As the directory states it. */
  size: number;
  /** The content, in pieces that each hold until the next. Throws as soon as it passes `size`, and at its end if the checksum is wrong. */
  unpack(): Generator<Uint8Array>;
}

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_END_64 = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const PIECE_BYTES = 2 ** 15;
/** zlib's way to say: the largest window, and no header. */
const RAW_WINDOW_BITS = -15;

function findLast(zip: DataView, signature: number, from: number): number {
  for (let at = from; at >= 0; at--) if (zip.getUint32(at, true) === signature) return at;
  throw new Error("its end is missing");
}

/** Throws if the archive is cut off or damaged. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const zip = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = findLast(zip, DIRECTORY_END, bytes.length - 20);
  let at = zip.getUint32(end + 16, true);
  if (at === SEE_ZIP64) at = Number(zip.getBigUint64(findLast(zip, DIRECTORY_END_64, end) + 48, true));
  const entries: ZipEntry[] = [];
  while (zip.getUint32(at, true) === DIRECTORY_ENTRY) {
    entries.push(readEntry(bytes, zip, at));
    at += 46 + zip.getUint16(at + 28, true) + zip.getUint16(at + 30, true) + zip.getUint16(at + 32, true);
  }
  if (!entries.length) throw new Error("its directory is missing");
  return entries;
}

function readEntry(bytes: Uint8Array, zip: DataView, at: number): ZipEntry {
  let extra = at + 46 + zip.getUint16(at + 28, true);
  const path = utf8(bytes.subarray(at + 46, extra)).replaceAll("\\", "/");
  const fields = [24, 20, 42].map((field) => zip.getUint32(at + field, true));
  if (fields.includes(SEE_ZIP64)) {
    while (zip.getUint16(extra, true) !== 1) extra += 4 + zip.getUint16(extra + 2, true);
    for (let i = 0, wide = extra + 4; i < fields.length; i++) {
      if (fields[i] !== SEE_ZIP64) continue;
      fields[i] = Number(zip.getBigUint64(wide, true));
      wide += 8;
    }
  }
  const [size, packedSize, header] = fields;
  function* unpack(): Generator<Uint8Array> {
    const start = header + 30 + zip.getUint16(header + 26, true) + zip.getUint16(header + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    let [length, checksum] = [0, 0];
    for (const piece of zip.getUint16(at + 10, true) === STORED ? stored(packed) : inflated(packed, path)) {
      length += piece.length;
      if (length > size) throw new Error(`${path} does not unpack to its stated size`);
      checksum = crc32(piece, checksum);
      yield piece;
    }
    if (length !== size || checksum !== zip.getInt32(at + 16, true)) throw new Error(`${path} fails its checksum`);
  }
  return { path, size, unpack };
}

function* inflated(packed: Uint8Array, path: string): Generator<Uint8Array> {
  const stream = new ZStream();
  zlibInflateInit2(stream, RAW_WINDOW_BITS);
  Object.assign(stream, { input: packed, next_in: 0, avail_in: packed.length });
  const output = new Uint8Array(PIECE_BYTES);
  for (let status: number = Z_OK; status !== Z_STREAM_END; ) {
    Object.assign(stream, { output, next_out: 0, avail_out: output.length });
    status = zlibInflate(stream, Z_NO_FLUSH);
    if (status !== Z_OK && status !== Z_STREAM_END) throw new Error(`${path} does not unpack`);
    yield output.subarray(0, stream.next_out);
  }
}

function* stored(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES);
}
