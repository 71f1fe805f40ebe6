// Unzipping libraries trust the sizes that an archive states, or guess where an entry ends. zlib enforces a limit.
import { crc32, inflateRawSync } from "node:zlib";

export interface ZipEntry {
  path: string;
  /** As the directory states it. */
  size: number;
  /** Throws unless the content has the stated size and checksum, and never unpacks more than that size. */
  unpack(): Buffer;
}

const DIRECTORY_END = "PK\x05\x06";
const DIRECTORY_END_64 = "PK\x06\x06";
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP64 = 0xffffffff;

/** The entries of a zip archive. Throws if it is cut off or damaged. */
export function listZip(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(DIRECTORY_END, undefined, "latin1");
  if (end < 0) throw new Error("its end is missing");
  let at = zip.readUInt32LE(end + 16);
  if (at === SEE_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(DIRECTORY_END_64, end, "latin1") + 48));
  const entries: ZipEntry[] = [];
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    entries.push(readEntry(zip, at));
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  if (!entries.length) throw new Error("its directory is missing");
  return entries;
}

function readEntry(zip: Buffer, at: number): ZipEntry {
  let extra = at + 46 + zip.readUInt16LE(at + 28);
  const path = zip.toString("utf8", at + 46, extra).replaceAll("\\", "/");
  const fields = [24, 20, 42].map((field) => zip.readUInt32LE(at + field));
  if (fields.includes(SEE_ZIP64)) {
    while (zip.readUInt16LE(extra) !== 1) extra += 4 + zip.readUInt16LE(extra + 2);
    for (let i = 0, wide = extra + 4; i < fields.length; i++) {
      if (fields[i] !== SEE_ZIP64) continue;
      fields[i] = Number(zip.readBigUInt64LE(wide));
      wide += 8;
    }
  }
  const [size, packedSize, header] = fields;
  const unpack = (): Buffer => {
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const stored = zip.readUInt16LE(at + 10) === 0;
    const content = stored ? packed : inflate(packed, size, path);
    if (content.length !== size || crc32(content) !== zip.readUInt32LE(at + 16))
      throw new Error(`${path} fails its checksum`);
    return content;
  };
  return { path, size, unpack };
}

function inflate(packed: Buffer, size: number, path: string): Buffer {
  try {
    // One chunk of the final size spares a copy.
    return inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
  } catch (cause) {
    throw new Error(`${path} does not unpack to its stated size`, { cause });
  }
}
