// People put a summary or a second table beside the first, with an empty column between. Its rows are not the table's.
import type { Range } from "./address.ts";
import type { SheetRow } from "./rows.ts";

/** Columns with no empty one among them. */
interface Block extends Range {
  cells: number;
}

/** One table with a spacer column goes down about as far on both sides. */
const SHARED_HEIGHT = 0.6;

function blocksOf(rows: SheetRow[]): Block[] {
  const columns: (Block | undefined)[] = [];
  for (const { cells, line } of rows) {
    for (let column = 0; column < cells.length; column++) {
      if (cells[column] === undefined) continue;
      const block = columns[column] ?? { top: line - 1, bottom: 0, left: column, right: column, cells: 0 };
      block.bottom = line - 1;
      block.cells++;
      columns[column] = block;
    }
  }
  const blocks: Block[] = [];
  for (const column of columns) {
    const last = blocks.at(-1);
    if (!column) continue;
    if (last?.right !== column.left - 1) blocks.push(column);
    else {
      const [top, bottom] = [Math.min(last.top, column.top), Math.max(last.bottom, column.bottom)];
      Object.assign(last, { top, bottom, right: column.right, cells: last.cells + column.cells });
    }
  }
  return blocks;
}

/** A lone column may hold remarks on some rows, and a lone row more names or a title. */
function isApart(block: Block, main: Block): boolean {
  if (block.left === block.right || block.top === block.bottom) return false;
  const top = Math.min(block.top, main.top);
  const [short, tall] = [block.bottom - top + 1, main.bottom - top + 1].sort((a, b) => a - b);
  return short < SHARED_HEIGHT * tall;
}

/** Empties the blocks that stand apart from the one with the most cells, and gives their ranges. */
export function dropSideBlocks(rows: SheetRow[]): Range[] {
  const blocks = blocksOf(rows);
  const main = blocks.reduce((most, block) => (block.cells > most.cells ? block : most));
  const apart = blocks.filter((block) => isApart(block, main));
  for (const { cells } of rows) {
    for (const { left, right } of apart) cells.fill(undefined, left, right + 1);
    while (cells.length > 0 && cells.at(-1) === undefined) cells.pop();
  }
  return apart;
}
