// The one place where the header is decided: where the data start, and which row above them names the columns.
import { type Body, isYear, TOP_ROWS } from "./body.ts";
import { isValue } from "./cell-kind.ts";
import { commentedHeader } from "./commented-header.ts";
import { bestNames, isUnits, joinNames, namesScore } from "./names.ts";
import { commentsOver, filledCount, isLoneText, isRule, kindAt, type Row, type Span } from "./row.ts";
import { belowSubheads, subheadNote } from "./subheads.ts";

export interface Header {
  /** An unnamed column has an empty name. */
  names: readonly string[];
  /** The row that has the names, if one does. */
  row?: Row;
  /** The index of the first row after the titles, and that of the first row of data. */
  top: number;
  start: number;
  hasNames: boolean;
  /** Nothing but custom says whether the first row is a header. */
  isGuess: boolean;
  /** In aligned text whose blanks do not tell: where on a line each column is. */
  columns?: Span[];
  /** Which reading was taken, where another is possible. */
  notes: string[];
}

export interface HeaderHints {
  header?: boolean;
  /** The caller has said that the table starts with the first row. */
  startsHere?: boolean;
  /** Blanks separate the cells, so a title may have any number of them. */
  aligned?: boolean;
  /** The index of the first row that may be data. Those before it stand apart from the table. */
  from: number;
}

export const COMMENTED_NAMES = "a comment is read as the header; --no-header changes this";
export const ROW_NAMES =
  "the header has one name too few, so the first column is read as row names, as R writes them; --no-header changes this";
/** A row of names over a blank line must score this, or one further up is sought. */
const FAIR_NAMES = 0.5;

function fits(row: Row, body: Body, aligned: boolean | undefined): boolean {
  return body.isFull(row) && (!aligned || Math.abs(row.cells.length - body.width) <= 1);
}

/** The index of the first row that is plainly data, or -1. */
function firstData(rows: readonly Row[], body: Body, { aligned, from }: HeaderHints): number {
  const isWhole = (row: Row): boolean =>
    body.isFull(row) || (row.cells.length === body.width && body.compare(row).fitting.length > 1);
  const isPlain = (row: Row): boolean => isWhole(row) && body.isData(row) && body.compare(row).words.length === 0;
  const find = (passes: (row: Row) => boolean): number => rows.findIndex((row, i) => i >= from && passes(row));
  let first = find(isPlain);
  if (first < 0) first = find((row) => body.isData(row));
  const isUneven = aligned && body.rows.some(({ cells }) => cells.length !== body.width);
  while (
    aligned &&
    first > from &&
    (isUneven || rows[first - 1].cells.length !== body.width) &&
    body.linesUp(rows[first - 1])
  )
    first--;
  return first;
}

/** Words and values side by side, in a row of another width than the table's. */
function isDetails(row: Row, body: Body): boolean {
  const { fitting, words } = body.compare(row);
  const isOtherWidth = row.cells.length < body.width - 1 || row.cells.findLastIndex(Boolean) >= body.width;
  return isOtherWidth && words.length > 0 && fitting.some((cell) => !isYear(Number(cell)));
}

/** The best row of names above the data. Rows beyond a blank line are tried only if the nearer ones are poor. */
function namesRow(above: readonly Row[], body: Body, aligned: boolean | undefined): Row | undefined {
  const candidates: Row[] = [];
  let isPastTitle = false;
  for (let i = above.length - 1; i >= 0; i--) {
    const row = above[i];
    const isRuled = aligned && isRule(above[i + 1] ?? row);
    // Over a rule for each column, names may have any number of words.
    const isFitting = fits(row, body, aligned) || (isRuled && above[i + 1]?.cells.length > 2 && body.isFull(row));
    const isNames = isFitting && !isRule(row) && body.isNaming(row) && !isDetails(row, body);
    if (isNames && isRuled && !isUnits(row, body) && candidates.length === 0) return row;
    if (isNames) candidates.unshift(row);
    isPastTitle ||= !isNames && !isRule(row) && !body.isData(row);
    const isFair = (other: Row): boolean => !isUnits(other, body) && namesScore(other, body, aligned) >= FAIR_NAMES;
    if ((row.isApart && isPastTitle && aligned) || ((row.isApart || isRule(row)) && candidates.some(isFair))) break;
  }
  return bestNames(candidates, body, aligned, (above.at(-1)?.index ?? 0) + 1);
}

/** With no row of names to go by: the index of the first row that is no title. */
function belowTitles(rows: readonly Row[], data: number, body: Body, { aligned, from }: HeaderHints): number {
  const isTitle = (row: Row, i: number): boolean => {
    if (isRule(row) || i < from || (i < data && isDetails(row, body))) return true;
    if (aligned && data >= 0 && body.typed.length > 0)
      return (
        i < data && !(row.cells.length === body.width && (body.isData(row) || body.compare(row).unfitting.length === 0))
      );
    if (fits(row, body, aligned) || body.isData(row) || (aligned && /\S {2,}\S.* {2}\S/.test(row.text ?? "")))
      return false;
    const isShort = row.cells.length < body.width;
    // Right above the data, even a row with few names is their header.
    if (!aligned && body.isData(rows[i + 1]) && (!isShort || filledCount(row) > 1)) return false;
    return isShort || filledCount(row) === 1 || Boolean(aligned);
  };
  const first = rows.slice(0, -1).findIndex((row, i) => !isTitle(row, i));
  return first < 0 ? rows.length - 1 : first;
}

type Role = "header" | "data" | "likely header" | "likely data";

