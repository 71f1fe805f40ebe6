// Rows between a table's names and its data: units, descriptions, codes and details of each column.
import { type Body, isYear } from "./body.ts";
import { isSentence } from "./cell-kind.ts";
import { isUnits } from "./names.ts";
import { filledCount, isLoneText, isRule, kindAt, type Row, share } from "./row.ts";

/** A heading over the first rows, or a caption over the values. In a plain file it may be a row with no values. */
function isHeading(row: Row, body: Body, isExpected: boolean): boolean {
  if (!isLoneText(row) || body.used.length <= 2) return false;
  return row.cells[0] === ""
    ? body.compare(row).words.length > 0 && body.isAlwaysFilled(0)
    : (isExpected || (row.isApart && row.cells.length === 1)) &&
        body.typed.every((column) => body.isAlwaysFilled(column));
}

/** Over a lone column of numbers: its date, or with no label its year or more of its description. */
function headsLoneColumn(row: Row, names: Row, body: Body, followsOne: boolean): boolean {
  const [column] = body.typed;
  if (column === 0 || body.kinds[column].has("date")) return false;
  if (kindAt(row, column) === "date") return true;
  if (row.cells[0] !== "" || !body.isAlwaysFilled(0)) return false;
  if (followsOne && body.compare(row).unfitting.length > 0) return true;
  const hasYear = ({ cells }: Row): boolean => isYear(Number(cells[column]));
  return names.cells[0] === "" && hasYear(row) && !body.rows.some(hasYear);
}

/** The second row of a header whose first names groups of columns: years, or the answers to a question. */
function completesNames(row: Row, names: Row, body: Body): boolean {
  const { typed, used } = body;
  if (row.cells[0] !== "" || !body.isAlwaysFilled(0) || typed.length === 0) return false;
  const hasGaps = used.some((column) => column > 0 && !names.cells[column]);
  const lacksValues = filledCount(row) > 1 && typed.every((column) => !row.cells[column]);
  return lacksValues ? hasGaps || typed.length > 2 : typed.length > 1 && body.isNaming(row);
}

/** It has words where the data have values, and more of them than a row with a stray cell would. */
function describes(row: Row, names: Row, body: Body, followsOne: boolean): boolean {
  const { fitting, unfitting, words } = body.compare(row);
  const { typed, used } = body;
  if (typed.length === 1 && headsLoneColumn(row, names, body, followsOne)) return true;
  if (fitting.length > 0 || unfitting.length === 0) return false;
  if (typed.length === 1)
    return words.length > 0 && used.length > 1 && share(used, (column) => isSentence(row.cells[column] ?? "")) > 0.5;
  const isDateCoded = unfitting.some((column) => body.kinds[column].has("date") && kindAt(row, column) === "figure");
  const isDistinct = new Set(words.map((column) => row.cells[column])).size === typed.length;
  const isAllWords = words.length === typed.length && (isDistinct || typed.length > 2 || names.cells[0] === "");
  const namesIndex =
    words[0] === 0 && (row.index > names.index + 1 || names.cells[0] === "" || body.kinds[0].has("date"));
  return isAllWords || (isDateCoded && unfitting.length > 1) || (words.length > 0 && (followsOne || namesIndex));
}

/** The index of the first row of data under the names in `rows[top]`. It is `end` at most. */
export function belowSubheads(
  rows: readonly Row[],
  top: number,
  end: number,
  body: Body,
  aligned: boolean | undefined,
): number {
  const names = rows[top];
  // Under titles, or as pandas prints the name of its index; but not where other rows have only a label too.
  const mayHaveHeading = (): boolean =>
    (top > 0 || Boolean(aligned)) &&
    !rows
      .slice(
        top + 2,
        rows.findLastIndex((row) => body.isData(row)),
      )
      .some(isLoneText);
  let start = top + 1;
  for (let i = start; i < end && rows[i].cells.join() !== names.cells.join(); i++) {
    const row = rows[i];
    const { unfitting, words } = body.compare(row);
    // A detail such as `Decimals,4` counts after two subheads, or before one.
    const isDetail = body.typed.length > 1 && start > top + 2 && words[0] === 0;
    const isSubhead =
      isUnits(row, body) || completesNames(row, names, body) || describes(row, names, body, start > top + 1);
    if (
      isRule(row) ||
      isHeading(row, body, i === top + 1 && isLoneText(row) && mayHaveHeading()) ||
      isDetail ||
      isSubhead
    )
      start = i + 1;
    else if (unfitting.length === 0 && !rows.slice(i, Math.min(end, top + 4)).some(isRule)) break;
  }
  return start;
}

export function subheadNote(subheads: readonly Row[], body: Body): string {
  const [{ line }, last] = [subheads[0], subheads[subheads.length - 1]];
  const what = subheads.every((row) => isUnits(row, body)) ? "units" : "descriptions";
  const [lines, them] = line === last.line ? [`line ${line} is`, "it"] : [`lines ${line} to ${last.line} are`, "them"];
  return `${lines} read as the columns' ${what}, and left out; --skip ${line - 1} --no-header reads ${them} as data`;
}
