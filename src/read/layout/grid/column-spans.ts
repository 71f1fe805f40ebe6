// Where on a line the columns of aligned text are, and which words belong to each.
import { isValue, kindOf } from "./cell-kind.ts";
import { type Span, share } from "./row.ts";

export interface Word {
  text: string;
  span: Span;
}

export const wordsOf = (line: string): string[] => line.match(/\S+/g) ?? [];
export const numberCount = (cells: readonly string[]): number =>
  cells.filter((cell) => kindOf(cell) === "number").length;
export const overlap = (one: Span, other: Span): number => Math.min(one[1], other[1]) - Math.max(one[0], other[0]);
export const runsTogether = (cell: string): boolean =>
  cell.includes(" ") &&
  wordsOf(cell).every((word) => kindOf(word) === "number" || (kindOf(word) === "marker" && word.length > 1));

function find(line: string, pattern: RegExp, from: number = 0): Word[] {
  return [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    span: [from + index, from + index + text.length],
  }));
}

/** What lies between the places that are blank in every line. */
export function inkedSpans(lines: readonly string[]): Span[] {
  const ink: string[] = [];
  for (const line of lines)
    for (let at = 0; at < line.length; at++) ink[at] = line[at] === " " ? (ink[at] ?? " ") : "x";
  return find(ink.join(""), /x+/g).map(({ span }) => span);
}

/** A number that fills its fixed width touches the one before, and so do the stars that Fortran writes for no number. */
export function isFused(word: string): boolean {
  return /^[-\d.*]+$/.test(word) && /\*{4}|\.\d+-\d+\.|\d-99/.test(word);
}

/** Each word goes to the first column that does not end before it. */
export function cellsOf(line: string, columns: readonly Span[]): string[] {
  const cells = columns.map(() => "");
  let column = 0;
  const moveTo = (index: number): void => {
    while (column + 1 < columns.length && columns[column][1] <= index) column++;
  };
  const add = (word: string, index: number): void => {
    moveTo(index);
    cells[column] = cells[column] ? `${cells[column]} ${word}` : word;
  };
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    moveTo(index);
    if (index + word.length > columns[column + 1]?.[0] && isFused(word))
      for (const { text, span } of find(word, /-?[\d.]+/g, index)) add(text, span[0]);
    else add(word, index);
  }
  return cells;
}

/** Words of one cell may line up by chance. They are one blank apart, and have no name of their own. */
export function joinWords(
  spans: readonly Span[],
  names: readonly Word[],
  data: readonly string[],
  isEven: boolean,
): Span[] {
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

/** The words of a line, with their places. */
export const placedWords = (line: string): Word[] => find(line, /\S+/g);

/** Words with one blank between them. */
export const phrasesOf = (line: string): Word[] => find(line, /\S+(?: \S+)*/g);

/** A name that stands over no data, and beside no column that lacks a name, has an empty column. */
export function withEmptyColumns(columns: readonly Span[], line: string): Span[] {
  const phrases = phrasesOf(line).map(({ span }) => span);
  const isMet = (span: Span, others: readonly Span[]): boolean => others.some((other) => overlap(span, other) > 0);
  const unnamed = columns.filter((column) => !isMet(column, phrases));
  const empty = phrases.filter((span) => !isMet(span, columns));
  return unnamed.length > 0 ? [...columns] : [...columns, ...empty].sort(([one], [other]) => one - other);
}

/** A word goes to the column that it overlaps most, or else with the words beside it, or else to the nearest. */
export function namesOf(line: string, columns: readonly Span[]): string[] {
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

/** The cells of a line of data; none if it is a comment. */
export function placedCells(line: string, columns: readonly Span[]): string[] {
  if (/^#(?:[ #]|$)/.test(line)) return [];
  const [cells, words] = [cellsOf(line, columns), wordsOf(line)];
  // A cell that has outgrown its column pushes the later ones along.
  const isPushed = words.length === columns.length && cells.includes("") && numberCount(cells) < numberCount(words) - 1;
  return isPushed ? words : cells;
}
