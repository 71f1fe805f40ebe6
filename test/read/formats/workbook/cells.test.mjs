import { expect, test } from "vitest";
import { sheetRows, WHOLE_SHEET } from "../../../../src/read/formats/workbook/rows.ts";
import { readWorkbook } from "../../../../src/read/formats/workbook/workbook.ts";
import { Random, times } from "../../../support/random.mjs";
import { cell, partsOf, RELATION, relationships, rows, workbook, zip } from "./write.mjs";

function read(bytes) {
  const notices = [];
  const book = readWorkbook(bytes, "input");
  const found = sheetRows(book, book.sheets[0], WHOLE_SHEET, ({ message }) => notices.push(message));
  return {
    rows: found.map(({ cells }) => Array.from(cells, (value) => value ?? null)),
    lines: found.map(({ line }) => line),
    notices,
  };
}

const firstRow = (cells, options) => read(workbook({ a: rows(cells) }, options)).rows[0];
const shown = (format, serials, book) =>
  firstRow(
    serials.map((serial) => cell(serial, 's="1"')),
    { formats: [format], book },
  );

test("a number is a double, and text and errors stay text", () => {
  const cells = [
    cell("0.10000000000000001"),
    cell(0, 't="s"'),
    cell(1, 't="b"'),
    null,
    cell("#DIV/0!", 't="e"'),
    cell("ü", 't="str"'),
  ];
  expect(firstRow(cells)).toEqual([0.1, "é & co", "true", null, "#DIV/0!", "ü"]);
});

test("text may be in runs, in CDATA or escaped, and has no guide to its pronunciation", () => {
  const strings = [
    "<r><t>a </t></r>\n<r><rPr><b/></rPr><t>b</t></r>",
    "<t><![CDATA[<x>]]></t>",
    "<t>c_x000A_d_x005F_x0041_</t>",
    "<t>東京</t><rPh><t>トウキョウ</t></rPh>",
  ];
  const texts = ["a b", "<x>", "c\nd_x0041_", "東京"];
  expect(
    firstRow(
      strings.map((_, i) => cell(i, 't="s"')),
      { strings },
    ),
  ).toEqual(texts);
  expect(firstRow(strings.map((string) => `<c t="inlineStr"><is>${string}</is></c>`))).toEqual(texts);
});

test("a row's line is its number in the sheet", () => {
  expect(read(workbook({ a: `<row r="3">${cell(1, 'r="B3"')}${cell(2)}</row>` }))).toMatchObject({
    rows: [[null, 1, 2]],
    lines: [3],
  });
});

test.each([
  14,
  22,
  31,
  57,
  71,
  "yyyymmdd",
  "[$-409]d-mmm-yy;@",
  'ggge"年"m"月"',
  '[=0]"";yyyy-mm-dd',
  "yyyy-mm-dd hh:mm:ss.000000",
  "mmm",
])("the format %s is a date", (format) => expect(shown(format, [45376])).toEqual(["2024-03-25"]));

test.each([20, 21, 33, 45, 46, 47, "[h]:mm", "[ss]", "mm:ss.0", "hh.mm", 'd "days" h:mm', "[$-F400]h:mm:ss\\ AM/PM"])(
  "the format %s is a duration",
  (format) =>
    expect(shown(format, [0, 1, 1.5, -0.25, 1.5 / 86400])).toEqual([
      "00:00:00",
      "24:00:00",
      "36:00:00",
      "-06:00:00",
      "00:00:01.500",
    ]),
);

test.each([
  0,
  4,
  10,
  44,
  49,
  '0.0 "days"',
  "0\\d",
  "[Red]0.0",
  "#,##0 m",
  "0.0 h",
  "USD 0.00",
  "Standard",
  "#,##0 [$kr-414]",
  "0.0E+00",
  "0_s*m",
  "0;yyyy",
  ";;;",
])("the format %s is a number", (format) => expect(shown(format, [45376])).toEqual([45376]));

test("a workbook's own format holds under any id, and one for conditions does not", () => {
  const parts = partsOf({ a: rows([1, 2, 3].map((style) => cell(45376, `s="${style}"`))) }, { formats: [14, 3, 2] });
  const format = (id, pattern) => `<numFmt numFmtId="${id}" formatCode="${pattern}"/>`;
  parts["xl/looks.xml"] = parts["xl/looks.xml"]
    .replace(
      "</numFmts>",
      `${format(14, "0.0")}${format(3, "d/m/yy")}$&<cellStyleXfs><xf numFmtId="22"/></cellStyleXfs>`,
    )
    .replace("</styleSheet>", `<dxfs><dxf>${format(2, "yyyy")}</dxf></dxfs>$&`);
  expect(read(zip(parts)).rows).toEqual([[45376, "2024-03-25", 45376]]);
});

test("the ends of the calendar, and its false leap day", () => {
  expect(shown(22, [0.5, 1, 59, 60, 61, -1, 2958465, 2958466])).toEqual([
    ...[
      "12:00:00",
      "1900-01-01",
      "1900-02-28",
      "1900-02-29",
      "1900-03-01",
      "1899-12-29",
      "9999-12-31",
      "after the year 9999",
    ],
  ]);
});

