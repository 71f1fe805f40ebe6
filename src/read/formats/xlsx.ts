import { DataError, UsageError } from "../../table/batch/errors.ts";
import { spell } from "../../table/batch/limits.ts";
import { readSheet, readWorkbook, zipSync } from "../libraries/xlsx.ts";
import type { RowBatch, RowSource } from "../rows.ts";
import { BATCH_ROWS, type FormatContext } from "./context.ts";
import { MAX_SHEET_CELLS, MAX_WORKBOOK_BYTES } from "./limits.ts";
import { firstUnworked, hasValues, isProse, isSheet, prepareSheet, sheetCell } from "./xlsx-sheet.ts";
import { listZip } from "./zip.ts";

type XlsxContext = FormatContext & { sheet?: string | number };
type Parts = Record<string, Buffer>;

interface Sheet {
  name: string;
  /** The part that holds its cells; undefined if it has none. */
  path: string | undefined;
  hidden: boolean;
  /** It introduces the workbook, by its name or by its content. */
  isCover: boolean;
}

const WORKBOOK = "xl/workbook.xml";
const COVER = /^(?:read ?me|cover(?: sheet| page)?|title|about|info|notes?|contents|instructions|metadata)$/i;
const RELATIONS = "xl/_rels/workbook.xml.rels";

/** Reads one sheet of a workbook: the one asked for, or else the first with a table. */
export async function readXlsx(bytes: Uint8Array, context: XlsxContext): Promise<RowSource> {
  try {
    const { common, sheets } = unpack(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), context.name);
    const { name, path } = chooseSheet(await listSheets(common, sheets), context);
    const where = `${context.name}: the sheet ${JSON.stringify(name)}`;
    if (!path) throw new DataError(`${where} has no data; choose another with --sheet`);
    const { xml, cells } = prepareSheet(sheets[path]);
    if (cells > MAX_SHEET_CELLS) {
      throw new DataError(
        `${where} spans more than the limit of ${spell(MAX_SHEET_CELLS)} cells; delete any far-off stray cell, or save it as CSV`,
      );
    }
    const unworked = firstUnworked(xml);
    if (unworked) {
      const message = `${where} has formulas with no saved result, from ${unworked} on, which count as missing; open it in a spreadsheet and save it`;
      context.notify({ level: "warning", message });
    }
    const rows = await readSheet(pack({ ...common, [path]: xml }), name);
    return { names: undefined, batches: batches(rows, common[WORKBOOK].includes('date1904="1"') ? 1904 : 1900) };
  } catch (cause) {
    if (cause instanceof DataError || cause instanceof UsageError) throw cause;
    const reason = (cause as Error).message;
    throw new DataError(`${context.name}: the workbook is cut off or damaged (${reason}); save or copy it again`, {
      cause,
    });
  }
}

function unpack(zip: Buffer, name: string): { common: Parts; sheets: Parts } {
  const all = listZip(zip);
  if (all.some(({ path }) => path === "xl/workbook.bin")) {
    throw new DataError(`${name} is a binary workbook (.xlsb), which cannot be read; save it as .xlsx or CSV`);
  }
  if (!all.some(({ path }) => path === WORKBOOK)) {
    throw new DataError(`${name} is a zip archive but not an Excel workbook; unpack it, and name the table inside`);
  }
  const entries = all.filter(
    ({ path }) => path === RELATIONS || /^xl\/(worksheets\/)?(?!calcChain)[^/]+\.xml$/.test(path),
  );
  if (entries.reduce((total, { size }) => total + size, 0) > MAX_WORKBOOK_BYTES) {
    throw new DataError(
      `${name}: the workbook's unpacked size is above the limit of ${MAX_WORKBOOK_BYTES / 1e6} MB; save the sheet as CSV, which has no such limit`,
    );
  }
  const common: Parts = {};
  const sheets: Parts = {};
  for (const entry of entries) {
    const xml = entry.unpack();
    (isSheet(xml) ? sheets : common)[entry.path] = xml;
  }
  // LibreOffice spells it in the way that the library misses, which would put every date four years early.
  common[WORKBOOK] = Buffer.from(String(common[WORKBOOK]).replace(/date1904=["'](true|1)["']/, 'date1904="1"'));
  return { common, sheets };
}

/** The library takes nothing but an archive. */
function pack(parts: Parts): ArrayBuffer {
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

/** Has the library read a copy in which each sheet with data holds only its own path, so that no real cell is parsed. */
async function listSheets(common: Parts, sheets: Parts): Promise<Sheet[]> {
  const outline: Parts = { [WORKBOOK]: common[WORKBOOK] };
  if (common[RELATIONS]) outline[RELATIONS] = common[RELATIONS];
  for (const [path, xml] of Object.entries(sheets)) {
    const row = hasValues(xml) ? `<row r="1"><c r="A1" t="str"><v>${encodeURIComponent(path)}</v></c></row>` : "";
    outline[path] = Buffer.from(`<worksheet><sheetData>${row}</sheetData></worksheet>`);
  }
  const tags = String(common[WORKBOOK]).match(/<(\w+:)?sheet\s[^<]*/g) ?? [];
  return (await readWorkbook(pack(outline))).map(({ sheet, data }, i) => {
    // A sheet that is a chart has no `data` at all.
    const path = data?.length ? decodeURIComponent(String(data[0][0])) : undefined;
    const isCover = COVER.test(sheet.trim()) || (path !== undefined && isProse(sheets[path]));
    return { name: sheet, path, hidden: /\sstate=["'](hidden|veryHidden)/.test(tags[i]), isCover };
  });
}

function chooseSheet(sheets: Sheet[], { name, sheet: wanted, notify }: XlsxContext): Sheet {
  const list = (some: Sheet[]): string => some.map((sheet) => JSON.stringify(sheet.name)).join(", ");
  if (wanted !== undefined) {
    const byName = sheets.find((sheet) => sheet.name.trim().toLowerCase() === String(wanted).trim().toLowerCase());
    const byPosition = sheets[Number(wanted) - 1];
    const found = typeof wanted === "number" ? (byPosition ?? byName) : (byName ?? byPosition);
    if (!found)
      throw new UsageError(
        `${name} has no sheet ${JSON.stringify(wanted)}; --sheet takes a position from 1, or one of ${list(sheets)}`,
      );
    return found;
  }
  const filled = sheets.filter(({ path }) => path);
  if (!filled.length) throw new DataError(`${name}: the workbook has no data`);
  const shown = filled.filter(({ hidden }) => !hidden);
  const first = shown.find(({ isCover }) => !isCover) ?? shown[0] ?? filled[0];
  const others = filled.filter((sheet) => sheet !== first);
  if (others.length)
    notify({
      level: "note",
      message: `${name}: read the sheet ${list([first])}; --sheet chooses another: ${list(others)}`,
    });
  return first;
}

async function* batches(sheet: unknown[][], calendar: 1900 | 1904): AsyncGenerator<RowBatch> {
  for (let start = 0; start < sheet.length; start += BATCH_ROWS) {
    const rows = sheet.slice(start, start + BATCH_ROWS).map((row) => row.map((value) => sheetCell(value, calendar)));
    yield { rows, lines: rows.map((_, i) => start + i + 1) };
  }
}
