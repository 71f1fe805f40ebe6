// The header of aligned text. Where a cell or a name is empty or holds a blank, only its place tells its column.
import { type Body, TOP_ROWS } from "./body.ts";
import {
  cellsOf,
  inkedSpans,
  isFused,
  joinWords,
  namesOf,
  numberCount,
  overlap,
  phrasesOf,
  placedWords,
  runsTogether,
  type Word,
  withEmptyColumns,
  wordsOf,
} from "./column-spans.ts";
import { COMMENTED_NAMES, type Header, type HeaderHints, ROW_NAMES } from "./header.ts";
import { isUnit } from "./names.ts";

import { commentsOver, isFrame, isRule, type Row, type Span, share } from "./row.ts";

const MOST_HEADER_LINES = 4;

/** The line's words are set out over the columns, as those of a title or a sentence are not. */
function isSetOut(line: string, spans: readonly Span[], isNearest: boolean): boolean {
  const phrases = phrasesOf(line);
  if (isFrame(line)) return false;
  if (/: | = |\t|\S \S+ \S+ \S+\.$/.test(line) || numberCount(wordsOf(line)) > wordsOf(line).length / 2) return false;
  const covered = ({ span }: Word): number => spans.filter((other) => overlap(span, other) > 0).length;
  const words = placedWords(line);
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

/** The lines are not aligned after all: their places run numbers together, or show fewer columns than their words do. */
function isUnaligned({ row, names }: Header, data: readonly Row[], cells: readonly string[][], body: Body): boolean {
  const width = cells[0].length;
  const isEven = data.every((other) => other.cells.length === body.width);
  const hasPlacedNames = phrasesOf(row?.text ?? "").length === width;
  const losesNumbers =
    !isEven && !hasPlacedNames && 2 * numberCount(cells.flat()) < numberCount(data.flatMap((other) => other.cells));
  const widest = Math.max(...data.slice(0, TOP_ROWS).map((other) => other.cells.length));
  const isRagged = row !== undefined && names.length > width + 1 && widest === names.length;
  return width < 2 || losesNumbers || isRagged || cells.flat().some(runsTogether);
}

/** The header with its columns and names as their places show them, where these tell more than the blanks do. */
export function placedHeader(
  header: Header,
  rows: readonly Row[],
  body: Body,
  hints: Pick<HeaderHints, "header">,
): Header {
  const { row } = header;
  const dataRows = rows.slice(header.start);
  const data = dataRows.map(({ text }) => text ?? "\t");
  const isEven = dataRows.every(({ cells }) => cells.length === body.width);
  if (data.length === 0 || data.some((line) => line.includes("\t") || (isEven && /(?:^| )"/.test(line)))) return header;
  // A rule with gaps in it shows the columns exactly.
  const above = rows.slice(Math.max(0, header.top - 1), header.start);
  const rules = above.filter(isRule).flatMap(({ text = "" }) => (wordsOf(text).length > 1 ? text : []));
  const spans = inkedSpans([...data, ...rules]);
  // A few odd lines, such as remarks, must not close the gaps between the columns of all the others.
  const even = data.filter((_, i) => dataRows[i].cells.length === body.width);
  const evenSpans = spans.length < body.width && header.names.length === body.width ? inkedSpans(even) : [];
  if (evenSpans.length === body.width) {
    const hasFused = dataRows.some(({ cells }) => cells.length < body.width && cells.some(isFused));
    if (hasFused) return { ...header, columns: evenSpans };
    if (even.length >= 0.9 * data.length) return header;
  }
  const lines = hints.header === false ? [] : headerLines(header, rows, spans);
  if (isEven && lines.length === 0 && rules.length === 0) return header;
  const texts = lines.map(({ text = "" }) => text);
  const isByChance = row !== undefined && spans.length === body.width && hasLongName(row.text ?? "", spans);
  const isMatched =
    isEven && header.hasNames && header.names.length === body.width && !header.notes.includes(ROW_NAMES) && !isByChance;

  const joined = rules.length > 0 ? spans : joinWords(spans, texts.flatMap(placedWords), data, isEven);
  const columns = texts.length === 1 && !isMatched ? withEmptyColumns(joined, texts[0]) : joined;
  const cells = data.map((line) => cellsOf(line, columns));
  if (isUnaligned(header, dataRows, cells, body)) return header;
  const named = texts.map((line) => namesOf(line, columns));
  const names = columns.map((_, column) =>
    named
      .flatMap((line) => line[column] || [])
      .join(" ")
      .replace(/,$/, ""),
  );
  const isPlain = cells.every((placed, i) => placed.join("\t") === dataRows[i].cells.join("\t"));
  const addsToNames = lines.length > 1 || (lines.length === 1 && !row && names[0] === "");
  // One blank may be all that stands between a number and the text at a line's end, which unlike a unit differs by row.
  const endsInText =
    2 * new Set(cells.map((placed) => placed.at(-1))).size > cells.length &&
    numberCount(cells.flat()) > numberCount(dataRows.flatMap((other) => other.cells));
  const splitsFurther = columns.length > body.width && names.every(Boolean) && (rules.length > 0 || endsInText);
  if (isMatched && !splitsFurther && !(isPlain && addsToNames)) return header;

  const placed = { ...header, columns: isPlain ? undefined : columns };
  if (share(names, Boolean) < 0.5)
    return isPlain || header.hasNames ? header : { ...placed, names: columns.map(() => "") };
  const top = rows.indexOf(lines[0]);
  if (top < 0) return { ...placed, names, hasNames: true, isGuess: false, notes: [COMMENTED_NAMES] };
  const notes = row ? header.notes.filter((note) => note !== ROW_NAMES) : [];
  return {
    ...placed,
    names,
    top: Math.min(top, header.top),
    hasNames: true,
    isGuess: row !== undefined && header.isGuess,
    notes,
  };
}
