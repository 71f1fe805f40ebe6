// A first or last row that sums up more or less than the other rows do, so that no plain sum shows it.
import { monthNamed } from "../../cells/month-names.ts";
import type { Findings, Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isGrandTotal, isPlainlyTotal, isShareLabel, isWorded, namesSummary, namesYear } from "./label.ts";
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

/** What a row's labels say, given that it lacks the date or the number that the other rows start with. */
function summaryKind(grid: Grid, row: number): Hint["kind"] | undefined {
  const [own, best] = [grid.labels[0].hintAt(row), grid.hintAt(row)];
  const isMonth = (other: number): boolean => monthNamed(grid.labels[0].textAt(other) ?? "") > 0;
  if (own && namesYear(own.text)) return grid.filledRows.some(isMonth) ? "total" : undefined;
  if (own?.text) return namesSummary(own) ? "total" : own.kind === "statistic" ? own.kind : undefined;
  // A payment to `Total Wine` may have no date yet.
  return best && (isPlainlyTotal(best) || / totals?:?$/i.test(best.text)) ? "total" : undefined;
}

/**
 * In a first column of dates, months, numbers or ranges, `Total` is no company and `Mean` no name. The words between such a label and the
 * table's edge are summaries too, such as `% change`. `rows` start at that edge.
 */
function wordsAtEdge(grid: Grid, rows: readonly number[], { totals }: Findings): number[] {
  const isWord = (row: number): boolean => {
    const text = grid.labels[0].textAt(row);
    return text !== undefined && !/^\d[\d /+–-]*$/.test(text) && !monthNamed(text);
  };
  const count = rows.findIndex((row) => !isWord(row));
  const kinds = rows.slice(0, Math.max(0, count)).map((row) => summaryKind(grid, row));
  const summaries = kinds.filter(Boolean);
  // Alone, `Max` may be a name and `SE` a code.
  if (summaries.length < 2 && summaries[0] !== "total") return [];
  const [edge, others] = [
    rows.slice(0, kinds.findLastIndex(Boolean) + 1),
    rows.slice(count).filter((row) => !totals.has(row)),
  ];
  return edge.length > 2 * summaries.length || others.length < 2 || others.some(isWord) ? [] : edge;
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

export function findWordsAtEdges(grid: Grid, findings: Findings): number[] {
  if (!grid.labels[0]?.isFilled) return [];
  return [grid.filledRows, grid.filledRows.toReversed()].flatMap((rows) => wordsAtEdge(grid, rows, findings));
}
