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

/** The most that `bounds` can point to. */
const MOST_BYTES = 2 ** 32 - 1;

/** Numbers words in the order first seen. */
export class DictionaryBuilder implements Dictionary {
  size = 0;
  bounds: Uint32Array = new Uint32Array(9);
  bytes: Uint8Array = new Uint8Array(64);
  hashes: Int32Array = new Int32Array(16);
  /** An open hash table, at most half full. A slot is two numbers: the lower half of a word's hash, and its id plus 1. */
  #slots = new Int32Array(32);

  addText(text: string): number {
    const start = this.#reserve(3 * text.length);
    return this.addBytes(this.bytes, start, writeUtf8(text, this.bytes, start));
  }

  addBytes(bytes: Uint8Array, start: number, end: number): number {
    hashWord(bytes, start, end);
    return this.#add(bytes, start, end, hash[0], hash[1]);
  }

  /** The rows' words as ids in this dictionary, written to `into`. Only words that some row has are added. */
  addWords({ ids, dictionary: { size, bounds, bytes, hashes } }: Words, into: Int32Array): Int32Array {
    const known = new Int32Array(size);
    for (let row = 0; row < ids.length; row++) {
      const id = ids[row];
      if (id >= 0 && known[id] === 0)
        known[id] = this.#add(bytes, bounds[id], bounds[id + 1], hashes[2 * id], hashes[2 * id + 1]) + 1;
      into[row] = id < 0 ? -1 : known[id] - 1;
    }
    return into;
  }

  /** Whether it has a word of another dictionary. */
  has({ bytes, bounds, hashes }: Dictionary, id: number): boolean {
    return this.#slots[this.#slotOf(bytes, bounds[id], bounds[id + 1], hashes[2 * id]) + 1] !== 0;
  }

  /** The word's slot, or the free one that it would take. */
  #slotOf(bytes: Uint8Array, start: number, end: number, lower: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (lower << 1) & mask;
    while (slots[slot + 1] !== 0 && !(slots[slot] === lower && this.#spells(slots[slot + 1] - 1, bytes, start, end)))
      slot = (slot + 2) & mask;
    return slot;
  }

  #add(bytes: Uint8Array, start: number, end: number, lower: number, upper: number): number {
    const slots = this.#slots;
    const slot = this.#slotOf(bytes, start, end, lower);
    if (slots[slot + 1] !== 0) return slots[slot + 1] - 1;
    let to = this.#reserve(end - start);
    const own = this.bytes;
    for (let at = start; at < end; at++) own[to++] = bytes[at];
    const id = this.size++;
    this.bounds[id + 1] = to;
    this.hashes[2 * id] = slots[slot] = lower;
    this.hashes[2 * id + 1] = upper;
    slots[slot + 1] = id + 1;
    if (2 * this.size === this.hashes.length) this.#grow();
    return id;
  }

  #spells(id: number, bytes: Uint8Array, start: number, end: number): boolean {
    const own = this.bytes;
    let from = this.bounds[id];
    if (this.bounds[id + 1] - from !== end - start) return false;
    for (let at = start; at < end; at++) if (own[from++] !== bytes[at]) return false;
    return true;
  }

  /** Makes room for more bytes, and gives where they start. */
  #reserve(length: number): number {
    const start = this.bounds[this.size];
    if (start + length <= this.bytes.length) return start;
    if (start + length > MOST_BYTES) throw new RangeError("out of memory for a column's distinct texts");
    this.bytes = grown(this.bytes, Math.min(MOST_BYTES, 3 * (start + length)));
    return start;
  }

  #grow(): void {
    // Moving the slots is the cost of a column of identifiers, so it is done seldom while they are few.
    const capacity = this.size * (this.size < 2 ** 20 ? 4 : 2);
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
