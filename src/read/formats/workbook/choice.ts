// Which sheet to read: the one asked for, or else the first that is no cover, index or notes.
import { DataError, UsageError } from "../../../table/batch/errors.ts";
import type { FormatContext } from "../../opening/context.ts";
import { type Cell, readSheet } from "./sheet.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";

/** A sheet is judged by about this many cells from its top. */
const SAMPLE_CELLS = 400;
/** Fewer cells than this are no table of text, and fewer numbers do not outweigh a sheet's name. */
const FEW = 20;

const INTRODUCTION = new RegExp(
  `^[\\d\\W_]*(?:${[
    "read ?me|cover|title|about|info(?:rmation)?|intro(?:duction)?|disclaimer|copyright|licen[cs]e|instructions?|guidance",
    "(?:table of |list of )?contents?|list of tables|toc|index|(?:explanatory |technical |foot)?notes?|meta ?data|structure",
    "definitions|glossary|legend|methodology|sources?|documentation|data dictionary|codebook",
    "deckblatt|titel(?:seite|blatt)?|inhalt(?:sverzeichnis|sübersicht)?|impressum|hinweise|erläuterungen|inhoud|toelichting|voorblad",
    "sommaire|lisez moi|présentation|table des matières|[íi]ndice|portada|notas|léame|sumário|copertina",
    "目次|表紙|目录|说明",
  ].join("|")})(?: sheet| page)?[\\d\\W_]*$`,
);

function plain(name: string | number): string {
  return String(name).trim().toLowerCase();
}

/** The rows at the top, each with only its filled cells. */
function sampleOf(book: Workbook, entry: SheetEntry): Cell[][] {
  const { rows } = readSheet(book, entry, SAMPLE_CELLS);
  return Object.values(rows).map((cells = []) => Object.values(cells));
}

function isIntroduction({ name }: SheetEntry, rows: Cell[][], otherNames: string[]): boolean {
  const cells = rows.flat();
  const numbers = cells.filter((cell) => typeof cell === "number").length;
  // An `Index` that is mostly numbers is an index of prices.
  if (INTRODUCTION.test(plain(name).replace(/[-_]/g, " "))) return numbers < FEW || numbers < 0.4 * cells.length;
  // Numbers that are stored as text, and dates, are data too.
  const figures = cells.filter((cell) => /^[-+\d.,:%T ]+$/.test(String(cell))).length;
  const lone = rows.filter((row) => row.length === 1).length;
  if (figures === 0 && (cells.length < FEW || lone === rows.length)) return true;
  if (figures > 0.1 * cells.length) return false;
  const texts = new Set(cells.map((cell) => plain(cell ?? "")));
  const listed = otherNames.filter((other) => texts.has(other)).length;
  const isProse = lone > 0.6 * rows.length && texts.size > 0.8 * cells.length;
  const isIndex = listed >= Math.max(2, otherNames.length / 2) && rows.length < 3 * listed + FEW;
  return cells.length < SAMPLE_CELLS && (isProse || isIndex);
}

function listOf(sheets: SheetEntry[]): string {
  return sheets.map(({ name }) => JSON.stringify(name)).join(", ");
}

export function sheetNamed({ sheets }: Workbook, wanted: string | number): SheetEntry | undefined {
  return sheets.find(({ name }) => plain(name) === plain(wanted));
}

/** `wanted` is a name, or a position from 1. */
export function findSheet(book: Workbook, wanted: string | number): SheetEntry {
  const [byName, byPosition] = [sheetNamed(book, wanted), book.sheets[Number(wanted) - 1]];
  const found = typeof wanted === "number" ? (byPosition ?? byName) : (byName ?? byPosition);
  if (found) return found;
  throw new UsageError(
    `${book.name} has no sheet ${JSON.stringify(wanted)}; --sheet takes a position from 1, or one of ${listOf(book.sheets)}`,
  );
}

export function chooseSheet(book: Workbook, notify: FormatContext["notify"]): SheetEntry {
  if (book.sheets.length === 1) return book.sheets[0];
  const filled = book.sheets.map((entry) => ({ entry, rows: sampleOf(book, entry) })).filter(({ rows }) => rows.length);
  if (filled.length === 0) throw new DataError(`${book.name}: the workbook has no data`);
  const shown = filled.filter(({ entry }) => !entry.isHidden);
  const names = filled.map(({ entry }) => plain(entry.name));
  const table = shown.find(
    ({ entry, rows }) =>
      !isIntroduction(
        entry,
        rows,
        names.filter((name) => name !== plain(entry.name)),
      ),
  );
  const chosen = (table ?? shown.find(({ entry }) => !INTRODUCTION.test(plain(entry.name))) ?? shown[0] ?? filled[0])
    .entry;
  const sheets = filled.map(({ entry }) => entry);
  if (sheets.length > 1) {
    notify({
      level: "note",
      message: `${book.name}: read the sheet ${listOf([chosen])}; --sheet chooses another: ${listOf(sheets.filter((entry) => entry !== chosen))}`,
      choices: { option: "sheet", names: sheets.map(({ name }) => name) },
    });
  }
  return chosen;
}
