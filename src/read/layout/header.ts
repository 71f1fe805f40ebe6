// The one place where the header is decided: which rows are titles, which one names the columns, and where data start.
import type { Row } from "../scan/engine.ts";
import { Body } from "./body.ts";
import { areApart, filledCount, isRule, isValue, lookOf, share } from "./look.ts";

/** Rows that may stand above a header. */
const MOST_TITLES = 150;
/** Rows of units or descriptions under it. */
const MOST_SUBHEADS = 3;
const UNIT =
  /^(?:[([].*[)\]]|(?!\p{L}{4,} ).{0,6}[%°µμ²³/^\p{Sc}].{0,8}|[kmcnuMG]?(?:g|m|s|l|L|W|Wh|V|A|Hz|Pa|J|N|B|mol)|[hKCFt-]|hPa|m?bar|psi|pp[mb]|min|sec|hrs?|hours|days|years|yrs?|lbs?|oz|ft|in|mi|mph|rpm|dB|deg(?:rees)?(?:_?\w+)?|kcal|pcs|units?|count|percent|UTC|USD|EUR|GBP|m[23])$/u;

export interface Header {
  /** An unnamed column has an empty name. */
  names: string[];
  /** The row that has the names, if one does. */
  row?: Row;
  /** The index of the first row of data. */
  start: number;
  hasNames: boolean;
  /** Nothing but custom says that the first row is a header. */
  isGuess: boolean;
  /** Which reading was taken, where another is possible. */
  notes: string[];
}

export interface HeaderHints {
  header?: boolean;
  /** The caller has said where the table starts. */
  startsHere: boolean;
  /** Blanks part the cells, so a title may have any number of them. */
  aligned?: boolean;
  /** The number of a row's line in the file. */
  lineOf(row: Row): number;
  /** The comment just above the first row, split into cells. */
  comment?: Row;
}

function isUnits(row: Row, body: Body): boolean {
  const { fitting, unfitting } = body.compare(row);
  const isUnit = (column: number): boolean => UNIT.test(row.cells[column]);
  return fitting.length === 0 && unfitting.length > 0 && share(unfitting, isUnit) > 0.5;
}

/** The row has a word of its own over each column of numbers or dates. */
function isAllWords(row: Row, body: Body): boolean {
  return new Set(body.compare(row).unfitting.map((column) => row.cells[column])).size === body.typed.length;
}

/** Under a row that names groups of columns, a name that is empty or repeated takes its group's. */
function withGroups(row: Row, above: Row | undefined): string[] {
  const { cells } = row;
  if (!above || areApart(above, row) || filledCount(above) < 2) return cells;
  let group = "";
  return cells.map((name, column) => {
    group = above.cells[column] || group;
    if (!name) return above.cells[column] ?? "";
    return cells.indexOf(name) === cells.lastIndexOf(name) ? name : `${group} ${name}`.trim();
  });
}

/** Of two rows that could each be the header, the upper one is a title or names groups of columns. */
function yieldsTo(upper: Row, lower: Row, body: Body, aligned: boolean | undefined): boolean {
  const distinct = ({ cells }: Row): number => new Set(cells.filter(Boolean)).size;
  if (body.width === 1 && areApart(upper, lower)) return true;
  if (isUnits(lower, body) || upper.cells.join() === lower.cells.join()) return false;
  if (body.width === 1) return / |:$/.test(upper.cells[0]);
  const hasGaps = body.typed.some((column) => column > 0 && !upper.cells[column]);
  if (hasGaps && body.compare(lower).unfitting.length === body.typed.length) return true;
  if (distinct(upper) < distinct(lower)) {
    const namesEach = distinct(upper) === body.used - 1 && upper.cells[0] === "" && lower.cells[0] !== "";
    return !namesEach;
  }
  // Such as `Report,2024` over the names.
  if (body.compare(upper).unfitting.length === 0 && isAllWords(lower, body) && body.typed.length < 2) return true;
  const isProse = aligned && (upper.cells.length !== lower.cells.length || body.typed.length > 1);
  return Boolean(isProse) || upper.cells[0].endsWith(":") || upper.cells.some((cell) => lookOf(cell) === "date");
}

