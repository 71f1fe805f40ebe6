// What may stand under a table's data: a row of totals, and footnotes.
import type { Row } from "../scan/engine.ts";
import { filledCount, isRule, isValue, lookOf } from "./look.ts";

/** Rows at the foot that are looked at. */
export const FOOT_ROWS = 30;
const TOTAL =
  /^\W*(?:(?:grand |overall )?total(?:s|e|es|en|t)?|sum|summ[ae]|somme|suma|soma|totaal|gesamt(?:summe|ergebnis)?|insgesamt|razem|celkem|yhteensä|toplam|итого|всего|合计|合計|总计|總計|総計|합계)(?![\p{L}\d])/iu;
const FOOTNOTE = /^(?:#+ |```|\(\d+ rows?(?: affected)?\)$|\d+ rows? (?:in set|selected|affected))/i;
const CREDIT = /^(?:(?:data )?(?:sources?|notes?|footnotes?|quelle|fuente) ?:|©|\*+ ?\p{L}+ )/iu;

export interface Footer {
  /** The index of the row that is labelled as a total; whether it is one shows once the rows above are added up. */
  total?: number;
  /** The index of the first footnote, or the count of rows. */
  notes: number;
}

export function isLabelledTotal({ cells }: Pick<Row, "cells">): boolean {
  return cells.some((cell) => TOTAL.test(cell)) && cells.some((cell) => lookOf(cell) === "number");
}

/** `rows` are the last rows that have a filled cell. */
export function findFooter(rows: readonly Row[], width: number): Footer {
  const isSparse = (row: Row): boolean =>
    width > 1 && (row.cells.length !== width || 2 * filledCount(row) <= width) && row.cells[0] !== "";
  const isMarked = (row: Row): boolean => {
    const text = row.cells.join(" ").trim();
    return (
      isRule(row) ||
      ((width === 1 || isSparse(row) || filledCount(row) === 1) &&
        (FOOTNOTE.test(text) || (width > 1 && CREDIT.test(text))))
    );
  };
  const isProse = (row: Row): boolean =>
    isSparse(row) &&
    !isValue(lookOf(row.cells[0])) &&
    !isLabelledTotal(row) &&
    (row.cells.length !== width || /\S \S+ \S|:/.test(row.cells[0]));
  let notes = rows.length;
  for (let i = rows.length - 1; i > 0 && (isMarked(rows[i]) || isProse(rows[i])); i--) {
    // Other prose is a footnote only where something parts it from the data.
    if (isMarked(rows[i]) || rows[i].line > rows[i - 1].line + 1 || isLabelledTotal(rows[i - 1])) notes = i;
  }
  return { total: notes > 0 && isLabelledTotal(rows[notes - 1]) ? notes - 1 : undefined, notes };
}
