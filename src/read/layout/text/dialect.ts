// The one place where the delimiter is decided: the head is split in every likely way, and the most table-like wins.
import { UsageError } from "../../../table/batch/errors.ts";
import { encodeUtf8, utf8 } from "../../bytes/text.ts";
import type { ReadOptions } from "../../opening/options.ts";
import type { Dialect } from "../../scan/job.ts";
import { isValue, kindOf } from "../grid/cell-kind.ts";
import { FOOT_ROWS, isCredit } from "../grid/footer.ts";
import { isFrame, isRule, share, usualWidth } from "../grid/row.ts";
import { DELIMITER_NAMES } from "./delimiter-names.ts";
import { drawnRows } from "./drawn.ts";
import { isListOfValues, listOrTable } from "./one-column.ts";
import { linesOf } from "./rewrite.ts";
import { holds, type Sample, type SampleRow, sampleOf } from "./sample.ts";

export const ONE_COLUMN: Dialect = { delimiter: "\n" };
/** Of equal scores the first wins. Two spaces let aligned cells hold single ones. */
const CANDIDATES = ["\t", ";", ",", "|", " ", "  ", "\x01", "\x1f", "::"];
/** These stand in text too, so they separate cells only where every row has as many, and some cells are numbers. */
const RARE_CANDIDATES = ["，", "；", "~", "^"];
/** Cells looked at, for each candidate. */
const JUDGED_CELLS = 400;
const FOOT_BYTES = 2 ** 15;

