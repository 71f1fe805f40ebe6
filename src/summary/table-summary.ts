/** A statistic as JSON can hold it: `null` where it is undefined, and an infinity by name. */
export type Figure = number | null | "Infinity" | "-Infinity";

interface ColumnCounts {
  name: string;
  /** Cells that hold a value of the column's type. */
  count: number;
  missing: number;
  /** The keys whose values are estimates, in an approximate summary. */
  approximate?: string[];
}

/** A number column. Asking for other statistics replaces the keys from `sum` to `max`. */
export interface NumberColumnSummary extends ColumnCounts {
  type: "number";
  /** Cells that are neither numbers nor missing. */
  invalid: number;
  sum?: Figure;
  mean?: Figure;
  stdev?: Figure;
  min?: Figure;
  q1?: Figure;
  median?: Figure;
  q3?: Figure;
  max?: Figure;
  [statistic: string]: Figure | string | string[] | undefined;
}

export interface TextColumnSummary extends ColumnCounts {
  type: "text";
  distinct: number;
  /** The five most frequent values; of equally frequent ones, the first seen comes first. */
  top: { value: string; count: number }[];
}

export interface DateColumnSummary extends ColumnCounts {
  type: "date";
  /** Cells that are neither dates nor missing, if there are any. */
  invalid?: number;
  /** ISO 8601. */
  min: string | null;
  max: string | null;
}

export type ColumnSummary = NumberColumnSummary | TextColumnSummary | DateColumnSummary;

export interface TableSummary {
  rows: number;
  columns: ColumnSummary[];
}

export interface GroupSummary extends TableSummary {
  /** The group's value in each grouping column; `null` where it is missing. */
  key: Record<string, string | number | boolean | null>;
}

/** Groups stand in the order first seen. */
export interface GroupedTableSummary {
  rows: number;
  groups: GroupSummary[];
}
