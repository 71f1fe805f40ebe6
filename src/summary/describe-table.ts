import { checkOptions, choose, show } from "../input/checks.ts";
import { checkIterable } from "../input/reading.ts";
import { isEmpty, judgeType, summariseColumn, textOf } from "./record-column.ts";
import { checkStatistics, DEFAULT_STATISTICS } from "./statistics.ts";
import type { GroupedTableSummary, GroupSummary, TableSummary } from "./table-summary.ts";

type Names<Name> = Name | readonly Name[];
type Row = Readonly<Record<string, unknown>>;

/**
 * The options of `describeTable`.
 *
 * @example
 * describeTable([{ id: 7, ms: 10 }, { id: 8, ms: 20 }], { columns: "ms", stats: "p90" }).columns;
 * // [{ name: "ms", type: "number", count: 2, missing: 0, invalid: 0, p90: 19 }]
 */
export interface TableOptions<T = Row> {
  /** The columns to summarise, in this order. By default, every one that is not in `groupBy`. */
  columns?: Names<keyof T & string> | undefined;
  /** Summarises each combination of these columns' values apart. */
  groupBy?: Names<keyof T & string> | undefined;
  /** Any one-number statistics by name, `q1`, `q3`, and percentiles such as `p99.9`. They replace `sum` to `max`. */
  stats?: Names<string> | undefined;
}

function listOf(option: string, names: unknown): readonly string[] | undefined {
  if (names === undefined) return undefined;
  return Array.from(Array.isArray(names) ? names : [names], (name) => {
    if (typeof name === "string") return name;
    throw new TypeError(`describeTable: ${option} must be a name or an array of names, got ${show(name)}`);
  });
}

function readRows(records: unknown): Row[] {
  return Array.from(checkIterable("describeTable", records), (record, index) => {
    if (typeof record === "object" && record !== null) return record as Row;
    throw new TypeError(`describeTable expected a record at index ${index}, got ${show(record)}`);
  });
}

/** A record that lacks a key such as "constructor" must not inherit one. */
function cellOf(row: Row, name: string): unknown {
  return name in Object.prototype && !Object.hasOwn(row, name) ? undefined : row[name];
}

function keyPart(cell: unknown): GroupSummary["key"][string] {
  if (isEmpty(cell)) return null;
  if (Number.isFinite(cell)) return (cell as number) + 0;
  return typeof cell === "boolean" ? cell : textOf(cell);
}

function groupRows(rows: readonly Row[], names: readonly string[]): { key: GroupSummary["key"]; members: Row[] }[] {
  const groups = new Map<string, { key: GroupSummary["key"]; members: Row[] }>();
  for (const row of rows) {
    const parts = names.map((name) => keyPart(cellOf(row, name)));
    const id = JSON.stringify(parts);
    const group = groups.get(id) ?? { key: Object.fromEntries(names.map((name, i) => [name, parts[i]])), members: [] };
    groups.set(id, group);
    group.members.push(row);
  }
  return [...groups.values()];
}

/**
 * Summarises each column of some records, in the structure of the command's JSON. A column is a number or a date
 * column if nine in ten of its present cells are numbers, or `Date`s and ISO dates. Strings are never read as numbers.
 *
 * @example
 * const orders = [{ city: "Oslo", total: 10 }, { city: "Lima", total: 4 }, { city: "Oslo", total: 20 }];
 * describeTable(orders, { columns: ["total"], stats: ["median"] }).columns; // [{ name: "total", type: "number", count: 3, missing: 0, invalid: 0, median: 10 }]
 * describeTable(orders, { groupBy: "city" }).groups.map((group) => group.rows); // [2, 1]
 */
export function describeTable<T extends object>(
  records: Iterable<T>,
  options?: TableOptions<T> & { groupBy?: undefined },
): TableSummary;
/** Summarises each column for each group of records, in the order first seen. */
export function describeTable<T extends object>(
  records: Iterable<T>,
  options: TableOptions<T> & { groupBy: Names<keyof T & string> },
): GroupedTableSummary;
export function describeTable<T extends object>(
  records: Iterable<T>,
  options?: TableOptions<T>,
): TableSummary | GroupedTableSummary;
export function describeTable(records: Iterable<object>, options?: TableOptions): TableSummary | GroupedTableSummary {
  checkOptions("describeTable", options, ["columns", "groupBy", "stats"]);
  const stats = listOf("stats", options?.stats) ?? DEFAULT_STATISTICS;
  checkStatistics(stats);
  const rows = readRows(records);
  const seen = new Set<string>();
  for (const row of rows) for (const name in row) seen.add(name);
  const known = (option: string, names: unknown): readonly string[] | undefined =>
    listOf(option, names)?.map((name) =>
      rows.length && rows.every((row) => cellOf(row, name) === undefined)
        ? choose("describeTable", option, name, [...seen])
        : name,
    );
  const groupBy = known("groupBy", options?.groupBy);
  const names = known("columns", options?.columns) ?? [...seen].filter((name) => !groupBy?.includes(name));
  // Judged over all the rows, so that a column has one type in every group.
  const types = names.map((name) => judgeType(rows.map((row) => cellOf(row, name))));
  const summarise = (members: readonly Row[]): TableSummary => ({
    rows: members.length,
    columns: names.map((name, i) =>
      summariseColumn(
        name,
        types[i],
        members.map((row) => cellOf(row, name)),
        stats,
      ),
    ),
  });
  if (!groupBy) return summarise(rows);
  return {
    rows: rows.length,
    groups: groupRows(rows, groupBy).map(({ key, members }) => ({ key, ...summarise(members) })),
  };
}
