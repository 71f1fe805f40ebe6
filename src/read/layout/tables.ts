// Finds the tables among rows. A table is a run of blocks of one shape, under the best row of names above them.
import { placedHeader } from "./aligned.ts";
import { blocksOf } from "./blocks.ts";
import { Body, isYear, TOP_ROWS } from "./body.ts";
import { isSentence, isValue } from "./cell-kind.ts";
import { footnotesAt, isCredit, isTotal } from "./footer.ts";
import { findHeader, type Header, type HeaderHints } from "./header.ts";
import { filledCount, hasValue, isLoneText, isRule, kindAt, type Row, type Span, share, textOf } from "./row.ts";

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
  /** The last row is the last of the input. */
  isWhole: boolean;
}

/** Blocks that go on from each other, whether or not they are a table. */
interface Section {
  runs: Row[][];
  body: Body;
  /** Headings and other text between the runs. */
  between: Row[];
}

/** A table with no names counts beside one with names only from this many rows on. */
const FEWEST_UNNAMED_ROWS = 5;
const MOST_DETAILS = 100;
/** A title that tells pages or moments apart, and not tables. */
const RUNNING_TITLE = /\bpage \d|\d:\d\d/i;

export function rowCount({ runs }: Pick<Table, "runs">): number {
  return runs.reduce((count, run) => count + run[run.length - 1].index - run[0].index + 1, 0);
}

export function spansOf({ runs }: Table): Span[] {
  return runs.map((run) => [run[0].span[0], run[run.length - 1].span[1]]);
}

/** The index of the first row after a block's headings. */
function belowHeadings(block: readonly Row[], width: number): number {
  return block.findIndex((row) => !isRule(row) && (width === 1 || !isLoneText(row)));
}

/** The index of the first row of the block that goes on with the section's data, or -1. */
function continuation({ body, runs }: Section, block: readonly Row[], aligned: boolean | undefined): number {
  const first = belowHeadings(block, body.width);
  const row = block[first];
  if (!row || isCredit(textOf(block[0])) || (block[first + 1] && isRule(block[first + 1]) && !hasValue(row))) return -1;
  const isAsWide = row.cells.length === body.width || body.rows.some(({ cells }) => cells.length === row.cells.length);
  if (body.typed.length === 0) {
    const own = new Body(block.slice(first));
    const isNamed = block.length > first + 1 && own.isNaming(row);
    const isAlike = own.used.length <= body.used.length + 1 + body.width / 2 && body.isFull(row);
    return first === 0 &&
      isAsWide &&
      isAlike &&
      !isNamed &&
      (body.width === 1 || !isLoneText(runs[0][0]) || runs[0].length > 1) &&
      (body.width > 1 || own.typed.length === 0)
      ? 0
      : -1;
  }
  const { fitting, unfitting, words } = body.compare(row);
  if (isTotal(row) && fitting.length > 0 && isAsWide && !body.isNaming(row)) return first;
  const isRagged =
    (aligned || row.cells.length < body.width) &&
    words.length === 0 &&
    !row.cells.some(isSentence) &&
    (body.isFull(row) || block.some(({ cells }) => cells.length === body.width) || (!aligned && block.length < 3));
  if (!isAsWide && !isRagged) return -1;
  // A few last rows that lack a date which all others have are a balance or the like.
  const isDated = (column: number): boolean => body.kinds[column].has("date") && body.isAlwaysFilled(column);
  if (
    block.length <= 3 &&
    runs.length === 1 &&
    row.cells[0] &&
    body.typed.some((column) => isDated(column) && block.every(({ cells }) => !cells[column]))
  )
    return -1;
  const isBlank = unfitting.length === 0 && fitting.length === 0 && !row.cells.some(isSentence);
  const isFlagged =
    words.length === 0 &&
    fitting.length === 0 &&
    !new Body(block.slice(first)).isNaming(row) &&
    unfitting.every((column) => kindAt(row, column) !== "date");
  return body.isData(row) || isBlank || (isFlagged && unfitting.length > 0) ? first : -1;
}

