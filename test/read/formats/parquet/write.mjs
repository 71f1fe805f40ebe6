// A small writer of Parquet files with one column, a page at a time, from the format's definition in Thrift.
import { crc32 } from "node:zlib";

export const [INT32, INT64, INT96, FLOAT, DOUBLE, BYTE_ARRAY, FIXED] = [1, 2, 3, 4, 5, 6, 7];
export const [SNAPPY, LZO, LZ4_RAW] = [1, 3, 7];

const varint = (n) => (n < 128n ? [Number(n)] : [Number(n & 127n) | 128, ...varint(n >> 7n)]);
const zigzag = (n) => varint(n < 0n ? -2n * n - 1n : 2n * n);

/** A value's type and bytes. A struct is an object whose keys are the ids of its fields. */
function thrift(value) {
  if (typeof value === "boolean") return [value ? 1 : 2, []];
  if (typeof value === "string") return [8, [value.length, ...Buffer.from(value)]];
  if (typeof value !== "object") return [typeof value === "bigint" ? 6 : 5, zigzag(BigInt(value))];
  if (Array.isArray(value))
    return [9, [(value.length << 4) | thrift(value[0] ?? {})[0], ...value.flatMap((item) => thrift(item)[1])]];
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return [12, [...fields.flatMap(([id, field]) => [thrift(field)[0], ...zigzag(BigInt(id)), ...thrift(field)[1]]), 0]];
}

function page(kind, body, { size = body.length, checksum = crc32(Uint8Array.from(body)) | 0 }) {
  return [...thrift({ ...kind, 2: size, 3: body.length, 4: checksum })[1], ...body];
}

export const dictionaryPage = (count, body, options = {}) => page({ 1: 2, 7: { 1: count, 2: 0 } }, body, options);
export const dataPage = (count, body, options = {}) =>
  page({ 1: 0, 5: { 1: count, 2: options.isIndexed ? 8 : 0, 3: 3, 4: 3 } }, body, options);

/** `element` has the fields of the column's schema element, by id. It is required unless they say otherwise. */
export function parquet(element, rows, pages, codec = 0) {
  const body = pages.flat();
  const [count, size] = [BigInt(rows), BigInt(body.length)];
  const chunk = { 2: 4n, 3: { 1: element[1], 2: [0], 3: ["x"], 4: codec, 5: count, 6: size, 7: size, 9: 4n } };
  const schema = [
    { 4: "root", 5: 1 },
    { 3: 0, 4: "x", ...element },
  ];
  const [, footer] = thrift({ 1: 1, 2: schema, 3: count, 4: rows ? [{ 1: [chunk], 2: size, 3: count }] : [] });
  const parts = ["PAR1", body, footer, Uint32Array.of(footer.length).buffer, "PAR1"];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

export const bytesOf = (numbers) => [...new Uint8Array(numbers.buffer)];

/** One plain page of a typed array. */
export const plain = (element, numbers) =>
  parquet(element, numbers.length, [dataPage(numbers.length, bytesOf(numbers))]);
