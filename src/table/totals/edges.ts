// A first or last row that sums up more or less than the other rows do, so that no plain sum shows it.
import type { Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isGrandTotal, isShareLabel, isWorded } from "./label.ts";
import { CERTAIN, ENOUGH, spreadOf, tolerance, weigh } from "./weigh.ts";

/** A level of regions has this many times fewer rows than the level of their states. */
const COARSER = 4;
const MOST_LEVELS = 5;
/** The most rows of totals and statistics under a table. */
export const MOST_SUMMARIES = 10;

/** The row as a total, if there are `least` bits for it. In one column alone, a payment is the sum of its items too. */
function sureTotal(grid: Grid, row: number, parts: readonly number[], hint: Hint, least: number): Total | undefined {
  const { bits, isMean, sums } = weigh(grid, [row], parts, hint);
  return isMean || sums < 2 || bits < least ? undefined : { row, hint, parts, bits, isMean };
}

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
    const level = sureTotal(grid, row, others.slice(start, end), hint, CERTAIN + ENOUGH);
    if (!level) break;
    levels.push(level);
    [start, sum] = [end, 0];
  }
  const finest = Math.max(...levels.map(({ parts }) => parts.length));
  const coarse = levels.filter(({ parts }) => COARSER * parts.length <= finest).flatMap(({ parts }) => parts);
  return levels.length === 0 ? [] : [row, ...coarse].map((each) => ({ ...levels[0], row: each, parts: [] }));
}

/** A total of the rows but for those such as `of which exports`. */
function findOverShares(grid: Grid, [row, ...others]: readonly number[]): Total[] {
  const hint = grid.hintAt(row);
  if (!isWorded(hint)) return [];
  const parts = others.filter((other) => !grid.labels.some((column) => isShareLabel(column.textAt(other) ?? "")));
  if (parts.length < 2 || parts.length === others.length) return [];
  const { bits, isMean } = weigh(grid, [row], parts, hint);
  return bits >= ENOUGH ? [{ row, hint, parts, bits, isMean }] : [];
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
  return below === 0 && isLikely ? [{ row, hint, parts: [], bits: ENOUGH, isMean: false }] : [];
}

export function findAtEdges(grid: Grid, rows: readonly number[]): Total[] {
  const ends = rows.length > 2 ? [rows, [...rows].reverse()] : [];
  return ends.flatMap((ordered) => [findLevels, findOverShares, findLoose].flatMap((find) => find(grid, ordered)));
}

/** A total near the foot, and the few rows under it that split it in another way: a career, and then each team's share. */
export function findOverBreakdown(grid: Grid): Total[] {
  const { filledRows: rows, measures } = grid;
  for (let place = Math.max(3, rows.length - MOST_SUMMARIES); place < rows.length - 1; place++) {
    const row = rows[place];
    const hint = measures.some(({ tallest }) => tallest === row) && grid.hintAt(row);
    const total = hint && sureTotal(grid, row, rows.slice(0, place), hint, CERTAIN);
    if (!total) continue;
    const shares = new Set<number>();
    for (let start = place + 1; start < rows.length; start++) {
      for (let end = start + 1; end <= Math.min(rows.length, start + place / 2); end++) {
        const run = rows.slice(start, end);
        if (!sureTotal(grid, row, run, hint, 2 * ENOUGH)) continue;
        for (const share of run) shares.add(share);
        break;
      }
    }
    return [total, ...[...shares].map((share) => ({ ...total, row: share, parts: [] }))];
  }
  return [];
}
