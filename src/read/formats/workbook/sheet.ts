// A sheet's XML as rows of cells.
import { DataError } from "../../../table/batch/errors.ts";
import { spell } from "../../../table/batch/limits.ts";
import { MAX_SHEET_CELLS } from "../limits.ts";
import { addressOf, columnOf, type Range, rangeOf, rowOf } from "./address.ts";
import { isoCellText, serialText } from "./serial-dates.ts";
import { RichText, unescaped } from "./strings.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";
import type { Attributes, XmlReader } from "./xml.ts";

/** A stored number, or trimmed text. Dates, durations, errors, `true` and `false` are text. */
export type Cell = string | number | undefined;

/** The formulas in one column. */
export interface Formulas {
  /** The rows of those with no saved result, and of those whose saved result is 0. */
  unsaved: number[];
  zeros: number[];
  hasOtherResults: boolean;
}

export interface Sheet {
  /** By position from 0. A row with no value is a hole. */
  rows: (Cell[] | undefined)[];
  merged: Range[];
  /** By column. */
  formulas: Map<number, Formulas>;
}

/** A row costs about as much memory as this many empty cells. */
const ROW_COST = 8;

export function sheetLabel(book: Workbook, { name }: SheetEntry): string {
  return `${book.name}: the sheet ${JSON.stringify(name)}`;
}

class SheetReader implements XmlReader {
  readonly sheet: Sheet = { rows: [], merged: [], formulas: new Map() };
  /** How many cells have had a value. */
  count = 0;
  isDone?: () => boolean;
  readonly #book: Workbook;
  readonly #label: string;
  readonly #inline = new RichText();
  /** By column: the last row that a formula over a range fills. Only the range's first cell names the formula. */
  readonly #filledDownTo: number[] = [];
  #row = -1;
  #column = -1;
  #width = ROW_COST;
  /** Of the cell that is open. */
  #attributes: Attributes | undefined;
  #value: string | undefined;
  #isInValue = false;
  #hasFormula = false;

  constructor(book: Workbook, entry: SheetEntry) {
    this.#book = book;
    this.#label = sheetLabel(book, entry);
  }

  open(name: string, attributes: Attributes): void {
    if (name === "c") this.#openCell(attributes);
    else if (this.#attributes) {
      this.#isInValue = name === "v";
      if (name === "v" || name === "is") this.#value ??= "";
      else if (name === "f") this.#openFormula(attributes);
      else this.#inline.open(name);
    } else if (name === "row") {
      this.#row = attributes.r ? Number(attributes.r) - 1 : this.#row + 1;
      this.#column = -1;
    } else if (name === "mergeCell" && attributes.ref) this.sheet.merged.push(rangeOf(attributes.ref));
  }

  text(text: string): void {
    if (this.#isInValue) this.#value += text;
    else this.#inline.text(text);
  }

  close(name: string): void {
    this.#isInValue = false;
    if (!this.#attributes) return;
    if (name !== "c") this.#inline.close(name);
    else {
      this.#closeCell(this.#attributes);
      this.#attributes = undefined;
    }
  }

  #openCell(attributes: Attributes): void {
    const address = attributes.r;
    this.#column = address ? columnOf(address) : this.#column + 1;
    if (address) this.#row = rowOf(address);
    if (!(this.#column >= 0 && this.#row >= 0 && Number.isInteger(this.#row))) {
      throw new Error(`a cell has the address ${JSON.stringify(address ?? "")}`);
    }
    this.#attributes = attributes;
    this.#value = undefined;
    this.#hasFormula = this.#row <= this.#filledDownTo[this.#column];
  }

  #openFormula({ t: type, ref }: Attributes): void {
    this.#hasFormula = true;
    if (type !== "array" || !ref) return;
    const { left, right, bottom } = rangeOf(ref);
    this.#reach(bottom, right);
    for (let column = left; column <= right; column++) this.#filledDownTo[column] = bottom;
  }

  #closeCell({ t: type, s: style }: Attributes): void {
    const cell = this.#cellOf(type, Number(style ?? 0));
    if (this.#hasFormula) this.#noteFormula(type, cell);
    if (cell === "") return;
    this.#reach(this.#row, this.#column);
    this.sheet.rows[this.#row] ??= [];
    (this.sheet.rows[this.#row] as Cell[])[this.#column] = cell;
    this.count++;
  }

  #cellOf(type: string | undefined, style: number): string | number {
    const { strings, styles, calendar } = this.#book;
    const inline = this.#inline.take();
    const value = inline || this.#value?.trim();
    if (!value) return "";
    if (inline || type === "str" || type === "inlineStr" || type === "e") return (inline || unescaped(value)).trim();
    if (type === "b") return String(value === "1" || value.toLowerCase() === "true");
    const shown = styles[style] ?? "number";
    if (type === "d") return isoCellText(value, shown, calendar);
    const number = Number(value);
    if (type !== "s")
      return Number.isNaN(number) ? value : shown === "number" ? number : serialText(number, shown, calendar);
    if (strings[number] === undefined) throw new Error(`the text of ${addressOf(this.#row, this.#column)} is missing`);
    return strings[number].trim();
  }

  #noteFormula(type: string | undefined, cell: Cell): void {
    const formulas = this.sheet.formulas.get(this.#column) ?? { unsaved: [], zeros: [], hasOtherResults: false };
    this.sheet.formulas.set(this.#column, formulas);
    const isNumber = type === undefined || type === "n";
    if (cell === "" && (isNumber || this.#value === undefined)) formulas.unsaved.push(this.#row);
    else if (isNumber && Number(this.#value) === 0) formulas.zeros.push(this.#row);
    else formulas.hasOtherResults = true;
  }

  #reach(row: number, column: number): void {
    this.#width = Math.max(this.#width, column + 1);
    if (Math.max(this.sheet.rows.length, row + 1) * this.#width <= MAX_SHEET_CELLS) return;
    throw new DataError(
      `${this.#label} spans more than the limit of ${spell(MAX_SHEET_CELLS)} cells; delete any far-off stray cell, or save it as CSV`,
    );
  }
}

/** With `enough`, the reading stops soon after that many values. */
export function readSheet(book: Workbook, entry: SheetEntry, enough?: number): Sheet {
  const reader = new SheetReader(book, entry);
  if (enough !== undefined) reader.isDone = () => reader.count >= enough;
  if (entry.path) book.parts.read(entry.path, reader);
  return reader.sheet;
}
