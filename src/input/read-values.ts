// One iterable to checked values. A missing value that is not refused becomes a NaN, for the caller to drop or keep.

import { estimateSum } from "../exact/estimate-sum.ts";
import { type Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { SHORT } from "../kernel/heap.ts";
import { choose, show } from "./checks.ts";
import { Column, newDoubles } from "./column.ts";
import { StatisticsError } from "./errors.ts";
import { BIGINT, DOUBLE, exactValue, INTEGER, joinTypes, type NumberType, typeOf } from "./number-type.ts";
import type { Missing, Numeric } from "./types.ts";

const PIECE = 16384;

export interface Values {
  readonly column: Column;
  readonly type: NumberType;
  /** The values as given, wherever that is not a number. */
  readonly items?: readonly (Numeric | undefined)[];
  readonly hasNaN: boolean;
  readonly hasInfinity: boolean;
  /** How many values were left out. */
  readonly skipped: number;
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

type Select = (record: unknown, index: number) => unknown;

/** The `value` option as a function. A missing record has a missing value. */
export function accessor(name: string, value: unknown): Select | undefined {
  if (value === undefined || typeof value === "function") return value as undefined;
  if (!["string", "number", "symbol"].includes(typeof value)) {
    throw new TypeError(`${name}: value must be a key or a function, got ${show(value)}`);
  }
  return (record) => (record as Record<string, unknown> | undefined)?.[value as string];
}

/** Throws unless the policy lets a missing value pass. */
export function checkMissing({ name, of = "", missing, value: key }: Reading, value: unknown, index: number): void {
  if (missing === "skip" || (missing === "propagate" && value !== null && value !== undefined)) return;
  // A key that is misspelt looks like a missing value.
  if (typeof key === "string") of += ` for ${show(key)}`;
  const message = `${name} found ${value} at index ${index}${of}; pass { missing: "skip" } to leave it out`;
  throw missing === "throw" ? new StatisticsError("MISSING_VALUE", message) : new TypeError(message);
}

function readDoubles(reading: Reading, column: Column): Values {
  const { doubles, traits } = column;
  let type = INTEGER;
  let hasNaN = false;
  let hasInfinity = false;
  // Once the type is known, the kernel is much quicker than this loop at finding that there is nothing more to find.
  const allFinite = doubles.length > SHORT && estimateSum(doubles).isFinite();
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    const fraction = x - Math.floor(x);
    if (fraction >= 0) {
      if (fraction > 0) type = DOUBLE;
      if (allFinite && type === DOUBLE) break;
    } else if (Number.isNaN(x)) {
      checkMissing(reading, x, i);
      hasNaN = true;
    } else {
      type = DOUBLE;
      hasInfinity ||= !traits.exactAt?.(i).isFinite();
    }
  }
  return { column, type, hasNaN, hasInfinity, skipped: 0 };
}

type Spill = (piece: Values) => void;

/** Gathers values one by one. A class, so that the engine compiles `take` once for every call. */
class Collector {
  readonly reading: Reading;
  readonly spill: Spill | undefined;
  doubles: Float64Array;
  count = 0;
  type = INTEGER;
  lastClass: unknown;
  hasNaN = false;
  hasInfinity = false;
  items: Numeric[] | undefined;
  exact: Rational[] | undefined;

  constructor(reading: Reading, capacity: number, spill: Spill | undefined) {
    this.reading = reading;
    this.spill = spill;
    this.doubles = newDoubles(spill ? Math.min(capacity, PIECE) : capacity);
  }

  take(value: unknown, index: number): void {
    if (this.count === this.doubles.length) this.makeRoom();
    if (Number.isFinite(value)) {
      if (this.type !== DOUBLE && !Number.isInteger(value)) this.join(DOUBLE, index);
      this.doubles[this.count] = value as number;
    } else this.doubles[this.count] = this.convert(value, index);
    this.count++;
  }

  values(): Values {
    const { doubles, count, exact, type, items, hasNaN, hasInfinity } = this;
    const held = count < doubles.length ? doubles.subarray(0, count) : doubles;
    const traits = exact && { exactAt: (index: number): Rational => exact[index] ?? rational(held[index]) };
    return { column: new Column(held, traits), type, items, hasNaN, hasInfinity, skipped: 0 };
  }

  makeRoom(): void {
    if (this.spill && this.count >= PIECE) {
      this.spill(this.values());
      this.count = 0;
      this.items = this.exact = undefined;
    } else {
      const larger = newDoubles(2 * this.count || 8);
      larger.set(this.doubles);
      this.doubles = larger;
    }
  }

  join(type: NumberType, index: number): void {
    const { name, of = "" } = this.reading;
    if (type !== this.type) this.type = joinTypes(name, this.type, type, `at index ${index}${of}`);
  }

  /** The double that stands for anything but a finite number. */
  convert(value: unknown, index: number): number {
    const { reading, count } = this;
    if (value === null || value === undefined || Number.isNaN(value)) {
      checkMissing(reading, value, index);
      this.hasNaN = true;
      return NaN;
    }
    const isSmallBigint = typeof value === "bigint" && Number.isSafeInteger(Number(value));
    const known = isSmallBigint || exactValue(reading.name, value);
    if (!known) {
      const hint = typeof value === "object" && !reading.value ? "; records need { value: key }" : "";
      throw new TypeError(
        `${reading.name} expected a number at index ${index}${reading.of ?? ""}, got ${show(value)}${hint}`,
      );
    }
    if (value.constructor !== this.lastClass) this.join(typeOf(value as Numeric), index);
    this.lastClass = value.constructor;
    if (typeof value !== "number") {
      this.items ??= new Array(count);
      this.items[count] = value as Numeric;
    }
    if (known === true) return Number(value);
    // A Decimal's zero has a sign, which a ratio cannot keep.
    const double = known.num ? toDouble(known) : Number(value);
    if (Number.isNaN(double)) return this.convert(double, index);
    this.hasInfinity ||= !known.isFinite();
    if (typeof value !== "number") {
      this.exact ??= new Array(count);
      this.exact[count] = known;
    }
    return double;
  }
}

/**
 * Reads the data once. With `spill`, a long input is handed to it in pieces that are valid only during the call, and
 * what is returned is the last piece; its type is that of the whole.
 */
export function readValues(reading: Reading, data: unknown, spill?: Spill): Values {
  const select = accessor(reading.name, reading.value);
  if (!select && data instanceof Column) return readDoubles(reading, data);
  if (!select && data instanceof Float64Array) {
    const values = readDoubles(reading, new Column(data));
    // Skipping copies what is left, which must be done a piece at a time for memory to stay flat.
    if (!spill || !values.hasNaN || reading.missing !== "skip") return values;
  }
  const iterable = checkIterable(reading.name, data, reading.of);
  const list = Array.isArray(data) || ArrayBuffer.isView(data) ? (data as unknown[]) : undefined;
  const collector = new Collector(reading, list?.length ?? 8, spill);
  let i = 0;
  if (list) for (; i < list.length; i++) collector.take(select ? select(list[i], i) : list[i], i);
  else for (const record of iterable) collector.take(select ? select(record, i) : record, i++);
  // Even with no values, a BigInt64Array's sum is a bigint.
  if (!select && (data instanceof BigInt64Array || data instanceof BigUint64Array)) collector.join(BIGINT, 0);
  return collector.values();
}
