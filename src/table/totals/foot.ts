// Totals at the foot of a table that is too long to hold. Its rows are known by the sums in their evidence.
import type { Evidence } from "../batch/evidence.ts";
import { findWordsAtEdges } from "./edge-words.ts";
import { MOST_SUMMARIES } from "./edges.ts";
import { addSummaries, type Findings, findAlike } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { isWorded } from "./label.ts";
import { type Measure, sumIn } from "./measure.ts";
import { ENOUGH, type Spread, spreadOf, weighSpreads } from "./weigh.ts";

/** The last rows that may sum up the others, as far as those rows alone show. */
export function suspectsAtFoot({ filledRows, measures, hintAt }: Grid): number[] {
  const last = filledRows.slice(-MOST_SUMMARIES);
  const ordinary = measures.map((measure) => spreadOf(measure, filledRows.slice(0, -MOST_SUMMARIES)));
  const standsOut = (row: number): boolean =>
    measures.some(({ values }, i) => ordinary[i].nonZero > 0 && Math.abs(values[row]) > ordinary[i].size / 2);
  // A label that the rows above have too is a value.
  const values = new Set(filledRows.slice(0, -MOST_SUMMARIES).map((row) => hintAt(row)?.text));
  const isSuspect = (row: number): boolean => {
    const hint = hintAt(row);
    return hint !== undefined && (standsOut(row) || (isWorded(hint) && !values.has(hint.text)));
  };
  return last.slice(last.findLastIndex((row) => !isSuspect(row)) + 1);
}

/** The column above its suspects. The sizes of the other rows at the foot stand for those of all. */
function spreadAbove(measure: Measure, evidence: Evidence, near: Spread, suspects: Spread): Spread {
  const all = sumIn(evidence, measure.mark);
  const [count, sum] = [all.count - suspects.count, all.sum - suspects.sum];
  const [min, max] = [Math.min(near.min, sum / count), Math.max(near.max, sum / count)];
  return { count, sum, min, max, nonZero: count, size: Math.max(Math.abs(sum), (near.size / near.count) * count || 0) };
}

/** `grid` is the foot, and `evidence` that of all the rows, by position. */
export function findAtFoot(
  grid: Grid,
  suspects: readonly number[],
  evidence: readonly Evidence[],
  confirmed: Set<string>,
): Findings {
  const findings: Findings = { totals: new Map(), doubted: [] };
  const others = grid.filledRows.filter((row) => row < suspects[0]);
  // Those before the first summary are data.
  for (let first = 0; first < suspects.length && findings.totals.size === 0; first++) {
    const rest = suspects.slice(first);
    const above = grid.measures.map((measure) =>
      spreadAbove(measure, evidence[measure.position], spreadOf(measure, others), spreadOf(measure, rest)),
    );
    for (const row of rest) {
      const hint = grid.hintAt(row);
      const weight =
        hint &&
        weighSpreads(
          grid.measures.map((measure, i) => [measure, spreadOf(measure, [row]), above[i]]),
          hint,
        );
      if (weight && weight.bits >= ENOUGH) findings.totals.set(row, weight.isMean ? "Mean" : "Total");
    }
  }
  const worded = findWordsAtEdges(grid, findings).filter((row) => suspects.includes(row));
  addSummaries(findings, worded);
  findAlike(
    grid,
    suspects.filter((row) => isWorded(grid.hintAt(row))),
    confirmed,
    findings,
  );
  return findings;
}
