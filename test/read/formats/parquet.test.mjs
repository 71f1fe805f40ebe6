import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readParquet } from "../../../src/read/formats/parquet.ts";
import { collect } from "./collect.mjs";

const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}.parquet`, import.meta.url))).buffer;
const read = (buffer) => collect((context) => readParquet(buffer, context));

test.each(["duckdb", "polars"])("every type that %s writes is read without rounding", async (writer) => {
  const { names, rows } = await read(fixture(writer));
  expect(Object.fromEntries(names.map((name, i) => [name, rows[0][i]]))).toEqual({
    long: "#9007199254740993",
    unsigned: "#18446744073709551615",
    float: "#0.1",
    double: "#0.1",
    cents: "#-0.05",
    money: "#123456789012345.678",
    wide: "#-1.5",
    text: "é",
    flag: "true",
    day: "1969-12-31",
    moment: "1969-12-31T23:59:59.000001",
    zoned: "2024-03-25T10:00:00Z",
    clock: "01:02:03.500",
    list: "[1,2]",
    record: '{"x":"y"}',
    bytes: "\\xff",
  });
  expect(rows[1]).toEqual(names.map(() => null));
});

test.each(["gzip", "brotli", "lz4"])("every row group is read, compressed with %s", async (codec) => {
  const { rows, lines } = await read(fixture(codec));
  expect(rows.flat()).toEqual(Array.from({ length: 5000 }, (_, i) => `#${i % 7}`));
  expect(lines.at(-1)).toBe(5000);
});

test("a file that is cut off is refused", async () => {
  const whole = fixture("duckdb");
  for (const end of [4, 100, whole.byteLength - 1]) {
    await expect(read(whole.slice(0, end))).rejects.toThrow(/input: the Parquet file is cut off or damaged/);
  }
});
