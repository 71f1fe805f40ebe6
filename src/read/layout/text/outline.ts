// The rows of a text that its layout is judged by: those at its top, at its foot, and around each change of shape.
// Splitting a row into strings is slow, so the rest are only counted, and there is a budget.
import { MAX_COLUMNS, MAX_ROW_BYTES } from "../../../table/batch/limits.ts";
import { join } from "../../bytes/chunks.ts";
import type { Run } from "../../bytes/lines.ts";
import { encodeUtf8, indexOfBytes, utf8 } from "../../bytes/text.ts";
import type { Dialect } from "../../scan/job.ts";
import { engine } from "../../scan/scan.ts";
import { TOP_ROWS } from "../grid/body.ts";
import { FOOT_ROWS } from "../grid/footer.ts";
import { isFrame, type Row } from "../grid/row.ts";
import { RowShapes } from "./row-shapes.ts";

/** A line that the scanner passes over as blank, and that does not set the rows around it apart. */
export const NO_GAP = "\0";
const MOST_COMMENTS = 12;
/** Rows kept before and after a change of shape, and the cells that any such window of rows may have. */
const [ROWS_BEFORE, ROWS_AFTER, WINDOW_CELLS] = [12, 30, 8000];
/** Cells kept in all: for changes of shape, and for those of them that follow a blank line or a comment. */
const [MOST_CELLS, MOST_CELLS_AT_GAPS] = [60_000, 300_000];
/** Blank lines between rows that are alike, after which such lines are no change of shape. */
const MOST_PLAIN_GAPS = 20;
/** No aligned line is longer, and no title need be. */
const LONGEST_TEXT = 2000;
const PEEKED_BYTES = 4096;
const [SPACE, QUOTE, HASH] = [32, 34, 35];

export interface Comment {
  bytes: Uint8Array;
  line: number;
}

type Shape = Pick<RowShapes, "width" | "filled" | "figures">;

/** A row that may yet be kept. */
interface Place {
  start: number;
  end: number;
  line: number;
  index: number;
  width: number;
  isApart: boolean;
  comments: Comment[] | undefined;
}

/** The last comments, with a copy of one more. */
export function withComment(comments: readonly Comment[], bytes: Uint8Array, line: number): Comment[] {
  return [...comments.slice(1 - MOST_COMMENTS), { bytes: new Uint8Array(bytes), line }];
}

/** Fewer rows do for a wide table. */
function windowOf(rows: number, width: number): number {
  return Math.min(rows, Math.max(width > 20_000 ? 3 : 12, Math.floor(WINDOW_CELLS / width)));
}

function isChange(above: Shape, { width, filled, figures }: Shape): boolean {
  if (width !== above.width) return true;
  if (figures > 0 || width === 1) return false;
  return above.figures > 0 ? filled === 1 || filled >= width - 1 : above.filled === 1 && filled > 1;
}

export class Outline {
  readonly rows: Row[] = [];
  /** The bytes passed, and the line after the last whole row. */
  offset = 0;
  line: number;
  /** The rows before the first run that was skipped. From there on, lines and rows are not counted right. */
  countedRows = Infinity;
  /** The text has ended, and outside quotes. */
  isWhole = false;
  /** A row is longer than the limit, and nothing after it is looked at. `longLine` is set if no open quote is the cause. */
  isStuck = false;
  longLine: number | undefined;
  readonly dialect: Dialect;
  readonly #marks: Uint8Array[];
  #comments: Comment[] | undefined;
  #isApart = false;
  #shape: Shape | undefined;
  /** The start of a row whose quotes the last run left open. Undefined if that run was skipped. */
  #unfinished: Uint8Array | undefined = new Uint8Array();
  #index = 0;
  /** Rows are kept up to this index. */
  #keptUntil = 0;
  #cells = 0;
  #plainGaps = 0;

