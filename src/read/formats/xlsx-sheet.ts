// What a sheet's XML needs before read-excel-file sees it, and its values after.
import { DAY_SECONDS, isoClock, isoDay, isoMoment } from "../../cells/calendar.ts";
import type { Cell } from "../rows.ts";

export interface PreparedSheet {
  xml: Buffer;
  /** The library fills the rectangle from A1 to the last value, and makes an array for each row. */
  cells: number;
}

/** An empty row's array takes about as much memory as this many empty cells. */
const ROW_COST = 8;

export function isSheet(xml: Buffer): boolean {
  return /<(\w+:)?worksheet[\s>]/.test(xml.toString("latin1", 0, 4096));
}

export function hasValues(xml: Buffer): boolean {
  return xml.includes("v>") || xml.includes("is>");
}

/** A few words, and no number. */
export function isProse(xml: Buffer): boolean {
  if (xml.length > 2 ** 16) return false;
  const cells = xml.toString("latin1").match(/<(?:\w+:)?c(?:\s[^<>]*)?[^/]?>(?=<(?:\w+:)?(?:v|f|is)[\s>/])/g) ?? [];
  const hasOneColumn = new Set(cells.map((tag) => /\sr=["']([A-Z]+)/.exec(tag)?.[1])).size === 1;
  return (hasOneColumn || cells.length < 20) && cells.every((tag) => /\st=["'](?:s|str|inlineStr)["']/.test(tag));
}

/** The address of the first formula with no saved result. Libraries write such formulas, and leave the work to Excel. */
export function firstUnworked(xml: Buffer): string | undefined {
  if (!xml.includes("</f>")) return undefined;
  const formula = /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<>]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/;
  return formula.exec(xml.toString("latin1"))?.[1];
}

function columnNumber(letters: string): number {
  let number = 0;
  for (let i = 0; i < letters.length; i++) number = number * 26 + letters.charCodeAt(i) - 64;
  return number;
}

function columnLetters(number: number): string {
  return number ? columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26)) : "";
}

/**
 * Measures a sheet, and rewrites the cells that the library gets wrong. It drops errors such as #DIV/0! in silence, and
 * reads ISO dates in the machine's time zone: both become text. It also needs each cell's address, which is optional.
 */
export function prepareSheet(xml: Buffer): PreparedSheet {
  const text = xml.toString("latin1");
  const pieces: string[] = [];
  let [copied, row, column, height, width, lastRow] = [0, 0, 0, 0, 0, 0];
  const tags = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>/g;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const attributes = tag[2];
    const address = /\sr=["']([A-Z]*)(\d+)/.exec(attributes);
    if (tag[1] === "row") {
      row = address ? Number(address[2]) : row + 1;
      column = 0;
    } else {
      if (address) row = Number(address[2]);
      column = address ? columnNumber(address[1]) : column + 1;
      if (!attributes.endsWith("/")) {
        height = Math.max(height, row);
        width = Math.max(width, column);
      }
      const mended =
        (address ? "" : ` r="${columnLetters(column)}${row}"`) + attributes.replace(/\st=["'][ed]["']/, ' t="str"');
      if (mended !== attributes) {
        pieces.push(text.slice(copied, tags.lastIndex - 1 - attributes.length), mended);
        copied = tags.lastIndex - 1;
      }
    }
    lastRow = Math.max(lastRow, row);
  }
  return {
    xml: copied ? Buffer.from(pieces.join("") + text.slice(copied), "latin1") : xml,
    cells: Math.max(height * width, lastRow * ROW_COST),
  };
}

/** Day 0 of each of Excel's two calendars, counted from 1970. */
const DAY_ZERO = { 1900: -25569, 1904: -24107 };

/** Excel counts a 29 February 1900, which was its day 60. */
const FALSE_LEAP_DAY = 60;

export function sheetCell(value: unknown, calendar: keyof typeof DAY_ZERO): Cell {
  if (typeof value === "number") return { numeral: String(value) };
  if (!(value instanceof Date)) return value === null ? null : String(value);
  // The library rounds down to a millisecond, so 10:00 can arrive as 09:59:59.999.
  const time = value.getTime() + Number((value.getTime() + 1) % 1000 === 0);
  if (Number.isNaN(time)) return "#VALUE!";
  let seconds = Math.floor(time / 1000);
  const nanos = (time - seconds * 1000) * 1e6;
  const elapsed = seconds - DAY_ZERO[calendar] * DAY_SECONDS;
  const midnight = !nanos && seconds % DAY_SECONDS === 0;
  if (elapsed >= 0 && elapsed < FALSE_LEAP_DAY * DAY_SECONDS) {
    // A time of day or a duration is stored as a moment soon after day 0.
    if (!midnight || !elapsed) return isoClock(elapsed, nanos);
    if (calendar === 1900) seconds += DAY_SECONDS;
  }
  return midnight ? isoDay(seconds / DAY_SECONDS) : isoMoment(seconds, nanos);
}