/** The index of the header, or of the first row of data if there is none. */
function tableTop(rows: readonly Row[], body: Body, aligned: boolean | undefined): number {
  const top = rows.slice(0, Math.min(MOST_TITLES, rows.length - 1));
  const fits = (row: Row): boolean => body.isFull(row) && (!aligned || Math.abs(row.cells.length - body.width) <= 1);
  const names = (row: Row): boolean => fits(row) && !isRule(row) && body.isNaming(row);
  let found = -1;
  for (let i = 0, dataRows = 0; i < top.length && dataRows < (found < 0 ? 8 : 3); i++) {
    const row = top[i];
    const isApart = i > 0 && areApart(top[i - 1], row);
    if (!names(row)) dataRows += Number(fits(row) && body.isData(row));
    else if (found < 0) found = dataRows === 0 || isApart ? i : -1;
    else if (row.cells.join() === top[found].cells.join()) break;
    else if (found === i - 1 && yieldsTo(top[found], row, body, aligned)) found = i;
    // Details of the export, in as many cells as the table has, end with a blank line.
    else if (
      isApart &&
      body.compare(row).fitting.length === 0 &&
      !isUnits(row, body) &&
      filledCount(row) >= filledCount(top[found])
    )
      found = i;
  }
  if (found >= 0) return found;
  const isTitle = (row: Row, i: number): boolean => {
    if (isRule(row)) return true;
    if (fits(row)) return false;
    const isShort = row.cells.length < body.width;
    if (body.isData(row)) return aligned ? body.compare(row).unfitting.length > 0 : false;
    // Right above the data, even a row with few names is their header.
    if (!aligned && body.isData(rows[i + 1]) && (!isShort || filledCount(row) > 1)) return false;
    return isShort || filledCount(row) === 1 || Boolean(aligned);
  };
  const first = top.findIndex((row, i) => !isTitle(row, i));
  return first < 0 ? (top.length < MOST_TITLES ? top.length : 0) : first;
}

type Role = "header" | "data" | "likely header" | "likely data";

function roleOf(row: Row, below: readonly Row[], body: Body): Role {
  if (body.isNaming(row)) return "header";
  const recurs = (cell: string, column: number): boolean =>
    cell !== "" && below.some(({ cells }) => cells[column] === cell);
  const words = row.cells.filter((cell, column) => lookOf(cell) === "text" && !recurs(cell, column));
  // A word over a column of blanks and missing markers can only be its name.
  if (
    row.cells.some((cell, column) => (body.looks[column] ?? "empty") === "empty" && words.includes(cell)) &&
    !body.isData(row)
  )
    return "header";
  const isPositions = row.cells.length > 2 && row.cells.every((cell, column) => cell === String(column));
  if (body.typed.length > 0) return words.length > 0 || isPositions ? "likely data" : "data";
  if (row.cells.every((cell) => lookOf(cell) !== "text") && row.cells.some((cell) => isValue(lookOf(cell))))
    return "data";
  return row.cells.some(recurs) && words.length < row.cells.length / 2 ? "likely data" : "likely header";
}

