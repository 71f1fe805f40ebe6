// A row, or a category of rows, that sums up all the others wherever it stands. It holds half of a column's sum.
import { groupBy, type Total } from "./findings.ts";
import type { Grid, Labels } from "./grid.ts";
import { hintOf, isWorded, priorOf } from "./label.ts";
import { CERTAIN, ENOUGH, spreadOf, tolerance, weigh } from "./weigh.ts";

/** A column with more labels than this has no category that sums up the others. */
const MOST_CATEGORIES = 300;
/** Under `ENOUGH`, but worth a note. */
const SUSPECT = 6;
/** More halves than this are chance. */
const MOST_HALVES = 8;

function halfTest({ measures }: Grid, rows: readonly number[]): (sumOf: (values: Float64Array) => number) => boolean {
  const wholes = measures.map((measure) => spreadOf(measure, rows).sum);
  const margins = measures.map((measure, i) => tolerance(wholes[i] / 2, rows.length, measure, true));
  return (sumOf) =>
    measures.some(({ values }, i) => wholes[i] && Math.abs(2 * sumOf(values) - wholes[i]) <= margins[i]);
}

function middleSize(values: Float64Array, rows: readonly number[]): number {
  return Float64Array.from(rows, (row) => Math.abs(values[row]) || 0).sort()[rows.length >> 1];
}

/** In a long table one category may sum up the others, as `Both sexes` does. */
export function findCategory(grid: Grid, rows: readonly number[], { labelAt }: Labels): Total[] {
  const groups = groupBy(rows, labelAt, MOST_CATEGORIES);
  if (groups.size < 3) return [];
  const isHalf = halfTest(grid, rows);
  for (const [text, members] of groups) {
    if (members.length < 2 || members.length >= 0.4 * rows.length) continue;
    if (!isHalf((values) => members.reduce((sum, row) => sum + (values[row] || 0), 0))) continue;
    const [hint, others] = [hintOf(text), rows.filter((row) => labelAt(row) !== text)];
    const { bits } = weigh(grid, members, others, hint);
    // One huge value may make a category half of the whole, but sums are large in the middle of their range too.
    const areLarge = grid.measures.some(({ values }) => middleSize(values, members) > 1.3 * middleSize(values, others));
    if (areLarge && bits >= (isWorded(hint) ? 2 * ENOUGH : CERTAIN))
      return members.map((row) => ({ row, hint, parts: [], bits, isMean: false }));
  }
  return [];
}

/** One row that sums up all the others. A row that falls a little short of the evidence is added to `doubted`. */
export function findWhole(grid: Grid, rows: readonly number[], doubted: number[]): Total[] {
  const isHalf = halfTest(grid, rows);
  for (const row of rows.filter((row) => rows.length > 2 && isHalf((values) => values[row])).slice(0, MOST_HALVES)) {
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
