// The one place where the delimiter is decided: the head is split in every likely way, and the most table-like wins.
import { UsageError } from "../errors.ts";
import type { ReadOptions } from "../report.ts";
import type { Dialect } from "../scan/block.ts";
import type { Row, Split } from "../scan/engine.ts";
import { engine } from "../scan/scan.ts";
import { isRule, isValue, lookOf, share, usualWidth } from "./look.ts";

export const HEAD_ROWS = 300;
export const ONE_COLUMN: Dialect = { delimiter: "\n" };
/** Of equal scores the first wins. Two spaces let aligned cells hold single ones. */
const CANDIDATES = ["\t", ";", ",", "|", " ", "  ", "\x01", "\x1f", "::"];
/** Cells looked at, for each candidate. */
const JUDGED_CELLS = 400;

export interface Choice extends Split {
  dialect: Dialect;
  /** The other reading, where there is one. */
  doubt?: string;
}

export function checkDelimiter(given: string): string {
  const names: Record<string, string> = { "\\t": "\t", tab: "\t", space: " ", comma: ",", semicolon: ";", pipe: "|" };
  const delimiter = Object.hasOwn(names, given) ? names[given] : given;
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
  const rows = all.filter((row) => !isRule(row));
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
  const values = share(judged, ({ look }) => isValue(look));
  const unsplit = share(judged, ({ cell, look, quoted }) => look === "text" && !quoted && isUnsplit(cell));
  const startsRight = rows[0].cells.length === width ? 0.15 : 0;
  // Words with single spaces between them are a list of names sooner than a table.
  const penalty = !dialect.aligned ? 0 : values === 0 && dialect.delimiter === " " ? 0.6 : 0.15;
  return regular + startsRight + 0.3 * values - 0.5 * unsplit - penalty - Math.min(0.5, misquoted / rows.length);
}

/** Every line below the header is a number or a date as it stands, though it may hold a comma or a space. */
function isListOfValues(lines: readonly Row[]): boolean {
  const looks = lines
    .slice(lines.length > 1 ? 1 : 0)
    .slice(-50)
    .map(({ cells }) => lookOf(cells[0]));
  const present = looks.filter((look) => look !== "marker");
  return share(present, isValue) >= 0.9;
}

function isNumberGrid({ rows }: Choice): boolean {
  const width = rows[0].cells.length;
  const isBare = (cell: string): boolean => /^[-+]?(?:0|[1-9]\d*)?\.?\d*$/.test(cell) && !/^0\d/.test(cell);
  const hasHeader = lookOf(rows[0].cells.join(" ")) === "text" && !rows[0].cells.every((cell) => isValue(lookOf(cell)));
  return (
    share(rows, ({ cells }) => cells.length === width) >= (hasHeader ? 0.6 : 1) &&
    rows.slice(1).every(({ cells }) => cells.every((cell) => (hasHeader ? lookOf(cell) !== "text" : isBare(cell))))
  );
}

export function chooseDialect(head: Buffer, { delimiter, decimal }: ReadOptions): Choice {
  if (delimiter !== undefined) return splitBy(head, checkDelimiter(delimiter));
  const lines = splitBy(head, ONE_COLUMN.delimiter);
  const sample = head.subarray(0, 2 ** 18);
  let [best, bestScore] = [lines, 0];
  for (const candidate of CANDIDATES.filter((text) => sample.includes(text))) {
    const choice = splitBy(head, candidate);
    const points = score(choice);
    // A first line that does not split is a list's header, unless the lines below it plainly are a table.
    const needed = choice.rows[0]?.cells.length === 1 ? 0.85 : choice.dialect.aligned ? 0.6 : 0;
    if (points > Math.max(bestScore, needed)) [best, bestScore] = [choice, points];
  }
  const { dialect, rows } = best;
  if (best === lines || !(dialect.aligned || dialect.delimiter === ",") || !isListOfValues(lines.rows)) return best;
  const mark = dialect.aligned ? "space" : "comma";
  const isHeaded = lookOf(lines.rows[0].cells[0]) === "text";
  if (
    isNumberGrid(best) &&
    rows[0].cells.length > 1 &&
    (isHeaded || decimal === undefined || (dialect.aligned && decimal === "."))
  ) {
    if (isHeaded) return best;
    return {
      ...best,
      doubt: `each ${mark} is read as a delimiter; with --decimal "," or --delimiter ";" each line is one number`,
    };
  }
  const isEven =
    share(rows.slice(1), ({ cells }) => cells.length > 1 && cells.every((cell) => /^-?\d+$/.test(cell))) === 1;
  const doubt = `each line is read as one number; with --delimiter ${mark} it is several`;
  return { ...lines, doubt: isEven && decimal === undefined ? doubt : undefined };
}
