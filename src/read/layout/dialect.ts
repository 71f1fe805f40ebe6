// The one place where the delimiter is decided: the head is split in every likely way, and the most table-like wins.

import { UsageError } from "../../table/batch/errors.ts";
import type { ReadOptions } from "../../table/results/reports.ts";
import type { Dialect } from "../scan/block.ts";
import type { Row, Split } from "../scan/engine.ts";
import { engine } from "../scan/scan.ts";
import { DELIMITER_NAMES } from "./delimiter-names.ts";
import { aboveCredits } from "./footer.ts";
import { areApart, isRule, isValue, lookOf, share, usualWidth } from "./look.ts";

export const HEAD_ROWS = 300;
export const ONE_COLUMN: Dialect = { delimiter: "\n" };
/** Of equal scores the first wins. Two spaces let aligned cells hold single ones. */
const CANDIDATES = ["\t", ";", ",", "|", " ", "  ", "\x01", "\x1f", "::"];
/** These stand in text too, so they part cells only where every row has as many, and some cells are numbers. */
const RARE_CANDIDATES = ["，", "；", "~", "^"];
/** Cells looked at, for each candidate. */
const JUDGED_CELLS = 400;

export interface Choice extends Split {
  dialect: Dialect;
  /** The other reading, where there is one. */
  doubt?: string;
}

