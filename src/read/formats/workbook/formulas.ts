// Libraries write formulas and leave the work to the spreadsheet. In place of the result they save nothing, or a 0.
import { addressOf } from "./address.ts";
import type { Sheet } from "./sheet.ts";

export interface Uncalculated {
  count: number;
  /** The address of the first. */
  first: string;
}

/**
 * Empties the cells of formulas that were never calculated. A 0 counts as a result unless the workbook awaits calculation
 * and no formula in its column has any other result.
 */
export function dropUncalculated({ rows, formulas }: Sheet, awaitsCalculation: boolean): Uncalculated | undefined {
  let [count, firstRow, firstColumn] = [0, Infinity, 0];
  for (const [column, { unsaved, zeros, hasOtherResults }] of formulas) {
    for (const row of awaitsCalculation && !hasOtherResults ? unsaved.concat(zeros) : unsaved) {
      const cells = rows[row];
      if (cells && column < cells.length) cells[column] = undefined;
      if (row < firstRow || (row === firstRow && column < firstColumn)) [firstRow, firstColumn] = [row, column];
      count++;
    }
  }
  return count ? { count, first: addressOf(firstRow, firstColumn) } : undefined;
}
