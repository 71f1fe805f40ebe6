// Aligned text in which a cell or a name is empty or holds a blank, so that only its place on the line tells its column.
import type { Body } from "./body.ts";
import { isValue, kindOf } from "./cell-kind.ts";
import { COMMENTED_NAMES, type Header, type HeaderHints, ROW_NAMES } from "./header.ts";
import { isUnit } from "./names.ts";

import { commentsOver, isRule, type Row, type Span, share } from "./row.ts";

const MOST_HEADER_LINES = 4;

interface Word {
  text: string;
  span: Span;
}

const wordsOf = (line: string): string[] => line.match(/\S+/g) ?? [];
const numberCount = (cells: readonly string[]): number => cells.filter((cell) => kindOf(cell) === "number").length;
const overlap = (one: Span, other: Span): number => Math.min(one[1], other[1]) - Math.max(one[0], other[0]);
const runsTogether = (cell: string): boolean =>
  cell.includes(" ") && wordsOf(cell).every((word) => kindOf(word) === "number");

function find(line: string, pattern: RegExp, from: number = 0): Word[] {
  return [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    span: [from + index, from + index + text.length],
  }));
}

/** What lies between the places that are blank in every line. */
function inkedSpans(lines: readonly string[]): Span[] {
  const ink: string[] = [];
  for (const line of lines)
    for (let at = 0; at < line.length; at++) ink[at] = line[at] === " " ? (ink[at] ?? " ") : "x";
  return find(ink.join(""), /x+/g).map(({ span }) => span);
}

/** Each word goes to the first column that does not end before it. */
function cellsOf(line: string, columns: readonly Span[]): string[] {
  const cells = columns.map(() => "");
  let column = 0;
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    while (column + 1 < columns.length && columns[column][1] <= index) column++;
    cells[column] = cells[column] ? `${cells[column]} ${word}` : word;
  }
  return cells;
}

/** Words of one cell may line up by chance. They are one blank apart, and have no name of their own. */
function joinWords(spans: readonly Span[], names: readonly Word[], data: readonly string[], isEven: boolean): Span[] {
  const joined: Span[] = [];
  const namesOver = (span: Span): Word[] => names.filter((name) => overlap(name.span, span) > 0);
  const namesEnd = Math.max(0, ...names.map(({ span }) => span[1]));
  for (const span of spans) {
    const last = joined.at(-1) ?? span;
    const cellsIn = (start: number, end: number): string[] => data.map((line) => line.slice(start, end).trim());
    const [left, right] = [namesOver(last), namesOver(span)];
    const isText = (start: number, end: number): boolean =>
      share(cellsIn(start, end), (cell) => isValue(kindOf(cell))) < 0.5;
    const isPartlyEmpty = !isEven && cellsIn(...span).includes("") && isText(...last);
    const lacksName = left.length === 0 || right.length === 0 || left.some((name) => right.includes(name));
    const isNext =
      span[0] === last[1] + 1 && (names.length > 0 ? lacksName || (isPartlyEmpty && isText(...span)) : isPartlyEmpty);
    const isTail = span !== last && names.length > 0 && span[0] >= namesEnd && isText(...last);
    // Labels of rows, and their numbers, often have no name.
    const isIndex = last === joined[0] && left.length === 0 && right.length > 0 && isText(...last) !== isText(...span);
    const isSign = [last, span].some((one) => cellsIn(...one).every((cell) => /^(?:±|\+\/?-)?$/.test(cell)));
    if ((isNext || isTail) && !isIndex && !isSign && share(cellsIn(last[0], span[1]), runsTogether) < 0.5)
      last[1] = span[1];
    else joined.push([...span]);
  }
  return joined;
}

/** Words with one blank between them. */
const phrasesOf = (line: string): Word[] => find(line, /\S+(?: \S+)*/g);

