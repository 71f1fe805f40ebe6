// Totals before or after their rows, nested to any depth. Each run is weighed together with those like it.
import { groupBy, type Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isWorded } from "./label.ts";
import { findRuns, mayStartChain, type Reach } from "./runs.ts";
import { CERTAIN, ENOUGH } from "./weigh.ts";

const MOST_ROUNDS = 4;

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

/** Totals with no label must be several, and certain or over nearly all the rows. One alone is for `findWhole`. */
function isChain(totals: readonly Total[], rows: number): boolean {
  const unlabelled = totals.filter(({ hint }) => !isWorded(hint));
  const sums = unlabelled.filter(({ parts }) => parts.length > 1);
  // A sum of two counts for less when it stands alone.
  const pairs = sums.filter(({ parts, hint }) => parts.length === 2 && hint.kind === "name");
  if (sums.length > 2 && bitsOf(sums) >= 3 * CERTAIN && bitsOf(sums) >= 2 * ENOUGH * sums.length) return true;
  return (
    sums.length > Math.max(1, unlabelled.length / 4) &&
    bitsOf(sums) + (ENOUGH / 2) * pairs.length >= 2 * ENOUGH + 2 * (unlabelled.length - sums.length) &&
    partsOf(unlabelled).size >= 0.8 * (rows - totals.length)
  );
}

function weakFamilies(totals: readonly Total[], rows: readonly number[], hintAt: Grid["hintAt"]): string[] {
  if (totals.length === 0) return [];
  const parts = partsOf(totals);
  const members = groupBy(rows, (row) => (parts.has(row) ? undefined : hintAt(row)?.family));
  const plain = rows.filter((row) => !isWorded(hintAt(row))).length;
  const labelsOf = (family: string): unknown[] => (members.get(family) ?? []).map((row) => hintAt(row)?.text);
  const families = [...groupBy(totals, ({ hint }) => hint.family)];
  return families.filter(([family, found]) => !isUpheld(found, labelsOf(family), plain)).map(([family]) => family);
}

function upheldRuns(grid: Grid, rows: readonly number[], reach: Reach): Total[] {
  const refuted = new Set<string>();
  const hintAt = (row: number): Hint | undefined => {
    const hint = grid.hasWordedRows ? grid.hintAt(row) : undefined;
    return hint && refuted.has(hint.family) ? undefined : hint;
  };
  // Without a family that is refuted, the runs are others, and are weighed again.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const totals = findRuns(grid, rows, hintAt, reach);
    const weak = weakFamilies(totals, rows, hintAt);
    if (weak.length === 0) return reach === "labelled" || isChain(totals, rows.length) ? totals : [];
    for (const family of weak) refuted.add(family);
  }
  return [];
}

export function findSubtotals(grid: Grid, rows: readonly number[]): Total[] {
  const readings = [rows, [...rows].reverse()].flatMap((ordered) => {
    const reaches: Reach[] = grid.hasWordedRows ? ["labelled"] : [];
    if (grid.hasWordedRows || mayStartChain(grid, ordered)) reaches.push("any", "copies");
    return reaches.map((reach) => upheldRuns(grid, ordered, reach));
  });
  return readings.reduce((best, totals) => (bitsOf(totals) > bitsOf(best) ? totals : best), []);
}
