// Which of the rows above the data names the columns best, and what the rows beside it add.
import { type Body, isYear } from "./body.ts";
import { isSentence } from "./cell-kind.ts";
import { filledCount, hasValue, kindAt, type Row, share } from "./row.ts";

const UNIT =
  /^(?:[([<].*[)\]>]|(?!\p{L}{4,} ).{0,6}[%°µμ²³/^\p{Sc}].{0,8}|[kmcnuMG]?(?:g|m|s|l|L|W|Wh|V|A|Hz|Pa|J|N|B|mol)|[hKCFt-]|hPa|m?bar|psi|pp[mb]|mins?|secs?|hrs?|hours|days|years|yrs?|lbs?|oz|ft|in|mi|mph|rpm|dB|[dD]eg(?:rees)?(?:[_ ]?\w+)?|kcal|pcs|units?|count|percent|UTC|USD|EUR|GBP|m[23])$/u;
const LONGEST_UNIT = 60;
const TIME_NAME = /\b(?:date|time|year|month|day|period|fecha)(?:time|stamp)?(?![a-z])|datum|zeit/i;

function namesTime(cell = ""): boolean {
  return TIME_NAME.test(cell.replace(/_|(?<=[a-z])(?=[A-Z])/g, " ")) && !isSentence(cell);
}

export function isUnit(cell: string): boolean {
  return cell.length <= LONGEST_UNIT && UNIT.test(cell);
}

export function isUnits(row: Row, body: Body): boolean {
  const { fitting, unfitting } = body.compare(row);
  const hasNoValues = fitting.every((cell) => cell === "1") && fitting.length < unfitting.length;
  const hasNumbers = unfitting.some((column) => !body.kinds[column].has("figure") || body.kinds[column].has("number"));
  return hasNoValues && hasNumbers && share(unfitting, (column) => isUnit(row.cells[column])) > 0.5;
}

/** 1 for a row that has a word of its own over each column and nothing else; less for each sign of a title or a detail. */
export function namesScore(row: Row, body: Body, aligned: boolean | undefined): number {
  const { cells, text = "" } = row;
  const names = body.used.map((column) => cells[column] ?? "");
  const isShortByOne = cells.length === body.width - 1;
  const distinct = new Set(names.filter(Boolean)).size + Number(cells[0] === "" || isShortByOne);
  const { fitting, unfitting, words } = body.compare(row);
  const dateColumn =
    body.typed.find((column) => body.kinds[column].has("date")) ?? body.typed.find((column) => column === 0);
  // A label may stand before the names, as in `Data: y x`.
  if (cells.length === body.width + 1 && cells[0].endsWith(":") && cells[body.width]) return 0.9;
  const signs: [weight: number, isThere: boolean][] = [
    [-0.3, cells.findLastIndex(Boolean) >= body.width + Number(Boolean(aligned))],
    [-0.1, cells.length < body.width],
    [-0.3, cells[0].endsWith(":")],
    [-0.15, cells[0].includes(": ")],
    [-0.2, fitting.length === 1 && words.length < 2],
    [-0.2, cells.filter((_, column) => kindAt(row, column) === "date").length === 1],
    [-0.01, unfitting.length > words.length],
    [-0.1, fitting.some((cell) => !isYear(Number(cell)))],
    // In prose a comma has a space after it.
    [-0.3, cells.length > 1 && text.includes(`${cells[0]}, `) && !body.rows[0].text?.includes(", ")],
    [-0.4, Boolean(aligned) && /^\S+(?: \S+){3,} \p{Ll}{4,}\.$/u.test(text)],
    [0.05, dateColumn !== undefined && namesTime(cells[dateColumn])],
  ];
  return signs.reduce(
    (score, [weight, isThere]) => score + (isThere ? weight : 0),
    Math.min(1, distinct / names.length),
  );
}

/** The best of these rows. Of equals the upper one wins, but in aligned text prose may have any number of words. */
export function bestNames(
  rows: readonly Row[],
  body: Body,
  aligned: boolean | undefined,
  dataIndex?: number,
): Row | undefined {
  let [best, bestScore]: [Row | undefined, number] = [undefined, -Infinity];
  const isList = body.used.length === 2 && rows.some((row) => body.compare(row).fitting.length > 0);
  const prefersLower = aligned && body.typed.length > 1;
  for (const row of rows) {
    const isNearest = row.index + 1 === dataIndex;
    // Details such as `Model,X1` stand above the names, and so does a title over one column.
    const isTitle =
      !isNearest &&
      (body.width === 1
        ? row.cells[0].includes(" ")
        : isList && !hasValue(rows[rows.length - 1]) && rows[rows.length - 1].index + 1 === dataIndex);
    const score =
      namesScore(row, body, aligned) - (isTitle ? 0.02 : 0) - (row !== rows[0] && isUnits(row, body) ? 0.6 : 0);
    if (score > bestScore || (score === bestScore && prefersLower)) [best, bestScore] = [row, score];
  }
  return best;
}

/**
 * A name that is empty or repeated takes what the other rows of the header have for its column. `rows` go from the
 * top down and hold `main`. A group's name holds for the columns after it, as a merged cell does.
 */
export function joinNames(rows: readonly Row[], main: Row): string[] {
  let names = [...main.cells];
  const at = rows.indexOf(main);
  const join = ({ cells }: Row, isAbove: boolean): string[] => {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    const [upper, lower] = isAbove ? [cells, names] : [names, cells];
    let group = "";
    return names.map((name, column) => {
      group = upper[column] || group;
      const isGroup = !isAbove && names[column + 1] === "" && lower[column + 1];
      if (name && counts.get(name) === 1 && !isGroup) return name;
      return lower[column] ? `${group} ${lower[column]}`.trim() : (upper[column] ?? "");
    });
  };
  if (rows[at + 1]) names = join(rows[at + 1], false);
  for (let i = at - 1; i >= 0 && !rows[i + 1].isApart; i--) {
    const { cells } = rows[i];
    const isTitle =
      cells[0] !== "" && (filledCount(rows[i]) < 2 || (filledCount(rows[i]) === 2 && cells.some(isSentence)));
    if (isTitle || cells.length < names.length - 1 || /: /.test(cells[0])) break;
    names = join(rows[i], true);
  }
  return names;
}