function roleOf(row: Row, below: readonly Row[], body: Body): Role {
  if (body.isNaming(row) || (below.length > 1 && isRule(below[0]) && !body.isData(row))) return "header";
  const recurs = (column: number): boolean =>
    row.cells[column] !== "" && below.some(({ cells }) => cells[column] === row.cells[column]);
  const columns = [...row.cells.keys()];
  const isWord = (column: number): boolean =>
    kindAt(row, column) === "text" || (kindAt(row, column) === "figure" && !body.typed.includes(column));
  const words = columns.filter((column) => isWord(column) && !recurs(column));
  const isBlank = (column: number): boolean =>
    [...(body.kinds[column] ?? [])].every((kind) => kind === "empty" || kind === "marker");
  // A word over a column of blanks and missing markers can only be its name.
  if (words.some(isBlank) && !body.isData(row)) return "header";
  const isPositions = row.cells.length > 2 && row.cells.every((cell, column) => cell === String(column));
  if (body.typed.length > 0) return words.length > 0 || isPositions ? "likely data" : "data";
  const kinds = columns.map((column) => kindAt(row, column));
  if (!columns.some(isWord) && kinds.some(isValue)) return "data";
  return columns.some(recurs) && words.length < columns.length / 2 ? "likely data" : "likely header";
}

/** R writes no name over the names of the rows. */
function lacksRowNames(names: readonly string[], data: readonly Row[], body: Body): boolean {
  const isLonger = data.every(({ cells }) => cells.length > names.length) && body.used.includes(names.length);
  const rowNames = new Set(data.map(({ cells }) => cells[0]));
  return isLonger && names.length + 1 === body.width && rowNames.size === data.length && !rowNames.has("");
}

/** The header whose names are in `rows[top]`. */
function namedAt(
  rows: readonly Row[],
  top: number,
  data: number,
  body: Body,
  hints: HeaderHints,
): Pick<Header, "names" | "start" | "notes"> {
  const row = rows[top];
  const notes: string[] = [];
  const { fitting, unfitting } = body.compare(row);
  const areYears = fitting.length > 1 && fitting.every((cell) => isYear(Number(cell))) && kindAt(row, 0) === "text";
  if (hints.header === undefined && fitting.length > unfitting.length && !areYears)
    notes.push(`the numbers on line ${row.line} are read as the columns' names; --no-header changes this`);
  const start = belowSubheads(
    rows,
    top,
    data > top ? data : Math.min(Math.max(top + 2, rows.slice(0, top + 4).findIndex(isRule) + 1), rows.length - 1),
    body,
    hints.aligned,
  );
  const subheads = rows.slice(top + 1, start).filter((other) => !isRule(other));
  if (subheads.length > 0) notes.push(subheadNote(subheads, body));
  const beside = [
    ...rows.slice(0, top + 1),
    ...subheads.filter((other) => subheads.length < 3 && !isUnits(other, body) && !isLoneText(other)),
  ];
  let names = hints.aligned ? [...row.cells] : joinNames(beside, row);
  // A label or a mark may stand before the names, as in `Data: y x`.
  if (hints.aligned && names.length === body.width + 1 && /:$|^[^\p{L}\d]+\p{L}?$/u.test(names[0]))
    names = names.slice(1);
  else if (lacksRowNames(names, rows.slice(start), body)) {
    notes.push(ROW_NAMES);
    names = ["", ...names];
  }
  return { names, start, notes };
}

/** `all` are a table's rows and those above it; there is at least one. */
export function findHeader(all: readonly Row[], body: Body, hints: HeaderHints): Header {
  const rows = all.slice(0, hints.from + TOP_ROWS);
  const data = firstData(rows, body, hints);
  const best = namesRow(rows.slice(0, Math.max(0, data)), body, hints.aligned);
  let top = Math.max(
    0,
    rows.findIndex((row) => !isRule(row)),
  );
  if (!hints.startsHere) top = best ? rows.indexOf(best) : belowTitles(rows, data, body, hints);
  const row = rows[top];
  const role = roleOf(row, rows.slice(top + 1), body);
  const comments = commentsOver(rows, top);
  const commented =
    hints.header === false || (role === "header" && !body.compare(row).fitting.some((cell) => !isYear(Number(cell))))
      ? undefined
      : commentedHeader(comments, body, hints);
  if (commented && !(commented.isSpaced && role === "likely header")) {
    const notes = commented.isSpaced ? [COMMENTED_NAMES] : [];
    return { names: commented.names, top, start: top, hasNames: true, isGuess: false, notes };
  }
  const notes: string[] = [];
  const comment = comments.at(-1);
  if (comment && /^#[^\s#]/.test(comment.cells[0]) && body.isFull(comment) && body.isData(comment))
    notes.push(
      'the row above the table starts with "#", and is left out as a comment; put that cell in quotes to keep it',
    );
  const hasNames = hints.header ?? role.endsWith("header");
  const isGuess = hints.header === undefined && role.startsWith("likely");
  if (isGuess && rows.length > top + 1) {
    const [reading, option] = hasNames ? ["the header", "--no-header"] : ["data, not as a header", "--header"];
    notes.push(`line ${row.line} is read as ${reading}; ${option} changes this`);
  }
  const names = new Array(Math.max(body.width, hints.aligned ? 0 : row.cells.length)).fill("");
  if (!hasNames) return { names, top, start: top, hasNames, isGuess, notes };
  const named = namedAt(rows, top, data, body, hints);
  return { ...named, row, top, hasNames, isGuess, notes: [...notes, ...named.notes] };
}
