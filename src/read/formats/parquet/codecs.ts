// Unpacks a page.
import { type CompressionCodec, readVarInt, snappyUncompress, snappyUncompressor } from "../../libraries/parquet.ts";
import { readerOf } from "./stored.ts";

/** Throws unless the result has this length. */
export type Unpack = (packed: Uint8Array, length: number) => Uint8Array;

function plainSnappy(packed: Uint8Array, length: number): Uint8Array {
  const page = new Uint8Array(length);
  snappyUncompress(packed, page);
  return page;
}

function fastestSnappy(): Unpack {
  try {
    return snappyUncompressor();
  } catch {
    // There is no WebAssembly, or the page forbids it.
    return plainSnappy;
  }
}

let unpackSnappy: Unpack | undefined;

function snappy(packed: Uint8Array, length: number): Uint8Array {
  if (readVarInt(readerOf(packed)) !== length) throw new Error("a page does not unpack to its stated size");
  unpackSnappy ??= fastestSnappy();
  return unpackSnappy(packed, length);
}

/** Undefined for a codec that is not read. */
export async function unpackerOf(codec: CompressionCodec): Promise<Unpack | undefined> {
  if (codec === "UNCOMPRESSED") return (packed) => packed;
  const unpack = codec === "SNAPPY" ? snappy : (await import("../../libraries/codecs.ts")).CODECS[codec];
  if (!unpack) return undefined;
  return (packed, length) => {
    // Nothing, as among nulls alone, is packed in a way of its own by each writer.
    const page = length === 0 ? new Uint8Array(0) : unpack(packed, length);
    if (page.length !== length) throw new Error("a page does not unpack to its stated size");
    return page;
  };
}
