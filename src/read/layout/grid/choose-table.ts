// Which of an input's tables is read, and what the reader is told about the layout.
import { UsageError } from "../../../table/batch/errors.ts";
import { spell } from "../../../table/batch/limits.ts";
import type { Notice } from "../../../table/batch/notice.ts";
import type { ReadOptions } from "../../opening/options.ts";
import { isDecoration } from "./footer.ts";
import { isRule, type Row, share, textOf } from "./row.ts";
import { rowCount } from "./sections.ts";
import { findTables, type Table, type TableHints } from "./tables.ts";

export interface LayoutOptions extends ReadOptions {
  /** The names in the first of several files, as it has them. */
  earlierNames?: readonly string[];
}

/** The input's name, for messages, and where its notes and warnings go. */
export interface Listener {
  name: string;
  notify(notice: Notice): void;
}

export const REPEATED_HEADER = "the header is repeated further down, and those lines are left out";
const MOST_LISTED = 8;

/** A later file may repeat the first one's header, or go on with no header at all. */
export function tablesOf(
  rows: readonly Row[],
  options: LayoutOptions,
  hints: Pick<TableHints, "aligned" | "drawn" | "isWhole">,
): Table[] {
  const { header, skip, earlierNames } = options;
  const find = (given: boolean | undefined): Table[] =>
    findTables(rows, { ...hints, header: given, startsHere: skip !== undefined });
  const tables = find(header);
  const [{ header: found }] = tables;
  if (!earlierNames || header !== undefined || tables.length > 1 || (found.hasNames && !found.isGuess)) return tables;
  const named = find(true);
  const earlier = new Set(earlierNames);
  return share(named[0].header.names, (name) => name !== "" && earlier.has(name)) > 0.5 ? named : find(false);
}

/** Its title, or else its first names. */
function nameOf({ title, header }: Table): string {
  return (title || header.names.filter(Boolean).slice(0, 3).join(", ") || "no header").slice(0, 60);
}

function list(tables: readonly Table[], except?: Table, countedRows = Infinity): string {
  const items = tables.flatMap((table, i) => {
    const rows = rowCount(table);
    const isCounted = (table.runs.at(-1)?.at(-1)?.index ?? 0) + 1 < countedRows;
    const size = !isCounted ? "" : ` (${spell(rows)} ${rows === 1 ? "row" : "rows"})`;
    return table === except ? [] : [`${i + 1} ${JSON.stringify(nameOf(table))}${size}`];
  });
  return (
    items.slice(0, MOST_LISTED).join(", ") +
    (items.length > MOST_LISTED ? ` and ${spell(items.length - MOST_LISTED)} more` : "")
  );
}

/** The one that the caller names, if it is there; or else the one with the most rows. */
export function chooseTable(tables: readonly Table[], { table, skip, earlierNames }: LayoutOptions): Table | undefined {
  if (table === undefined) {
    if (skip !== undefined) return tables[0];
    const alike = tables.filter(({ header }) => header.hasNames && header.names.join() === earlierNames?.join());
    return (alike.length > 0 ? alike : tables).reduce((most, other) =>
      (rowCount(other) - rowCount(most) || other.header.names.length - most.header.names.length) > 0 ? other : most,
    );
  }
  const wanted = String(table).trim().toLowerCase();
  const named = (matches: (name: string) => boolean): Table | undefined =>
    tables.find((other) => matches(nameOf(other).toLowerCase()) || matches(other.title.toLowerCase()));
  const byPosition = /^\d+$/.test(wanted) ? tables[Number(wanted) - 1] : undefined;
  const byPart = /\p{L}|\d{4}/u.test(wanted) ? named((name) => name.includes(wanted)) : undefined;
  return byPosition ?? named((name) => name === wanted) ?? byPart;
}

export function noSuchTable(tables: readonly Table[], { table }: LayoutOptions, name: string): UsageError {
  return new UsageError(
    `${name} has no table ${JSON.stringify(table)}; --table takes a position or a name: ${list(tables)}`,
  );
}

/** As when a spreadsheet has opened delimited text without splitting it, and saved it again. */
function holdsWholeRows({ header: { names }, runs }: Table): boolean {
  const delimiter = names.length === 1 && /[,;\t](?! )/.exec(names[0])?.[0];
  if (!delimiter) return false;
  const width = names[0].split(delimiter).length;
  return share(runs.flat(), ({ cells }) => cells[0].split(delimiter).length >= width) > 0.9;
}

/** How the top of the table was read. */
export function tellTop(table: Table, isOnly: boolean, { name, notify }: Listener): void {
  const { above, header, runs } = table;
  const notes = [...header.notes];
  if (isOnly && above.slice(0, header.top).some((row) => !isRule(row))) {
    const { line } = above[header.top] ?? runs[0][0];
    notes.unshift(`the table starts on line ${line}, and what stands above it is left out; --skip N changes this`);
  }
  if (holdsWholeRows(table))
    notes.push(
      "each row seems to stand whole in one cell, and is read so; split it into columns, or remove its quotes",
    );
  for (const note of notes) notify({ level: "note", message: `${name}: ${note}` });
}

/** What else the input has. */
export function tellRest(
  table: Table,
  tables: readonly Table[],
  options: LayoutOptions,
  { name, notify }: Listener,
  countedRows: number = Infinity,
): void {
  const tell = (level: Notice["level"], what: string): void => notify({ level, message: `${name}: ${what}` });
  const quote = (row: Row): string => JSON.stringify(textOf(row).slice(0, 60));
  if (tables.length > 1 && options.table === undefined) {
    const read = `table ${tables.indexOf(table) + 1} of ${tables.length}, ${JSON.stringify(nameOf(table))}, is read`;
    const message = `${name}: ${read}; --table picks another: ${list(tables, table, countedRows)}`;
    notify({ level: "note", message, choices: { option: "table", names: tables.map(nameOf) } });
  }
  if (table.isRepeated) tell("note", REPEATED_HEADER);
  const [heading, footnote] = [table.between, table.below].map((rows) => rows.find((row) => !isDecoration(row)));
  if (heading) tell("warning", `text between the rows, such as ${quote(heading)}, is left out`);
  if (footnote)
    tell("warning", `the text under the table, from ${quote(footnote)} on, is not like its rows and is left out`);
}