function sectionsOf(rows: readonly Row[], aligned: boolean | undefined): Section[] {
  const sections: Section[] = [];
  let lastTyped = -1;
  for (const block of blocksOf(rows, aligned)) {
    // Data may go on after a page's footer, or some other text.
    const tried = sections.length - lastTyped <= 3 ? [sections.length - 1, lastTyped] : [sections.length - 1];
    const isText = (section: Section): boolean =>
      section.runs[0].every((row) => row.cells.length !== sections[lastTyped].body.width || isLoneText(row));
    const mayGoOn = (at: number): boolean => at >= 0 && sections.slice(at + 1).every(isText);
    const at = tried.find((index) => mayGoOn(index) && continuation(sections[index], block, aligned) >= 0);
    if (at === undefined) sections.push({ runs: [block], body: new Body(block), between: [] });
    else {
      const section = sections[at];
      const first = continuation(section, block, aligned);
      for (const row of [...sections.splice(at + 1).flatMap(({ runs }) => runs.flat()), ...block.slice(0, first)])
        section.between.push(row);
      section.runs.push(block.slice(first));
      if (section.runs.length < 20 && rowCount(section) < TOP_ROWS + block.length)
        section.body = new Body(section.runs.flat());
    }
    if (sections[sections.length - 1].body.typed.length > 0) lastTyped = sections.length - 1;
  }
  return sections;
}

/** The column's cells are of one kind of value. */
function isPure(rows: readonly Row[], column: number): boolean {
  const kinds = rows.map((row) => kindAt(row, column)).filter((kind) => kind !== "empty" && kind !== "marker");
  const dates = share(kinds, (kind) => kind === "date");
  return share(kinds, isValue) >= 0.75 && (dates >= 0.75 || dates <= 0.25 || rows.length > 12);
}

/** Rows such as `Unit,kg`, in which a label stands where the table below has dates or numbers. */
function isDetails({ runs, body }: Section, { names }: Header, later: readonly Section[]): boolean {
  const rows = runs.flat().filter((row) => !isLoneText(row));
  const table = later.find((section) => section.body.typed[0] === 0);
  if (
    !table ||
    rows.length > MOST_DETAILS ||
    (body.used.length > 2 && body.width !== table.body.width && body.used.length !== table.body.used.length)
  )
    return false;
  const isLabelled =
    rows.every((row) => kindAt(row, 0) === "text") &&
    new Set(rows.map(({ cells }) => cells[0])).size >= 0.75 * rows.length;
  const isAttached = table === later[0] && !table.runs[0][0].isApart;
  const isTitled = isLoneText(later[0].runs[0][0]);
  const isOfOneKind =
    body.typed.length > 0 &&
    body.typed.every((column) => share(rows.slice(1), (row) => kindAt(row, column) === "text") === 0);
  const filledNames = names.filter(Boolean);
  const isNamed = new Set(filledNames).size === filledNames.length;
  if (!isLabelled) return false;
  return body.typed.length === 0
    ? !isTitled || isAttached
    : !isOfOneKind || !isNamed || (isAttached && !isTitled && body.width !== table.body.width);
}

/** Prose, footnotes, or a list of details whose values are of all kinds. */
function isText(rows: readonly Row[], body: Body, header: Header, aligned: boolean | undefined): boolean {
  const top = rows.slice(0, TOP_ROWS);
  const { hasNames, isGuess, row } = header;
  if (top.length === 0 || share(top, ({ cells }) => cells[0].endsWith(":")) > 0.5) return true;
  const pure = body.typed.filter((column) => isPure(top, column)).length;
  const isEven = share(top, ({ cells }) => cells.length === body.width) >= 0.75;
  const isPlainlyNamed =
    hasNames &&
    !(
      row &&
      (row.cells.some((cell, column) => isValue(kindAt(row, column)) && !isYear(Number(cell))) ||
        body.used.some((column) => column > 0 && !row.cells[column]))
    );
  if (top.length === 1) return !isPlainlyNamed || body.used.length <= 2 || pure < (aligned ? 2 : 1);
  if (pure > 0 && hasNames)
    return Boolean(aligned) && (isPlainlyNamed ? !isEven && top.length < 3 : top.length < 2 * FEWEST_UNNAMED_ROWS);
  const hasSentences = share(top, ({ cells }) => cells.some(isSentence)) > 0.5;
  if (body.used.length <= 2 && (hasSentences || (pure === 0 && top.some(hasValue)))) return true;
  if (pure > 0) return !isEven && top.length < FEWEST_UNNAMED_ROWS;
  if (aligned || !isEven || body.typed.length > 0) return true;
  return (!row || isGuess) && (body.used.length < 2 || top.some((other) => filledCount(other) === 1));
}

