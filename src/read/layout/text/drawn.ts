// Tables with bars between their cells and a rule under their header: Markdown, and the boxes that programs draw.
import { encodeUtf8, indexOfBytes } from "../../bytes/text.ts";
import { NO_GAP } from "./outline.ts";
import { linesOf, withTabs } from "./rewrite.ts";

const BAR = /(?<!\\)[|│┃║┆┊]/;
const RULE = /^[\s|+:=\u2500-\u257f-]*$/;
const STROKE = /[-=]{2}|:-|-:|[─━═╌┄]|^\s*\|?(?:-\|)+-?\s*$/;
/** A rule stands among this many lines at the top of a table. */
const HEADER_LINES = 6;
const SAMPLE_BYTES = 2 ** 18;

const isRule = (line: string): boolean => RULE.test(line) && STROKE.test(line.slice(0, 400));

/** A table may stand in a quotation. */
const unquoted = (line: string): string => line.replace(/^> ?(?=\|)/, "");

/** The runs of lines that have bars or are rules, as `[start, end]`. */
function* groupsOf(lines: readonly string[]): Generator<[number, number]> {
  for (let start = 0; start < lines.length; start++) {
    let end = start;
    while (end < lines.length && (BAR.test(lines[end]) || isRule(lines[end]))) end++;
    if (end > start) yield [start, end];
    start = end;
  }
}

function isTable(lines: readonly string[]): boolean {
  const top = lines.slice(0, HEADER_LINES);
  return top.some(isRule) && lines.length > 2 && top.some((line) => !isRule(line));
}

/** How many rows the drawn tables at the top of the text have. */
export function drawnRows(head: Uint8Array): number {
  const sample = head.subarray(0, SAMPLE_BYTES);
  const has = (text: string): boolean => indexOfBytes(sample, encodeUtf8(text)) >= 0;
  if (!["|", "│", "┃", "║"].some(has) || !["--", "-|", "-:", ":-", "==", "─", "━", "═"].some(has)) return 0;
  const lines = linesOf(sample).map(unquoted);
  const tables = [...groupsOf(lines)].map(([start, end]) => lines.slice(start, end)).filter(isTable);
  return tables.flat().filter((line) => !isRule(line)).length;
}

/** Without Markdown's marks around the whole cell, or around the number that it starts with. */
function plainText(cell: string): string {
  const text = cell
    .trim()
    .replaceAll("\\|", "|")
    .replace(
      /^(?:\*{1,3}|_{1,3}|<(?:b|u|i|em|ins|strong)>){1,3}(?=[-+$]?\d)([^*_<]+)(?:\*{1,3}|_{1,3}|<\/\w+>){1,3}/,
      "$1",
    );
  return /^(\*\*|__|`|\*)([^*`]+)\1$/.exec(text)?.[2] ?? text;
}

function cellsOf(line: string, isAligned: boolean): string[] {
  const cells = line.split(BAR).map(plainText);
  return isAligned ? cells.flatMap((cell) => cell.split(/ {2,}/)) : cells;
}

/** Bars may set off groups of columns only, with blanks between the names and the numbers in each. */
function hasAlignedCells(lines: readonly string[], header: string): boolean {
  const rows = lines.slice(0, 2 * HEADER_LINES).filter((line) => !isRule(line));
  const width = cellsOf(header, true).length;
  return width > cellsOf(header, false).length && rows.every((line) => cellsOf(line, true).length === width);
}

/** The rule under the header: a double one, or else the first that has a row above it. */
function headerRule(lines: readonly string[], firstRow: number): number {
  const top = lines.slice(0, Math.min(HEADER_LINES, lines.length - 1));
  const find = (passes: (line: string) => boolean): number =>
    top.findIndex((line, i) => i > firstRow && isRule(line) && passes(line));
  const double = /[=═]/.test(lines[0]) ? -1 : find((line) => /[=═]/.test(line));
  return double >= 0 ? double : find(() => true);
}

/** Writes drawn tables as tab-separated text, and all other lines as comments. It gets a text's lines run by run. */
export function undrawing(): (lines: string[]) => string[] {
  /** Of the table that the last run ended in: whether its rows start and end with a bar. */
  let open: { hasLeft: boolean; hasRight: boolean } | undefined;
  return (typed) => {
    const lines = typed.map(unquoted);
    const plain = lines.map((line) => `${/^#+ /.test(line) ? "#" : "# "}${line}`);
    const before = open;
    open = undefined;
    for (const [start, end] of groupsOf(lines)) {
      const group = lines.slice(start, end);
      const goesOn = start === 0 && before;
      if (!goesOn && !isTable(group)) continue;
      // A title may have a box of its own.
      const firstWide = group
        .slice(0, HEADER_LINES)
        .findIndex((line) => !isRule(line) && BAR.test(line.trim().slice(1, -1)));
      const firstRow = firstWide >= 0 ? firstWide : group.findIndex((line) => !isRule(line));
      const first = group[firstRow]?.trim() ?? "";
      const edges = goesOn || { hasLeft: BAR.test(first[0]), hasRight: BAR.test(first.slice(-1)) };
      const isAligned = !goesOn && hasAlignedCells(group, first);
      const rule = goesOn ? -1 : headerRule(group, firstRow);
      group.forEach((line, i) => {
        const cells = cellsOf(line, isAligned);
        if (edges.hasRight && cells.at(-1) === "") cells.pop();
        if (edges.hasLeft && cells[0] === "") cells.shift();
        const isEmpty = isRule(line) || cells.every((cell) => /^(?:…|·|\.\.\.)?$/.test(cell));
        plain[start + i] = i === rule ? "-----" : isEmpty ? NO_GAP : withTabs(cells);
      });
      if (end === lines.length) open = edges;
    }
    return plain;
  };
}
