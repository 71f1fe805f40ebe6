// Integers, decimals and floats, with every digit.

import { writeShortest } from "../../../cells/shortest.ts";
import { EXACT_POWERS, splitDecimal } from "../../../cells/split-decimal.ts";
import { toHex } from "../../bytes/text.ts";
import { type Entries, newEntries, numberTag, setRest, setWord } from "./entries.ts";
import { bytesAt, type Stored, viewOf } from "./stored.ts";

/** Two decimals below this never round to one double, so one that gives a double back is its shortest spelling. */
const SHORT = 1e15;
/** Each rise of a column's decimal places starts the column again. */
const MOST_SHARED_PLACES = 9;

/** `upper * 2^32 + lower`, as its nearest double and the rest. */
function setWide(entries: Entries, i: number, upper: number, lower: number): void {
  const value = upper * 2 ** 32 + lower;
  entries.values[i] = value;
  if (Math.abs(value) >= 2 ** 53) setRest(entries, i, upper * 2 ** 32 - value + lower);
}

/** Of 32 or 64 bits. `scale` of their digits are decimals. */
export function integers({ count, bytes }: Stored, isSigned: boolean, scale: number): Entries {
  const entries = newEntries(count);
  const { values } = entries;
  const view = viewOf(bytes);
  entries.tags.fill(numberTag(-scale));
  if (bytes.length === 4 * count) {
    for (let i = 0; i < count; i++) values[i] = isSigned ? view.getInt32(4 * i, true) : view.getUint32(4 * i, true);
    return entries;
  }
  for (let i = 0; i < count; i++) {
    const upper = view.getInt32(8 * i + 4, true);
    setWide(entries, i, isSigned ? upper : upper >>> 0, view.getUint32(8 * i, true));
  }
  return entries;
}

function setLong(entries: Entries, i: number, bytes: Uint8Array, scale: number): void {
  const digits = BigInt.asIntN(8 * bytes.length, BigInt(`0x${toHex(bytes)}`));
  const { value, rest, exponent, long } = splitDecimal(String(digits), -scale);
  entries.tags[i] = numberTag(exponent);
  entries.values[i] = long ? entries.longs.push(long) - 1 : value;
  setRest(entries, i, rest);
}

/** A decimal of 1,000 digits takes no more bytes. */
const LONGEST_DECIMAL = 416;

/** In two's complement of any length, with the highest byte first. */
export function decimals(stored: Stored, scale: number): Entries {
  const { count, bytes, spans = [] } = stored;
  const entries = newEntries(count);
  entries.tags.fill(numberTag(-scale));
  for (let i = 0; i < count; i++) {
    const [start, end] = [spans[2 * i], spans[2 * i + 1]];
    if (end - start > LONGEST_DECIMAL) throw new Error("a decimal has more than 1,000 digits");
    const lowerStart = Math.max(start, end - 4);
    let upper = start < end && bytes[start] > 127 ? -1 : 0;
    let lower = upper;
    // Once it is past 32 bits, `upper` may round, but it never comes back.
    for (let at = start; at < lowerStart; at++) upper = upper * 256 + bytes[at];
    for (let at = lowerStart; at < end; at++) lower = (lower << 8) | bytes[at];
    if (Math.abs(upper) < 2 ** 31) setWide(entries, i, upper, lower >>> 0);
    else setLong(entries, i, bytesAt(stored, i), scale);
  }
  return entries;
}

/** Each counts as its shortest spelling. Where they can, all get one exponent, which is the fastest to sum. */
export function doubles(all: Float64Array): Entries {
  const entries = newEntries(all.length);
  const { tags, values } = entries;
  let rests: Int32Array | undefined;
  let places = 0;
  let isShared = true;
  for (let i = 0; i < all.length; i++) {
    const x = all[i];
    const digits = Math.floor(x * EXACT_POWERS[places] + 0.5);
    if (digits / EXACT_POWERS[places] === x && Math.abs(digits) < SHORT) {
      tags[i] = numberTag(-places);
      values[i] = digits;
    } else if (Number.isNaN(x)) setWord(entries, i, "NaN");
    else {
      rests ??= new Int32Array(all.length);
      const exponent = writeShortest(x, values, rests, i);
      tags[i] = numberTag(exponent);
      if (rests[i] !== 0) entries.rests = rests;
      isShared &&= -exponent > places && -exponent <= MOST_SHARED_PLACES && Math.abs(values[i]) < SHORT;
      if (!isShared) continue;
      places = -exponent;
      i = -1;
    }
  }
  return entries;
}