function titleOf(above: readonly Row[], first: Row): string {
  const title = above.findLast((row) => !isRule(row) && (isLoneText(row) || !row.text?.match(/[,;\t]/)));
  const comments = first.comments?.map(({ text = "" }) => text.trim()).filter((text) => /\p{L}|\d/u.test(text)) ?? [];
  const comment =
    comments.findLast((text) => text.startsWith("##")) ??
    comments.findLast((text) => /\p{L}/u.test(text) && !/: \S/.test(text));
  return (comment ?? (title ? textOf(title) : "")).replace(/^[#%/=*[\s-]+|[=*\]:\s-]+$/g, "").slice(0, 200);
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
  const { above, header, title } = later;
  const isTitled = header.top > 0 || above.some(isRule);
  return title === "" || title === earlier.title || RUNNING_TITLE.test(title) || !isTitled;
}

function pooled(tables: readonly Table[], aligned: boolean | undefined): Table[] {
  const byNames = new Map<string, Table>();
  return tables.filter((table) => {
    const { row, names } = table.header;
    // In aligned text, a line above the names may be part of them on one page only.
    const key = (aligned && row ? row.cells : names).join("\n").trim();
    const earlier = byNames.get(key);
    if (!earlier || !key || !isSameTable(earlier, table)) return byNames.set(key, table);
    for (const run of table.runs) earlier.runs.push(run);
    for (const row of [...earlier.below, ...table.between]) earlier.between.push(row);
    Object.assign(earlier, { below: table.below, isRepeated: true });
    return false;
  });
}

/** There is at least one row, and so at least one table, though it may have no data. */
export function findTables(rows: readonly Row[], hints: TableHints): Table[] {
  const sections = sectionsOf(rows, hints.aligned);
  const isOpen = (at: number): boolean => !hints.isWhole && at === sections.length - 1;
  const loose = { ...hints, startsHere: false };
  // Each section is first judged by itself, with the nearest rows above it.
  const trials = sections.map((section, at) => {
    const before = sections[at - 1];
    const lead = before && before.body.typed.length === 0 ? before.runs.flat().slice(-10) : [];
    const table = tableOf(section, lead, { ...loose, header: undefined }, isOpen(at));
    return {
      table,
      count: rowCount(table),
      isText:
        isText(table.runs.flat(), section.body, table.header, hints.aligned) ||
        isCredit(textOf(section.runs[0][0])) ||
        isDetails(section, table.header, sections.slice(at + 1, at + 4)),
    };
  });
  const mostNamed = trials.reduce(
    (most, { table, count, isText }) => (!isText && table.header.hasNames ? Math.max(most, count) : most),
    0,
  );
  const mostRows = trials.reduce((most, { count, isText }) => (isText ? most : Math.max(most, count)), 0);
  const counts = trials.map(({ table, count, isText }) => {
    if (isText) return count > 100 + 10 * mostRows && share(table.runs.flat(), isLoneText) < 0.2;
    return table.header.hasNames || count >= Math.min(FEWEST_UNNAMED_ROWS, mostNamed ? Infinity : mostRows);
  });
  if (!counts.includes(true)) {
    const sizes = trials.map(
      ({ count }, at) => count * sections[at].body.used.length * (sections[at].body.typed.length > 0 ? 4 : 1),
    );
    counts[sizes.lastIndexOf(sizes.reduce((most, size) => Math.max(most, size)))] = true;
  }
  const tables: Table[] = [];
  let lead: Row[] = [];
  sections.forEach((section, at) => {
    if (!counts[at]) for (const row of section.runs.flat()) lead.push(row);
    else {
      tables.push(tableOf(section, lead, tables.length === 0 ? hints : loose, isOpen(at)));
      lead = [];
    }
  });
  const last = tables[tables.length - 1];
  last.below = [...last.below, ...lead];
  return pooled(tables, hints.aligned);
}
