import { expect, test } from "vitest";
import { run } from "../../../cli/in-process.mjs";
import { cell, partsOf, relationships, rows, workbook, zip } from "./write.mjs";

async function read(input, ...args) {
  const { stdout, stderr } = await run(["-f", "json", ...args], { input });
  const { rows, columns = [] } = stdout ? JSON.parse(stdout) : {};
  return { rows, columns, sums: Object.fromEntries(columns.map(({ name, sum }) => [name, sum])), stderr };
}

const table = (name, ...values) => rows([name], ...values.map((value) => [value]));
const SALES = table("sales", 0.1, 0.2);

test("a clean sheet gets no note, and its doubles count as their shortest spelling", async () => {
  expect(await read(workbook({ a: SALES, empty: "" }))).toMatchObject({ rows: 2, sums: { sales: 0.3 }, stderr: "" });
});

test("titles and footnotes are left out, as in text", async () => {
  const sheet = rows(
    ["Harvest, by farm"],
    [],
    [null, "farm", "tons", "hands"],
    [null, "a", 1, 7],
    [null, "b", 4, 8],
    [null, "c", 2, 3],
    [],
    ["Source: a survey"],
  );
  expect(await read(workbook({ a: sheet }))).toMatchObject({ rows: 3, sums: { tons: 7 } });
});

test("a time format is a number of seconds", async () => {
  const sheet = table("took", ...[0.5, 1.5, 1.25 / 86400].map((days) => cell(days, 's="1"')));
  const { columns } = await read(workbook({ a: sheet }, { formats: ["[h]:mm"] }));
  expect(columns).toMatchObject([{ type: "number", sum: 172801.25, unit: "s" }]);
});

const several = workbook(
  { Empty: "", Lookup: table("code", 1, 5), Sales: SALES, 2024.5: table("later", 3, 4) },
  { hidden: "Lookup" },
);

test("the first visible sheet with data is read, and a note names the others", async () => {
  expect(await read(several)).toMatchObject({
    sums: { sales: 0.3 },
    stderr: expect.stringContaining('read the sheet "Sales"; --sheet chooses another: "Lookup", "2024.5"'),
  });
});

test.each([
  ["Front", rows(["Yearly report"], ["Written by the office"])],
  ["Read me", table("version", 1)],
  ["1. Inhaltsverzeichnis", rows(["Tabelle", "Seite"], ["Umsatz", 2])],
  ["Start", rows(...Array.from({ length: 20 }, (_, i) => [`Remark number ${i}.`]), ["Published", 2024])],
  [
    "Overview",
    rows(
      ["Sheet", "Subject", "Unit", "By"],
      ...["Sales", "Costs", "Staff", "Sites"].map((name) => [name, "a", "b", "c"]),
    ),
  ],
])("the sheet %s only introduces the workbook", async (name, sheet) => {
  expect((await read(workbook({ [name]: sheet, Sales: SALES, Costs: table("costs", 1, 2) }))).sums).toEqual({
    sales: 0.3,
  });
});

test.each([
  ["Index", table("prices", ...Array.from({ length: 30 }, (_, i) => 100 + i))],
  ["People", rows(["name", "town"], ...Array.from({ length: 12 }, (_, i) => [`name ${i}`, "York"]))],
  ["Summary", rows(["region", "sum"], ["Sales", 4], ["Costs", 7])],
])("the sheet %s is a table", async (name, sheet) => {
  expect((await read(workbook({ [name]: sheet, Sales: SALES, Costs: table("costs", 1, 2) }))).stderr).toContain(
    `read the sheet "${name}"`,
  );
});

test("a sheet is chosen by name or position", async () => {
  for (const args of [
    ["--sheet", "lookup"],
    ["--sheet", "2"],
    ["--table", "Lookup"],
    ["--table", "2"],
  ]) {
    expect((await read(several, ...args)).sums).toEqual({ code: 6 });
  }
  expect((await read(several, "--sheet", "x")).stderr).toMatch(/no sheet "x".*"Sales"/);
  expect((await read(several, "--sheet", "1")).stderr).toMatch(/"Empty" has no data/);
});

