// What the search has found, and the rows that go with it.
import type { Grid } from "./grid.ts";
import { endsInMean, type Hint, isBalanceLabel, isOverall, isPlainlyTotal } from "./label.ts";
import type { Measure } from "./measure.ts";
import { spreadOf } from "./weigh.ts";

export interface Total {
  row: number;
  hint: Hint;
  /** The rows that it counts. They are data, whatever their label. */
  parts: readonly number[];
  bits: number;
  isMean: boolean;
}

export interface Findings {
  /** The rows to leave out. */
  totals: Map<number, "Total" | "Mean" | "summary">;
  /** Rows that are kept though their label, or else their figures, suggest a total. */
  doubted: number[];
}

/** Leaves out these rows too. One that is known as a total or a mean keeps that name. */
export function addSummaries({ totals }: Findings, rows: readonly number[]): void {
  for (const row of rows) if (!totals.has(row)) totals.set(row, "summary");
}

/** An item with no key is in no group. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key) groups.get(key)?.push(item) ?? groups.set(key, [item]);
  }
  return groups;
}

export function balanceAt({ labels }: Grid, row: number): string | undefined {
  return labels.map((column) => column.textAt(row)).find((text) => text && isBalanceLabel(text));
}

/** It lies near the middle of every column, and no other row is named as a mean, as `Below average` would be. */
function isCentral(grid: Grid, row: number, others: readonly number[]): boolean {
  const isNear = (measure: Measure): boolean => {
    const { sum, count, min, max } = spreadOf(measure, others);
    return !(Math.abs(measure.values[row] - sum / count) > (max - min) / 4);
  };
  return grid.measures.every(isNear) && others.every((other) => grid.hintAt(other)?.kind !== "mean");
}

/** A first or last row whose label alone of all the rows says that it is a balance, or a rate over the others. */
export function doubtEdges(grid: Grid, rows: readonly number[]): number[] {
  const inner = rows.slice(1, -1);
  return (inner.length > 0 ? [rows[0], rows[rows.length - 1]] : []).filter((row) => {
    if (balanceAt(grid, row)) return !inner.some((other) => balanceAt(grid, other));
    const hint = grid.hintAt(row);
    if (!hint || !(isOverall(hint) || endsInMean(hint)) || (hint.kind === "mean" && row === rows[0])) return false;
    const others = rows.filter((other) => other !== row);
    if (!isOverall(hint)) return isCentral(grid, row, others);
    const isBelow = grid.measures.map((measure) => measure.values[row] < spreadOf(measure, others).min);
    const isAlike = (other: number): boolean => grid.hintAt(other)?.text === hint.text;
    return 2 * isBelow.filter(Boolean).length < isBelow.length && !others.some(isAlike);
  });
}

/** Of these labelled rows, those like a confirmed total go with it, and so do the statistics beside one. */
export function findAlike(
  grid: Grid,
  rows: readonly number[],
  confirmed: ReadonlySet<string>,
  { totals, doubted }: Findings,
): void {
  const hintAt = (row: number): Hint => grid.hintAt(row) as Hint;
  for (const row of [...rows, ...[...rows].reverse()]) {
    const { kind, family, isBare } = hintAt(row);
    const isBeside = (kind === "mean" || (isBare && kind !== "all")) && (totals.has(row - 1) || totals.has(row + 1));
    if (!totals.has(row) && (confirmed.has(family) || isBeside)) totals.set(row, "summary");
  }
  const kept = rows.filter((row) => hintAt(row).kind === "total" && !totals.has(row));
  for (const alike of groupBy(kept, (row) => hintAt(row).family).values()) {
    const isAtEdge = (row: number): boolean =>
      alike.length === 1 && (row === grid.filledRows[0] || row === grid.filledRows.at(-1));
    const row = alike.find((other) => isAtEdge(other) || isPlainlyTotal(hintAt(other)));
    if (row !== undefined) doubted.push(row);
  }
}
