// What the rows of a table hold, judged well below its top, and how another row compares with them.
import { type CellKind, isValue } from "./cell-kind.ts";
import { filledCount, hasValue, isLoneText, isRule, kindAt, type Row, share, usualWidth } from "./row.ts";

/** The rows at the top of a table among which its data are sought. */
export const TOP_ROWS = 300;
/** Rows looked at, and fewer in a wide table. */
const JUDGED_ROWS = 40;
const JUDGED_CELLS = 1200;

/** A row's cells over the typed columns. */
interface Comparison {
  /** The cells of a kind that their column has. */
  fitting: string[];
  /** The columns that have another kind of cell, and those of them where it is a word. */
  unfitting: number[];
  words: number[];
}

function isWhole(cell: string): boolean {
  return /^-?\d+$/.test(cell);
}

export function isYear(value: number): boolean {
  return Number.isInteger(value) && value >= 1750 && value <= 2150;
}

/** Years in order or in repeating groups, or the positions 0, 1, 2 by which pandas names columns. */
function areLabels(cells: readonly string[]): boolean {
  const values = cells.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : NaN));
  if (values.length > 1 && values.every((value, i) => value === i)) return true;
  const direction = Math.sign(values[1] - values[0]);
  const isInOrder = values.every((value, i) => i === 0 || (value - values[i - 1]) * direction > 0);
  const repeats = values.length > 3 && 2 * new Set(values).size <= values.length;
  return values.length > 0 && values.every(isYear) && (isInOrder || repeats);
}

/** The rows that may be data, and their usual width. Titles and notes are none, nor are words among rows of values. */
function likelyData(top: readonly Row[]): [rows: readonly Row[], width: number] {
  const filled = top.slice(1, TOP_ROWS).filter((row) => !isRule(row));
  const wide = filled.filter((row) => !isLoneText(row));
  const likely = wide.some(({ cells }) => cells.length > 1) && (wide.length > 1 || hasValue(wide[0])) ? wide : filled;
  if (likely.length === 0) return [top.slice(0, 1), top[0].cells.length];
  const valued = likely.slice(likely.findIndex(hasValue), likely.findLastIndex(hasValue) + 1);
  const isChance = valued.length < 3 && likely.length > (valued[0]?.cells.length === 1 ? 2 * valued.length + 1 : 12);
  const rows = share(valued, hasValue) > 0.6 && !isChance ? valued : likely;
  const lower = rows.length > 2 ? rows.slice(rows.length >> 1) : rows;
  // Two rows alone do not show a width, and then the header has a say too.
  const width = usualWidth(lower.length > 2 ? lower : [...lower.slice(0, 1), ...[top[0], ...rows].slice(-4)]);
  const even = lower.filter(({ cells }) => cells.length === width);
  return even.length === 0 ? [lower, usualWidth(lower)] : [2 * even.length >= lower.length ? even : lower, width];
}

/** Where each value on a line starts and, as a negative number, ends. */
function valueEdges({ text = "" }: Row): number[][] {
  return [...text.matchAll(/(?<!\S)[-+$]?\.?\d\S*/g)].map(({ 0: value, index }) => [index, -index - value.length]);
}

export class Body {
  readonly rows: readonly Row[];
  readonly width: number;
  /** For each column, the kinds of its cells. */
  readonly kinds: Set<CellKind>[];
  /** The columns of numbers, dates or other figures. */
  readonly typed: number[] = [];
  /** The columns that have a filled cell. */
  readonly used: number[];
  /** Some rows among the data have a label and nothing else. */
  readonly hasLoneRows: boolean;