test("--table picks among the tables of a sheet", async () => {
  const stacked = workbook({
    a: rows(["page", "views"], ["/a", 1], ["/b", 5], ["/c", 9], [], ["city", "users"], ["York", 7], ["Bath", 8]),
    b: SALES,
  });
  expect((await read(stacked)).sums).toMatchObject({ views: 15 });
  expect((await read(stacked, "--table", "2")).sums).toMatchObject({ users: 15 });
});

const beside = (...side) =>
  workbook({
    a: rows(
      ...[["id", "kg"], ...[3, 9, 4, 8, 1, 7, 2, 6].map((kg, i) => [`p${i}`, kg])].map((cells, i) => [
        ...cells,
        null,
        ...(side[i] ?? []),
      ]),
    ),
  });

test("a summary beside the table is left out, and the range that the note names reads it", async () => {
  const input = beside(["kind", "share"], ["big", 30], ["small", 12]);
  const { sums, stderr } = await read(input);
  expect([sums, stderr]).toEqual([{ kg: 40 }, expect.stringContaining('--table "D1:E3"')]);
  for (const range of ["D1:E3", "d:e"])
    expect(await read(input, "--table", range)).toMatchObject({ rows: 2, sums: { share: 42 } });
});

test("columns after a spacer belong to the table if they go down as far, or are one column of remarks", async () => {
  expect(await read(beside(["a", "b"], [], [], [], [], [], [], [1, 2], [5, 9]))).toMatchObject({
    sums: { kg: 40, b: 11 },
    stderr: "",
  });
  expect((await read(beside(["remark"], ["late"]))).columns.map(({ name }) => name)).toEqual(["id", "kg", "remark"]);
});

test("--table picks a range that the workbook names", async () => {
  const parts = partsOf({ a: SALES, b: rows(["x", null, "y"], [1, null, 10], [2, null, 30], [4]) });
  parts["xl/sheets/_rels/s1.xml.rels"] = relationships(["table", "../t.xml"]);
  parts["xl/t.xml"] = '<table displayName="Right" ref="C1:C3"/>';
  const { rows: count, sums } = await read(zip(parts), "--table", "right");
  expect([count, sums]).toEqual([2, { y: 40 }]);
});

test("a workbook that is cut off or changed anywhere is refused, or gives the same figures", async () => {
  const bytes = zip(partsOf({ a: SALES }), { level: 0 });
  for (let at = 4; at < bytes.length - 2; at += 97) {
    expect((await read(bytes.subarray(0, at))).stderr).toMatch(/cut off or damaged/);
    const { sums, stderr } = await read(bytes.with(at, bytes[at] ^ 1));
    if (sums.sales !== 0.3) expect(stderr).toMatch(/cut off or damaged|not an Excel workbook|has no data/);
  }
});

test.each([
  [{ "a.csv": "1" }, /zip archive but not an Excel workbook/],
  [
    { "_rels/.rels": relationships(["officeDocument", "word/d.xml"]), "word/d.xml": "<document/>" },
    /not an Excel workbook/,
  ],
  [{ "xl/workbook.bin": "" }, /\.xlsb/],
])("another kind of archive is named", async (parts, message) => {
  expect((await read(zip(parts))).stderr).toMatch(message);
});

test("the unpacked size is limited, whatever the directory states", async () => {
  const stating = async (size) => {
    const bytes = workbook({ a: SALES + " ".repeat(1e6) });
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return (await read(bytes)).stderr;
  };
  expect(await stating(2e9)).toMatch(/limit of 400 MB/);
  expect(await stating(100)).toMatch(/does not unpack to its stated size/);
});

test("a cell in the far corner is refused before the rectangle is filled", async () => {
  const corner = workbook({ a: `<row r="1048576">${cell(1, 'r="XFD1048576"')}</row>` });
  expect((await read(corner)).stderr).toMatch(/limit of 50,000,000 cells/);
});
