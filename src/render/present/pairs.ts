import type { CorrelationReport } from "../../table/results/reports.ts";
import { formatCoefficient, type LabelledFigures } from "./figure.ts";
import { nameOf } from "./visible.ts";

const PAIRS_SHOWN = 5;
/** A smaller matrix is taken in at a glance. */
const LEAST_COLUMNS = 5;

/** The pairs of columns that move most with or against each other; none for a small matrix. */
export function strongestPairs({ columns, matrix }: CorrelationReport, digits: number | undefined): LabelledFigures[] {
  if (columns.length < LEAST_COLUMNS) return [];
  return matrix
    .flatMap((row, i) => row.flatMap((value, j) => (j > i && typeof value === "number" ? { i, j, value } : [])))
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, PAIRS_SHOWN)
    .map(({ i, j, value }) => ({
      label: `${nameOf(columns[i])} and ${nameOf(columns[j])}`,
      cells: [formatCoefficient(value, digits)],
    }));
}
