// Small whole numbers as Parquet packs them: runs of one value, between groups of eight that are packed bit to bit.
import { readVarInt } from "../../libraries/parquet.ts";
import { readerOf } from "./stored.ts";

/** A number of up to this many bits lies within the four bytes from where it starts. */
const WORD_WIDTH = 25;

/** Fills `into` from `start` to `end` with numbers of `width` bits, lowest bit first. Gives the greatest. */
export function unpackBits(
  view: DataView,
  at: number,
  width: number,
  into: Int32Array,
  start: number,
  end: number,
): number {
  if (at + Math.ceil(((end - start) * width) / 8) > view.byteLength) throw new Error("a page ends too soon");
  const lastWord = width > WORD_WIDTH ? -1 : view.byteLength - 4;
  const mask = ~(-1 << width);
  let greatest = 0;
  let shift = 0;
  let i = start;
  for (; i < end && at <= lastWord; i++) {
    const number = (view.getInt32(at, true) >> shift) & mask;
    into[i] = number;
    if (number > greatest) greatest = number;
    shift += width;
    at += shift >> 3;
    shift &= 7;
  }
  for (; i < end; i++) {
    let number = 0;
    for (let bit = 0; bit < width; bit++, shift++)
      number |= ((view.getUint8(at + (shift >> 3)) >> (shift & 7)) & 1) << bit;
    at += shift >> 3;
    shift &= 7;
    into[i] = number;
    greatest = Math.max(greatest, number >>> 0);
  }
  return greatest;
}

/** Fills `into`, and gives the greatest number. */
export function readRuns(bytes: Uint8Array, width: number, into: Int32Array): number {
  if (width > 32) throw new Error(`a page has numbers of ${width} bits`);
  const reader = readerOf(bytes);
  let greatest = 0;
  for (let filled = 0; filled < into.length; ) {
    const header = readVarInt(reader);
    const length = header >>> 1;
    const end = Math.min(into.length, filled + (header & 1 ? 8 * length : length));
    if (header & 1) {
      greatest = Math.max(greatest, unpackBits(reader.view, reader.offset, width, into, filled, end));
      reader.offset += length * width;
    } else {
      let number = 0;
      for (let bit = 0; bit < width; bit += 8) number |= reader.view.getUint8(reader.offset++) << bit;
      into.fill(number, filled, end);
      greatest = Math.max(greatest, number >>> 0);
    }
    filled = end;
  }
  return greatest;
}

/** Whether the first `count` numbers, of one byte at most, are one run of this number. */
export function isOneRun(bytes: Uint8Array, number: number, count: number): boolean {
  const reader = readerOf(bytes);
  const header = readVarInt(reader);
  return (header & 1) === 0 && header >>> 1 >= count && bytes[reader.offset] === number;
}
