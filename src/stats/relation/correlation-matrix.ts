import { checkOptions, choose, show } from "../../input/checks.ts";
import { anyDecimal, textOf } from "../../input/decimals.ts";
import { StatisticsError } from "../../input/errors.ts";
import { exactValue } from "../../input/number-type.ts";
import { checkIterable, isSelector, nearestKeys, readingOf } from "../../input/reading.ts";
import type { Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import { readWithWeights, weighedIndices } from "../../input/weights.ts";
import { type CorrelationOptions, correlation } from "./correlation.ts";

const NAME = "correlationMatrix";

/**
 * The options of `correlationMatrix`. `missing` is `"skip"` by default.
 *
 * @example
 * const rows = [{ a: 1, b: 1, c: 0 }, { a: 2, b: 10, c: 5 }, { a: 3, b: 100, c: 2 }];
 * correlationMatrix(rows, { columns: ["b", "a"], method: "ranked" }).matrix; // [[1, 1], [1, 1]]
 */
export interface CorrelationMatrixOptions<Key = string, D extends boolean = false, W = never>
  extends Omit<WeightedOptions<undefined, D, W>, "value">,
    Pick<CorrelationOptions, "method"> {
  /** The keys, in this order. By default, every key whose values are all numbers or missing, in the order first seen. */
  columns?: readonly Key[] | undefined;
}

/**
 * What `correlationMatrix` gives: `matrix[i][j]` is the correlation of `columns[i]` with `columns[j]`.
 *
 * @example
 * const { columns }: CorrelationMatrix = correlationMatrix([{ city: "Oslo", heat: 20 }]);
 * columns; // ["heat"]
 */
export interface CorrelationMatrix<Key = string> {
  columns: Key[];
  matrix: number[][];
}

/** True for a number, false for anything else, and undefined for a missing value. */
function isNumber(value: unknown, asDecimal: boolean | undefined): boolean | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value === "number" || exactValue(NAME, value)) return true;
  const text = asDecimal ? textOf(value) : undefined;
  return text === "" ? undefined : text !== undefined && anyDecimal(text) !== undefined;
}

function numberKeys(records: readonly object[], asDecimal: boolean | undefined): string[] {
  const verdicts = new Map<string, boolean | undefined>();
  for (const record of records) {
    for (const key in record) {
      const before = verdicts.get(key);
      if (before === false) continue;
      const verdict = isNumber(record[key as keyof object], asDecimal) ?? before;
      if (verdict !== true || !before) verdicts.set(key, verdict);
    }
  }
  return [...verdicts.keys()].filter((key) => verdicts.get(key));
}

/** A record is copied, with what it inherits, unless it is in an array: a cursor may use one object for all. */
function recordsOf(data: unknown): object[] {
  const checked = (record: unknown, index: number): object => {
    if (typeof record === "object" || record === undefined) return record ?? {};
    throw new TypeError(`${NAME} expected a record at index ${index}, got ${show(record)}`);
  };
  if (Array.isArray(data)) return Array.from(data, checked);
  return Array.from(checkIterable(NAME, data), (record, index) =>
    Object.setPrototypeOf({ ...checked(record, index) }, Object.getPrototypeOf(record ?? {})),
  );
}

function checkColumns(columns: unknown, records: readonly object[]): PropertyKey[] {
  if (!Array.isArray(columns) || !columns.every((key) => isSelector(key) && typeof key !== "function"))
    throw new TypeError(`${NAME}: columns must be an array of keys, got ${show(columns)}`);
  for (const key of records.length ? columns : []) {
    if (records.some((record) => key in record)) continue;
    throw new TypeError(`${NAME} found no column ${show(key)}${nearestKeys(key, records[0])}`);
  }
  return [...columns];
}

/**
 * The correlation of every two number columns, each from the records that have both values. It is `NaN` where there
 * are fewer than two such records, or a column is constant in them.
 *
 * @example
 * const days = [{ heat: 20, sold: 5, rain: 4 }, { heat: 25, sold: 7, rain: null }, { heat: 30, sold: 9, rain: 0 }];
 * correlationMatrix(days); // { columns: ["heat", "sold", "rain"], matrix: [[1, 1, -1], [1, 1, -1], [-1, -1, 1]] }
 */
export function correlationMatrix<
  T extends object | null | undefined,
  const Key extends Extract<Selector<T, Readable<D>>, PropertyKey> = never,
  D extends boolean = false,
>(
  records: Iterable<T>,
  options?: CorrelationMatrixOptions<Key, D, Weight<T, D>>,
): CorrelationMatrix<[Key] extends [never] ? string : Key>;
export function correlationMatrix(
  data: unknown,
  options?: CorrelationMatrixOptions<unknown, boolean, unknown>,
): CorrelationMatrix<PropertyKey> {
  checkOptions(NAME, options, ["columns", "method", "missing", "asDecimal", "weights"]);
  const { columns: chosen, missing = "skip", asDecimal, weights } = options ?? {};
  const method = choose(NAME, "method", options?.method, ["linear", "ranked", "kendall"] as const);
  const reading = readingOf(NAME, { missing, asDecimal }, true);
  const records = recordsOf(data);
  const columns =
    chosen === undefined
      ? numberKeys(records, asDecimal).filter((key) => key !== weights)
      : checkColumns(chosen, records);
  if (!columns.length) return { columns, matrix: [] };
  const readings = columns.map((key) => ({ ...reading, of: ` of ${String(key)}`, value: key }));
  const values = readWithWeights(readings, records, weights);
  const weighing = values[columns.length];
  if (weighing) weighedIndices(reading, [values[0]], weighing);
  const ofPair = { method, missing, ...(weighing && { weights: weighing.column }) };
  const between = (i: number, j: number): number => {
    try {
      return correlation(values[i].column, values[j].column, ofPair);
    } catch (error) {
      if (error instanceof StatisticsError) return NaN;
      throw error;
    }
  };
  const matrix: number[][] = [];
  for (let i = 0; i < columns.length; i++) matrix.push(columns.map((_, j) => (j < i ? matrix[j][i] : between(i, j))));
  return { columns, matrix };
}
