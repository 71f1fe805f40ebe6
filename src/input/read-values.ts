// One iterable to checked values.
import { estimateSum } from "../exact/estimate-sum.ts";
import { SHORT } from "../kernel/heap.ts";
import { Collector, PIECE, type Spill, typeOfDoubles, type Values } from "./collector.ts";
import { Column, newDoubles } from "./column.ts";
import { spelledValue } from "./decimals.ts";
import type { Stop } from "./fill.ts";
import { fillFor } from "./fill-choice.ts";
import { BIGINT, DOUBLE } from "./number-type.ts";
import { accessor, checkIterable, checkMissing, checkSelector, type Reading } from "./reading.ts";

type TypedArrayClass = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Float64Array;

/** The data, if they have indices. A typed array comes as a plain one, since `subarray` calls a subclass's constructor. */
export function listOf(data: unknown): ArrayLike<unknown> | undefined {
  if (Array.isArray(data)) return data;
  if (!ArrayBuffer.isView(data)) return undefined;
  const typed = data as Float64Array;
  if (typed.constructor === Float64Array) return typed;
  const Plain = (globalThis as unknown as Record<string, TypedArrayClass>)[typed[Symbol.toStringTag]];
  if (typed.constructor === Plain) return typed;
  return data instanceof DataView ? undefined : Plain && new Plain(typed.buffer, typed.byteOffset, typed.length);
}

function readColumn(reading: Reading, column: Column): Values {
  const { doubles, traits } = column;
  let hasNaN = false;
  let hasInfinity = false;
  // The kernel is much quicker than this loop at finding that there is nothing to find.
  const allFinite = doubles.length > SHORT && estimateSum(doubles).isFinite();
  for (let i = allFinite ? doubles.length : 0; i < doubles.length; i++) {
    if (Number.isNaN(doubles[i])) {
      checkMissing(reading, NaN, i);
      hasNaN = true;
    } else if (!Number.isFinite(doubles[i])) hasInfinity ||= !traits.exactAt?.(i).isFinite();
  }
  const type = reading.asDecimal || reading.mixes ? DOUBLE : typeOfDoubles(doubles, doubles.length);
  return { column, type, items: undefined, hasNaN, hasInfinity, skipped: 0 };
}

/** Offers the first `length` items of a list to a collector, or those from where a first `fill` has stopped. */
export function collectList(collector: Collector, list: ArrayLike<unknown>, length: number, stop?: Stop): void {
  const { name, value } = collector.reading;
  const selector = checkSelector(name, "value", value);
  const fill = fillFor(name, list, selector);
  let filled = stop ?? 0;
  let index = 0;
  for (;;) {
    if (typeof filled === "number") collector.count = filled;
    else {
      collector.count = filled[3];
      collector.take(filled[0], filled[1], filled[2]);
      index = filled[1] + 1;
    }
    // The loop gains nothing on values that are not numbers.
    if (index === length || collector.isTyped || (selector === undefined && typeof list[index] === "string")) break;
    if (collector.count === collector.doubles.length) collector.makeRoom();
    const { doubles, count, drops } = collector;
    const end = Math.min(length, index + doubles.length - count);
    filled = fill(list, selector, index, end, doubles, count, drops);
    index = end;
  }
  const select = index < length ? accessor(name, selector) : undefined;
  for (; index < length; index++) {
    const record = list[index];
    collector.take(select ? select(record, index) : record, index, record);
  }
}

/** Offers each record to every collector before the next is asked for, since a cursor may use one object for all. */
function collectEach(collectors: readonly Collector[], data: unknown): number {
  const selects = collectors.map(({ reading }) => accessor(reading.name, reading.value));
  const { name, of } = collectors[0].reading;
  let index = 0;
  for (const record of checkIterable(name, data, collectors.length > 1 ? "" : of)) {
    for (let k = 0; k < collectors.length; k++) {
      const select = selects[k];
      collectors[k].take(select ? select(record, index) : record, index, record);
    }
    index++;
  }
  return index;
}

/**
 * Reads the data once. With `spill`, a long input is handed to it in pieces that are valid only during the call, and
 * what is returned is the last piece; its type is that of the whole. A missing value that is not refused becomes a
 * NaN; with `drops`, it may also be left out.
 */
export function readValues(reading: Reading, data: unknown, spill?: Spill, drops: boolean = false): Values {
  const isOwnValue = reading.value === undefined;
  if (isOwnValue && data instanceof Column) return readColumn(reading, data);
  const list = listOf(data);
  if (isOwnValue && list instanceof Float64Array) {
    const values = readColumn(reading, new Column(list, reading.asDecimal ? { exactOf: spelledValue } : {}));
    if (!values.hasNaN || reading.missing !== "skip" || !(spill || drops)) return values;
  }
  let length = list?.length ?? 8;
  const collector = new Collector(reading, newDoubles(spill ? Math.min(length, PIECE) : length), drops, spill);
  if (list) collectList(collector, list, length);
  else length = collectEach([collector], data);
  // Even with no values, a BigInt64Array's sum is a bigint.
  if (isOwnValue && (list instanceof BigInt64Array || list instanceof BigUint64Array)) collector.join(BIGINT, 0);
  return collector.values(spill ? undefined : length);
}

/** Several variables of the same records, which are read once. Each has a value, or a NaN, for each record. */
export function readTogether(readings: readonly Reading[], data: unknown): Values[] {
  if (listOf(data) || data instanceof Column) return readings.map((reading) => readValues(reading, data));
  const collectors = readings.map((reading) => new Collector(reading, newDoubles(8), false));
  collectEach(collectors, data);
  return collectors.map((collector) => collector.values());
}
