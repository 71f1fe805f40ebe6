// What a workbook's sheets have in common, and the list of them.
import { DataError } from "../../../table/batch/errors.ts";
import { readStyles, type Shown } from "./number-formats.ts";
import { Parts } from "./parts.ts";
import type { Calendar } from "./serial-dates.ts";
import { readSharedStrings, unescaped } from "./strings.ts";
import { type Attributes, isTrue } from "./xml.ts";

export interface SheetEntry {
  name: string;
  /** The part that holds its cells; undefined for a chart. */
  path: string | undefined;
  isHidden: boolean;
}

export interface Workbook {
  /** The input, as messages name it. */
  name: string;
  parts: Parts;
  sheets: SheetEntry[];
  strings: string[];
  styles: Shown[];
  calendar: Calendar;
  /** Its writer asks the spreadsheet to calculate every formula when it is opened. */
  awaitsCalculation: boolean;
}

function notWorkbook(name: string): DataError {
  return new DataError(`${name} is a zip archive but not an Excel workbook; unpack it, and name the table inside`);
}

function mainPath(parts: Parts, name: string): string {
  const named = parts.relationships("/").find(({ type }) => type === "officeDocument")?.path;
  const path = named ?? ["/xl/workbook.xml", "/xl/workbook.bin"].find((usual) => parts.has(usual));
  if (!path) throw notWorkbook(name);
  if (path.endsWith(".bin")) {
    throw new DataError(`${name} is a binary workbook (.xlsb), which cannot be read; save it as .xlsx or CSV`);
  }
  return path;
}

/** The attribute `r:id`, under any prefix. */
function relationshipId(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
}

export function readWorkbook(zip: Uint8Array, name: string): Workbook {
  const parts = new Parts(zip, name);
  const path = mainPath(parts, name);
  const related = parts.relationships(path);
  const sheetPaths = new Map(related.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const book: Workbook = { name, parts, sheets: [], strings: [], styles: [], calendar: 1900, awaitsCalculation: false };
  let root: string | undefined;
  parts.read(path, {
    open(tag, attributes) {
      root ??= tag;
      if (root !== "workbook") throw notWorkbook(name);
      if (tag === "workbookPr" && isTrue(attributes.date1904)) book.calendar = 1904;
      if (tag === "calcPr") book.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (tag !== "sheet") return;
      book.sheets.push({
        name: unescaped(attributes.name ?? ""),
        path: sheetPaths.get(relationshipId(attributes) ?? ""),
        isHidden: (attributes.state ?? "visible") !== "visible",
      });
    },
  });
  // Some writers name a part that they do not write, and some write one that they do not name.
  const [strings, styles] = ["sharedStrings", "styles"].map((kind) =>
    [related.find(({ type }) => type === kind)?.path, path.replace(/[^/]*$/, `${kind}.xml`)].find(
      (candidate) => candidate && parts.has(candidate),
    ),
  );
  if (strings) book.strings = readSharedStrings(parts, strings);
  if (styles) book.styles = readStyles(parts, styles);
  return book;
}
