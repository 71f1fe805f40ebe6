// Distinct and frequent words in bounded memory: HyperLogLog, and the summary of Misra and Gries. Both merge.
import { type Dictionary, wordAt } from "../batch/dictionary.ts";
import type { WordCounts } from "../exact/words.ts";

/** Words that are counted one by one. Up to this many distinct ones, nothing is lost. */
export const CAPACITY = 1000;
/** 2^14 registers give a standard error of 0.8%. */
const INDEX_BITS = 14;
const REGISTERS = 2 ** INDEX_BITS;
/** A longer word is shown cut, so that memory does not depend on the text. */
const LONGEST = 1000;

interface Entry {
  text: string;
  /** How often it has been seen for certain. */
  count: number;
  /** Its count less what each word lost whenever room was made. */
  weight: number;
}

export interface TextSketchState {
  /** A hash's upper and lower half, then the word, its count and its weight. */
  words: [upper: number, lower: number, text: string, count: number, weight: number][];
  /** Base64; left out while `words` has every word. */
  registers?: string;
}

/** 53 of a hash's bits. */
function keyOf(upper: number, lower: number): number {
  return (upper >>> 0) * 2 ** 21 + (lower >>> 11);
}

function halvesOf(key: number): [upper: number, lower: number] {
  return [Math.floor(key / 2 ** 21), (key % 2 ** 21) * 2 ** 11];
}

function mark(registers: Uint8Array, upper: number, lower: number): void {
  const rest = (upper << INDEX_BITS) | (lower >>> (32 - INDEX_BITS));
  const index = upper >>> (32 - INDEX_BITS);
  registers[index] = Math.max(registers[index], Math.clz32(rest) + 1);
}

/** The largest count that more than `capacity` words reach. */
function crowdedCount(counts: Uint32Array, capacity: number): number {
  let total = 0;
  for (let i = 0; i < counts.length; i++) total += counts[i];
  const withCount = new Uint32Array(Math.floor(total / capacity) + 2);
  for (let i = 0; i < counts.length; i++) withCount[Math.min(counts[i], withCount.length - 1)]++;
  let count = withCount.length - 1;
  for (let reached = withCount[count]; reached <= capacity; reached += withCount[count]) count--;
  return count;
}

export class TextSketch {
  #entries = new Map<number, Entry>();
  #registers: Uint8Array | undefined;

  add({ ids, counts }: WordCounts, dictionary: Dictionary, capacity: number): void {
    const { hashes } = dictionary;
    // Of too many words, only those above the crowd enter, and a few others so that there is always something to show.
    const floor = ids.length > capacity ? crowdedCount(counts, capacity) : 0;
    const registers = floor ? this.#overflow() : this.#registers;
    for (let i = 0; i < ids.length; i++) {
      const lower = hashes[2 * ids[i]];
      const upper = hashes[2 * ids[i] + 1];
      if (registers) mark(registers, upper, lower);
      if (counts[i] <= floor && this.#entries.size >= 10) continue;
      const key = keyOf(upper, lower);
      const entry = this.#entries.get(key) ?? this.#enter(key, wordAt(dictionary, ids[i]));
      entry.count += counts[i];
      entry.weight += Math.max(0, counts[i] - floor);
    }
    if (this.#entries.size > 2 * capacity) this.#makeRoom(capacity);
  }

  merge(other: TextSketch): this {
    const theirs = other.#registers;
    if (theirs) this.#registers = this.#overflow().map((rank, i) => Math.max(rank, theirs[i]));
    for (const [key, { text, count, weight }] of other.#entries) {
      if (this.#registers) mark(this.#registers, ...halvesOf(key));
      const entry = this.#entries.get(key) ?? this.#enter(key, text);
      entry.count += count;
      entry.weight += weight;
    }
    if (this.#entries.size > 2 * CAPACITY) this.#makeRoom(CAPACITY);
    return this;
  }

  /** Ertl's estimator (2017), which needs no table of corrections. */
  distinct(): number {
    if (!this.#registers) return this.#entries.size;
    const empty = this.#registers.filter((rank) => rank === 0).length / REGISTERS;
    let sum = this.#registers.reduce((total, rank) => total + (rank && 1 / 2 ** rank), 0) / REGISTERS + empty;
    for (let power = empty * empty, weight = 1; power > 1e-30 && power < 1; power *= power, weight *= 2)
      sum += power * weight;
    return Math.round(REGISTERS / (2 * Math.LN2 * sum));
  }

  top(length: number): { value: string; count: number }[] {
    const entries = [...this.#entries.values()].sort((a, b) => b.count - a.count);
    return entries.slice(0, length).map(({ text, count }) => ({ value: text, count }));
  }

  toJSON(): TextSketchState {
    return {
      words: Array.from(this.#entries, ([key, { text, count, weight }]) => [...halvesOf(key), text, count, weight]),
      registers: this.#registers && btoa(String.fromCharCode(...this.#registers)),
    };
  }

  static fromJSON({ words, registers }: TextSketchState): TextSketch {
    const sketch = new TextSketch();
    for (const [upper, lower, text, count, weight] of words)
      sketch.#entries.set(keyOf(upper, lower), { text, count, weight });
    if (registers !== undefined) sketch.#registers = Uint8Array.from(atob(registers), (byte) => byte.charCodeAt(0));
    if (sketch.#registers && sketch.#registers.length !== REGISTERS)
      throw new TypeError("its registers are of the wrong length");
    return sketch;
  }

  #enter(key: number, text: string): Entry {
    // Put together anew, since a slice of a string keeps all of it alive.
    const shown =
      text.length > LONGEST ? [...text.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, ""), "…"].join("") : text;
    const entry = { text: shown, count: 0, weight: 0 };
    this.#entries.set(key, entry);
    return entry;
  }

  /** The registers, which are made when a word is first about to be forgotten. */
  #overflow(): Uint8Array {
    if (this.#registers) return this.#registers;
    const registers = new Uint8Array(REGISTERS);
    for (const key of this.#entries.keys()) mark(registers, ...halvesOf(key));
    this.#registers = registers;
    return registers;
  }

  /** Takes from every word the weight that more than `capacity` of them have, and keeps the heaviest. */
  #makeRoom(capacity: number): void {
    this.#overflow();
    const weights = new Float64Array([...this.#entries.values()].map(({ weight }) => weight)).sort();
    const floor = weights[weights.length - capacity - 1];
    let ties = capacity - weights.filter((weight) => weight > floor).length;
    for (const [key, entry] of this.#entries) {
      entry.weight -= floor;
      if (entry.weight < 0 || (entry.weight === 0 && ties-- <= 0)) this.#entries.delete(key);
    }
  }
}
