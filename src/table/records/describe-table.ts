import { checkOptions, choose, show } from "../../input/checks.ts";
import { StatisticsError } from "../../input/errors.ts";
import { checkIterable } from "../../input/reading.ts";
import type { QuartileMethod } from "../../stats/order/methods.ts";
import { checkStatistics } from "../../summary/statistics.ts";
import type { GroupedTableSummary, TableSummary } from "../../summary/table-summary.ts";
import { DataError, UsageError } from "../batch/errors.ts";
import type { Notice } from "../batch/notice.ts";
import { describeExactly, planDescribing } from "../questions/describe.ts";
import type { SummaryOptions } from "../results/options.ts";
import { COUNTS } from "../results/wants.ts";
import type { RowOptions } from "../rows/options.ts";
import { AS_HELD, type HeldCell, heldCell, isMarkerCell, keyCell, keyValue, valueIn } from "./as-held.ts";
import { AS_JSON } from "./as-json.ts";
import { Records, type Row } from "./source.ts";

type Names<Name> = Name | readonly Name[];
type Summary = TableSummary | GroupedTableSummary;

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
  /** The column that says how many times each record counts. A number column then gains `weight`, their total. */
  weights?: (keyof T & string) | undefined;
  /** `"linear"` by default. */
  quantileMethod?: QuartileMethod | undefined;
  /** Reads the records as `describeFile` reads their JSON: numbers count as they are spelled, strings may be numbers, and a record that is the total of others is left out. */
  asDecimal?: boolean | undefined;
  /** With `asDecimal`, keeps the records that are totals of others. */
  keepTotals?: boolean | undefined;
  /** Hears of records that are left out as totals, of records with no weight, and of a change of quantile method. */
  onNotice?: ((notice: Pick<Notice, "level" | "message">) => void) | undefined;
}

type Ungrouped<T> = TableOptions<T> & { groupBy?: undefined };
type Grouped<T> = TableOptions<T> & { groupBy: Names<keyof T & string> };

/** The options, checked, with each list as an array. */
type Asked = Pick<SummaryOptions, "stats" | "quantileMethod"> & {
  columns: readonly string[] | undefined;
  groupBy: readonly string[] | undefined;
  weights: string | undefined;
  keepTotals: boolean;
  onNotice: NonNullable<TableOptions["onNotice"]>;
};

/** Takes the records one at a time, and then summarises them. */
interface Describer {
  add(record: Row): void;
  finish(): Summary;
}

function listOf(option: string, names: unknown): readonly string[] | undefined {
  if (names === undefined) return undefined;
  return Array.from(Array.isArray(names) ? names : [names], (name) => {
    if (typeof name === "string") return name;
    throw new TypeError(`describeTable: ${option} must be a name or an array of names, got ${show(name)}`);
  });
}

/** The engine speaks of files and flags. */
function reworded(message: string): string {
  return message
    .replace("the records, line", "at index")
    .replace("(lines ", "(indices ")
    .replace("--keep-totals", "keepTotals")
    .replace(/;[^;]*--\w.*/s, "");
}

function libraryError(error: unknown): unknown {
  if (!(error instanceof UsageError || error instanceof DataError)) return error;
  const message = `describeTable: ${reworded(error.message)}`;
  if (error instanceof UsageError) return new TypeError(message);
  return new StatisticsError(message.includes("a weight") ? "BAD_WEIGHTS" : "OUT_OF_DOMAIN", message);
}

function summarise<Cell>(records: Records<Cell>, options: Asked & RowOptions, datesAsTyped: boolean): Summary {
  const notify = ({ level, message }: Notice): void => options.onNotice({ level, message: reworded(message) });
  const context = { options, missing: [], name: "the records", notify, isRepeatable: true };
  try {
    const describing = planDescribing(context, options);
    describing.wants.datesAsTyped = datesAsTyped;
    const { summary } = records.answer(describeExactly(describing));
    if (options.groupBy?.length !== 0 || "groups" in summary) return summary;
    return { rows: summary.rows, groups: summary.rows > 0 ? [{ key: {}, ...summary }] : [] };
  } catch (error) {
    throw libraryError(error);
  }
}

function namesIn({ columns = [], groupBy = [], weights }: Asked): string[] {
  return [...columns, ...groupBy, ...(weights === undefined ? [] : [weights])];
}

function jsonDescriber(asked: Asked): Describer {
  const records = new Records(AS_JSON);
  const finish = (): Summary => {
    if (records.count === 0) for (const name of namesIn(asked)) records.put(name, undefined);
    return summarise(records, asked, false);
  };
  return { add: (record) => records.add(record), finish };
}