  /** `marks` start comments that the scanner does not know as such, and `comments` stand above the text. */
  constructor(dialect: Dialect, line: number, marks: readonly string[], comments: Comment[]) {
    [this.dialect, this.line, this.#comments] = [dialect, line, comments];
    this.#marks = marks.map(encodeUtf8);
  }

  /** The run has a blank line or a comment, or follows one, or ends in a row of another width. This is far quicker than `add`. */
  mayChange({ bytes }: Run): boolean {
    const { comments, delimiter, aligned } = this.dialect;
    const last = utf8(bytes.subarray(-PEEKED_BYTES)).split("\n").slice(1).at(-2) ?? '"';
    if (!aligned && !last.includes('"') && last.split(delimiter).length !== this.#shape?.width) return true;
    const top = utf8(bytes.subarray(0, PEEKED_BYTES));
    const lineEnd = /\r\n?|\n/.exec(top)?.[0] ?? "\n";
    const gaps = comments ? [lineEnd, "#"] : [lineEnd];
    return (
      this.#isApart ||
      gaps.some((gap) => top.startsWith(gap) || indexOfBytes(bytes, encodeUtf8(lineEnd.slice(-1) + gap)) >= 0)
    );
  }

  /** Takes the run for more rows like the last. */
  skip({ bytes }: Run): void {
    this.offset += bytes.length;
    this.countedRows = Math.min(this.countedRows, this.#index);
    this.#index += bytes.length;
    if (!this.isStuck) this.#extendTo(this.offset);
    this.#unfinished = undefined;
  }

  /** Tells whether the run has a change of shape, or is the first or the last. */
  add(run: Run): boolean {
    const unfinished = this.#unfinished;
    const isInQuotes = unfinished ? false : [false, true].find((guess) => this.#isRegular(run, guess));
    if (isInQuotes === undefined || this.isStuck) {
      this.skip(run);
      return false;
    }
    const bytes = unfinished?.length ? join([unfinished, run.bytes]) : run.bytes;
    const keptBefore = this.#keptUntil;
    this.offset -= unfinished?.length ?? 0;
    const end = this.#passRows(bytes, isInQuotes, run.isLast);
    this.offset += bytes.length;
    this.#unfinished = new Uint8Array(bytes.subarray(end));
    this.isStuck = bytes.length - end > MAX_ROW_BYTES;
    this.isWhole = run.isLast && end === bytes.length;
    return run.isLast || this.#keptUntil > keptBefore;
  }

  /** Gives where the last whole row ends. */
  #passRows(bytes: Uint8Array, isInQuotes: boolean, isLast: boolean): number {
    const shapes = new RowShapes(bytes, this.dialect, isInQuotes);
    const firstLine = this.line;
    if (isInQuotes) {
      shapes.next(false);
      this.#extendTo(this.offset + shapes.end);
    }
    const waiting: Place[] = [];
    const keep = (count: number): void => {
      for (const place of waiting.splice(0).slice(-count)) this.#keep(bytes, place);
    };
    let passed = shapes.end;
    for (; passed < bytes.length; passed = shapes.end, this.line = firstLine + shapes.lines) {
      const isComment = this.#isComment(bytes, passed);
      shapes.next(isComment);
      const { start, end, width } = shapes;
      const { line } = this;
      if (end - start > MAX_ROW_BYTES && !shapes.isInQuotes) this.longLine = line;
      if (shapes.isInQuotes || this.longLine) break;
      if (isComment) this.#comments = withComment(this.#comments ?? [], bytes.subarray(start, end), line);
      if (isComment || shapes.filled === 0) {
        this.#isApart ||= bytes[start] !== NO_GAP.charCodeAt(0);
        continue;
      }
      const isNew = this.#isNew(shapes);
      if (isNew)
        this.#keptUntil = Math.max(this.#keptUntil, this.#index + windowOf(this.#index ? ROWS_AFTER : TOP_ROWS, width));
      if (waiting.length > 4 * FOOT_ROWS) waiting.splice(0, 2 * FOOT_ROWS);
      waiting.push({ start, end, line, index: this.#index++, width, isApart: this.#isApart, comments: this.#comments });
      if (this.#index <= this.#keptUntil) keep(isNew ? windowOf(ROWS_BEFORE, width) : 1);
      this.#isApart = false;
      this.#comments = undefined;
    }
    keep(isLast ? windowOf(FOOT_ROWS + ROWS_BEFORE, waiting[0]?.width ?? 1) : 1);
    return passed;
  }

  /** Whether the run reads as rows like the last, on this guess of where it starts. */
  #isRegular({ bytes, isLast }: Run, isInQuotes: boolean): boolean {
    const shapes = new RowShapes(bytes, this.dialect, isInQuotes);
    if (isInQuotes) shapes.next(false);
    shapes.next(false);
    const startsRight = shapes.filled === 0 || shapes.width === this.#shape?.width || Boolean(this.dialect.aligned);
    if (!bytes.includes(QUOTE)) return !isInQuotes && (startsRight || isLast);
    while (shapes.end < bytes.length && !shapes.isMisquoted) shapes.next(this.#isComment(bytes, shapes.end));
    return startsRight && !shapes.isMisquoted && !(isLast && shapes.isInQuotes);
  }

  #isComment(bytes: Uint8Array, start: number): boolean {
    let at = start;
    while (bytes[at] === SPACE) at++;
    if (bytes[at] === HASH) return Boolean(this.dialect.comments) && !(bytes[at + 1] > HASH);
    return this.#marks.length > 0 && this.#marks.some((mark) => mark.every((byte, i) => bytes[at + i] === byte));
  }

  /** The row is the first, or has another shape than the one above, and the budget allows a look at it. */
  #isNew({ width, filled, figures }: Shape): boolean {
    const [above, shape] = [this.#shape, { width, filled, figures }];
    this.#shape = shape;
    if (!above) return true;
    if (!this.#isApart) return this.#cells < MOST_CELLS && isChange(above, shape);
    const isPlain = width === above.width && !this.#comments && (figures > 0 || above.figures === 0);
    return this.#cells < MOST_CELLS_AT_GAPS && !(isPlain && ++this.#plainGaps > MOST_PLAIN_GAPS);
  }

  /** A kept row stands for the rows after it that are not kept. */
  #extendTo(end: number): void {
    const last = this.rows.at(-1);
    if (last) last.span[1] = end;
  }

  #keep(bytes: Uint8Array, { start, end, line, index, isApart, comments }: Place): void {
    const span: Row["span"] = [this.offset + start, this.offset + end];
    const row = this.#split({ bytes: bytes.subarray(start, end), line }, { index, span, isApart });
    if (index > (this.rows.at(-1)?.index ?? 0) + 1) this.#extendTo(span[0]);
    if (!row) return;
    row.comments = comments?.flatMap((comment) => this.#split(comment, { index, span, isApart: false }) ?? []);
    this.#cells += row.cells.length;
    this.rows.push(row);
  }

  #split({ bytes, line }: Comment, place: Pick<Row, "index" | "span" | "isApart">): Row | undefined {
    const { delimiter, aligned } = this.dialect;
    const text = utf8(bytes);
    // Most rows need no scanner, and a call to it costs more than such a row.
    const cells =
      aligned || /["'\0\cZ]/.test(text)
        ? undefined
        : text
            .replace(/\n$/, "")
            .split(delimiter, MAX_COLUMNS + 1)
            .map((cell) => cell.trim());
    const row = cells ? { cells, quoted: [] } : engine().split(bytes, this.dialect, 1).rows[0];
    if (!row?.cells.some(Boolean)) return undefined;
    return {
      // A command may have as many words as the table has columns.
      cells: aligned && isFrame(text.trimEnd()) ? [text.trim()] : row.cells,
      quoted: row.quoted,
      line,
      text: bytes.length > LONGEST_TEXT ? undefined : text.trimEnd(),
      ...place,
    };
  }
}