test("a clock keeps the date that it hides, and elapsed time has none", () => {
  expect([shown("h:mm", [45376.5]), shown("[h]:mm", [45376.5])]).toEqual([["2024-03-25T12:00:00"], ["1089036:00:00"]]);
});

test.each(["1", "true"])("date1904=%s moves dates, and not durations", (value) => {
  const book = `<workbookPr date1904="${value}"/>`;
  expect([shown(22, [43914, 0], book), shown(46, [1.25], book)]).toEqual([["2024-03-25", "1904-01-01"], ["30:00:00"]]);
});

test("every millisecond comes back as it was", () => {
  const random = new Random(1);
  const moments = times(3000, () => random.integer(Date.UTC(1900, 2, 1), Date.UTC(9999, 11, 31)));
  const texts = shown(
    22,
    moments.map((millis) => millis / 86_400_000 + 25569),
  );
  expect(texts.map((text) => Date.parse(`${text}Z`))).toEqual(moments);
});

test("a strict workbook, with its own names, prefixes and ISO dates", () => {
  const iso = (text, style) => cell(text, `t="d" s="${style}"`);
  const cells = [
    iso("2024-03-25T09:59:59.99999979", 1),
    iso("2024-03-25", 1),
    iso("12:30:00.000", 2),
    iso("1900-01-01T06:00:00", 2),
  ];
  const parts = partsOf({ a: rows(cells) }, { formats: [22, 46] });
  for (const [path, xml] of Object.entries(parts)) {
    const strict = xml.replaceAll(RELATION, "http://purl.oclc.org/ooxml/officeDocument/relationships");
    parts[path] = strict.replace(/<\/?/g, "$&x:").replace(/\br([:=])/g, "rel$1");
  }
  expect(read(zip(parts)).rows).toEqual([["2024-03-25T10:00:00", "2024-03-25", "12:30:00", "30:00:00"]]);
});

test.each([
  ["UTF-16LE", (xml) => Buffer.from(`\ufeff${xml}`, "utf16le")],
  ["UTF-16BE", (xml) => Buffer.from(xml, "utf16le").swap16()],
  ["Latin-1", (xml) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`, "latin1")],
  ["UTF-8 with a mark", (xml) => `\ufeff<?xml version="1.0"?>${xml}`],
])("XML in %s", (_, encode) => {
  const parts = Object.entries(partsOf({ a: rows([cell(0, 't="s"'), "é".repeat(40_000)]) }));
  const bytes = zip(Object.fromEntries(parts.map(([path, xml]) => [path, encode(xml)])), { level: 0 });
  expect(read(bytes).rows).toEqual([["é & co", "é".repeat(40_000)]]);
});

test("parts are found by their relationships", () => {
  const parts = partsOf({ a: rows([cell(0, 't="s"')]) });
  const moved = {
    "_rels/.rels": relationships(["thumbnail", "none.png"], ["officeDocument", "/my%20book/main.xml"]),
    "my book/main.xml": parts["xl/workbook.xml"],
    "my book/_rels/main.xml.rels": relationships(["worksheet", "../Données.xml"], ["sharedStrings", "/a/TEXTS.xml"]),
    "Données.xml": parts["xl/sheets/s0.xml"],
    "a\\texts.xml": parts["xl/texts.xml"],
  };
  expect(read(zip(moved)).rows).toEqual([["é & co"]]);
});

const formula = (result, attributes = "") => `<c ${attributes}><f>1+1</f>${result}</c>`;
const AWAITS = '<calcPr fullCalcOnLoad="1"/>';

test("a formula counts as its saved result, and one with none is missing, with a warning", () => {
  const cells = [formula("<v>0</v>"), formula("<v/>"), formula(""), formula("<v></v>", 't="str"'), 3];
  expect(read(workbook({ a: rows(cells) }))).toMatchObject({
    rows: [[0, null, null, null, 3]],
    notices: [expect.stringContaining("2 formulas, from B1 on, have no calculated result")],
  });
});

test("where a workbook awaits calculation, a column of formulas that are all 0 is missing", () => {
  const [zero, two] = [formula("<v>0</v>"), formula("<v>2</v>")];
  const array = '<c><f t="array" ref="C1:C2">A1:A2</f><v>0</v></c>';
  expect(
    read(workbook({ a: rows([zero, zero, array, 0], [zero, two, 0, 0], [0, 0, 0, 0]) }, { book: AWAITS })),
  ).toMatchObject({
    rows: [
      [null, 0, null, 0],
      [null, 2, null, 0],
      [0, 0, 0, 0],
    ],
    notices: [expect.stringContaining("4 formulas, from A1 on")],
  });
});

test("a merged label holds for each of its rows, and a merged number counts once", () => {
  const after = ["A1:D2", "A3:A5", "B3:B4", "C3:C4"].map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const sheet = rows(["Title"], [], ["north", 10, cell(0.5, 's="1"'), 1], [null, 10, null, 2], ["hidden", 5, null, 3]);
  expect(read(workbook({ a: sheet }, { after, formats: [46] })).rows).toEqual([
    ["Title"],
    ["north", 10, "12:00:00", 1],
    ["north", null, null, 2],
    ["north", 5, null, 3],
  ]);
});
