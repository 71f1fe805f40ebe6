// The values of one page, in any encoding but that of a dictionary.
import {
  alpDecode,
  deltaBinaryUnpack,
  deltaByteArray,
  deltaLengthByteArray,
  type SchemaElement,
} from "../../libraries/parquet.ts";
import { readerOf, type Stored, storedArrays, viewOf, widthOf } from "./stored.ts";

function endsTooSoon(): Error {
  return new Error("a page ends too soon");
}

/** Each has its length before it. */
function plainArrays(bytes: Uint8Array, count: number): Stored {
  if (4 * count > bytes.length) throw endsTooSoon();
  const view = viewOf(bytes);
  const spans = new Int32Array(2 * count);
  for (let i = 0, at = 0; i < count; i++) {
    spans[2 * i] = at + 4;
    at += 4 + view.getUint32(at, true);
    if (at > bytes.length) throw endsTooSoon();
    spans[2 * i + 1] = at;
  }
  return { count, bytes, spans };
}

function sizeOf(bytes: Uint8Array, count: number, element: SchemaElement): number {
  const size = widthOf(element) ?? element.type_length ?? NaN;
  if (!(size > 0 && size * count <= bytes.length)) throw endsTooSoon();
  return size;
}

function plain(bytes: Uint8Array, count: number, element: SchemaElement): Stored {
  if (element.type === "BYTE_ARRAY") return plainArrays(bytes, count);
  const size = sizeOf(bytes, count, element);
  if (widthOf(element)) return { count, bytes: bytes.subarray(0, size * count) };
  return { count, bytes, spans: new Int32Array(2 * count).map((_, i) => size * ((i + 1) >> 1)) };
}

/** The first bytes of all the values come first, then the second bytes, and so on. */
function unsplit(streams: Uint8Array, count: number, element: SchemaElement): Stored {
  const size = sizeOf(streams, count, element);
  const bytes = new Uint8Array(size * count);
  for (let byte = 0, at = 0; byte < size; byte++)
    for (let i = 0; i < count; i++) bytes[size * i + byte] = streams[at++];
  return plain(bytes, count, element);
}

function storedNumbers(numbers: ArrayBufferView, count: number): Stored {
  return { count, bytes: new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength) };
}

export function readValues(bytes: Uint8Array, count: number, encoding: string, element: SchemaElement): Stored {
  const { type } = element;
  if (encoding === "PLAIN" || count === 0) return plain(bytes, count, element);
  if (encoding === "BYTE_STREAM_SPLIT") return unsplit(bytes, count, element);
  if (encoding === "DELTA_BINARY_PACKED" && (type === "INT32" || type === "INT64")) {
    const numbers = type === "INT32" ? new Int32Array(count) : new BigInt64Array(count);
    deltaBinaryUnpack(readerOf(bytes), count, numbers);
    return storedNumbers(numbers, count);
  }
  if (encoding === "ALP" && (type === "FLOAT" || type === "DOUBLE")) {
    return storedNumbers(alpDecode(readerOf(bytes), count, type) as ArrayBufferView, count);
  }
  if (/^DELTA_(?:LENGTH_)?BYTE_ARRAY$/.test(encoding) && !widthOf(element)) {
    const arrays = new Array<Uint8Array>(count);
    (encoding === "DELTA_BYTE_ARRAY" ? deltaByteArray : deltaLengthByteArray)(readerOf(bytes), count, arrays);
    return storedArrays(arrays);
  }
  throw new Error(`a page of ${type} has the unknown encoding ${encoding}`);
}
