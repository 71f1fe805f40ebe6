// One iterable to checked values. A missing value that is not refused becomes a NaN, for the caller to drop or keep.
import { type Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { choose, show } from "./checks.ts";
import { Column } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { BIGINT, DOUBLE, exactValue, INTEGER, joinTypes, type NumberType, typeOf } from "./number-type.ts";
import type { Missing, Numeric } from "./types.ts";

export interface Values {
  readonly column: Column;
  readonly type: NumberType;
  /** The values as given, wherever that is not a number. */
  readonly items?: readonly (Numeric | undefined)[];
  readonly hasNaN: boolean;
  readonly hasInfinity: boolean;
}

export interface Reading {
  /** The function that is reading, for error messages. */
  readonly name: string;
  /** Which of its inputs this is, where it has several: " of y". */
  readonly of?: string;
  readonly value?: unknown;
  readonly missing: Missing;
}

export function missingPolicy(name: string, missing: unknown): Missing {
  return choose<Missing>(name, "missing", missing, ["propagate", "skip", "throw"]);
}

export function checkIterable(name: string, data: unknown, of: string = ""): Iterable<unknown> {
  if (typeof (data as Iterable<unknown> | undefined)?.[Symbol.iterator] === "function")
    return data as Iterable<unknown>;
  throw new TypeError(`${name} needs an array or another iterable${of}, got ${show(data)}`);
}

/** The `value` option as a function. A missing record has a missing value. */
export function accessor(name: string, value: unknown): ((record: unknown, index: number) => unknown) | undefined {
  if (value === undefined || typeof value === "function") return value as undefined;
  if (!["string", "number", "symbol"].includes(typeof value)) {
    throw new TypeError(`${name}: value must be a key or a function, got ${show(value)}`);
  }
  return (record) => (record as Record<string, unknown> | undefined)?.[value as string];
}

/** Throws unless the policy lets a missing value pass. */
export function checkMissing({ name, of = "", missing }: Reading, value: unknown, index: number): void {
  if (missing === "skip" || (missing === "propagate" && value !== null && value !== undefined)) return;
  const message = `${name} found ${value} at index ${index}${of}; pass { missing: "skip" } to leave it out`;
  throw missing === "throw" ? new StatisticsError("MISSING_VALUE", message) : new TypeError(message);
}

function readDoubles(reading: Reading, column: Column): Values {
  const { doubles, traits } = column;
  let hasNaN = false;
  let hasInfinity = false;
  let whole = 0;
  while (whole < doubles.length && Number.isInteger(doubles[whole])) whole++;
  let type = INTEGER;
  for (let i = whole; i < doubles.length; i++) {
    const x = doubles[i];
    if (type === INTEGER) type = typeOf(x);
    if (Number.isFinite(x)) continue;
    if (Number.isNaN(x)) {
      checkMissing(reading, x, i);
      hasNaN = true;
    } else hasInfinity ||= !traits.exactAt?.(i).isFinite();
  }
  return { column, type, hasNaN, hasInfinity };
}

/**
 * Reads the data once. With `spill`, a long input is handed to it in pieces that are valid only during the call, and
 * what is returned is the last piece; its type is that of the whole.
 */
export function readValues(reading: Reading, data: unknown, spill?: (piece: Values) => void): Values {
  const { name, of = "" } = reading;
  const select = accessor(name, reading.value);
  if (!select && data instanceof Column) return readDoubles(reading, data);
  if (!select && data instanceof Float64Array && !spill) return readDoubles(reading, new Column(data));
  const iterable = checkIterable(name, data, of);
  const list = Array.isArray(data) || ArrayBuffer.isView(data) ? (data as unknown[]) : undefined;
  const pieceLength = spill ? 16384 : Infinity;

  let doubles = new Float64Array(Math.min(list?.length ?? 8, pieceLength));
  let count = 0;
  let type = INTEGER;
  let lastClass: unknown;
  let hasNaN = false;
  let hasInfinity = false;
  let items: Numeric[] | undefined;
  let exact: Rational[] | undefined;

  const piece = (): Values => {
    const held = count === doubles.length ? doubles : doubles.subarray(0, count);
    const known = exact;
    const traits = known && { exactAt: (index: number): Rational => known[index] ?? rational(held[index]) };
    return { column: new Column(held, traits), type, items, hasNaN, hasInfinity };
  };
  const makeRoom = (): void => {
    if (count === pieceLength) {
      spill?.(piece());
      count = 0;
      items = exact = undefined;
    } else {
      const larger = new Float64Array(Math.min(2 * count + 8, pieceLength));
      larger.set(doubles);
      doubles = larger;
    }
  };
  const join = (next: NumberType, index: number): void => {
    if (next !== type) type = joinTypes(name, type, next, `at index ${index}${of}`);
  };
  /** The double that stands for anything but a finite number. */
  const convert = (value: unknown, index: number): number => {
    if (value === null || value === undefined || Number.isNaN(value)) {
      checkMissing(reading, value, index);
      hasNaN = true;
      return NaN;
    }
    if (typeof value !== "number") {
      items ??= new Array(count);
      items[count] = value as Numeric;
    }
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) {
      join(BIGINT, index);
      return Number(value);
    }
    const known = exactValue(name, value);
    if (!known) {
      const hint = typeof value === "object" && !select ? "; for records, name their number with { value }" : "";
      throw new TypeError(`${name} expected a number at index ${index}${of}, got ${show(value)}${hint}`);
    }
    if (value.constructor !== lastClass) join(typeOf(value as Numeric), index);
    lastClass = value.constructor;
    const double = toDouble(known);
    if (Number.isNaN(double)) return convert(double, index);
    hasInfinity ||= !known.isFinite();
    if (typeof value !== "number") {
      exact ??= new Array(count);
      exact[count] = known;
    }
    return double;
  };
  const take = (record: unknown, index: number): void => {
    const value = select ? select(record, index) : record;
    if (count === doubles.length) makeRoom();
    if (typeof value === "number" && Number.isFinite(value)) {
      if (type !== DOUBLE && !Number.isInteger(value)) join(DOUBLE, index);
      doubles[count] = value;
    } else doubles[count] = convert(value, index);
    count++;
  };

  let index = 0;
  if (list) for (; index < list.length; index++) take(list[index], index);
  else for (const record of iterable) take(record, index++);
  // Even with no values, a BigInt64Array's sum is a bigint.
  if (data instanceof BigInt64Array || data instanceof BigUint64Array) join(select ? type : BIGINT, 0);
  return piece();
}
