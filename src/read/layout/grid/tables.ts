// Finds the tables among rows. A table is a run of blocks of one shape, under the best row of names above them.
import { placedHeader } from "./aligned.ts";
import { Body } from "./body.ts";
import { footnotesAt } from "./footer.ts";
import { findHeader, type Header, type HeaderHints } from "./header.ts";
import { isLoneText, isRule, type Row, type Span, textOf } from "./row.ts";
import { type Section, sectionsOf } from "./sections.ts";
import { whichAreTables } from "./table-or-text.ts";

export interface Table {
  /** The nearest title or comment above it; empty if there is none. */
  title: string;
  header: Header;
  /** The rows between the table before and its data: titles and header. */
  above: Row[];
  /** Its rows of data, in runs that follow each other with nothing between. */
  runs: Row[][];
  /** What stands between those runs, and under the last one, and belongs to no table. */
  between: Row[];
  below: Row[];
  /** Its header stands again further down. */
  isRepeated: boolean;
}

export interface TableHints extends Omit<HeaderHints, "from"> {
  /** The tables were drawn: nothing else is among the rows, and a rule stands under each header. */
  drawn?: boolean;
  /** The last row is the last of the input. */
  isWhole: boolean;
}

/** Rows of text above a section that are tried as its header. */
const TRIED_LEAD = 10;
/** A title that tells pages or moments apart, and not tables. */
const RUNNING_TITLE = /\bpage \d|\d:\d\d/i;

export function spansOf({ runs }: Table): Span[] {
  return runs.map((run) => [run[0].span[0], run[run.length - 1].span[1]]);
}

/** A Markdown heading, or else the nearest comment or title that is no detail such as `Date: 5 May`. */
function titleOf(above: readonly Row[], first: Row): string {
  const titles = above
    .filter((row) => isLoneText(row) || !/[,;\t]/.test(row.text ?? ","))
    .slice(-TRIED_LEAD)
    .map(textOf);
  const texts = [...titles, ...(first.comments ?? []).map(textOf)].filter((text) => /[\p{L}\d]/u.test(text));
  const isName = (text: string): boolean => /\p{L}/u.test(text) && !/: \S/.test(text);
  const title = texts.findLast((text) => text.startsWith("##")) ?? texts.findLast(isName) ?? titles.at(-1) ?? "";
  return title.replace(/^[#%/=*[\s-]+|[=*\]:\s-]+$/g, "");
}

function tableOf(section: Section, lead: readonly Row[], hints: TableHints, isOpen: boolean): Table {
  const rows = [...lead, ...section.runs.flat()];
  const found = findHeader(rows, section.body, { ...hints, from: hints.startsHere ? 0 : lead.length });
  const data = rows.slice(found.start);
  const end = isOpen ? data.length : footnotesAt(data, section.body, hints.aligned);
  const header = hints.aligned ? placedHeader(found, rows.slice(0, found.start + end), section.body, hints) : found;
  const [first, last] = [data[0]?.index ?? Infinity, data[end - 1]?.index ?? -1];
  const runs = [lead, ...section.runs].map((run) => run.filter(({ index }) => index >= first && index <= last));
  return {
    title: titleOf(rows.slice(0, header.top), rows[header.top]),
    header,
    above: rows.slice(0, header.start),
    runs: runs.filter(({ length }) => length > 0),
    between: section.between.filter(({ index }) => index > first),
    below: data.slice(end),
    isRepeated: false,
  };
}

/** Joined files and the pages of a report have one header many times, and no titles of their own. */
function isSameTable(earlier: Table, later: Table): boolean {
  const { header, title } = later;
  const isTitled = header.top > 0;
  return title === "" || title === earlier.title || RUNNING_TITLE.test(title) || !isTitled;
}

function pooled(tables: readonly Table[], aligned: boolean | undefined, isSame: typeof isSameTable): Table[] {
  const byNames = new Map<string, Table>();
  return tables.filter((table) => {
    const { row, names } = table.header;
    // In aligned text, a line above the names may be part of them on one page only.
    const key = (aligned && row ? row.cells : names).join("\n").trim();
    const earlier = byNames.get(key);
    if (!earlier || !key || !isSame(earlier, table)) return byNames.set(key, table);
    for (const run of table.runs) earlier.runs.push(run);
    for (const row of [...earlier.below, ...table.between]) earlier.between.push(row);
    Object.assign(earlier, { below: table.below, isRepeated: true });
    return false;
  });
}

/** Each drawing is a table. One with no title goes on from an earlier one that has the same header. */
function drawnTables(rows: readonly Row[], hints: TableHints): Table[] {
  const starts = rows.flatMap((row, i) => (i === 0 || row.isApart ? [i] : []));
  const tables = starts.map((start, i) => {
    const drawing = rows.slice(start, starts[i + 1]);
    const rule = drawing.findIndex(isRule);
    // A title may have a box of its own.
    const top =
      rule > 0
        ? Math.max(
            0,
            drawing.slice(0, rule).findIndex(({ cells }) => cells.length > 1),
          )
        : 0;
    const section = { runs: [drawing.slice(top)], body: new Body(drawing.slice(top)), between: [] };
    const header = hints.header ?? (rule < 0 ? undefined : rule > 0);
    const table = tableOf(
      section,
      [],
      { header, startsHere: true, isWhole: true },
      !hints.isWhole && i === starts.length - 1,
    );
    return { ...table, title: titleOf(drawing.slice(0, top), drawing[0]) };
  });
  return pooled(tables, false, (_, { title }) => title === "");
}

/** There is at least one row, and so at least one table, though it may have no data. */
export function findTables(rows: readonly Row[], hints: TableHints): Table[] {
  if (hints.drawn) return drawnTables(rows, hints);
  const sections = sectionsOf(rows, hints.aligned);
  const isOpen = (at: number): boolean => !hints.isWhole && at === sections.length - 1;
  const loose = { ...hints, startsHere: false };
  const trials = sections.map((section, at) => {
    const before = sections[at - 1];
    const lead = before?.body.typed.length === 0 ? before.runs.flat().slice(-TRIED_LEAD) : [];
    return { ...tableOf(section, lead, { ...loose, header: undefined }, isOpen(at)), section };
  });
  const isTable = whichAreTables(trials, hints.aligned);
  const tables: Table[] = [];
  let lead: Row[] = [];
  sections.forEach((section, at) => {
    if (!isTable[at]) for (const row of section.runs.flat()) lead.push(row);
    else {
      tables.push(tableOf(section, lead, tables.length === 0 ? hints : loose, isOpen(at)));
      lead = [];
    }
  });
  const last = tables[tables.length - 1];
  last.below = [...last.below, ...lead];
  return pooled(tables, hints.aligned, isSameTable);
}