/** A name that stands over no data, and beside no column that lacks a name, has an empty column. */
function withEmptyColumns(columns: readonly Span[], line: string): Span[] {
  const phrases = phrasesOf(line).map(({ span }) => span);
  const isMet = (span: Span, others: readonly Span[]): boolean => others.some((other) => overlap(span, other) > 0);
  const unnamed = columns.filter((column) => !isMet(column, phrases));
  const empty = phrases.filter((span) => !isMet(span, columns));
  return unnamed.length > 0 ? [...columns] : [...columns, ...empty].sort(([one], [other]) => one - other);
}

/** A word goes to the column that it overlaps most, or else with the words beside it, or else to the nearest. */
function namesOf(line: string, columns: readonly Span[]): string[] {
  const names = columns.map(() => "");
  const nearest = (span: Span): number =>
    columns.reduce((best, column, i) => (overlap(column, span) > overlap(columns[best], span) ? i : best), 0);
  for (const phrase of phrasesOf(line)) {
    const words = find(phrase.text, /\S+/g, phrase.span[0]);
    const isOverData = ({ span }: Word): boolean => overlap(columns[nearest(span)], span) > 0;
    let column = nearest((words.find(isOverData) ?? phrase).span);
    for (const word of words) {
      if (isOverData(word)) column = nearest(word.span);
      names[column] = `${names[column]} ${word.text}`.trim();
    }
  }
  return names;
}

/** The line's words are set out over the columns, as those of a title or a sentence are not. */
function isSetOut(line: string, spans: readonly Span[], isNearest: boolean): boolean {
  const phrases = phrasesOf(line);
  if (/: | = |\t|\S \S+ \S+ \S+\.$/.test(line) || numberCount(wordsOf(line)) > wordsOf(line).length / 2) return false;
  const covered = ({ span }: Word): number => spans.filter((other) => overlap(span, other) > 0).length;
  const words = find(line, /\S+/g);
  const isFlush = ({ span }: Word): boolean => spans.some((other) => other[0] === span[0] || other[1] === span[1]);
  if (phrases.length !== 1)
    return (
      phrases.length > 1 &&
      (isNearest || phrases.every((phrase) => covered(phrase) < 3) || share(words, isFlush) > 0.75)
    );
  const isIndented = phrases[0].span[0] > spans[0][1];
  return covered(phrases[0]) === 1
    ? isIndented && !isNearest && words.length < 4
    : words.length > (isIndented ? 1 : 2) && words.every(isFlush);
}

/** Two words stand over one column, so it is only by chance that the line has a word for each column. */
function hasLongName(line: string, spans: readonly Span[]): boolean {
  const phrases = phrasesOf(line);
  const covered = phrases.map(({ span }) => spans.filter((other) => overlap(span, other) > 0).length);
  return (
    phrases.length > 1 && !covered.includes(0) && phrases.some(({ text }, i) => text.includes(" ") && covered[i] === 1)
  );
}

