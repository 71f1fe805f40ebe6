// Checks values one by one, and keeps them as a column.
import { type Rational, rational } from "../exact/rational.ts";
import { toDouble } from "../exact/round.ts";
import { show } from "./checks.ts";
import { Column, newDoubles } from "./column.ts";
import { anyDecimal, LARGEST_EXPONENT, shortDecimal, spelledValue, textOf } from "./decimals.ts";
import { DATE, DOUBLE, exactValue, INTEGER, joinTypes, type NumberType, typeOf } from "./number-type.ts";
import { checkMissing, type Reading } from "./reading.ts";
import type { Numeric } from "./types.ts";

/** Values in a piece that is handed on. */
export const PIECE = 16384;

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

export type Spill = (piece: Values) => void;

/** `DOUBLE` if one of the first `count` values is a number that is not whole. */
export function typeOfDoubles(doubles: Float64Array, count: number): NumberType {
  for (let i = 0; i < count; i++) if (!Number.isInteger(doubles[i]) && !Number.isNaN(doubles[i])) return DOUBLE;
  return INTEGER;
}

function refuse({ name, of = "", value: selector, asDecimal }: Reading, value: unknown, index: number): never {
  const text = textOf(value);
  let hint = typeof value === "object" && selector === undefined ? "; records need { value: key }" : "";
  if (text && !Number.isNaN(Number(text)) && /^[\d.e+-]+$/i.test(text)) {
    hint = asDecimal ? `; exponents go up to ±${LARGEST_EXPONENT}` : "; pass { asDecimal: true } to read decimal text";
  }
  throw new TypeError(`${name} expected a number at index ${index}${of}, got ${show(value)}${hint}`);
}

/** A missing value that is not refused is left out if it `drops` them, and otherwise becomes a NaN. */
export class Collector {
  readonly reading: Reading;
  readonly drops: boolean;
  readonly spill: Spill | undefined;
  doubles: Float64Array;
  count = 0;
  /** A value that is no number has come. From then on `type` is kept up to date, so that a bad mixture has its index. */
  isTyped = false;
  type = INTEGER;
  lastClass: unknown;
  hasNaN = false;
  hasInfinity = false;
  items: Numeric[] | undefined;
  exact: Rational[] | undefined;

  constructor(reading: Reading, doubles: Float64Array, drops: boolean, spill?: Spill) {
    this.reading = reading;
    this.doubles = doubles;
    this.drops = drops;
    this.spill = spill;
  }

  take(value: unknown, index: number, record?: unknown): void {
    if (this.count === this.doubles.length) this.makeRoom();
    const { asDecimal } = this.reading;
    let double = typeof value === "number" ? value : asDecimal && typeof value === "string" ? shortDecimal(value) : NaN;
    if (!Number.isFinite(double)) double = this.convert(value, index, record);
    if (Number.isNaN(double)) {
      checkMissing(this.reading, double, index);
      if (this.drops) return;
      this.hasNaN = true;
    } else if (this.isTyped && typeof value === "number" && !Number.isInteger(value)) this.join(DOUBLE, index);
    this.doubles[this.count++] = double;
  }

  /** `seen` is how many values were offered. */
  values(seen: number = this.count): Values {
    const { doubles, count, exact, items, hasNaN, hasInfinity } = this;
    const { asDecimal, mixes } = this.reading;
    const held = count < doubles.length ? doubles.subarray(0, count) : doubles;
    const exactOf = asDecimal ? spelledValue : undefined;
    const exactAt = exact && ((index: number): Rational => exact[index] ?? (exactOf ?? rational)(held[index]));
    const column = new Column(held, exactAt ? { exactAt } : { exactOf });
    if (asDecimal || mixes) this.type = DOUBLE;
    else if (!this.isTyped && this.type !== DOUBLE) this.type = typeOfDoubles(doubles, count);
    return { column, type: this.type, items, hasNaN, hasInfinity, skipped: seen - count };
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
    const { name, of = "", asDecimal, mixes } = this.reading;
    if (asDecimal || mixes) return;
    if (!this.isTyped && this.type !== DOUBLE) this.type = typeOfDoubles(this.doubles, this.count);
    this.isTyped = true;
    if (type !== this.type) this.type = joinTypes(name, this.type, type, `at index ${index}${of}`);
  }

  /** The double that stands for anything but a finite number. */
  convert(value: unknown, index: number, record: unknown): number {
    const { reading, count } = this;
    if (typeof value === "number") {
      this.hasInfinity ||= Math.abs(value) === Infinity;
      return value;
    }
    const isSmallBigint = typeof value === "bigint" && Number.isSafeInteger(Number(value));
    const isDate = reading.takesDates && !reading.asDecimal && value instanceof Date;
    let known = isSmallBigint || isDate ? Number(value) : exactValue(reading.name, value);
    const text = known === undefined && reading.asDecimal ? textOf(value) : undefined;
    if (value === null || value === undefined || text === "") {
      checkMissing(reading, value, index, record);
      return NaN;
    }
    known ??= (text ? anyDecimal(text) : undefined) ?? refuse(reading, value, index);
    if (!reading.asDecimal) {
      if (value.constructor !== this.lastClass) this.join(isDate ? DATE : typeOf(value as Numeric), index);
      this.lastClass = value.constructor;
      this.items ??= new Array(count);
      // A NaN that is dropped must leave no item behind.
      if (!Number.isNaN(typeof known === "number" ? known : known.sign())) this.items[count] = value as Numeric;
    }
    if (typeof known === "number") return this.convert(known, index, record);
    if (!known.isFinite()) return this.convert(known.overflow(), index, record);
    this.exact ??= new Array(count);
    this.exact[count] = known;
    // A Decimal's zero has a sign, which a ratio cannot keep.
    return known.num ? toDouble(known) : Number(value);
  }
}
