// Cuts rows into blocks wherever one table may end and another start.
import { Body } from "./body.ts";
import { isUnits } from "./names.ts";
import { filledCount, hasValue, isLoneText, isRule, type Row, share } from "./row.ts";

/** Rows under a possible header that are compared with it. */
const ROWS_AHEAD = 12;
/** More rows than this above a header are a block of their own. */
const MOST_TITLES = 50;

const hasFigure = ({ cells }: Row): boolean => cells.some((cell) => /^[-+(\p{Sc}]?\.?\d/u.test(cell));

/** Where a blank line follows nearly every row, it says nothing. */
function withoutDoubleSpacing(rows: readonly Row[]): readonly Row[] {
  const top = rows.slice(1, 100).filter((row) => !isLoneText(row));
  if (top.length < 3 || share(top, ({ isApart }) => isApart) < 0.9) return rows;
  const isLikeLast = (row: Row, i: number): boolean => i > 0 && row.cells.length === rows[i - 1].cells.length;
  return rows.map((row, i) => (isLikeLast(row, i) ? { ...row, isApart: false } : row));
}

/** With no blank line above it, a header must differ from a row of data with words in place of its numbers. */
function startsTable(rows: readonly Row[], at: number, block: readonly Row[], aligned: boolean | undefined): boolean {
  const [above, row] = [rows[at - 1], rows[at]];
  const hasOtherWidth = !aligned && above.cells.length !== row.cells.length;
  const isTitled = isLoneText(above) && row.cells.length > Math.min(2, above.cells.length);
  if (!hasOtherWidth && !isTitled && (hasFigure(row) || !hasFigure(above))) return false;
  const earlier = block.slice(-ROWS_AHEAD).filter((other) => !isLoneText(other) && !isRule(other));
  if (filledCount(row) < 2 || !(earlier.some(hasValue) || block.length > MOST_TITLES)) return false;
  const ahead = rows.slice(at, at + ROWS_AHEAD);
  const gap = ahead.findIndex(({ isApart }, i) => i > 0 && isApart);
  const below = ahead.slice(0, gap < 0 ? undefined : gap);
  if (below.length < 2) return false;
  const [body, before] = [new Body(below), new Body([row, ...earlier])];
  const { words, fitting } = body.compare(row);
  const isDistinct =
    new Set(row.cells.filter(Boolean)).size === filledCount(row) && filledCount(row) >= body.used.length - 1;
  if (!isDistinct || !body.isNaming(row) || isUnits(row, body)) return false;
  const isOtherShape = body.width !== before.width && row.cells.length === body.width;
  const data = below.findIndex((other, i) => i > 0 && body.compare(other).fitting.length > 0);
  if (data < 0 || body.compare(below[data]).words[0] === 0) return false;
  if (isOtherShape || (isTitled && words.length > 0 && fitting.length === 0)) return true;
  if (words.length < Math.max(2, body.typed.length)) return false;
  const sharesName = block[0].cells.some((cell, column) => cell && cell === row.cells[column]) && !hasValue(block[0]);
  const hasOtherTypes = below.length > 2 && earlier.length > 2 && body.typed.join() !== before.typed.join();
  return sharesName || hasOtherTypes || (below.length > 2 && (words.length > 2 || words.length === body.width));
}

/** The top of the block stands again under its data, as on a new page. */
function repeatsTop(row: Row, above: Row, block: readonly Row[]): boolean {
  const isSame = ({ cells }: Row): boolean =>
    cells.length === row.cells.length && cells.every((cell, i) => cell === row.cells[i]);
  return row.cells.length > 1 && isSame(block[0]) && !hasValue(row) && hasValue(above);
}

/** Blank lines, comments and rules end a block, and so does a new header, which takes its titles along. */
export function blocksOf(all: readonly Row[], aligned: boolean | undefined): Row[][] {
  const rows = withoutDoubleSpacing(all);
  const blocks: Row[][] = [];
  let block: Row[] = [];
  rows.forEach((row, i) => {
    if (
      i === 0 ||
      row.isApart ||
      repeatsTop(row, rows[i - 1], block) ||
      (isRule(row) && hasValue(rows[i - 1]) && block.length > 2)
    )
      block = [];
    else if (startsTable(rows, i, block, aligned))
      block = block.splice(
        Math.max(block.findLastIndex((other) => !isLoneText(other) && !isRule(other)) + 1, block.length - ROWS_AHEAD),
      );
    if (block !== blocks.at(-1)) blocks.push(block);
    block.push(row);
  });
  return blocks;
}