function heldDescriber(asked: Asked): Describer {
  const { columns, groupBy, weights } = asked;
  const [seen, unfound] = [new Set<string>(), new Set(namesIn(asked))];
  // No record has these names.
  const keys = groupBy?.map((_, i) => `\0key ${i}`);
  const records = new Records<HeldCell>({
    ...AS_HELD,
    read(record, put): void {
      for (const name in record) seen.add(name);
      for (const name of unfound) if (valueIn(record, name) !== undefined) unfound.delete(name);
      for (const name of columns ?? seen) put(name, heldCell(valueIn(record, name)));
      if (weights !== undefined) put(weights, heldCell(valueIn(record, weights)));
      for (const [i, key] of keys?.entries() ?? []) put(key, keyCell(valueIn(record, groupBy?.[i] as string)));
    },
  });
  const finish = (): Summary => {
    for (const name of records.count > 0 ? unfound : []) {
      const option = groupBy?.includes(name) ? "groupBy" : name === weights ? "weights" : "columns";
      choose("describeTable", option, name, [...seen]);
    }
    for (const name of [...namesIn(asked), ...(keys ?? [])]) records.put(name, undefined);
    const isText = ([name, { cells }]: [string, { cells: (HeldCell | undefined)[] }]): boolean =>
      keys?.includes(name) || (cells.length > 0 && cells.every((cell) => cell === undefined || isMarkerCell(cell)));
    const types = Object.fromEntries([...records.columns].filter(isText).map(([name]) => [name, "text" as const]));
    const chosen = columns ?? [...seen].filter((name) => !groupBy?.includes(name) && name !== weights);
    const summary = summarise(records, { ...asked, columns: chosen, groupBy: keys, types, keepTotals: true }, true);
    for (const group of "groups" in summary ? summary.groups : [])
      group.key = Object.fromEntries(Object.values(group.key).map((cell, i) => [groupBy?.[i], keyValue(cell)]));
    // The engine summarises a column once, however often it is named.
    const places = new Map([...new Set(chosen)].map((name, place) => [name, place]));
    for (const part of places.size === chosen.length ? [] : "groups" in summary ? summary.groups : [summary])
      part.columns = chosen.map((name) => ({ ...part.columns[places.get(name) as number] }));
    return summary;
  };
  return { add: (record) => records.add(record), finish };
}

const KEYS = ["columns", "groupBy", "stats", "weights", "quantileMethod", "asDecimal", "keepTotals", "onNotice"];

function describerOf(options: TableOptions | undefined): Describer {
  checkOptions("describeTable", options, KEYS);
  const { weights, quantileMethod, asDecimal = false, keepTotals = false, onNotice = (): void => {} } = options ?? {};
  if (typeof onNotice !== "function")
    throw new TypeError(`describeTable: onNotice must be a function, got ${show(onNotice)}`);
  choose("describeTable", "keepTotals", keepTotals, [true, false]);
  const [columns, groupBy, stats] = (["columns", "groupBy", "stats"] as const).map((key) =>
    listOf(key, options?.[key]),
  );
  if (weights !== undefined && typeof weights !== "string")
    throw new TypeError(`describeTable: weights must be a column's name, got ${show(weights)}`);
  checkStatistics(
    [...(stats ?? []).filter((name) => !COUNTS.includes(name)), "q1"],
    quantileMethod,
    weights !== undefined,
  );
  const asked = { columns, groupBy, stats, weights, quantileMethod, keepTotals, onNotice };
  return choose("describeTable", "asDecimal", asDecimal, [true, false]) ? jsonDescriber(asked) : heldDescriber(asked);
}

function checkRecord(record: unknown, index: number): Row {
  if (typeof record === "object" && record !== null) return record as Row;
  throw new TypeError(`describeTable expected a record at index ${index}, got ${show(record)}`);
}

async function describeLater(records: AsyncIterable<unknown>, options: TableOptions | undefined): Promise<Summary> {
  const describer = describerOf(options);
  let index = 0;
  for await (const record of records) describer.add(checkRecord(record, index++));
  return describer.finish();
}

/**
 * Summarises each column of some records, in the structure of the command's JSON. A column is a number or a date
 * column if nine in ten of its present cells are numbers, or `Date`s and ISO dates. Strings are read as numbers
 * only with `asDecimal`.
 *
 * @example
 * const orders = [{ city: "Oslo", total: 10 }, { city: "Lima", total: 4 }, { city: "Oslo", total: 20 }];
 * describeTable(orders, { columns: ["total"], stats: ["median"] }).columns; // [{ name: "total", type: "number", count: 3, missing: 0, invalid: 0, median: 10 }]
 * describeTable(orders, { groupBy: "city" }).groups.map((group) => group.rows); // [2, 1]
 */
export function describeTable<T extends object>(records: Iterable<T>, options?: Ungrouped<T>): TableSummary;
/** Summarises each column for each group of records, in the order first seen. */
export function describeTable<T extends object>(records: Iterable<T>, options: Grouped<T>): GroupedTableSummary;
/** Summarises records that come one by one, as from a database cursor. It keeps their cells, and no record. */
export function describeTable<T extends object>(
  records: AsyncIterable<T>,
  options?: Ungrouped<T>,
): Promise<TableSummary>;
export function describeTable<T extends object>(
  records: AsyncIterable<T>,
  options: Grouped<T>,
): Promise<GroupedTableSummary>;
export function describeTable<T extends object>(records: AsyncIterable<T>, options?: TableOptions<T>): Promise<Summary>;
export function describeTable<T extends object>(records: Iterable<T>, options?: TableOptions<T>): Summary;
export function describeTable(
  records: Iterable<object> | AsyncIterable<object>,
  options?: TableOptions,
): Summary | Promise<Summary> {
  const given: object = Object(records);
  if (Symbol.asyncIterator in given && !(Symbol.iterator in given))
    return describeLater(given as AsyncIterable<unknown>, options);
  const describer = describerOf(options);
  let index = 0;
  for (const record of checkIterable("describeTable", records)) describer.add(checkRecord(record, index++));
  return describer.finish();
}
