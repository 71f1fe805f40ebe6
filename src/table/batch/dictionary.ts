// Distinct words, kept as UTF-8. A string is made only for a word that has to be read or shown.
import { hash, hashWord } from "./hash.ts";
import { readUtf8, writeUtf8 } from "./utf8.ts";

export interface Dictionary {
  size: number;
  /** Word `id` lies from `bounds[id]` to `bounds[id + 1]` in `bytes`. */
  bounds: Uint32Array;
  bytes: Uint8Array;
  /** Two for each word: the lower and the upper half of its hash. */
  hashes: Int32Array;
}

/** Cells as they were spelled. */
export interface Words {
  /** Each row's word in the dictionary, or -1. */
  ids: Int32Array;
  dictionary: Dictionary;
}

export function wordAt({ bytes, bounds }: Dictionary, id: number): string {
  return readUtf8(bytes, bounds[id], bounds[id + 1]);
}

/** Plain data with no room to spare. */
export function copyOfDictionary({ size, bounds, bytes, hashes }: Dictionary): Dictionary {
  return {
    size,
    bounds: bounds.slice(0, size + 1),
    bytes: bytes.slice(0, bounds[size]),
    hashes: hashes.slice(0, 2 * size),
  };
}

function grown<Numbers extends Uint8Array | Uint32Array | Int32Array>(array: Numbers, length: number): Numbers {
  const larger = new (array.constructor as new (length: number) => Numbers)(length);
  larger.set(array);
  return larger;
}

// An engine compiles a function that is one loop sooner, and does not have to do it again for the next loop.
function markUsed(ids: Int32Array, marks: Int32Array): void {
  for (let row = 0; row < ids.length; row++) marks[ids[row] + 1] = 1;
}

function renumber(ids: Int32Array, renumbered: Int32Array, into: Int32Array): Int32Array {
  for (let row = 0; row < ids.length; row++) into[row] = renumbered[ids[row] + 1];
  return into;
}

/** The most that `bounds` can point to. */
const MOST_BYTES = 2 ** 32 - 1;

/** Up to this many bytes, a loop is quicker than `set`. */
const SHORT_COPY = 48;

/** Gives each different word a number. */
export class DictionaryBuilder implements Dictionary {
  size = 0;
  bounds: Uint32Array = new Uint32Array(9);
  bytes: Uint8Array = new Uint8Array(64);
  hashes: Int32Array = new Int32Array(16);
  /** An open hash table, at most half full. A slot is two numbers: the lower half of a word's hash, and its id plus 1. */
  #slots = new Int32Array(32);

  addText(text: string): number {
    this.#reserve(1, 3 * text.length);
    const start = this.bounds[this.size];
    return this.addBytes(this.bytes, start, writeUtf8(text, this.bytes, start));
  }

  addBytes(bytes: Uint8Array, start: number, end: number): number {
    this.#reserve(1, end - start);
    hashWord(bytes, start, end);
    const slot = this.#slotOf(bytes, start, end, hash[0], hash[1], this.size);
    if (this.#slots[slot + 1] === 0) {
      this.#copy(bytes, start, end, this.bounds[this.size]);
      this.#enter(slot, end - start, hash[0], hash[1]);
    }
    return this.#slots[slot + 1] - 1;
  }

  /** The rows' words as ids in this dictionary, written to `into`. Only words that some row has are added. */
  addWords({ ids, dictionary }: Words, into: Int32Array): Int32Array {
    // Each word's new id stands one place on, behind that of no word.
    const renumbered = new Int32Array(dictionary.size + 1);
    markUsed(ids, renumbered);
    this.#addAll(dictionary, renumbered.subarray(1));
    renumbered[0] = -1;
    return renumber(ids, renumbered, into);
  }

