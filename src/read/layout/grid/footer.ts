// Footnotes that stand right under a table's data.
import { isBalanceLabel, isSummaryLabel } from "../../../table/totals/label.ts";
import type { Body } from "./body.ts";
import { isSentence } from "./cell-kind.ts";
import { phrasesOf } from "./column-spans.ts";
import { filledCount, hasValue, isFrame, isRule, kindAt, type Row, textOf } from "./row.ts";

/** Rows at the foot that are looked at. */
export const FOOT_ROWS = 60;
/** What programs print under a result. */
const ROW_COUNT = /^(?:#+ |#[\p{L}[]|```|[([]\d+ rows?\b.*[)\]]$|\d+ (?:rows?|records?|row\(s\)) )/iu;
const CREDIT =
  /^(?:(?:data )?(?:sources?|notes?|footnotes?|symbol legend|legend|quelle|fuente|fonte|bron) ?(?::|$)|©|\(c\) |copyright |\*+ ?\p{L}+ )/iu;
/** Such as `Rows: 12` and `Generated on 5 May`. */
const REMARK = /^\p{L}[\p{L} ]*: |^(?:generated|exported|printed|created|downloaded|end of) |^[<[*=-]*end\b/iu;

export function isCredit(text: string): boolean {
  return CREDIT.test(text);
}

/** It says nothing that a reader would miss. */
export function isDecoration(row: Row): boolean {
  return isRule(row) || row.cells[0].startsWith("#") || ROW_COUNT.test(textOf(row)) || isFrame(textOf(row));
}

export function isTotal(row: Row): boolean {
  return row.cells.some(isSummaryLabel) && hasValue(row);
}

/** In aligned text, each of the row's three or more cells starts where a cell of the data does. */
function keepsColumns(row: Row, body: Body): boolean {
  const startsOf = ({ text = "" }: Row): number[] => phrasesOf(text).map(({ span }) => span[0]);
  const [own, known] = [startsOf(row), new Set(body.rows.flatMap(startsOf))];
  return own.length > 2 && own.every((start) => known.has(start));
}

/** The row is labelled as a balance, and lacks a date that the entries have. */
function isBalance(row: Row, body: Body): boolean {
  const isLabelled = ({ cells }: Row): boolean => cells.some(isBalanceLabel);
  if (!isLabelled(row)) return false;
  const entries = body.rows.filter((other) => !isLabelled(other));
  const lacksDate = (column: number): boolean =>
    kindAt(row, column) !== "date" && entries.every((entry) => kindAt(entry, column) === "date");
  return entries.length > 0 && body.used.some(lacksDate);
}

/** The row cannot be data: it has a footnote's words, or a sentence in place of a value, and too few cells. */
export function isFootnote(row: Row, body: Body, aligned: boolean | undefined): boolean {
  const text = textOf(row);
  if (isRule(row) || isBalance(row, body)) return true;
  if (body.width === 1) return body.kinds[0].has("number") && ROW_COUNT.test(text);
  const isUneven = row.cells.length !== body.width;
  const isSparse = isUneven || 2 * filledCount(row) <= body.width;
  if (isUneven && (ROW_COUNT.test(text) || CREDIT.test(text) || isFrame(row.text ?? ""))) return true;
  if (isTotal(row) || (aligned && (body.linesUp(row) || keepsColumns(row, body)))) return false;
  const { fitting, words } = body.compare(row);
  const lacksDate = words[0] === 0 && body.kinds[0].has("date");
  if (fitting.length > 0)
    return (
      (isSparse && lacksDate) ||
      (isUneven && words.length >= fitting.length && (Boolean(aligned) || row.cells.length < body.width))
    );
  // Where no column beside the first has values, a row may well have nothing there.
  if (
    !isUneven &&
    body.used.every((column) => column === 0 || !(body.typed.includes(column) || body.isAlwaysFilled(column)))
  )
    return false;
  if (CREDIT.test(text) && (filledCount(row) === 1 || (words.length > 0 && (isSparse || aligned || body.width === 2))))
    return true;
  if (row.cells[0] === "") return body.isAlwaysFilled(0) && words.some((column) => isSentence(row.cells[column]));
  if (!isSparse || kindAt(row, 0) !== "text") return false;
  const longest = Math.max(...body.rows.map(({ cells }) => cells[0].length));
  const isOutOfPlace = words[0] === 0 || text.length > 2 * longest + 10;
  if (isUneven && words.length > 0 && row.cells.length < body.width) return true;
  return ((isUneven || isOutOfPlace) && REMARK.test(text)) || (isOutOfPlace && isSentence(text));
}

/** The index of the first footnote among a table's rows of data, or their count. */
export function footnotesAt(rows: readonly Row[], body: Body, aligned: boolean | undefined): number {
  let first = rows.length;
  for (let i = rows.length - 1; i > 0 && i >= rows.length - FOOT_ROWS; i--) {
    const row = rows[i];
    const isSparse = row.cells.length < body.width || 2 * filledCount(row) <= body.width;
    const { fitting, words } = body.compare(row);
    const isStub = first === i + 1 && first < rows.length && row.cells.length === 1 && body.width > 2;
    if (isFootnote(row, body, aligned) || isStub || (isSparse && !hasValue(row) && isTotal(rows[i - 1]))) first = i;
    else if (!isSparse && (words.length === 0 || fitting.length > words.length)) break;
    if (rows[i - 1].index < row.index - 1) break;
  }
  return first;
}