export function checkDelimiter(given: string): string {
  const delimiter = DELIMITER_NAMES.get(given) ?? given;
  if (delimiter && encodeUtf8(delimiter).length <= 8 && !/^[\d.e+-]|["\r\n]/i.test(delimiter)) return delimiter;
  throw new UsageError(
    `--delimiter takes a character such as ";" or tab that is no quote and no part of a number, got ${JSON.stringify(given)}`,
  );
}

/** A figure with a comma or a space in it may be two cells. */
function isWholeValue(cell: string): boolean {
  const kind = kindOf(cell);
  return kind === "figure" ? !/[, ]\d/.test(cell) : isValue(kind);
}

const hasValue = ({ cells }: SampleRow): boolean =>
  cells.slice(0, JUDGED_CELLS).some((cell) => /\d/.test(cell) && isWholeValue(cell));
const isComment = ({ cells, quoted }: SampleRow): boolean => !quoted[0] && /^#+(?: |$)/.test(cells[0]);

/** The cell would be better for another split: it holds a delimiter, or numbers with blanks between them. */
function isUnsplit(cell: string): boolean {
  return /[\t;|]|,\S|^[-+\d.,e]+ +[-+\d.,e]+(?: |$)/i.test(cell) && !isWholeValue(cell);
}

/** How much like one table these rows are. */
function tableScore(rows: readonly SampleRow[], { dialect, misquoted }: Sample): number {
  // Titles have one cell whatever the delimiter.
  const titles = rows.findIndex(({ cells }) => cells.length > 1);
  const table = rows.slice(titles);
  if (titles < 0 || (titles > 0 && (table.length < 2 || table.length < titles / 3))) return -Infinity;
  const width = usualWidth(table.filter(({ cells }) => cells.length > 1));
  const regular =
    (share(table, ({ cells }) => cells.length === width) + share(table, ({ cells }) => cells.length > 1)) / 2;
  const judged = table
    .slice(-Math.ceil(JUDGED_CELLS / width))
    .flatMap(({ cells, quoted }) => cells.slice(0, JUDGED_CELLS).map((cell, i) => ({ cell, quoted: quoted[i] })));
  const values = share(
    judged.filter(({ cell }) => cell),
    ({ cell }) => isWholeValue(cell),
  );
  if (RARE_CANDIDATES.includes(dialect.delimiter) && (regular < 1 || titles > 0 || values === 0)) return -Infinity;
  const hasSections = table.some((row, i) => i > 0 && row.cells.length === 1 && row.line > table[i - 1].line + 1);
  // One name over cells such as `Lee, Ann`.
  if (titles === 1 && values === 0 && rows[1].line === rows[0].line + 1 && !hasSections && !/\s/.test(rows[0].cells[0]))
    return -Infinity;
  const unsplit = share(judged, ({ cell, quoted }) => !quoted && isUnsplit(cell));
  const startsRight = rows[0].cells.length === width ? 0.15 : 0;
  // Words with single spaces between them are a list of names sooner than a table.
  const penalty = !dialect.aligned ? 0 : values === 0 && dialect.delimiter === " " ? 0.6 : 0.15;
  return regular + startsRight + 0.3 * values - 0.5 * unsplit - penalty - Math.min(0.5, misquoted / rows.length);
}

/** The longest run of rows of one width, if it has values: under a row of words, in quotes, at the end, or in five rows at least. */
function longestRun(rows: readonly SampleRow[]): readonly SampleRow[] {
  let longest: readonly SampleRow[] = [];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    while (rows[end]?.cells.length === rows[start].cells.length) end++;
    const run = rows.slice(start, end);
    if (run.length <= Math.max(2, longest.length) || run[0].cells.length < 2) continue;
    const isMarkedOff = run.length >= 5 || run[0].quoted[0] || !hasValue(run[0]) || end === rows.length;
    if (share(run.slice(-3), hasValue) > 0.5 && isMarkedOff) longest = run;
  }
  return longest;
}

/** A table may be all of the rows, or a run of them amid other text. */
function score(sample: Sample): number {
  const all = sample.rows.filter((row, i) => !isRule(row) && (i === 0 || !isComment(row)));
  const credit = all.findIndex((row, i) => i > 1 && row.line > all[i - 1].line + 1 && isCredit(row.cells.join(" ")));
  const rows = credit < 0 ? all : all.slice(0, credit);
  const run = RARE_CANDIDATES.includes(sample.dialect.delimiter) ? [] : longestRun(all);
  // Other lines that start with a digit are likely the real table, and do not split so.
  const rivals = all.filter((row) => /^-?\d/.test(row.cells[0]) && row.cells.length === 1).length;
  const isAmid = run.length > 0 && run.length < all.length && rivals <= 2 * run.length;
  const amid = isAmid
    ? tableScore(run, { ...sample, misquoted: 0 }) - 0.35 * (1 - run.length / all.length) - 0.05
    : -Infinity;
  return Math.max(tableScore(rows, sample), amid);
}

/** One word over lines such as `Room 12`, which nothing has aligned. */
function isListOfNames(head: Uint8Array, { dialect, rows: [first, ...below] }: Sample): boolean {
  if (dialect.delimiter !== " " || first?.cells.length !== 1 || holds(head, "  ") || holds(head, "\t")) return false;
  return (
    kindOf(first.cells[0]) === "text" &&
    below.every(hasValue) &&
    share(below, ({ cells }) => kindOf(cells[0]) === "text") > 0.5
  );
}

function bestOf(head: Uint8Array): Sample | undefined {
  let [best, bestScore]: [Sample | undefined, number] = [undefined, 0];
  for (const candidate of [...CANDIDATES, ...RARE_CANDIDATES].filter((text) => holds(head, text))) {
    const sample = sampleOf(head, candidate);
    const points = isListOfNames(head, sample) ? 0 : score(sample);
    // A first line that does not split is a list's header, unless the lines below it plainly are a table.
    const needed = sample.rows[0]?.cells.length === 1 ? 0.85 : sample.dialect.aligned ? 0.6 : 0;
    if (points > Math.max(bestScore, needed)) [best, bestScore] = [sample, points];
  }
  // Where no cell holds a blank, single ones may still separate the names.
  const run = best?.dialect.delimiter === "  " ? longestRun(best.rows).slice(1) : [];
  return run.length > 0 && run.every(({ cells }) => !cells.join("").includes(" ")) ? sampleOf(head, " ") : best;
}

/** The dialect of what a command printed, or of the longest fenced block, with the text around it set aside. */
function bestWithin(head: Uint8Array, { rows }: Sample): Sample | undefined {
  const edges = rows.filter(({ cells, quoted }) => !quoted[0] && isFrame(cells[0])).map(({ line }) => line);
  if (edges.length === 0) return undefined;
  const lines = linesOf(head.subarray(0, FOOT_BYTES));
  const blocks = edges.map((line, i) =>
    lines.slice(line + 1, edges[i + 1]).filter((text) => !/^(?:# |\s*$)/.test(text)),
  );
  const valued = blocks.filter((block) => block.length > 1 && share(block, (text) => /\d/.test(text)) >= 0.5);
  const text = encodeUtf8(valued.reduce((most, block) => (block.length > most.length ? block : most), []).join("\n"));
  const inner = text.length > 0 && !isListOfValues(sampleOf(text, ONE_COLUMN.delimiter).rows) && bestOf(text);
  return inner && share(inner.rows, hasValue) >= 0.5 ? sampleOf(head, inner.dialect.delimiter) : undefined;
}

/** A head with no values may be all titles. The last lines then have values, in a shape that the first ones lack. */
function delimiterAtFoot(head: Uint8Array, top: Sample): Sample | undefined {
  if (top.misquoted > 0 || top.rows.some(({ quoted }) => quoted.includes(true))) return undefined;
  const lines = utf8(head.subarray(-FOOT_BYTES)).split("\n").slice(1).slice(-FOOT_ROWS);
  const foot = encodeUtf8(lines.join("\n"));
  const below = bestOf(foot);
  const run = longestRun(below?.rows ?? []);
  if (!below || below.dialect.aligned || run.length < 5 || isListOfValues(sampleOf(foot, ONE_COLUMN.delimiter).rows))
    return undefined;
  const whole = sampleOf(head, below.dialect.delimiter);
  return share(whole.rows, ({ cells }) => cells.length === run[0].cells.length) < 0.5 &&
    run.some((row) => !hasValue(row) || run.length === below.rows.length)
    ? whole
    : undefined;
}

/** In tab-separated text a quote is often only a character, and two of them then swallow the rows between. */
function withQuoteDoubt(sample: Sample): Sample {
  const swallows = (cell: string, width: number): boolean =>
    cell.includes("\n") && cell.split("\t").length - 1 === (cell.split("\n").length - 1) * (width - 1);
  const row = sample.rows.find(({ cells }) => cells.length > 1 && cells.some((cell) => swallows(cell, cells.length)));
  const doubt = 'a cell in quotes holds what look like whole rows; if its quotes are text, write each as "" in quotes';
  return row && sample.dialect.delimiter === "\t" ? { ...sample, doubt } : sample;
}

export function chooseDialect(head: Uint8Array, { delimiter, decimal }: ReadOptions): Sample {
  if (delimiter !== undefined) return sampleOf(head, checkDelimiter(delimiter));
  const lines = sampleOf(head, ONE_COLUMN.delimiter);
  const best = bestOf(head) ?? bestWithin(head, lines) ?? lines;
  const below = !best.isWhole && share(best.rows, hasValue) < 0.5 ? delimiterAtFoot(head, best) : undefined;
  if (below) return below;
  const mayBeInNumbers = best.dialect.aligned || best.dialect.delimiter === ",";
  return mayBeInNumbers && isListOfValues(lines.rows) ? listOrTable(lines, best, decimal) : withQuoteDoubt(best);
}

/** The text has tables drawn with bars, and these are neither inside its cells nor above a larger table. */
export function isDrawn(head: Uint8Array, { rows, dialect }: Sample): boolean {
  const drawn = drawnRows(head);
  if (drawn === 0 || dialect.delimiter === "|") return drawn > 0;
  const isInCell = rows.some(
    ({ cells }) => cells.length > 1 && !dialect.aligned && cells.some((cell) => /\n.*[|│]/.test(cell.slice(0, 4096))),
  );
  const isBarred = ({ cells }: SampleRow): boolean => cells.some((cell) => /[|│┃║]/.test(cell));
  const isEven =
    !dialect.aligned && rows[0]?.cells.length > 1 && rows.every(({ cells }) => cells.length === rows[0].cells.length);
  return !isInCell && !isEven && longestRun(rows.filter((row) => !isBarred(row))).length <= 2 * drawn;
}

/** Lines that start with `# ` are comments if some of them cannot be rows. */
export function hasComments({ rows }: Sample): boolean {
  const width = usualWidth(rows.filter((row) => !isComment(row)));
  const isOfValues = share(rows, hasValue) > 0.5;
  return rows.some((row, i) => i > 0 && isComment(row) && (row.cells.length !== width || (width === 1 && isOfValues)));
}
