// Counting doubles in a hash table of typed arrays. A Map boxes each one, and holds no more than 2^24.
import { upperWordIndex } from "./bits.ts";
import { BLOCK, load, type Numbers } from "./heap.ts";

/** Distinct values in the order first seen, each as it was first seen, and how often each occurs. */
export interface Tally<Value = unknown> {
  readonly values: Value[];
  readonly counts: number[];
}

/** Open addressing. A slot is free while its count is 0. */
interface Table {
  readonly keys: Float64Array;
  readonly counts: Uint32Array;
  /** The slots in use, in the order first seen. */
  readonly order: Uint32Array;
  size: number;
}

/** Values, and their bits. */
interface Block {
  readonly values: Float64Array;
  readonly words: Int32Array;
}

/** Room for a block of new values, and as many again. */
const FIRST_SLOTS = 8192;

function newTable(slots: number): Table {
  return { keys: new Float64Array(slots), counts: new Uint32Array(slots), order: new Uint32Array(slots / 2), size: 0 };
}

/** Counts a block's first `count` values, for which the table has room. False at a NaN. */
function countBlock(table: Table, { values, words }: Block, count: number, upper: number): boolean {
  const { keys, counts, order } = table;
  const mask = keys.length - 1;
  const shift = Math.clz32(mask);
  for (let i = 0; i < count; i++) {
    const x = values[i];
    // The sign is left out, so that the two zeros meet.
    const mixed = Math.imul(words[2 * i + upper] << 1, 0x85ebca6b) ^ words[2 * i + 1 - upper];
    let slot = Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> shift;
    while (counts[slot] !== 0 && keys[slot] !== x) slot = (slot + 1) & mask;
    if (counts[slot]++ !== 0) continue;
    keys[slot] = x;
    order[table.size++] = slot;
    if (Number.isNaN(x)) return false;
  }
  return true;
}

function blockOf(values: Float64Array): Block {
  return { values, words: new Int32Array(values.buffer) };
}

function enlarged({ keys, counts, order, size }: Table, upper: number): Table {
  const larger = newTable(4 * keys.length);
  const seen = new Float64Array(size);
  for (let i = 0; i < size; i++) seen[i] = keys[order[i]];
  countBlock(larger, blockOf(seen), size, upper);
  for (let i = 0; i < size; i++) larger.counts[larger.order[i]] = counts[order[i]];
  return larger;
}

/** An empty table and a block, left by an earlier call. Making them costs more than counting a short array. */
let spare: { readonly table: Table; readonly block: Block; readonly upper: number } | undefined;

/** Undefined if a value is NaN or no number. */
export function countNumbers(data: Numbers): Tally<number> | undefined {
  const taken = spare ?? {
    table: newTable(FIRST_SLOTS),
    block: blockOf(new Float64Array(BLOCK)),
    upper: upperWordIndex(),
  };
  spare = undefined;
  const { table: first, block, upper } = taken;
  let table = first;
  let isValid = true;
  for (let start = 0, { length } = data; isValid && start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    // At most half full, so that a search soon meets a free slot.
    if (table.size + count > table.order.length) table = enlarged(table, upper);
    isValid = load(data, start, count, block.values) && countBlock(table, block, count, upper);
  }
  const tally: Tally<number> = { values: new Array(table.size), counts: new Array(table.size) };
  for (let i = 0; i < table.size; i++) {
    tally.values[i] = table.keys[table.order[i]];
    tally.counts[i] = table.counts[table.order[i]];
  }
  while (first.size > 0) first.counts[first.order[--first.size]] = 0;
  spare = taken;
  return isValid ? tally : undefined;
}
