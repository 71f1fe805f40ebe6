import { readFileSync } from "node:fs";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { readRuns } from "../../../../src/read/formats/parquet/runs.ts";
import { openParquet } from "../../../../src/read/formats/parquet/source.ts";
import { inline } from "../../../../src/read/platform/workers.ts";
import { HEAD_ROWS } from "../../../../src/table/batch/source.ts";
import { textAt } from "../../../../src/table/batch/values.ts";
import { Random, times } from "../../../support/random.mjs";
import * as write from "./write.mjs";

const { bytesOf, dataPage, dictionaryPage, parquet, plain } = write;
const FIELD = { spelled: true, thorough: false, missing: [] };

/** Each column's cells as text, by name. */
async function read(file) {
  const bytes = new Uint8Array(file);
  const input = { name: "input", size: bytes.length, slice: async (start, end) => bytes.slice(start, end) };
  const source = await openParquet(input, { workers: inline });
  const { names } = source;
  const columns = names.map(() => []);
  for await (const batch of source.batches(() => names.map(() => FIELD))) {
    expect(batch.firstLine).toBe(columns[0].length + 1);
    batch.columns.forEach((cells, i) => {
      for (let row = 0; row < batch.rows; row++) columns[i].push(textAt(cells, row));
    });
  }
  return Object.fromEntries(names.map((name, i) => [name, columns[i]]));
}

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.parquet`, import.meta.url));

test.each(["duckdb", "polars"])("every type that %s writes is read without rounding", async (writer) => {
  const first = {
    long: "9007199254740993",
    unsigned: "18446744073709551615",
    float: "0.1",
    double: "0.1",
    cents: "-0.05",
    money: "123456789012345.678",
    wide: "-1.5",
    text: "é",
    flag: "true",
    day: "1969-12-31",
    moment: "1969-12-31T23:59:59.000001",
    zoned: "2024-03-25T10:00:00Z",
    clock: "01:02:03.500",
    list: "[1,2]",
    record: '{"x":"y"}',
    "record.x": "y",
    bytes: "\\xff",
  };
  expect(await read(fixture(writer))).toEqual(
    Object.fromEntries(Object.entries(first).map(([name, text]) => [name, [text, ""]])),
  );
});

test.each(["gzip", "brotli", "lz4"])("every row group is read, compressed with %s", async (codec) => {
  expect(await read(fixture(codec))).toEqual({ n: times(5000, (i) => String(i % 7)) });
});

test("values come back in any encoding, across pages and row groups", async () => {
  const random = new Random(1);
  const rows = HEAD_ROWS + 900;
  const column = (type, encoding, make) => ({
    name: type + encoding,
    type,
    encoding,
    data: times(rows, () => (random.chance(0.1) ? null : make())),
  });
  const long = () => BigInt.asIntN(64, random.bigint(random.integer(1, 64)));
  const price = () => random.integer(0, 9999) / random.pick([1, 10, 100]);
  const word = () => random.pick(["a", "é", "b c"]) + random.integer(0, 99);
  const columnData = [
    column("INT64", "PLAIN", long),
    column("INT64", "DELTA_BINARY_PACKED", long),
    column("INT32", "RLE_DICTIONARY", () => random.integer(-300, 300)),
    column("DOUBLE", "RLE_DICTIONARY", price),
    column("DOUBLE", "BYTE_STREAM_SPLIT", () => (random.chance(0.5) ? price() : random.bell())),
    ...["PLAIN", "DELTA_BYTE_ARRAY", "DELTA_LENGTH_BYTE_ARRAY"].map((encoding) => column("STRING", encoding, word)),
    column("BOOLEAN", "RLE", () => random.chance(0.5)),
  ];
  const columns = await read(parquetWriteBuffer({ columnData, rowGroupSize: HEAD_ROWS + 700, pageSize: 3000 }));
  for (const { name, data } of columnData) expect(columns[name].join(), name).toBe(data.join());
});

test("lists keep every digit, across pages and batches", async () => {
  const element = {
    name: "element",
    type: "INT64",
    converted_type: "DECIMAL",
    scale: 2,
    precision: 18,
    repetition_type: "OPTIONAL",
  };
  const schema = [
    { name: "root", num_children: 1 },
    { name: "x", converted_type: "LIST", repetition_type: "OPTIONAL", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    element,
  ];
  const lists = [[10n, null, 123456789012345678n], [], null];
  const texts = ['[0.1,null,"1234567890123456.78"]', "[]", ""];
  const data = times(HEAD_ROWS + 50, (i) => lists[i % 3]);
  const { x } = await read(
    parquetWriteBuffer({ columnData: [{ name: "x", data }], schema, pageSize: 2000, rowGroupSize: 1e5 }),
  );
  expect(x).toEqual(data.map((_, i) => texts[i % 3]));
});

test("runs of every width", () => {
  const random = new Random(2);
  for (let width = 1; width <= 32; width++) {
    const numbers = times(17, () => random.bigint(width));
    const littleEndian = (number, length) => times(length, (i) => Number((number >> BigInt(8 * i)) & 255n));
    const packed = numbers.slice(1).reduceRight((bits, number) => (bits << BigInt(width)) | number, 0n);
    const bytes = Uint8Array.of(
      2,
      ...littleEndian(numbers[0], Math.ceil(width / 8)),
      5,
      ...littleEndian(packed, 2 * width),
    );
    const read = new Int32Array(17);
    expect(readRuns(bytes, width, read)).toBe(Math.max(...numbers.map(Number)));
    expect([...read].map((number) => BigInt(number >>> 0))).toEqual(numbers);
  }
});

test("a decimal of any length keeps every digit", async () => {
  const random = new Random(3);
  const numbers = times(2000, () => BigInt(random.sign()) * (random.bigint(random.integer(17, 110)) * 10n + 1n));
  const body = numbers.flatMap((number) => {
    const length = Math.floor(number.toString(2).length / 8) + random.integer(1, 3);
    const hex = BigInt.asUintN(8 * length, number)
      .toString(16)
      .padStart(2 * length, "0");
    return [length, 0, 0, 0, ...Buffer.from(hex, "hex")];
  });
  const { x } = await read(
    parquet({ 1: write.BYTE_ARRAY, 6: 5, 7: 1, 8: 38 }, numbers.length, [dataPage(numbers.length, body)]),
  );
  expect(x.map((text) => BigInt(text.replace(/\.|e.*/g, "")))).toEqual(numbers);
  expect(x.map(Number)).toEqual(numbers.map((number) => Number(`${number}e-1`)));
});

test("a float counts as its own shortest spelling", async () => {
  const halves = Uint16Array.of(0x2e66, 0x7bff, 0x0001, 0xfc00, 0x7e00);
  expect((await read(plain({ 1: write.FIXED, 2: 2, 10: { 15: {} } }, halves))).x).toEqual([
    "0.1",
    "65500",
    "6e-8",
    "-Infinity",
    "NaN",
  ]);
  expect((await read(plain({ 1: write.FLOAT }, Float32Array.of(0.1, -3.4028235e38, 1e-45)))).x).toEqual([
    "0.1",
    "-3.4028235e+38",
    "1e-45",
  ]);
});

test("a timestamp keeps every nanosecond, and one with no year is text", async () => {
  const stamps = async (unit, ...ticks) =>
    (await read(plain({ 1: write.INT64, 10: { 8: { 1: false, 2: { [unit]: {} } } } }, BigInt64Array.from(ticks)))).x;
  expect(await stamps(3, 1700000000999999999n, 1700000001000000001n, -1n, -(2n ** 63n))).toEqual([
    ...[
      "2023-11-14T22:13:20.999999999",
      "2023-11-14T22:13:21.000000001",
      "1969-12-31T23:59:59.999999999",
      "1677-09-21T00:12:43.145224192",
    ],
  ]);
  expect(await stamps(2, 2n ** 63n - 1n, 1n - 2n ** 63n)).toEqual(["after the year 9999", "before the year 1"]);
  const julian = [...bytesOf(BigInt64Array.of(86399999999999n)), ...bytesOf(Int32Array.of(2440588))];
  expect((await read(parquet({ 1: write.INT96 }, 1, [dataPage(1, julian)]))).x).toEqual([
    "1970-01-01T23:59:59.999999999",
  ]);
});

test("a dictionary may give way to plain pages", async () => {
  const ints = (...numbers) => bytesOf(Int32Array.from(numbers));
  const pages = [
    dictionaryPage(2, ints(7, 9)),
    dataPage(3, [1, 3, 0b101], { isIndexed: true }),
    dataPage(2, ints(1, 2)),
  ];
  expect((await read(parquet({ 1: write.INT32 }, 5, pages))).x).toEqual(["9", "7", "9", "1", "2"]);
  pages[1] = dataPage(3, [2, 6, 2], { isIndexed: true });
  await expect(read(parquet({ 1: write.INT32 }, 5, pages))).rejects.toThrow(/not in its dictionary/);
});

test("LZ4 with nothing but nulls", async () => {
  const pages = [
    dictionaryPage(0, [0], { size: 0 }),
    dataPage(2, [0x70, 2, 0, 0, 0, 4, 0, 0], { isIndexed: true, size: 7 }),
  ];
  expect((await read(parquet({ 1: write.DOUBLE, 3: 1 }, 2, pages, write.LZ4_RAW))).x).toEqual(["", ""]);
});

test.each([
  [/column "x".*fails its checksum/, 1, [dataPage(1, [1, 0, 0, 0], { checksum: 5 })]],
  [/fails its checksum/, 1, [dictionaryPage(1, [1, 0, 0, 0], { checksum: 0 }), dataPage(1, [0], { isIndexed: true })]],
  [/shorter than its row group/, 2, [dataPage(1, [1, 0, 0, 0])]],
  [/longer than its row group/, 1, [dataPage(2e6, [1, 0, 0, 0])]],
  [/ends too soon/, 2, [dataPage(2, [1, 0, 0, 0])]],
  [/stated size/, 1, [dataPage(1, [1, 0, 9], { size: 4 })], write.SNAPPY],
  [/compressed with LZO, which cannot be read/, 1, [dataPage(1, [1, 0, 0, 0])], write.LZO],
  [/limit of 150,000,000 values/, 2e8, [dataPage(1, [1, 0, 0, 0])]],
])("refused: %s", async (message, rows, pages, codec) => {
  await expect(read(parquet({ 1: write.INT32 }, rows, pages, codec))).rejects.toThrow(message);
});

test("a file that is cut off is refused, and one that is changed gives no other kind of error", async () => {
  const whole = fixture("duckdb");
  for (const end of [4, 100, whole.length - 1]) {
    await expect(read(whole.subarray(0, end))).rejects.toThrow(/input: the Parquet file is cut off or damaged/);
  }
  const failures = new Set();
  for (let at = 4; at < whole.length; at += 7)
    await read(whole.with(at, whole[at] ^ 0x55)).catch(({ name }) => failures.add(name));
  expect([...failures]).toEqual(["DataError"]);
});
