// What may stand under a table's data: rows of totals and means, and footnotes.

import { type Label, labelOf } from "../../table/rows/totals.ts";
import type { Row } from "../scan/engine.ts";
import { areApart, filledCount, isRule, isValue, lookOf } from "./look.ts";

/** Rows at the foot that are looked at. */
export const FOOT_ROWS = 30;
/** Columns at the left in which a label is looked for among the data. */
const LABEL_COLUMNS = 3;
const FOOTNOTE = /^(?:#+ |```|\(\d+ rows?(?: affected)?\)$|\d+ rows? (?:in set|selected|affected))/i;
const CREDIT = /^(?:(?:data )?(?:sources?|notes?|footnotes?|quelle|fuente) ?(?::|$)|©|\*+ ?\p{L}+ )/iu;
/** Such as `Rows: 12` and `Generated on 5 May`. */
const REMARK = /^\p{L}[\p{L} ]*: |^(?:generated|exported|printed|created|downloaded|end of) /iu;
const MID_TOTAL = /^(?:sub-?|grand )?totals?:?$|^sub-?total |^(?:zwischen)?summe$|^sous-total$|^[小合][计計]$/i;

export interface Footer {
  /** The index of the first row that may sum up those above; whether it does shows once they are added up. */
  summaries: number;
  /** The index of the first footnote, or the count of rows. */
  notes: number;
}

function labelOver({ cells }: Pick<Row, "cells">): Label | undefined {
  const label = labelOf(cells);
  return label && cells.some((cell) => lookOf(cell) === "number") ? label : undefined;
}

export function isLabelledTotal(row: Pick<Row, "cells">): boolean {
  return labelOver(row) === "total";
}

/** The first of these rows of data that is labelled as a total, where no sum can be checked. */
export function totalAmong(rows: readonly Row[]): Row | undefined {
  return rows.find(
    ({ cells }) =>
      cells.slice(0, LABEL_COLUMNS).some((cell) => MID_TOTAL.test(cell)) &&
      cells.some((cell) => lookOf(cell) === "number"),
  );
}

/** The rows without the footnotes that show as such however they are split. */
export function aboveCredits(rows: readonly Row[]): readonly Row[] {
  const isCredit = ({ cells }: Row): boolean => {
    const text = cells.join(" ").trim();
    return CREDIT.test(text) || (FOOTNOTE.test(text) && !text.startsWith("#"));
  };
  const first = rows.findIndex(
    (row, i) => i > 1 && i >= rows.length - FOOT_ROWS && areApart(rows[i - 1], row) && isCredit(row),
  );
  return first < 0 ? rows : rows.slice(0, first);
}

/** `rows` end above the footnotes. */
function firstSummary(rows: readonly Row[]): number {
  const last = rows.length - 1;
  let first = rows.length;
  for (let i = last; i > 0 && labelOver(rows[i]); i--) {
    const { cells } = rows[i];
    const column = cells.findIndex((cell) => labelOf([cell]));
    // A word that stands further up too is one of its column's values, as Average is among ratings.
    const recurs = rows.slice(0, i).some((row) => row.cells[column] === cells[column]);
    if (!recurs && labelOver(rows[i]) !== "other statistic") first = i;
  }
  // A spreadsheet's sums often stand under the table with no label.
  const isBare = last > 0 && rows[last].cells[0] === "" && rows[last - 1].cells[0] !== "";
  return first > last && isBare ? last : first;
}

/** `rows` are the last rows that have a filled cell. */
export function findFooter(rows: readonly Row[], width: number): Footer {
  const isSparse = (row: Row): boolean =>
    width > 1 && (row.cells.length !== width || 2 * filledCount(row) <= width) && row.cells[0] !== "";
  const isMarked = (row: Row): boolean => {
    const text = row.cells.join(" ").trim();
    return (
      isRule(row) ||
      (width > 1 && row.cells.length === 1 && REMARK.test(text)) ||
      ((width === 1 || isSparse(row) || filledCount(row) === 1) &&
        (FOOTNOTE.test(text) || (width > 1 && CREDIT.test(text))))
    );
  };
  const isProse = (row: Row): boolean =>
    isSparse(row) &&
    !isValue(lookOf(row.cells[0])) &&
    !labelOver(row) &&
    (row.cells.length !== width || /\S \S+ \S|:/.test(row.cells[0]));
  const followsGap = (i: number): boolean => i > 0 && areApart(rows[i - 1], rows[i]);
  const isDoubleSpaced = rows.length > 2 && rows.slice(1).every((_, i) => followsGap(i + 1));
  const credits = aboveCredits(rows).length;
  // Among aligned cells, a credit may have as many words as a row has cells.
  const isWords = (row: Row): boolean => isSparse(row) || !row.cells.slice(1).some((cell) => lookOf(cell) === "number");
  let notes = rows.slice(credits).every(isWords) ? credits : rows.length;
  for (let i = notes - 1; i > 0 && (isMarked(rows[i]) || isProse(rows[i])); i--) {
    // Other prose is a footnote only where something parts it from the data.
    const isApart = followsGap(i) && !(isDoubleSpaced && rows[i].cells.length === width);
    if (isMarked(rows[i]) || isApart || isLabelledTotal(rows[i - 1])) notes = i;
  }
  return { summaries: firstSummary(rows.slice(0, notes)), notes };
}
