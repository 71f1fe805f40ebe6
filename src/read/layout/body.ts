// What the rows of a table hold, judged well below its top, and how a row near the top compares with them.
import type { Row } from "../scan/engine.ts";
import { filledCount, isValue, type Look, lookOf, share, usualWidth } from "./look.ts";

/** Rows looked at, and fewer in a wide table. */
const JUDGED_ROWS = 40;
const JUDGED_CELLS = 1200;

function isWhole(cell: string): boolean {
  return /^-?\d+$/.test(cell);
}

function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1750 && value <= 2150;
}

/** Years in order, or the positions 0, 1, 2 by which pandas names columns. */
function areLabels(cells: readonly string[]): boolean {
  const values = cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : NaN));
  if (values.length > 1 && values.every((value, i) => value === i)) return true;
  const direction = Math.sign(values[1] - values[0]);
  const isInOrder = values.every((value, i) => i === 0 || (value - values[i - 1]) * direction > 0);
  return values.length > 0 && values.every(isYear) && isInOrder;
}

export class Body {
  readonly rows: readonly Row[];
  readonly width: number;
  /** For each column: `number`, `date`, `text`, or `empty` if it has nothing to judge by. */
  readonly looks: Look[];
  /** The columns of numbers or dates. */
  readonly typed: number[];
  /** How many columns have a filled cell, and how far to the right they reach. */
  readonly used: number;
  readonly reach: number;

  /** `head` is the top of the table, titles and header included. */
  constructor(head: readonly Row[]) {
    const lower = head.slice(Math.min(head.length - 1, Math.ceil((head.length - 1) / 2)) || 1);
    this.width = usualWidth(lower.length > 2 ? lower : head.slice(-4)) || head[0].cells.length;
    this.rows = lower.slice(-Math.max(4, Math.min(JUDGED_ROWS, Math.floor(JUDGED_CELLS / this.width))));
    this.looks = Array.from({ length: this.width }, (_, column) => this.#lookOf(column));
    this.typed = this.looks.flatMap((look, column) => (isValue(look) ? [column] : []));
    const isUsed = this.looks.map((_, column) => lower.some(({ cells }) => cells[column]));
    this.used = isUsed.filter(Boolean).length;
    this.reach = isUsed.lastIndexOf(true) + 1;
  }

  /** The row has more than half of the cells that the body has, or lacks only the name of an index. */
  isFull(row: Row): boolean {
    const filled = filledCount(row);
    return 2 * filled > this.used || (row.cells[0] === "" && filled >= this.used - 1);
  }

  /** Over the typed columns: how many of the row's cells fit their column, and which do not. */
  compare({ cells }: Row): { fitting: string[]; unfitting: number[] } {
    const looks = this.typed.map((column) => lookOf(cells[column]));
    return {
      fitting: this.typed.filter((column, i) => looks[i] === this.looks[column]).map((column) => cells[column]),
      unfitting: this.typed.filter(
        (column, i) => looks[i] !== this.looks[column] && looks[i] !== "empty" && looks[i] !== "marker",
      ),
    };
  }

  /** The row's cells over the typed columns are names: words, or numbers that can only be labels. */
  isNaming(row: Row): boolean {
    const { fitting, unfitting } = this.compare(row);
    if (fitting.length === 0) return unfitting.length > 0;
    if (unfitting.length >= fitting.length || (unfitting[0] === 0 && new Set(fitting).size === fitting.length))
      return true;
    const isQuoted = ({ quoted }: Row): boolean => this.typed.every((column) => quoted[column]);
    if (isQuoted(row) && !this.rows.some(({ quoted }) => this.typed.some((column) => quoted[column]))) return true;
    const isLike = (other: Row): boolean => {
      const cells = this.compare(other).fitting;
      return (
        areLabels(cells) ||
        (fitting[0] !== "0" &&
          cells.some((cell) => isYear(Number(cell)) && Math.abs(Number(cell) - Number(fitting[0])) < 150))
      );
    };
    const isAlone = fitting.length === 1 && this.width === 1;
    // Over whole numbers, 0, 1, 2 is sooner a row of them.
    const isCount =
      fitting[0] === "0" &&
      (fitting.length < 3 ||
        (row.cells[0] !== "" && this.rows.every((other) => this.compare(other).fitting.every(isWhole))));
    if (this.#isScale(row, fitting)) return true;
    return areLabels(fitting) && !isAlone && !isCount && 2 * this.rows.filter(isLike).length < this.rows.length;
  }

  /** The row has a value in a typed column, and is no header. */
  isData(row: Row): boolean {
    return this.compare(row).fitting.length > 0 && !this.isNaming(row);
  }

  /** A word and then rising whole numbers, such as wavelengths, over columns of fractions. */
  #isScale({ cells }: Row, fitting: readonly string[]): boolean {
    const rises = fitting.every((cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(fitting[i - 1])));
    if (fitting.length < 3 || !rises || lookOf(cells[0]) === "number") return false;
    const below = this.rows.flatMap((other) => this.compare(other).fitting);
    return share(below, isWhole) < 0.1 && this.rows.every((other) => other.cells[0] !== cells[0]);
  }

  #lookOf(column: number): Look {
    const counts = { empty: 0, marker: 0, number: 0, date: 0, text: 0 };
    for (const { cells } of this.rows) counts[lookOf(cells[column])]++;
    const { number, date, text } = counts;
    if (number + date + text === 0) return "empty";
    return number >= date + text ? "number" : date >= text ? "date" : "text";
  }
}
