// First or last rows that are summaries by their words alone, since all the others start with a date or a number.
import { monthNamed } from "../../cells/month-names.ts";
import type { Findings } from "./findings.ts";
import type { Grid } from "./grid.ts";
import { type Hint, isPlainlyTotal, namesSummary, namesYear } from "./label.ts";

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
 * In a first column of dates, months, numbers or ranges, `Total` is no company and `Mean` no name.
 * The words between such a label and the table's edge are summaries too, such as `% change`.
 * `rows` start at that edge.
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

export function findWordsAtEdges(grid: Grid, findings: Findings): number[] {
  if (!grid.labels[0]?.isFilled) return [];
  return [grid.filledRows, grid.filledRows.toReversed()].flatMap((rows) => wordsAtEdge(grid, rows, findings));
}
