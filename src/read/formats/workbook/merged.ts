// Merged cells show one value, that of their top left cell.
import { MAX_SHEET_CELLS } from "../limits.ts";
import type { Cell, Sheet } from "./sheet.ts";

/** A duration, or a number that was stored as text. */
const AMOUNT = /^-?(?:\d+:\d\d:\d\d|0|[1-9]\d*)(?:\.\d+)?$/;

function isLabel(cell: Cell): boolean {
  return typeof cell === "string" && !AMOUNT.test(cell);
}

/**
 * A label holds for each of its rows, and a number counts once. A label is not spread to the right, nor to rows with nothing
 * else in them: a title would then look like a part of the table.
 */
export function spreadMerged({ rows, merged }: Sheet): void {
  let visited = 0;
  for (const { top, left, bottom, right } of merged) {
    const value = rows[top]?.[left];
    for (let row = Math.max(top, 0); row <= bottom && row < rows.length; row++) {
      const cells = rows[row] ?? [];
      visited += 1 + Math.max(0, Math.min(right, cells.length) - left);
      if (visited > 2 * MAX_SHEET_CELLS) throw new Error("its merged cells overlap");
      // LibreOffice keeps the values that the merged cell hides.
      cells.fill(undefined, row === top ? left + 1 : left, right + 1);
      if (row > top && isLabel(value) && cells.some((cell) => cell !== undefined)) cells[left] = value;
    }
  }
}
