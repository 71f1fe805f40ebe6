// A row, or a category of rows, that sums up all the others wherever it stands. It holds half of a column's sum.
import type { Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { isWorded, priorOf } from "./label.ts";
import type { LabelColumn } from "./label-column.ts";
import type { Measure } from "./measure.ts";
import { CERTAIN, ENOUGH, spreadOf, tolerance, weigh } from "./weigh.ts";

/** Under `ENOUGH`, but worth a note. */
const SUSPECT = 6;
/** More halves than this in one column are chance. */
const MOST_HALVES = 3;

/** Tells whether a value is about half of the rows' sum. */
function halfTest(measure: Measure, rows: readonly number[]): (value: number) => boolean {
  const { sum } = spreadOf(measure, rows);
  const margin = tolerance(sum / 2, rows.length, measure, true);
  return (value) => sum !== 0 && Math.abs(2 * value - sum) <= margin;
}

function middleSize(values: Float64Array, rows: readonly number[]): number {
  return Float64Array.from(rows, (row) => Math.abs(values[row]) || 0).sort()[rows.length >> 1];
}

/** In a long table one category may sum up the others, as `Both sexes` does. It then has some column's greatest value. */
export function findCategory(grid: Grid, rows: readonly number[], column: LabelColumn): Total[] {
  const left = rows.length < grid.filledRows.length ? new Set(rows) : undefined;
  for (const measure of grid.measures) {
    const hint = column.hintAt(measure.tallest);
    // With no word to go by, one column is tried: each try is a pass over the rows.
    if (!hint?.text || hint.kind === "mean" || !(isWorded(hint) || measure === grid.measures.at(-1))) continue;
    const alike = column.rowsLike(measure.tallest);
    const members = left ? alike.filter((row) => left.has(row)) : alike;
    if (members.length < 2 || members.length >= 0.4 * rows.length) continue;
    if (!halfTest(measure, rows)(spreadOf(measure, members).sum)) continue;
    const others = rows.filter((row) => column.textAt(row) !== hint.text);
    const { bits } = weigh(grid, members, others, hint);
    // Debits equal credits, and one huge value may be half of the whole. Sums are large in the middle of their range too.
    const areSeveral = others.some((row) => column.textAt(row) !== column.textAt(others[0]));
    const areLarge = middleSize(measure.values, members) > 1.3 * middleSize(measure.values, others);
    if (areSeveral && areLarge && bits >= (isWorded(hint) ? 2 * ENOUGH : CERTAIN))
      return members.map((row) => ({ row, hint, parts: [], bits, isMean: false }));
  }
  return [];
}

/** One row that sums up all the others. A row that falls a little short of the evidence is added to `doubted`. */
export function findWhole(grid: Grid, rows: readonly number[], doubted: number[]): Total[] {
  const halves = grid.measures.flatMap((measure) => {
    const isHalf = halfTest(measure, rows);
    return rows.filter((row) => isHalf(measure.values[row])).slice(0, MOST_HALVES);
  });
  for (const row of new Set(rows.length > 2 ? halves : [])) {
    const hint = grid.hintAt(row);
    if (!hint) continue;
    const parts = rows.filter((other) => other !== row);
    const { bits, isMean, isClean } = weigh(grid, [row], parts, hint);
    const isAtEdge = row === rows[0] || row === rows.at(-1);
    let least = isAtEdge ? ENOUGH : ENOUGH + 2 + Math.log2(rows.length);
    if (hint.kind === "name" && parts.length < 3) least += ENOUGH;
    // A label that other rows have too is most likely a value.
    if (hint.text && parts.some((part) => grid.hintAt(part)?.text === hint.text)) least += priorOf(hint) || ENOUGH;
    if (bits >= least) return [{ row, hint, parts, bits, isMean }];
    if (bits >= SUSPECT && least === ENOUGH && isClean && hint.kind === "name") doubted.push(row);
  }
  return [];
}