/** A header that was written as a comment, or whose first name starts with `#`. */
function commentNames({ cells }: Row, role: Role, body: Body, { aligned, header }: HeaderHints): string[] | undefined {
  const isSpaced = /^#+ (?!of )/.test(cells[0]) || (aligned && /^#+$/.test(cells[0]));
  const names = isSpaced
    ? [cells[0].replace(/^#+ */, ""), ...cells.slice(1)].slice(aligned && cells.length > body.width ? 1 : 0)
    : cells;
  if (names.length !== body.width || role === "header" || (role === "likely header" && isSpaced)) return undefined;
  if (names.some((name) => /[:=]|\.$/.test(name) || isValue(lookOf(name)))) return undefined;
  // A few words over as many columns may be so by chance.
  return header || !isSpaced || names.length > (aligned ? 2 : 1) ? names : undefined;
}

function withWidth(names: string[], data: readonly Row[], body: Body, notes: string[]): string[] {
  if (names.length >= body.reach || data.some(({ cells }) => cells.length <= names.length)) return names;
  const rowNames = new Set(data.map(({ cells }) => cells[0]));
  if (names.length + 1 !== body.width || rowNames.size < data.length || rowNames.has("")) return names;
  notes.push(
    "the header has one name too few, so the first column is read as row names, as R writes them; --no-header changes this",
  );
  return ["", ...names];
}

/** `rows` are the first rows that have a filled cell; there is at least one. */
export function findHeader(rows: readonly Row[], hints: HeaderHints): Header {
  const { lineOf, comment } = hints;
  const body = new Body(rows.filter((row, i) => i === 0 || !isRule(row)));
  const notes: string[] = [];
  const top = hints.startsHere
    ? Math.max(
        0,
        rows.findIndex((row) => !isRule(row)),
      )
    : tableTop(rows, body, hints.aligned);
  const row = rows[top];
  if (rows.slice(0, top).some((title) => !isRule(title))) {
    notes.push(`the table starts on line ${lineOf(row)}, and what stands above it is left out; --skip N changes this`);
  }
  if (top === 0 && comment && /^#[^\s#]/.test(comment.cells[0]) && body.isFull(comment) && body.isData(comment))
    notes.push(
      'the row above the table starts with "#", and is left out as a comment; put that cell in quotes to keep it',
    );
  const role = roleOf(row, rows.slice(top + 1), body);
  const commented =
    top === 0 && comment && hints.header !== false ? commentNames(comment, role, body, hints) : undefined;
  if (commented) {
    if (/^#+( |$)/.test(comment?.cells[0] ?? "") && commented !== comment?.cells)
      notes.push("the last comment is read as the header; --no-header changes this");
    return { names: commented, start: 0, hasNames: true, isGuess: false, notes };
  }
  const hasNames = hints.header ?? role.endsWith("header");
  const isGuess = hints.header === undefined && role.startsWith("likely");
  if (isGuess && rows.length > top + 1) {
    const [reading, option] = hasNames ? ["the header", "--no-header"] : ["data, not as a header", "--header"];
    notes.push(`line ${lineOf(row)} is read as ${reading}; ${option} changes this`);
  }
  if (!hasNames) {
    return { names: new Array(Math.max(body.width, row.cells.length)).fill(""), start: top, hasNames, isGuess, notes };
  }
  const { fitting, unfitting } = body.compare(row);
  if (hints.header === undefined && fitting.length > unfitting.length) {
    notes.push(`the numbers on line ${lineOf(row)} are read as the columns' names; --no-header changes this`);
  }
  let start = top + 1;
  for (; start <= top + MOST_SUBHEADS && rows[start + 1]; start++) {
    const isDescription = body.typed.length > 1 && isAllWords(rows[start], body);
    const what = isUnits(rows[start], body) ? "units" : isDescription ? "descriptions" : undefined;
    if (!what || rows[start].cells.join() === row.cells.join()) break;
    const line = lineOf(rows[start]);
    notes.push(
      `line ${line} is read as the columns' ${what}, and left out; --skip ${line - 1} --no-header reads it as data`,
    );
  }
  if (rows[start] && isRule(rows[start])) start++;
  const names = withGroups(row, rows[top - 1]);
  // A label may stand before the names, as in `Data: y x`.
  if (hints.aligned && names.length === body.width + 1 && names[0].endsWith(":"))
    return { names: names.slice(1), start, hasNames, isGuess, notes };
  return { names: withWidth(names, rows.slice(start), body, notes), row, start, hasNames, isGuess, notes };
}
