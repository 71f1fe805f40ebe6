// What is worth knowing about a column before its figures are read.
import type { ColumnSummary } from "../../summary/table-summary.ts";
import type { Plot } from "../../table/results/reports.ts";

/** Each mark, and the heading under which a summary lists its columns. */
export const MARKS = {
  identifier: "Identifiers",
  year: "Years",
  constant: "Constant",
  "all different": "All different",
  "mostly missing": "Mostly missing",
  "all missing": "All missing",
} as const;

export type Mark = keyof typeof MARKS;

/** In fewer rows, values that are all different are no surprise. */
const LEAST_ALL_DIFFERENT = 20;

function isConstant(column: ColumnSummary, plot: Plot | undefined): boolean {
  if (column.type === "text") return column.distinct === 1;
  if (column.type === "date") return column.min === column.max;
  return plot?.stdev === 0 && column.min !== undefined && column.min === column.max;
}

function isAllDifferent(column: ColumnSummary, plot: Plot | undefined): boolean {
  if (column.type !== "text") return plot?.allDifferent === true;
  return column.distinct === column.count && !column.approximate?.includes("distinct");
}

export function marksOf(column: ColumnSummary, plot: Plot | undefined): Mark[] {
  const { count, missing } = column;
  const marks: (Mark | false | undefined)[] = [
    plot?.role,
    count > 1 && isConstant(column, plot) && "constant",
    count >= LEAST_ALL_DIFFERENT && isAllDifferent(column, plot) && "all different",
    missing > count && (count > 0 ? "mostly missing" : "all missing"),
  ];
  return marks.filter((mark) => typeof mark === "string");
}

/** A line for each mark that some row has: "Constant: country, version". */
export function markLines(rows: readonly { label: string; marks: readonly Mark[] }[]): string[] {
  return Object.entries(MARKS).flatMap(([mark, heading]) => {
    const labels = rows.filter(({ marks }) => marks.includes(mark as Mark)).map(({ label }) => label);
    return labels.length > 0 ? `${heading}: ${labels.join(", ")}` : [];
  });
}
