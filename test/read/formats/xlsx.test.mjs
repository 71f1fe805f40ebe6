import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readXlsx } from "../../../src/read/formats/xlsx.ts";
import { collect } from "./collect.mjs";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** `sheets` maps each name to the XML of its rows. Style 1 is a date and time. */
function workbook(sheets, { properties = "", hidden } = {}) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><workbookPr ${properties}/><sheets>${each(
      (name, i) => `<sheet name="${name}" sheetId="${i + 1}" ${name === hidden ? 'state="hidden"' : ""} r:id="r${i}"/>`,
    )}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each(
      (_, i) => `<Relationship Id="r${i}" Type="${RELATION}/worksheet" Target="worksheets/s${i}.xml"/>`,
    )}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml": "<sst><si><t>é &amp; co</t></si></sst>",
  };
  Object.values(sheets).forEach((rows, i) => {
    parts[`xl/worksheets/s${i}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  });
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)]))));
}

const cell = (value, attributes = "") => `<c ${attributes}><v>${value}</v></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;
const read = (bytes, options) => collect((context) => readXlsx(bytes, context), options);
const firstRow = async (cells, options) => (await read(workbook({ a: row(...cells) }, options))).rows[0];

test("a double counts in its shortest spelling, and text and errors stay text", async () => {
  const cells = [
    cell("0.10000000000000001"),
    cell(0, 't="s"'),
    cell(1, 't="b"'),
    "<c/>",
    cell("#DIV/0!", 't="e"'),
    cell("ü", 't="str"'),
  ];
  expect(await firstRow(cells)).toEqual(["#0.1", "é & co", "true", null, "#DIV/0!", "ü"]);
});

test("dates, times and durations read as the sheet shows them", async () => {
  const cells = [45376, 45376.416666666664, 0.5, 1.5, 1].map((serial) => cell(serial, 's="1"'));
  expect(await firstRow([...cells, cell("2024-03-25T10:00:00", 't="d"')])).toEqual([
    ...["2024-03-25", "2024-03-25T10:00:00", "12:00:00", "1900-01-01T12:00:00", "1900-01-01", "2024-03-25T10:00:00"],
  ]);
});

test.each(["1", "true"])("date1904=%s moves the calendar", async (value) => {
  const cells = [cell(43914, 's="1"'), cell(0.25, 's="1"')];
  expect(await firstRow(cells, { properties: `date1904="${value}"` })).toEqual(["2024-03-25", "1904-01-01T06:00:00"]);
});

test("a formula counts as its saved result, and one with none gets a warning", async () => {
  const formula = (result) => `<c><f>1+1</f>${result}</c>`;
  const { rows, notices } = await read(workbook({ a: row(formula("<v>2</v>"), formula("<v/>"), cell(3)) }));
  expect([rows, notices]).toEqual([[["#2", null, "#3"]], [expect.stringMatching(/no saved result, from B1 on/)]]);
});

test("a row's line is its number in the sheet", async () => {
  const { rows, lines } = await read(workbook({ a: `<row r="3">${cell(1, 'r="B3"')}</row>` }));
  expect([rows.at(-1), lines.at(-1)]).toEqual([[null, "#1"], 3]);
});

const several = workbook(
  { Empty: "", Lookup: row(cell(1)), Sales: row(cell(2)), 2024.5: row(cell(3)) },
  { hidden: "Lookup" },
);

test("the first visible sheet with data is read, and a note names the others", async () => {
  expect(await read(several)).toMatchObject({
    rows: [["#2"]],
    notices: ['input: read the sheet "Sales"; --sheet chooses another: "Lookup", "2024.5"'],
  });
});

test("a sheet that only introduces the workbook is passed over", async () => {
  const [words, data] = [row(cell(0, 't="s"')), row(cell(2))];
  expect((await read(workbook({ Front: words, Sales: data }))).rows).toEqual([["#2"]]);
  expect((await read(workbook({ "Read me": row(cell(1)), Sales: data }))).rows).toEqual([["#2"]]);
  expect((await read(workbook({ Front: words, Back: words }))).notices[0]).toContain('read the sheet "Front"');
});

test("a sheet is chosen by name or position", async () => {
  for (const sheet of ["lookup", 2, "2"])
    expect(await read(several, { sheet })).toMatchObject({ rows: [["#1"]], notices: [] });
  await expect(read(several, { sheet: "x" })).rejects.toThrow(/no sheet "x".*"Sales"/);
  await expect(read(several, { sheet: 1 })).rejects.toThrow(/"Empty" has no data/);
});

test("a workbook that is cut off anywhere is refused", async () => {
  for (let end = 4; end < several.length - 2; end += 37) {
    await expect(read(several.subarray(0, end))).rejects.toThrow(/cut off or damaged/);
  }
});

test("another kind of archive is named", async () => {
  await expect(read(zipSync({ "a.csv": Buffer.from("1") }))).rejects.toThrow(/zip archive but not an Excel workbook/);
});

test("the unpacked size is limited, whatever the directory states", async () => {
  const stating = (size) => {
    const bytes = workbook({ a: row(cell(1)) + " ".repeat(1e6) });
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return read(bytes);
  };
  await expect(stating(2e9)).rejects.toThrow(/limit of 400 MB/);
  await expect(stating(100)).rejects.toThrow(/does not unpack to its stated size/);
});

test("a cell in the far corner is refused before the rectangle is filled", async () => {
  const corner = workbook({ a: `<row r="1048576">${cell(1, 'r="XFD1048576"')}</row>` });
  await expect(read(corner)).rejects.toThrow(/limit of 50,000,000 cells/);
});
