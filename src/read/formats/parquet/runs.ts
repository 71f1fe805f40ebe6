// Small whole numbers as Parquet packs them: runs of one value, between groups of eight that are packed bit to bit.
import { readVarInt } from "../../libraries/parquet.ts";
import { readerOf } from "./stored.ts";

/** Fills `into` from `start` to `end` with numbers of `width` bits, lowest bit first, that begin at the byte `at`. */
export function unpackBits(bytes: Uint8Array, at: number, width: number, into: Int32Array, start: number, end: number): void {
  if (at + Math.ceil(((end - start) * width) / 8) > bytes.length) throw new Error("a page ends too soon");
  const mask = width === 32 ? -1 : ~(-1 << width);
  let bits = 0;
  let held = 0;
  for (let i = start; i < end; i++) {
    let byte = 0;
    for (; held < width; held += 8) {
      byte = bytes[at++];
      bits |= byte << held;
    }
    into[i] = bits & mask;
    held -= width;
    // Past 24 bits, the top of the last byte has fallen out of `bits`.
    bits = width > 24 ? byte >>> (8 - held) : bits >>> width;
  }
}

export function readRuns(bytes: Uint8Array, width: number, into: Int32Array): Int32Array {
  if (width > 32) throw new Error(`a page has numbers of ${width} bits`);
  const reader = readerOf(bytes);
  for (let filled = 0; filled < into.length; ) {
    const header = readVarInt(reader);
    const length = header >>> 1;
    const end = Math.min(into.length, filled + (header & 1 ? 8 * length : length));
    if (header & 1) {
      unpackBits(bytes, reader.offset, width, into, filled, end);
      reader.offset += length * width;
    } else {
      let value = 0;
      for (let bit = 0; bit < width; bit += 8) value |= reader.view.getUint8(reader.offset++) << bit;
      into.fill(value, filled, end);
    }
    filled = end;
  }
  return into;
}
