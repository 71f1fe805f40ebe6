import { expect, test } from "vitest";
import { detectFormat } from "../../../src/read/formats/detect.ts";

const detect = (text) => detectFormat(Buffer.from(text, "latin1"), "input");

test.each([
  ...[
    "[1,2]",
    "[]",
    "\xef\xbb\xbf \n[\n1",
    '{"a":1}\n{"a":2}',
    '{"a":1},\n{"a":2}',
    "[1,2]\r\n[3,4]",
    '[{"a": tr',
    '[{"a":"cut',
  ],
  ...["[NaN, -Infinity]", "{'a': 1}", "[{a: 1}]", '{"a": oops}', "[1, 2, 3, 4, oops]", '{"a":1}\noops'],
])("%j is JSON, sound or not", (text) => expect(detect(text)).toBe("json"));

test.each([
  ...[
    "a,b\n1,2",
    "[id],[name]\n1,x",
    "[1],[2]\n3,4",
    "[0,5),3\n[5,9),4",
    "{x},y\n1,2",
    '{"a":1},5\n{"a":2},6',
    "[1] 3 4 5",
  ],
  ...["[Data]\na,b", "[2020]\n1\n2", "PAR1,PAR2\n1,2", "PK,x\n1,2", "<5,>5\n1,2", ""],
])("%j is delimited text", (text) => expect(detect(text)).toBeUndefined());

test("workbooks and Parquet are known by their first bytes", () => {
  expect([detect("PK\x03\x04\x14\0"), detect("PAR1\x15\x04")]).toEqual(["xlsx", "parquet"]);
});

test("a format that is not read is named, with the way out", () => {
  expect(() => detect("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")).toThrow(/input is an old Excel workbook.*\.xlsx or CSV/);
  expect(() => detect("BZh91AY&SY")).toThrow(/bzip2.*unpack/);
});
