// Aligned text in which a cell is empty or holds a blank, so that only its place on the line tells its column.
import { join } from "../bytes/chunks.ts";
import type { Run } from "../bytes/lines.ts";
import { isValue, lookOf } from "./look.ts";

/** A column's characters on a line. */
interface Span {
  start: number;
  end: number;
}

export interface Grid {
  names: string[];
  spans: Span[];
}

const WIDEST = 2000;

const wordsOf = (line: string): string[] => line.match(/\S+/g) ?? [];
const valueCount = (cells: readonly string[]): number => cells.filter((cell) => isValue(lookOf(cell))).length;

/** What lies between the places that are blank in every line. */
function spansOf(lines: readonly string[]): Span[] {
  const width = Math.max(...lines.map(({ length }) => length));
  const inked = Array.from({ length: width }, (_, at) => (lines.some((line) => (line[at] ?? " ") !== " ") ? "x" : " "));
  return [...inked.join("").matchAll(/x+/g)].map(({ 0: ink, index }) => ({ start: index, end: index + ink.length }));
}

/** Two words of a name, or of a cell, are one blank apart, and only one of them has both a name and data. */
function joinWords(spans: readonly Span[], header: string, data: readonly string[]): Span[] {
  const isInked = (line: string, { start, end }: Span): boolean => line.slice(start, end).trim() !== "";
  const isWhole = (span: Span): boolean => isInked(header, span) && data.some((line) => isInked(line, span));
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last && span.start === last.end + 1 && !(isWhole(last) && isWhole(span))) last.end = span.end;
    else joined.push({ ...span });
  }
  return joined;
}

/** Each word goes to the first column that does not end before it. */
function cellsOf(line: string, spans: readonly Span[]): string[] {
  const cells: string[] = [];
  let column = 0;
  for (const { 0: word, index } of line.matchAll(/\S+/g)) {
    while (column + 1 < spans.length && spans[column].end <= index) column++;
    cells[column] = cells[column] ? `${cells[column]} ${word}` : word;
  }
  return Array.from(cells, (cell) => cell ?? "");
}

/** The columns of these lines, if their places tell more than the blanks between their words do. */
export function findGrid(header: string | undefined, data: readonly string[]): Grid | undefined {
  const lines = header === undefined ? data : [header, ...data];
  const counts = new Set(lines.map((line) => wordsOf(line).length));
  if (counts.size < 2 || data.length < 2 || lines.some((line) => line.length > WIDEST || /["\t]/.test(line)))
    return undefined;
  const spans = header === undefined ? spansOf(lines) : joinWords(spansOf(lines), header, data);
  const rows = data.map((line) => cellsOf(line, spans));
  const names = header === undefined ? [] : cellsOf(header, spans);
  const isPlain = (line: string): boolean => cellsOf(line, spans).join("\t") === wordsOf(line).join("\t");
  // Lines that are not aligned after all run their numbers together.
  const runsTogether = (cell: string): boolean => valueCount(wordsOf(cell)) > 1 && !isValue(lookOf(cell));
  const losesNumbers = valueCount(rows.flat()) < 0.75 * valueCount(data.flatMap(wordsOf));
  if (spans.length < 2 || lines.every(isPlain) || losesNumbers || rows.flat().some(runsTogether)) return undefined;
  return { names: spans.map((_, column) => names[column] ?? ""), spans };
}

/** The same lines with tabs between their cells. */
export async function* withTabs(runs: AsyncIterable<Run>, { spans }: Grid): AsyncGenerator<Run> {
  const rewrite = (line: string): string => {
    const [cells, words] = [cellsOf(line, spans), wordsOf(line)];
    // A cell that has outgrown its column pushes the later ones along.
    const isPushed = words.length === spans.length && valueCount(cells) < valueCount(words) - 1;
    return line.startsWith("# ") ? line : (isPushed ? words : cells).join("\t");
  };
  for await (const run of runs)
    yield { ...run, bytes: join([Buffer.from(run.bytes.toString().replace(/[^\r\n]+/g, rewrite))]) };
}
