// The options' values are checked before anything is read.
import { UsageError } from "../table/batch/errors.ts";
import { MAX_THREADS } from "../table/batch/limits.ts";
import type { SummaryOptions } from "../table/results/options.ts";
import { checkEncoding } from "./bytes/encoding.ts";
import { checkDelimiter } from "./layout/text/dialect.ts";
import type { ReadOptions } from "./opening/options.ts";

function check(option: string, value: unknown, isValid: boolean, expected: string): void {
  if (value !== undefined && !isValid)
    throw new UsageError(`${option} must be ${expected}, got ${JSON.stringify(value)}`);
}

function checkList(option: string, value: unknown): void {
  const isItem = (item: unknown): boolean => typeof item === "string" || typeof item === "number";
  check(option, value, Array.isArray(value) && value.every(isItem), "an array of texts or numbers");
}

export function checkOptions(options: ReadOptions & SummaryOptions): void {
  const { delimiter, decimal, encoding, skip, threads, types, dateOrder, maxMemory, signal } = options;
  for (const name of ["header", "strict", "approximate", "byFile", "ascending", "keepTotals"] as const)
    check(name, options[name], typeof options[name] === "boolean", "true or false");
  for (const name of ["onNotice", "onProgress"] as const)
    check(name, options[name], typeof options[name] === "function", "a function");
  check("signal", signal, typeof signal?.throwIfAborted === "function", "an AbortSignal");
  check(
    "dateOrder",
    dateOrder,
    dateOrder === "day-first" || dateOrder === "month-first",
    '"day-first" or "month-first"',
  );
  check("maxMemory", maxMemory, typeof maxMemory === "number" && maxMemory > 0, "a number of bytes");
  check("delimiter", delimiter, typeof delimiter === "string" && checkDelimiter(delimiter) !== "", "a text");
  check("encoding", encoding, typeof encoding === "string" && checkEncoding(encoding) !== "", "a text");
  check("decimal", decimal, decimal === "." || decimal === ",", '"." or ","');
  check("skip", skip, Number.isInteger(skip) && Number(skip) >= 0, "a whole number, 0 or more");
  check(
    "threads",
    threads,
    Number.isInteger(threads) && Number(threads) >= 1,
    `a whole number from 1 (at most ${MAX_THREADS} are used)`,
  );
  for (const name of ["missing", "columns", "groupBy", "stats"] as const) checkList(name, options[name]);
  const { where, weights, sort, top } = options;
  check("where", where, Array.isArray(where) && where.every((item) => typeof item === "string"), "conditions as texts");
  check("weights", weights, typeof weights === "string" || typeof weights === "number", "a column's name or position");
  check("sort", sort, typeof sort === "string", '"key", "rows" or the name of a statistic');
  check("top", top, Number.isInteger(top) && Number(top) >= 1, "a whole number from 1");
  for (const [name, type] of Object.entries(types ?? {})) {
    check(
      `the type of ${JSON.stringify(name)}`,
      type,
      ["number", "text", "date", "h:mm", "m:ss"].includes(type),
      "number, text, date, h:mm or m:ss",
    );
  }
}