  /** Whether it has a word of another dictionary. */
  has({ bytes, bounds, hashes }: Dictionary, id: number): boolean {
    return (
      this.#slots[
        this.#slotOf(bytes, bounds[id], bounds[id + 1], hashes[2 * id], hashes[2 * id + 1], this.size) + 1
      ] !== 0
    );
  }

  /** Adds the words whose mark is not 0, and writes their ids over the marks. A run of new words is copied at once. */
  #addAll({ size, bounds, bytes, hashes }: Dictionary, marks: Int32Array): void {
    this.#reserve(size, bounds[size]);
    const [known, slots] = [this.size, this.#slots];
    // Look-ups that wait for nothing overlap, and bring a large table's slots into the cache.
    let touched = 0;
    for (let id = 0; id < size; id++) touched |= slots[(hashes[2 * id] << 1) & (slots.length - 1)];
    hash[0] = touched;
    let runStart = 0;
    for (let id = 0; id <= size; id++) {
      if (id < size && marks[id] !== 0) {
        const slot = this.#slotOf(bytes, bounds[id], bounds[id + 1], hashes[2 * id], hashes[2 * id + 1], known);
        const isNew = slots[slot + 1] === 0;
        if (isNew) this.#enter(slot, bounds[id + 1] - bounds[id], hashes[2 * id], hashes[2 * id + 1]);
        marks[id] = slots[slot + 1] - 1;
        if (isNew) continue;
      }
      if (runStart < id) this.#copy(bytes, bounds[runStart], bounds[id], this.bounds[marks[runStart]]);
      runStart = id + 1;
    }
  }

  /** The word's slot, or the free one that it would take. It may be among the first `known` words. */
  #slotOf(bytes: Uint8Array, start: number, end: number, lower: number, upper: number, known: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (lower << 1) & mask;
    for (let next = slots[slot + 1]; next !== 0; next = slots[slot + 1]) {
      if (slots[slot] === lower && next <= known && this.#spells(next - 1, bytes, start, end, upper)) break;
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  #enter(slot: number, length: number, lower: number, upper: number): void {
    const id = this.size++;
    this.bounds[id + 1] = this.bounds[id] + length;
    this.hashes[2 * id] = this.#slots[slot] = lower;
    this.hashes[2 * id + 1] = upper;
    this.#slots[slot + 1] = id + 1;
  }

  #copy(bytes: Uint8Array, start: number, end: number, to: number): void {
    const own = this.bytes;
    if (end - start > SHORT_COPY) own.set(bytes.subarray(start, end), to);
    else for (let at = start; at < end; at++) own[to + at - start] = bytes[at];
  }

  /** The lower halves of the two hashes are equal. */
  #spells(id: number, bytes: Uint8Array, start: number, end: number, upper: number): boolean {
    const own = this.bytes;
    let from = this.bounds[id];
    if (this.bounds[id + 1] - from !== end - start) return false;
    // Each step of the hash can be undone, so words of one length that fit in one step never share a hash.
    if (end - start <= 8) return this.hashes[2 * id + 1] === upper;
    for (let at = start; at < end; at++) if (own[from++] !== bytes[at]) return false;
    return true;
  }

  /** Makes room for this many more words and bytes. */
  #reserve(words: number, bytes: number): void {
    const end = this.bounds[this.size] + bytes;
    if (end > MOST_BYTES) throw new RangeError("out of memory for a column's distinct texts");
    if (end > this.bytes.length) this.bytes = grown(this.bytes, Math.min(MOST_BYTES, 3 * end));
    if (this.size + words < this.bounds.length) return;
    // Moving the slots is the cost of a column of identifiers, so the first tables grow fourfold.
    const bits = 32 - Math.clz32(this.size + words);
    this.#grow(2 ** (bits < 20 ? bits + (bits & 1) : bits));
  }

  #grow(capacity: number): void {
    this.bounds = grown(this.bounds, capacity + 1);
    this.hashes = grown(this.hashes, 2 * capacity);
    const [old, slots] = [this.#slots, new Int32Array(4 * capacity)];
    const mask = slots.length - 1;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = (old[at] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[at];
      slots[slot + 1] = old[at + 1];
    }
    this.#slots = slots;
  }
}