  /** `top` is the top of the table, titles and header included. */
  constructor(top: readonly Row[]) {
    const [lower, width] = likelyData(top);
    this.width = width;
    const among = top.slice(1, TOP_ROWS);
    const isLone = (row: Row): boolean => row.cells.length === width && isLoneText(row);
    const first = among.findIndex((row) => !isLoneText(row));
    const isUnderNames = !isLoneText(top[0]);
    this.hasLoneRows = among.slice(isUnderNames ? 0 : first < 0 ? among.length : first).some(isLone);
    this.rows = lower.slice(-Math.max(4, Math.min(JUDGED_ROWS, Math.floor(JUDGED_CELLS / this.width))));
    this.kinds = Array.from({ length: this.width }, (_, column) => this.#judge(column));
    this.used = this.kinds.flatMap((_, column) => (lower.some(({ cells }) => cells[column]) ? [column] : []));
  }

  /** The row has more than half of the cells that the body has, or lacks only the name of an index. */
  isFull(row: Row): boolean {
    const filled = filledCount(row);
    return 2 * filled > this.used.length || (row.cells[0] === "" && filled >= this.used.length - 1);
  }

  compare(row: Row): Comparison {
    const comparison: Comparison = { fitting: [], unfitting: [], words: [] };
    for (const column of this.typed) {
      const kind = kindAt(row, column);
      if (kind === "empty" || kind === "marker" || (kind === "text" && this.#isKnown(row, column))) continue;
      if (kind !== "text" && this.kinds[column].has(kind)) comparison.fitting.push(row.cells[column]);
      else comparison.unfitting.push(column);
      if (kind === "text") comparison.words.push(column);
    }
    return comparison;
  }

  /** The row's cells over the typed columns are names: words, or numbers that can only be labels. */
  isNaming(row: Row): boolean {
    const { fitting, unfitting, words } = this.compare(row);
    if (fitting.length === 0) return unfitting.length > 0;
    if (words.length >= fitting.length || unfitting.length > fitting.length) return true;
    if (words[0] === 0 && new Set(fitting).size === fitting.length) return true;
    const isQuoted = this.typed.every((column) => row.quoted[column]);
    if (isQuoted && !this.rows.some(({ quoted }) => this.typed.some((column) => quoted[column]))) return true;
    return this.#isScale(row, fitting) || this.#hasLabels(row, fitting);
  }

  /** The row has a value in a typed column, and is no header. */
  isData(row: Row): boolean {
    return this.compare(row).fitting.length > 0 && !this.isNaming(row);
  }

  /** In aligned text a cell may hold blanks, and then only the places of a row's values show that it is data. */
  linesUp(row: Row): boolean {
    const known = this.rows.map(valueEdges);
    const places = new Set(known.flat(2));
    const own = valueEdges(row);
    const lined = own.filter((pair) => pair.some((edge) => places.has(edge))).length;
    const fewest = Math.min(...known.map(({ length }) => length));
    return 2 * lined > fewest && 2 * lined > own.length && !(row.cells.length === this.width && this.isNaming(row));
  }

  /** Every row has a cell in this column. */
  isAlwaysFilled(column: number): boolean {
    return this.rows.every(({ cells }) => cells[column]);
  }

  /** The cell is a word that rows of data have in its column too, such as `pending`. */
  #isKnown(row: Row, column: number): boolean {
    const isOther = (other: Row): boolean =>
      row.index > 0 && (this.width === 1 ? other !== row : other.cells.join() !== row.cells.join());
    return (
      this.kinds[column].has("text") &&
      this.rows.some((other) => other.cells[column] === row.cells[column] && isOther(other))
    );
  }

  /** Years or positions, over rows that have none like them. */
  #hasLabels({ cells }: Row, fitting: readonly string[]): boolean {
    if (!areLabels(fitting) || this.width === 1) return false;
    const below = this.rows.map((other) => this.compare(other).fitting);
    const isCount = fitting[0] === "0";
    // Over whole numbers, 0, 1, 2 is sooner a row of them.
    if (isCount && (fitting.length < 3 || (cells[0] !== "" && below.flat().every(isWhole)))) return false;
    const isNear = (cell: string): boolean => isYear(Number(cell)) && Math.abs(Number(cell) - Number(fitting[0])) < 150;
    return share(below, (values) => areLabels(values) || values.some(isNear)) < 0.5;
  }

  /** A word and then rising whole numbers, such as wavelengths, over columns of fractions. */
  #isScale(row: Row, fitting: readonly string[]): boolean {
    const rises = fitting.every((cell, i) => isWhole(cell) && (i === 0 || Number(cell) > Number(fitting[i - 1])));
    if (fitting.length < 3 || !rises || kindAt(row, 0) === "number") return false;
    const below = this.rows.flatMap((other) => this.compare(other).fitting);
    return share(below, isWhole) < 0.1 && this.rows.every((other) => other.cells[0] !== row.cells[0]);
  }

  #judge(column: number): Set<CellKind> {
    const kinds = this.rows.map((row) => kindAt(row, column));
    const count = (wanted: CellKind): number => kinds.filter((kind) => kind === wanted).length;
    const [values, figures, texts] = [kinds.filter(isValue).length, count("figure"), count("text")];
    // Codes that start with a digit by chance are figures too, so these need a clearer majority.
    if (
      values > 0 &&
      ((values > figures && values - figures >= texts) || (values >= 9 * texts && (values > 1 || kinds.length === 1)))
    )
      this.typed.push(column);
    return new Set(kinds);
  }
}
