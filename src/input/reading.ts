// How one variable is to be read: where each record's value is, and what a missing one does.
import { readFlag } from "./arguments.ts";
import { choose, show } from "./checks.ts";
import { StatisticsError } from "./errors.ts";
import { byLikeness } from "./nearest.ts";
import type { Missing, RawOptions } from "./types.ts";

export interface Reading {
  /** The function that is reading, for error messages. */
  readonly name: string;
  /** Which of its inputs this is, where it has several: " of y". */
  readonly of?: string;
  /** A key or a function. */
  readonly value?: unknown;
  readonly missing: Missing;
  readonly asDecimal?: boolean;
  /** The result is a `number` whatever the data are, so any types may mix. */
  readonly mixes?: boolean;
  /** The result is one of the values, so they may be Dates. */
  readonly takesDates?: boolean;
}

export function missingPolicy(name: string, missing: unknown): Missing {
  if (missing === undefined) return "propagate";
  return missing === "skip" ? missing : choose<Missing>(name, "missing", missing, ["propagate", "skip", "throw"]);
}

/** The reading that the options `value`, `missing` and `asDecimal` ask for. */
export function readingOf(
  name: string,
  options: RawOptions | undefined,
  mixes: boolean = false,
  takesDates: boolean = false,
): Reading {
  const missing = missingPolicy(name, options?.missing);
  const asDecimal = readFlag(name, "asDecimal", options?.asDecimal);
  return { name, of: "", value: options?.value, missing, asDecimal, mixes, takesDates };
}

export function checkIterable(name: string, data: unknown, of: string = ""): Iterable<unknown> {
  if (typeof (data as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function")
    return data as Iterable<unknown>;
  throw new TypeError(`${name} needs an array or another iterable${of}, got ${show(data)}`);
}

export type Select = (record: unknown, index: number) => unknown;

export function isSelector(value: unknown): value is Select | PropertyKey {
  return (
    typeof value === "string" || typeof value === "function" || typeof value === "number" || typeof value === "symbol"
  );
}

export function checkSelector(name: string, option: string, value: unknown): Select | PropertyKey | undefined {
  if (value === undefined || isSelector(value)) return value;
  throw new TypeError(`${name}: ${option} must be a key or a function, got ${show(value)}`);
}

/** A key or a function, as a function. A missing record has a missing value. */
export function accessor(name: string, value: unknown, option: string = "value"): Select | undefined {
  const selector = checkSelector(name, option, value);
  if (selector === undefined || typeof selector === "function") return selector;
  return (record) => (record as Record<PropertyKey, unknown> | undefined)?.[selector];
}

/** What to add to an error about a key, if the record lacks it: a misspelt key looks like a missing value. */
export function nearestKeys(key: unknown, record: unknown): string {
  if (typeof key !== "string" || typeof record !== "object" || !record || key in record) return "";
  const keys = byLikeness(key, Object.keys(record)).slice(0, 3);
  return ` (the record has no such key${keys.length ? `; nearest keys: ${keys.map(show).join(", ")}` : ""})`;
}

/** Throws unless the policy lets a missing value pass. */
export function checkMissing(reading: Reading, value: unknown, index: number, record?: unknown): void {
  const { name, of = "", missing, value: key } = reading;
  if (missing === "skip" || (missing === "propagate" && Number.isNaN(value))) return;
  const where = `index ${index}${of}${typeof key === "string" ? ` for ${show(key)}` : ""}${nearestKeys(key, record)}`;
  const message = `${name} found ${show(value)} at ${where}; pass { missing: "skip" } to leave it out`;
  throw missing === "throw" ? new StatisticsError("MISSING_VALUE", message) : new TypeError(message);
}