/** The rows or comments right above the data that hold names, from the top down, with a comment's mark as blanks. */
function headerLines(header: Header, rows: readonly Row[], spans: readonly Span[]): Row[] {
  const comments = header.row ? [] : commentsOver(rows, header.top);
  const unmarked = comments.map((row) => ({
    ...row,
    text: row.text?.replace(/^\s*[#%;!/]+/, (mark) => " ".repeat(mark.length)),
  }));
  const above = comments.length > 0 ? unmarked : rows.slice(0, header.start);
  const lines: Row[] = [];
  for (const row of above.slice(-2 * MOST_HEADER_LINES).reverse()) {
    const { text = "" } = row;
    const isUnder = header.row ? row.line > header.row.line : lines.length === 0;
    const isUnits = share(wordsOf(text), isUnit) > 0.5 && row !== above[0] && row !== header.row;
    if (isUnder && (isRule({ cells: [text.trim()] }) || isUnits || text.trim() === "")) continue;
    if (
      lines.length === MOST_HEADER_LINES ||
      !(row === header.row || isSetOut(text, spans, lines.length === 0)) ||
      isRule(row)
    )
      break;
    lines.unshift(row);
    if (row.isApart) break;
  }
  return lines;
}

/** The header with its columns and names as their places show them, where these tell more than the blanks do. */
export function placedHeader(
  header: Header,
  rows: readonly Row[],
  body: Body,
  hints: Omit<HeaderHints, "from">,
): Header {
  const dataRows = rows.slice(header.start);
  const data = dataRows.map(({ text }) => text ?? "\t");
  const isEven = dataRows.every(({ cells }) => cells.length === body.width);
  if (data.length === 0 || data.some((line) => line.includes("\t") || (isEven && /(?:^| )"/.test(line)))) return header;
  const rules = rows
    .slice(Math.max(0, header.top - 1), header.start)
    .flatMap((row) => (isRule(row) && /\S +\S/.test(row.text ?? "") ? (row.text ?? []) : []));
  const spans = inkedSpans([...data, ...rules]);
  const lines = hints.header === false ? [] : headerLines(header, rows, spans);
  const texts = lines.map(({ text = "" }) => text);
  const isMatched =
    isEven &&
    header.names.length === body.width &&
    header.hasNames &&
    !header.notes.includes(ROW_NAMES) &&
    !(header.row && spans.length === body.width && hasLongName(header.row.text ?? "", spans));
  const joined =
    rules.length > 0
      ? spans
      : joinWords(
          spans,
          texts.flatMap((line) => find(line, /\S+/g)),
          data,
          isEven,
        );
  const columns = texts.length === 1 && !isMatched ? withEmptyColumns(joined, texts[0]) : joined;
  const cells = data.map((line) => cellsOf(line, columns));
  // Lines that are not aligned after all run their numbers together.
  const losesNumbers = numberCount(cells.flat()) < 0.5 * numberCount(data.flatMap(wordsOf)) && !isEven;
  const isRagged =
    header.row !== undefined &&
    header.names.length > columns.length + 1 &&
    dataRows.every(({ cells }) => cells.length <= header.names.length) &&
    dataRows.some(({ cells }) => cells.length === header.names.length);
  // Only the last cell holds blanks, and a cell that has outgrown its column has closed a gap.
  const isShifted =
    header.row?.cells.length === columns.length + 1 &&
    !isEven &&
    dataRows.every((row) => row.cells.length > columns.length && body.compare(row).words.length === 0) &&
    !hasLongName(header.row.text ?? "", spans);
  if (columns.length < 2 || isRagged || isShifted || losesNumbers || cells.flat().some(runsTogether)) return header;
  const named = texts.map((line) => namesOf(line, columns));
  const names = columns.map((_, column) =>
    named
      .map((line) => line[column])
      .filter(Boolean)
      .join(" ")
      .replace(/,$/, ""),
  );
  const isPlain = cells.every((row, i) => row.join("\t") === dataRows[i].cells.join("\t"));
  if (isMatched && !(isPlain && (lines.length > 1 || (lines.length === 1 && !header.row && names[0] === ""))))
    return header;
  const placed = { ...header, columns: isPlain ? undefined : columns };
  if (share(names, Boolean) < 0.5)
    return isPlain || header.hasNames ? header : { ...placed, names: columns.map(() => "") };
  const top = rows.indexOf(lines[0]);
  const notes = header.row ? header.notes.filter((note) => note !== ROW_NAMES) : top < 0 ? [COMMENTED_NAMES] : [];
  return {
    ...placed,
    names,
    top: top < 0 ? header.top : Math.min(top, header.top),
    hasNames: true,
    isGuess: Boolean(header.row) && header.isGuess,
    notes,
  };
}

/** The cells of a line of data; none if it is a comment. */
export function placedCells(line: string, columns: readonly Span[]): string[] {
  if (/^#(?:[ #]|$)/.test(line)) return [];
  const [cells, words] = [cellsOf(line, columns), wordsOf(line)];
  // A cell that has outgrown its column pushes the later ones along.
  const isPushed = words.length === columns.length && cells.includes("") && numberCount(cells) < numberCount(words) - 1;
  return isPushed ? words : cells;
}
