// A first or last row that sums up more or less than the other rows do, so that no plain sum shows it.
import type { Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { isGrandTotal, isPlainlyTotal } from "./label.ts";
import { CERTAIN, ENOUGH, spreadOf, tolerance, weigh } from "./weigh.ts";

/** A level of regions has this many times fewer rows than the level of their states. */
const COARSER = 4;
const MOST_LEVELS = 5;

/** A country, then its regions, then their states: each level in turn adds up to the first row. */
function findLevels(grid: Grid, [row, ...others]: readonly number[]): Total[] {
  const hint = grid.hintAt(row);
  const measure = grid.measures.findLast(({ tallest }) => tallest === row);
  if (!hint || !measure) return [];
  const levels: Total[] = [];
  const whole = measure.values[row];
  for (let [start, end, sum] = [0, 1, 0]; end <= others.length && levels.length < MOST_LEVELS; end++) {
    sum += measure.values[others[end - 1]] || 0;
    if (whole - sum > tolerance(whole, end - start, measure, false)) continue;
    const parts = others.slice(start, end);
    const { bits, isMean, sums } = weigh(grid, [row], parts, hint);
    // In one column alone, a payment is the sum of its items too.
    if (isMean || sums < 2 || bits < CERTAIN + ENOUGH) break;
    levels.push({ row, hint, parts, bits, isMean });
    [start, sum] = [end, 0];
  }
  const finest = Math.max(...levels.map(({ parts }) => parts.length));
  const coarse = levels.filter(({ parts }) => COARSER * parts.length <= finest).flatMap(({ parts }) => parts);
  return levels.length === 0 ? [] : [row, ...coarse].map((each) => ({ ...levels[0], row: each, parts: [] }));
}

/** In a first column of dates or numbers, `Total` is no company. */
function isOnlyWord({ labels: [first] }: Grid, row: number, others: readonly number[]): boolean {
  const hint = first?.hintAt(row);
  return hint !== undefined && isPlainlyTotal(hint) && others.every((other) => first.textAt(other) === undefined);
}

/** A total over a list of only the largest is a little more than their sum; a grand total of rates lies among them. */
function findLoose(grid: Grid, [row, ...parts]: readonly number[]): Total[] {
  const hint = grid.hintAt(row);
  if (hint?.kind !== "total" || !hint.isBare) return [];
  let [above, below] = [0, 0];
  for (const measure of grid.measures) {
    const [value, { sum, min, max }] = [measure.values[row], spreadOf(measure, parts)];
    if (value >= sum && value <= 2 * sum && value > 1.5 * max) above++;
    else if (value < min) below++;
  }
  const isLikely = isGrandTotal(hint) || (parts.length > 3 && above * parts.length >= 8);
  const isTotal = (below === 0 && isLikely) || isOnlyWord(grid, row, parts);
  return isTotal ? [{ row, hint, parts: [], bits: ENOUGH, isMean: false }] : [];
}

export function findAtEdges(grid: Grid, rows: readonly number[]): Total[] {
  const ends = rows.length > 2 ? [rows, [...rows].reverse()] : [];
  return ends.flatMap((ordered) => [...findLevels(grid, ordered), ...findLoose(grid, ordered)]);
}
