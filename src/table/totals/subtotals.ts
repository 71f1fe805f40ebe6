// Totals before or after their rows, nested to any depth. Each run is weighed together with those like it.
import { groupBy, type Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isWorded } from "./label.ts";
import { findRuns } from "./runs.ts";
import { CERTAIN, ENOUGH } from "./weigh.ts";

function bitsOf(totals: readonly Total[]): number {
  return totals.reduce((sum, { bits }) => sum + bits, 0);
}

function partsOf(totals: readonly Total[]): Set<number> {
  return new Set(totals.flatMap(({ parts }) => parts));
}

/**
 * Among many rows with these `labels`, a few are sums by chance: the more so where the label may be a category, whose
 * totals must then account for most of the `plain` rows.
 */
function isUpheld(found: readonly Total[], labels: readonly unknown[], plain: number): boolean {
  // A row that equals one other row may be its copy.
  const sure = found.filter(({ parts }) => parts.length > 1 || plain === 1);
  if (labels.length <= plain && sure.some(({ bits }) => bits >= CERTAIN + 2 * Math.log2(labels.length))) return true;
  const isCategory = found[0].hint.kind !== "total" || (labels.length > 1 && new Set(labels).size === 1);
  if (isCategory && partsOf(found).size < 0.8 * plain) return false;
  const failures = labels.length - found.length;
  const needed = new Set(labels).size === 1 ? 4 * failures + 2 * (found.length - 1) : 2 * failures;
  return sure.length > 0 && failures <= found.length && bitsOf(sure) - ENOUGH * sure.length >= needed;
}

/** Totals with no label must be several, and hold nearly all the rows between them. One alone is for `findWhole`. */
function isChain(totals: readonly Total[], rows: number): boolean {
  const unlabelled = totals.filter(({ hint }) => !isWorded(hint));
  return (
    unlabelled.length > 1 &&
    bitsOf(unlabelled) >= 2 * ENOUGH &&
    partsOf(unlabelled).size >= 0.8 * (rows - totals.length)
  );
}

function upheldRuns(grid: Grid, rows: readonly number[], unlabelled: boolean): Total[] {
  const refuted = new Set<string>();
  const hintAt = (row: number): Hint | undefined => {
    const hint = grid.hasWordedRows ? grid.hintAt(row) : undefined;
    return hint && refuted.has(hint.family) ? undefined : hint;
  };
  let totals = findRuns(grid, rows, hintAt, unlabelled);
  if (totals.length === 0) return totals;
  const parts = partsOf(totals);
  const members = groupBy(rows, (row) => (parts.has(row) ? undefined : hintAt(row)?.family));
  const plain = rows.filter((row) => !isWorded(hintAt(row))).length;
  for (const [family, found] of groupBy(totals, ({ hint }) => hint.family)) {
    const labels = (members.get(family) ?? []).map((row) => hintAt(row)?.text);
    if (!isUpheld(found, labels, plain)) refuted.add(family);
  }
  if (refuted.size > 0) totals = findRuns(grid, rows, hintAt, unlabelled);
  return !unlabelled || isChain(totals, rows.length) ? totals : [];
}

export function findSubtotals(grid: Grid, rows: readonly number[]): Total[] {
  const readings = [rows, [...rows].reverse()].flatMap((ordered) =>
    (grid.hasWordedRows ? [false, true] : [true]).map((unlabelled) => upheldRuns(grid, ordered, unlabelled)),
  );
  return readings.reduce((best, totals) => (bitsOf(totals) > bitsOf(best) ? totals : best));
}
