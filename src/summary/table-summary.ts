/**
 * A statistic as JSON can hold it: `null` where it is undefined, and an infinity by name.
 *
 * @example
 * const [column] = describeTable([{ x: Infinity }]).columns;
 * column.type === "number" && [column.mean, column.stdev]; // ["Infinity", null]
 */
export type Figure = number | null | "Infinity" | "-Infinity";

interface ColumnCounts {
  name: string;
  /** Cells that hold a value of the column's type. */
  count: number;
  missing: number;
  /** The keys whose values are estimates, in an approximate summary. */
  approximate?: string[];
}

/**
 * A number column. Asking for other statistics replaces the keys from `sum` to `max`.
 *
 * @example
 * const [total] = describeTable([{ total: 10 }, { total: 20 }]).columns;
 * total.type === "number" && total.mean; // 15
 */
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

/**
 * A text column.
 *
 * @example
 * const [city] = describeTable([{ city: "Oslo" }, { city: "Oslo" }]).columns;
 * city.type === "text" && city.top; // [{ value: "Oslo", count: 2 }]
 */
export interface TextColumnSummary extends ColumnCounts {
  type: "text";
  distinct: number;
  /** The five most frequent values; of equally frequent ones, the first seen comes first. */
  top: { value: string; count: number }[];
}

/**
 * A date column.
 *
 * @example
 * const [day] = describeTable([{ day: "2025-03-01" }, { day: "2025-01-31" }]).columns;
 * day.type === "date" && day.min; // "2025-01-31"
 */
export interface DateColumnSummary extends ColumnCounts {
  type: "date";
  /** Cells that are neither dates nor missing, if there are any. */
  invalid?: number;
  /** ISO 8601. */
  min: string | null;
  max: string | null;
}

/**
 * The summary of one column. Its `type` tells which kind it is.
 *
 * @example
 * describeTable([{ city: "Oslo", total: 10 }]).columns.map((column) => column.type); // ["text", "number"]
 */
export type ColumnSummary = NumberColumnSummary | TextColumnSummary | DateColumnSummary;

/**
 * The summary of a table that is not grouped.
 *
 * @example
 * const { rows, columns } = describeTable([{ x: 1, y: 2 }]);
 * [rows, columns.length]; // [1, 2]
 */
export interface TableSummary {
  rows: number;
  columns: ColumnSummary[];
}

/**
 * The summary of one group of rows.
 *
 * @example
 * describeTable([{ city: "Oslo", total: 10 }], { groupBy: "city" }).groups[0].key; // { city: "Oslo" }
 */
export interface GroupSummary extends TableSummary {
  /** The group's value in each grouping column; `null` where it is missing. */
  key: Record<string, string | number | boolean | null>;
}

/**
 * The summary of a table by groups, which stand in the order first seen.
 *
 * @example
 * const { groups } = describeTable([{ city: "Oslo" }, { city: "Lima" }], { groupBy: "city" });
 * groups.map(({ key }) => key.city); // ["Oslo", "Lima"]
 */
export interface GroupedTableSummary {
  rows: number;
  groups: GroupSummary[];
}
