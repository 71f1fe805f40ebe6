// Which rows of a table sum up others: anywhere, under any label, as the figures show.
import { findBalances } from "./balances.ts";
import { findWordsAtEdges } from "./edge-words.ts";
import { findAtEdges, findOverBreakdown } from "./edges.ts";
import { addSummaries, balanceAt, doubtEdges, type Findings, findAlike, type Total } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { findCategory, findWhole } from "./halves.ts";
import { isWorded } from "./label.ts";
import { findSubtotals } from "./subtotals.ts";

/** `confirmed` holds the families of labels that earlier rows of the table have confirmed, and gains those found here. */
export function findTotals(grid: Grid, confirmed: Set<string>): Findings {
  const findings: Findings = { totals: new Map(), doubted: [] };
  const [counted, closing] = [new Set<number>(), new Set<number>()];
  let rows = grid.filledRows;
  const leaveOut = (totals: readonly Total[]): void => {
    for (const { row, hint, isMean, parts } of totals) {
      findings.totals.set(row, isMean ? "Mean" : "Total");
      if (isWorded(hint)) confirmed.add(hint.family);
      for (const part of parts) counted.add(part);
      if (parts[0] < row && !isMean) closing.add(row);
    }
    if (totals.length > 0) rows = rows.filter((row) => !findings.totals.has(row));
  };
  for (const labels of grid.labels) leaveOut(findCategory(grid, rows, labels));
  leaveOut(findSubtotals(grid, rows));
  leaveOut(findWhole(grid, rows, findings.doubted));
  // A row that some total counts is data.
  leaveOut(findAtEdges(grid, rows).filter(({ row }) => !counted.has(row)));
  leaveOut(findOverBreakdown(grid).filter(({ row }) => !counted.has(row)));
  addSummaries(findings, findBalances(grid, closing, counted));
  const worded = findWordsAtEdges(grid, findings).filter((row) => !counted.has(row));
  addSummaries(findings, worded);
  const labelled = grid.hasWordedRows ? rows.filter((row) => !counted.has(row) && isWorded(grid.hintAt(row))) : [];
  findAlike(grid, labelled, confirmed, findings);
  const left = rows.filter((row) => !findings.totals.has(row));
  findings.doubted.push(...doubtEdges(grid, left).filter((row) => !counted.has(row) || balanceAt(grid, row)));
  return findings;
}
