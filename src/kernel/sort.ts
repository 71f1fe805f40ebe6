// Stable sorts that give the order of the indices.
import { upperWordIndex } from "./bits.ts";

/**
 * The indices rearranged so that their keys, which are whole and below `keyCount`, ascend; and where each key's run
 * starts, which is where the one before it ends. Equal keys keep their order.
 */
export function groupByKey(
  indices: Uint32Array,
  keys: Uint32Array | Float64Array,
  keyCount: number,
): { order: Uint32Array; starts: Uint32Array } {
  // Counted two places up and advanced one place up, so that each start ends in its own place.
  const starts = new Uint32Array(keyCount + 2);
  for (let i = 0; i < indices.length; i++) starts[keys[indices[i]] + 2]++;
  for (let key = 2; key <= keyCount; key++) starts[key] += starts[key - 1];
  const order = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) order[starts[keys[indices[i]] + 1]++] = indices[i];
  return { order, starts };
}

/** A run of up to this many values is left to insertion. */
const FEW = 24;
/** Few enough that the end of every bucket stays in the cache. */
const MOST_BUCKETS = 4096;

/** Values and their indices, which move together. */
interface Entries {
  readonly values: Float64Array;
  readonly indices: Uint32Array;
}

/** Entries, a second set to deal them into, and the values' bits. */
interface Table extends Entries {
  readonly dealt: Entries;
  readonly buckets: Uint16Array;
  readonly words: Int32Array;
}

function newTable(length: number): Table {
  const [{ values, indices }, dealt] = [0, 1].map(() => ({
    values: new Float64Array(length),
    indices: new Uint32Array(length),
  }));
  return { values, indices, dealt, buckets: new Uint16Array(length), words: new Int32Array(values.buffer) };
}

let smallTable: Table | undefined;
/** For each depth, where each bucket ends. */
const endsByDepth: Uint32Array[] = [];

function sortByInsertion({ values, indices }: Entries, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    if (values[i - 1] <= value) continue;
    const index = indices[i];
    let to = i;
    for (; to > start && values[to - 1] > value; to--) {
      values[to] = values[to - 1];
      indices[to] = indices[to - 1];
    }
    values[to] = value;
    indices[to] = index;
  }
}

/**
 * Gives each value one of `count` buckets, by its place among the doubles from the least value to the greatest. Each
 * depth so settles at least four of the 64 bits, however the values are spread. False if they are all equal.
 */
function chooseBuckets({ values, words, buckets }: Table, start: number, end: number, count: number): boolean {
  let least = start;
  let greatest = start;
  for (let i = start + 1, low = values[start], high = low; i < end; i++) {
    const x = values[i];
    if (x < low) {
      low = x;
      least = i;
    } else if (x > high) {
      high = x;
      greatest = i;
    }
  }
  if (least === greatest) return false;
  const upper = upperWordIndex();
  // The bits of a negative double run the other way.
  const upperOf = (i: number): number => words[2 * i + upper] ^ ((words[2 * i + upper] >> 31) & 0x7fffffff);
  const lowerOf = (i: number): number => (words[2 * i + 1 - upper] ^ (words[2 * i + upper] >> 31)) >>> 0;
  const [leastUpper, leastLower] = [upperOf(least), lowerOf(least)];
  // Only the sum rounds, and rounding keeps the order.
  const placeOf = (i: number): number => (upperOf(i) - leastUpper) * 4294967296 + (lowerOf(i) - leastLower);
  const scale = (count - 0.5) / placeOf(greatest);
  for (let i = start; i < end; i++) buckets[i] = placeOf(i) * scale;
  return true;
}

/** Puts the entries in the order of their buckets, and leaves in `ends` where each ends. */
function deal(
  { values, indices, dealt, buckets }: Table,
  start: number,
  end: number,
  ends: Uint32Array,
  count: number,
): void {
  ends.fill(0, 0, count);
  for (let i = start; i < end; i++) ends[buckets[i]]++;
  for (let bucket = 0, next = start; bucket < count; bucket++) {
    const size = ends[bucket];
    ends[bucket] = next;
    next += size;
  }
  const { values: dealtValues, indices: dealtIndices } = dealt;
  for (let i = start; i < end; i++) {
    const to = ends[buckets[i]]++;
    dealtValues[to] = values[i];
    dealtIndices[to] = indices[i];
  }
  for (let i = start; i < end; i++) {
    values[i] = dealtValues[i];
    indices[i] = dealtIndices[i];
  }
}

/** Sorts the entries but for short runs, so that insertion can finish in linear time. */
function sortRoughly(table: Table, start: number, end: number, depth: number): void {
  const count = Math.min(2 * (end - start), MOST_BUCKETS);
  if (!chooseBuckets(table, start, end, count)) return;
  endsByDepth[depth] ??= new Uint32Array(MOST_BUCKETS);
  const ends = endsByDepth[depth];
  deal(table, start, end, ends, count);
  for (let bucket = 0, from = start; bucket < count; from = ends[bucket++]) {
    if (ends[bucket] - from > FEW) sortRoughly(table, from, ends[bucket], depth + 1);
  }
}

/** The indices that put the values, none of them NaN, in ascending order. Equal values keep their order. */
export function ascendingOrder(given: Float64Array): Uint32Array {
  const { length } = given;
  smallTable ??= newTable(MOST_BUCKETS);
  const table = length <= MOST_BUCKETS ? smallTable : newTable(length);
  const { values, indices } = table;
  for (let i = 0; i < length; i++) {
    // Adding 0 turns -0 into 0.
    values[i] = given[i] + 0;
    indices[i] = i;
  }
  if (length > FEW) sortRoughly(table, 0, length, 0);
  sortByInsertion(table, 0, length);
  if (table !== smallTable) return indices;
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = indices[i];
  return order;
}