export function checkDelimiter(given: string): string {
  const delimiter = DELIMITER_NAMES.get(given) ?? given;
  if (delimiter && Buffer.byteLength(delimiter) <= 8 && !/^[\d.e+-]|["\r\n]/i.test(delimiter)) return delimiter;
  throw new UsageError(
    `--delimiter takes a character such as ";" or tab that is no quote and no part of a number, got ${JSON.stringify(given)}`,
  );
}

function splitBy(head: Buffer, delimiter: string): Choice {
  const dialect: Dialect = { delimiter, aligned: delimiter.trimEnd() === "" && delimiter[0] === " " };
  const plain = { dialect, ...engine().split(head, dialect, HEAD_ROWS) };
  if (plain.misquoted === 0 || !head.includes('\\"')) return plain;
  const escaping = { ...dialect, backslashes: true };
  const escaped = { dialect: escaping, ...engine().split(head, escaping, HEAD_ROWS) };
  return escaped.misquoted < plain.misquoted ? escaped : plain;
}

/** The cell would be better for another split: it holds a delimiter, or numbers with blanks between them. */
function isUnsplit(cell: string): boolean {
  return /[\t;|]|,\S|^[-+\d.,e]+ +[-+\d.,e]+(?: |$)/i.test(cell);
}

function score({ dialect, rows: all, misquoted }: Choice): number {
  const rows = aboveCredits(all).filter((row) => !isRule(row));
  // Titles have one cell whatever the delimiter.
  const titles = rows.findIndex(({ cells }) => cells.length > 1);
  const table = rows.slice(titles);
  if (titles < 0 || (titles > 0 && (table.length < 2 || table.length < titles / 3))) return -Infinity;
  const width = usualWidth(table.filter(({ cells }) => cells.length > 1));
  const regular =
    (share(table, ({ cells }) => cells.length === width) + share(table, ({ cells }) => cells.length > 1)) / 2;
  const judged = table
    .slice(-Math.ceil(JUDGED_CELLS / width))
    .flatMap(({ cells, quoted }) =>
      cells.slice(0, JUDGED_CELLS).map((cell, i) => ({ cell, look: lookOf(cell), quoted: quoted[i] })),
    );
  const values = share(
    judged.filter(({ cell }) => cell),
    ({ look }) => isValue(look),
  );
  if (RARE_CANDIDATES.includes(dialect.delimiter) && (regular < 1 || titles > 0 || values === 0)) return -Infinity;
  // One name over cells such as `Lee, Ann`.
  if (titles === 1 && values === 0 && !areApart(rows[0], rows[1]) && !/\s/.test(rows[0].cells[0])) return -Infinity;
  const unsplit = share(judged, ({ cell, look, quoted }) => look === "text" && !quoted && isUnsplit(cell));
  const startsRight = rows[0].cells.length === width ? 0.15 : 0;
  // Words with single spaces between them are a list of names sooner than a table.
  const penalty = !dialect.aligned ? 0 : values === 0 && dialect.delimiter === " " ? 0.6 : 0.15;
  return regular + startsRight + 0.3 * values - 0.5 * unsplit - penalty - Math.min(0.5, misquoted / rows.length);
}

/** Every line below the titles and the header is a number or a date as it stands, though it may hold a comma or a space. */
function isListOfValues(lines: readonly Row[]): boolean {
  const texts = lines.map(({ cells }) => cells[0]);
  if (texts.slice(-10).every((text) => lookOf(text) === "text")) return false;
  const first = texts.slice(0, Math.ceil(texts.length / 2) + 1).findIndex((text) => lookOf(text) !== "text");
  const header = texts[first - 1];
  const below = texts.slice(first < 0 ? 1 : first).filter((text) => text !== header);
  const looks = below.slice(-50).map(lookOf);
  const present = looks.filter((look) => look !== "marker");
  return share(present, isValue) >= 0.9;
}

/** One of the first lines has a name for each of the cells that the lines under it split into. */
function hasNameForEach({ rows, dialect }: Choice, lines: readonly Row[]): boolean {
  const width = usualWidth(rows.slice(rows.length >> 1).filter(({ cells }) => cells.length > 1));
  const isValues = ({ cells }: Row): boolean => cells.every((cell) => lookOf(cell) !== "text");
  const top = rows.findIndex((row, i) => row.cells.length === width && !isValues(row) && isValues(rows[i + 1] ?? row));
  const first = rows.findIndex((row) => isValues(row) && row.cells.length === width);
  if (width < 2 || top < 0 || first < top || rows[top].cells.some(hasOpenBracket)) return false;
  const below = rows.slice(top + 1);
  // In one name, a comma is followed by a space.
  const isPlainlySplit =
    !dialect.aligned && !/, /.test(lines.find(({ line }) => line === rows[top].line)?.cells[0] ?? "");
  return (
    (isPlainlySplit || share(below, ({ cells }) => cells.length === width) >= 0.6) && share(below, isValues) >= 0.6
  );
}

/** As in the first half of `mass (kg, dry)`. */
function hasOpenBracket(cell: string): boolean {
  return /[([][^)\]]*$/.test(cell);
}

/** Every line splits into as many plain numbers. */
function isNumberGrid({ rows }: Choice): boolean {
  const isBare = (cell: string): boolean => /^[-+]?(?:0|[1-9]\d*)?\.?\d*$/.test(cell) && !/^0\d/.test(cell);
  const width = rows[0].cells.length;
  const isRow = ({ cells }: Row): boolean =>
    cells.length === width && cells.every((cell) => isBare(cell) || lookOf(cell) !== "number");
  // A number such as 1.200,50 is no 1.200 beside a 50.
  const isGrouped = ({ cells }: Row): boolean => /^-?[1-9]\d{0,2}\.\d{3},\d\d$/.test(cells.join());
  const isNamed = rows[0].cells.every((cell) => lookOf(cell) === "text");
  return (
    width > 1 &&
    !isNamed &&
    rows.every(isRow) &&
    !rows.every(isGrouped) &&
    rows.some(({ cells }) => cells.every(isBare))
  );
}

/** How one column of numbers with commas or spaces in them is told from several columns. */
function listOrTable(lines: Choice, table: Choice, decimal: ReadOptions["decimal"]): Choice {
  if (hasNameForEach(table, lines.rows)) return table;
  const { dialect, rows } = table;
  const mark = dialect.aligned ? "space" : "comma";
  if (isNumberGrid(table) && (decimal === undefined || (dialect.aligned && decimal === "."))) {
    const doubt = `each ${mark} is read as a delimiter; with --decimal "," or --delimiter ";" each line is one number`;
    return { ...table, doubt };
  }
  const isSplit = ({ cells }: Row): boolean => cells.length > 1 && cells.every((cell) => /^-?\d+$/.test(cell));
  const doubt = `each line is read as one number; with --delimiter ${mark} it is several`;
  return { ...lines, doubt: share(rows.slice(1), isSplit) >= 0.9 && decimal === undefined ? doubt : undefined };
}

/** In tab-separated text a quote is often only a character, and two of them then swallow the rows between. */
function withQuoteDoubt(choice: Choice): Choice {
  const swallows = (cell: string, width: number): boolean =>
    cell.includes("\n") && cell.split("\t").length - 1 === (cell.split("\n").length - 1) * (width - 1);
  const row = choice.rows.find(({ cells }) => cells.length > 1 && cells.some((cell) => swallows(cell, cells.length)));
  const doubt = 'a cell in quotes holds what look like whole rows; if its quotes are text, write each as "" in quotes';
  return row && choice.dialect.delimiter === "\t" ? { ...choice, doubt } : choice;
}

export function chooseDialect(head: Buffer, { delimiter, decimal }: ReadOptions): Choice {
  if (delimiter !== undefined) return splitBy(head, checkDelimiter(delimiter));
  const lines = splitBy(head, ONE_COLUMN.delimiter);
  const sample = head.subarray(0, 2 ** 18);
  let [best, bestScore] = [lines, 0];
  for (const candidate of [...CANDIDATES, ...RARE_CANDIDATES].filter((text) => sample.includes(text))) {
    const choice = splitBy(head, candidate);
    const points = score(choice);
    // A first line that does not split is a list's header, unless the lines below it plainly are a table.
    const needed = choice.rows[0]?.cells.length === 1 ? 0.85 : choice.dialect.aligned ? 0.6 : 0;
    if (points > Math.max(bestScore, needed)) [best, bestScore] = [choice, points];
  }
  const mayBeInNumbers = best.dialect.aligned || best.dialect.delimiter === ",";
  return mayBeInNumbers && isListOfValues(lines.rows) ? listOrTable(lines, best, decimal) : withQuoteDoubt(best);
}
