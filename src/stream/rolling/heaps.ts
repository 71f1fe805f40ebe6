/** A binary heap with its least key on top, in which the key of any index can be replaced. */
class Heap {
  size = 0;
  readonly keys: Float64Array;
  readonly indices: Uint32Array;
  /** Where each index is in its heap. The two heaps share it. */
  readonly #places: Uint32Array;

  constructor(capacity: number, places: Uint32Array) {
    this.keys = new Float64Array(capacity);
    this.indices = new Uint32Array(capacity);
    this.#places = places;
  }

  has(index: number): boolean {
    const at = this.#places[index];
    return at < this.size && this.indices[at] === index;
  }

  push(key: number, index: number): void {
    this.replace(this.size++, key, index);
  }

  remove(at: number): void {
    if (at < --this.size) this.replace(at, this.keys[this.size], this.indices[this.size]);
  }

  /** Puts a key in place of the one at `start`, and moves it up or down to where it belongs. */
  replace(start: number, key: number, index: number): void {
    const { keys, indices, size } = this;
    let at = start;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      this.#set(at, keys[parent], indices[parent]);
    }
    for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1) {
      if (child + 1 < size) child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      this.#set(at, keys[child], indices[child]);
    }
    this.#set(at, key, index);
  }

  #set(at: number, key: number, index: number): void {
    this.keys[at] = key;
    this.indices[at] = index;
    this.#places[index] = at;
  }
}

/** A sliding window of keys, split into its least ones and the rest. Each value costs the logarithm of its length. */
export class SplitWindow {
  /** It holds its keys negated, so that the top of each heap is the key nearest to the other. */
  readonly #lower: Heap;
  readonly #upper: Heap;
  readonly #places: Uint32Array;
  readonly #keys: Float64Array;
  #start = 0;
  #end = 0;

  /** No key is NaN. */
  constructor(keys: Float64Array, longest: number) {
    this.#keys = keys;
    this.#places = new Uint32Array(keys.length);
    this.#lower = new Heap(longest, this.#places);
    this.#upper = new Heap(longest, this.#places);
  }

  /** The index of the greatest key below the split. */
  get below(): number {
    return this.#lower.indices[0];
  }

  /** The index of the least key above it. */
  get above(): number {
    return this.#upper.indices[0];
  }

  slide(start: number, end: number): void {
    const lower = this.#lower;
    for (; this.#start < start && this.#start < this.#end; this.#start++) {
      const heap = lower.has(this.#start) ? lower : this.#upper;
      const at = this.#places[this.#start];
      if (this.#end < end && this.#end >= start) this.#enter(heap, at);
      else heap.remove(at);
    }
    if (this.#start < start) this.#start = this.#end = start;
    while (this.#end < end) this.#enter(lower, lower.size++);
  }

  /** Moves the split so that `count` keys lie below it. */
  split(count: number): void {
    const lower = this.#lower;
    while (lower.size !== count) {
      const from = lower.size > count ? lower : this.#upper;
      (from === lower ? this.#upper : lower).push(-from.keys[0], from.indices[0]);
      from.remove(0);
    }
  }

  #enter(heap: Heap, at: number): void {
    const lower = this.#lower;
    const upper = this.#upper;
    const entering = this.#end++;
    heap.replace(at, heap === lower ? -this.#keys[entering] : this.#keys[entering], entering);
    if (!lower.size || !upper.size || -lower.keys[0] <= upper.keys[0]) return;
    const key = -lower.keys[0];
    const index = lower.indices[0];
    lower.replace(0, -upper.keys[0], upper.indices[0]);
    upper.replace(0, key, index);
  }
}
