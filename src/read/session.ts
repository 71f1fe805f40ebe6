// What lasts for one call: its checked options, its inputs, and the ways back to the caller.
import { DataError, UsageError } from "../table/batch/errors.ts";
import { MAX_THREADS } from "../table/batch/limits.ts";
import type { Notice, ReadOptions, SummaryOptions } from "../table/results/reports.ts";
import { checkEncoding } from "./bytes/encoding.ts";
import { checkDelimiter } from "./layout/dialect.ts";
import { platform } from "./platform/platform.ts";

/** Milliseconds of work between two turns of the event loop, in which a signal or an abort can be heard. */
const BREATH = 20;

function check(option: string, value: unknown, isValid: boolean, expected: string): void {
  if (value !== undefined && !isValid)
    throw new UsageError(`${option} must be ${expected}, got ${JSON.stringify(value)}`);
}

export function checkList(option: string, value: unknown): void {
  const isItem = (item: unknown): boolean => typeof item === "string" || typeof item === "number";
  check(option, value, Array.isArray(value) && value.every(isItem), "an array of texts or numbers");
}

function checkOptions(options: ReadOptions & SummaryOptions): void {
  const { delimiter, decimal, encoding, skip, threads, types, missing, columns, dateOrder, maxMemory, signal } =
    options;
  for (const name of ["header", "strict", "approximate"] as const)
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
  checkList("missing", missing);
  checkList("columns", columns);
  for (const [name, type] of Object.entries(types ?? {})) {
    check(
      `the type of ${JSON.stringify(name)}`,
      type,
      ["number", "text", "date"].includes(type),
      "number, text or date",
    );
  }
}

export class Session {
  readonly options: ReadOptions;
  /** The caller's missing markers. */
  readonly missing: string[];
  readonly #said = new Set<string>();
  #breathedAt = performance.now();

  constructor(options: ReadOptions) {
    checkOptions(options);
    options.signal?.throwIfAborted();
    this.options = options;
    this.missing = (options.missing ?? []).map((token) => String(token).normalize().trim());
  }

  /** Each message is given once, though an input may be read twice. */
  readonly notify = (notice: Notice): void => {
    if (this.options.strict && notice.level === "warning")
      throw new DataError(`${notice.message} (an error under --strict)`);
    if (this.#said.has(notice.message)) return;
    this.#said.add(notice.message);
    this.options.onNotice?.(notice);
  };

  /** Lets the event loop turn, if `now` or if it has not for a while. Throws once the caller has aborted. */
  async breathe(now: boolean = false): Promise<void> {
    if (now || performance.now() - this.#breathedAt > BREATH) {
      await platform.pause();
      this.#breathedAt = performance.now();
    }
    this.options.signal?.throwIfAborted();
  }

  /** The work's result, or the abort's reason as soon as there is one: an input may be waiting for bytes. */
  unlessAborted<T>(work: Promise<T>): Promise<T> {
    const { signal } = this.options;
    if (!signal) return work;
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal.reason);
      signal.addEventListener("abort", abort, { once: true });
      work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
  }
}
