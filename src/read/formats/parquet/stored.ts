// Values as Parquet stores them, before their declared type gives them a meaning.
import type { SchemaElement } from "../../libraries/parquet.ts";

export interface Stored {
  count: number;
  /** With no `spans`, just the values, end to end and little-endian. */
  bytes: Uint8Array;
  /** Of byte arrays: value `i` lies from `spans[2 * i]` to `spans[2 * i + 1]`. */
  spans?: Int32Array | undefined;
}

const WIDTHS: Record<string, number | undefined> = { INT32: 4, INT64: 8, INT96: 12, FLOAT: 4, DOUBLE: 8 };

/** Bytes in one number; undefined for a type that is no number. */
export function widthOf({ type = "BYTE_ARRAY" }: SchemaElement): number | undefined {
  return WIDTHS[type];
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** As hyparquet's functions take bytes. */
export function readerOf(bytes: Uint8Array): { view: DataView; offset: number } {
  return { view: viewOf(bytes), offset: 0 };
}

export function bytesAt({ bytes, spans }: Stored, i: number): Uint8Array {
  return bytes.subarray(spans?.[2 * i], spans?.[2 * i + 1]);
}

export function storedArrays(arrays: readonly Uint8Array[]): Stored {
  return joined(arrays.map((bytes) => ({ count: 1, bytes, spans: Int32Array.of(0, bytes.length) })));
}

export function joined(parts: readonly Stored[]): Stored {
  if (parts.length === 1) return parts[0];
  const count = parts.reduce((sum, part) => sum + part.count, 0);
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.bytes.length, 0));
  const spans = parts[0]?.spans && new Int32Array(2 * count);
  let [at, span] = [0, 0];
  for (const part of parts) {
    bytes.set(part.bytes, at);
    if (spans && part.spans) for (let i = 0; i < part.spans.length; i++) spans[span++] = at + part.spans[i];
    at += part.bytes.length;
  }
  return { count, bytes, spans };
}

export function between({ count, bytes, spans }: Stored, start: number, end: number): Stored {
  if (spans) return { count: end - start, bytes, spans: spans.subarray(2 * start, 2 * end) };
  const width = bytes.length / count;
  return { count: end - start, bytes: bytes.subarray(width * start, width * end) };
}

/** Where `slots` points to few of the values, only those. It is then changed to point to them. */
export function usedOf(stored: Stored, slots: Int32Array): Stored {
  const { count: all, bytes, spans } = stored;
  if (all <= 2 * slots.length) return stored;
  const from = spans ? new Uint8Array(spans.buffer, spans.byteOffset, spans.byteLength) : bytes;
  const width = from.length / all;
  const into = new Uint8Array(width * slots.length);
  let count = 0;
  for (let row = 0; row < slots.length; row++) {
    if (slots[row] < 0) continue;
    for (let i = 0; i < width; i++) into[width * count + i] = from[width * slots[row] + i];
    slots[row] = count++;
  }
  if (spans) return { count, bytes, spans: new Int32Array(into.buffer, 0, 2 * count) };
  return { count, bytes: into.subarray(0, width * count) };
}
