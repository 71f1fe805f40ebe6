import { describe, expect, test } from "vitest";
import { describeFile, UsageError } from "../../dist/node.js";
import { cellValue } from "../read/scan/support.mjs";
import { SEED } from "../support/properties.mjs";
import { Random } from "../support/random.mjs";
import { csvOf, priceOf, read, sales, streamOf } from "./sales.mjs";

const RECORDS = sales(new Random(SEED), 1500);
const BYTES = csvOf(RECORDS);
const SIGNS = { "<": [-1], "<=": [-1, 0], "=": [0], "!=": [-1, 1], ">=": [0, 1], ">": [1] };

const kept = async (input, ...where) => (await read(input, { where })).rows;

test.each(Object.entries(SIGNS))("price %s compares the decimals that were typed", async (operator, signs) => {
  for (const value of ["10", "0.3", "-20", "0", "9.99999999999999995", "1e1"]) {
    const meeting = RECORDS.filter((record) => signs.includes(priceOf(record)?.compare(cellValue(value))));
    expect(await kept(BYTES, `price${operator}${value}`), value).toBe(meeting.length);
  }
});

test.each(Object.entries(SIGNS))("time %s takes a day, a month or a year whole", async (operator, signs) => {
  const moment = RECORDS.find(({ time }) => time).time;
  for (const value of [moment, moment.slice(0, 10), "2024-12", "2024"]) {
    const signOf = (start) => (start < value ? -1 : start > value ? 1 : 0);
    const meeting = RECORDS.filter(({ time }) => time && signs.includes(signOf(time.slice(0, value.length))));
    expect(await kept(BYTES, `time${operator}${value}`), value).toBe(meeting.length);
  }
});

test.each([
  ["region=north,NA", ({ region }) => region === "north" || region === "NA"],
  ["region=coast, islands", ({ region }) => region === "coast, islands"],
  ['region="coast, islands",south', ({ region }) => region === "coast, islands" || region === "south"],
  ["region!=north", ({ region }) => region !== "" && region !== "north"],
  ["region=north,", ({ region }) => region === "" || region === "north"],
  ["region>=north", ({ region }) => region >= "north"],
  ["note~GIFT", ({ note }) => /gift/i.test(note)],
  ["price~.3", ({ price }) => price.includes(".3")],
  ["price=", (record) => !priceOf(record)],
  ["price!=", priceOf],
  ["price=NA", () => false],
  ["items = 1, 2.0", ({ items }) => items === "1" || items === "2"],
])("%s keeps its rows", async (condition, meets) => {
  expect(await kept(BYTES, condition)).toBe(RECORDS.filter(meets).length);
});

test.each([false, true])("the figures are those of the rows kept, with approximate: %s", async (approximate) => {
  const options = { approximate, groupBy: "note", stats: ["sum", "stdev", "median", "max"] };
  const some = RECORDS.filter(({ items, region }) => items > 2 && region === "south");
  const { groups } = await read(BYTES, { ...options, where: ["items>2", "region=south"] });
  expect(groups).toEqual((await read(csvOf(some), options)).groups);
});

test("a value of another form than its column's gets a note", async () => {
  const { notices } = await read("day,n\n2025-01-30,1\n2025-01-31,2\n", { where: "day!=30/01/2025" });
  expect(notices).toEqual([expect.stringContaining("not an ISO date")]);
});

test("a wrong call is found before a wrong path", async () => {
  await expect(describeFile("no-such-file.csv", { where: "price" })).rejects.toThrow(UsageError);
});

test("a name may hold an operator, a comma or a line break", async () => {
  const table = 'a>b,"x, y","two\nlines",a\n1,1,1,5\n2,2,2,6\n3,3,3,7\n';
  expect(await kept(table, "a>b>=2", '"x, y"<3', "two lines!=9", "a>5")).toBe(1);
});

test("a code is compared as text, and a number in any spelling", async () => {
  const table = "code;size\n007;1,50\n7;1,5\n070;2,25\n";
  expect([await kept(table, "code=007"), await kept(table, "code=7"), await kept(table, "size=1.5")]).toEqual([
    1, 1, 2,
  ]);
});

test("the types are judged from all the rows, and no row kept is a result", async () => {
  const { rows, columns, notices } = await read("k,v\na,1\nb,x\nc,y\n", { where: "k=z", header: true });
  expect([rows, columns[1].type, notices]).toEqual([0, "text", [expect.stringContaining("no row meets")]]);
});

describe("where later rows show that the first were misread", () => {
  const [head, tail] = [`n;k\n${"1.234;some words\n".repeat(80_000)}`, "2,5;end\n"];
  const options = { where: "n>1000", columns: "n", stats: "sum", delimiter: "|" };
  const piped = (text) => text.replaceAll(";", "|");

  test.each([false, true])("the input is read again, with approximate: %s", async (approximate) => {
    const { columns } = await read(piped(head + tail), { ...options, approximate });
    expect(columns[0]).toMatchObject({ count: 80_000, sum: 80_000 * 1234 });
  });

  test("a stream that was not kept is an error that names the way out", async () => {
    const reading = read(streamOf(piped(head), piped(tail)), { ...options, approximate: true });
    await expect(reading).rejects.toThrow(/cannot be read twice.*decimal/);
  });
});

test.each([
  ["price", /needs a column and one of.*'price>=10'/],
  ["price=>3", /the operator =>/],
  ["price>", /no value after >/],
  ["price>abc", /is not a number/],
  ["time<2025-02-30", /is not an ISO date/],
  ["region!=north and price>3", /joins two conditions/],
  ["region!=north,price>3", /joins two conditions/],
  ["region=north&&items=3", /joins two conditions/],
  ["time<2025-W53", /is not an ISO date/],
  ["prise>1", /nearest: "price"/],
])("%s is a wrong call", async (where, message) => {
  const error = await read(BYTES, { where }).catch((thrown) => thrown);
  expect([error instanceof UsageError, error.message]).toEqual([true, expect.stringMatching(message)]);
});

test.each([
  ["n>1K", "999", "2.5K"],
  ["n=2024", "pending", "2024-05-06"],
])("%s is read as the whole column shows, whatever its first rows are", async (condition, first, later) => {
  const early = Buffer.from(`n\n${first}\n${condition === "n>1K" ? "1001" : later}\n`);
  expect(await kept([early, Buffer.from(`n\n${`${later}\n`.repeat(20)}`)], condition)).toBe(21);
});

test("a cell that is missing by its value is missing to a condition, however many places it has", async () => {
  const rowsWhere = async (where) => (await read("x\n0.5\n-999.000\n-999\n1.250\n", { where, missing: "-999" })).rows;
  expect([await rowsWhere("x="), await rowsWhere("x!="), await rowsWhere("x!=0.5")]).toEqual([2, 2, 1]);
});

test.each(["year", "quarter", "month", "week", "day", "hour"])(
  "the key of a %s keeps its group's rows",
  async (period) => {
    const times = ["2020-12-27T23:59", "2020-12-28T00:00", "2021-01-03T09:00", "2021-01-03T09:59", "2024-12-30T10:00"];
    const table = `time\n${times.join("\n")}\n`;
    for (const { key, rows } of (await read(table, { groupBy: `time:${period}` })).groups)
      expect(await kept(table, `time=${Object.values(key)}`), Object.values(key)).toBe(rows);
  },
);
