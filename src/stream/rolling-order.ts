// Order statistics of each window, as indices. Keys are never NaN.

/** The index of each window's least key (`side` -1) or greatest (1), in amortised constant time. -0 is below 0. */
export function rollingExtremes(keys: Float64Array, window: number, side: number): Uint32Array {
  const results = new Uint32Array(keys.length - window + 1);
  // The keys that no later one beats, oldest first. They may yet be a window's extreme.
  const queue = new Uint32Array(keys.length);
  let head = 0;
  let tail = 0;
  for (let i = 0; i < keys.length; i++) {
    const key = side * keys[i];
    for (; tail > head; tail--) {
      const last = side * keys[queue[tail - 1]];
      if (last > key || (last === key && (key !== 0 || 1 / last >= 1 / key))) break;
    }
    queue[tail++] = i;
    if (queue[head] <= i - window) head++;
    if (i >= window - 1) results[i - window + 1] = queue[head];
  }
  return results;
}

/** Half of a window. Its top is the key that is nearest to the other half. */
class Heap {
  /** The least is on top, so the lower half holds its keys negated. */
  readonly keys: Float64Array;
  /** Each key's place in the window, which is its index modulo the window's length. */
  readonly slots: Uint32Array;
  /** Where each slot is in the heap, or -1. */
  readonly places: Int32Array;

  constructor(size: number, window: number) {
    this.keys = new Float64Array(size);
    this.slots = new Uint32Array(size);
    this.places = new Int32Array(window).fill(-1);
  }

  set(at: number, key: number, slot: number): void {
    this.keys[at] = key;
    this.slots[at] = slot;
    this.places[slot] = at;
  }

  /** Puts a key in place of the one at `start`, and moves it up or down to where it belongs. */
  replace(start: number, key: number, slot: number): void {
    const { keys, slots } = this;
    let at = start;
    this.places[slots[at]] = -1;
    for (let parent = (at - 1) >> 1; at > 0 && keys[parent] > key; at = parent, parent = (at - 1) >> 1) {
      this.set(at, keys[parent], slots[parent]);
    }
    for (let child = 2 * at + 1; child < keys.length; at = child, child = 2 * at + 1) {
      if (child + 1 < keys.length) child += +(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      this.set(at, keys[child], slots[child]);
    }
    this.set(at, key, slot);
  }
}

/** The indices of each window's two middle keys, which are one and the same for an odd window. */
export function rollingMiddles(keys: Float64Array, window: number): [low: Uint32Array, high: Uint32Array] {
  const count = keys.length - window + 1;
  const [low, high] = [new Uint32Array(count), new Uint32Array(count)];
  const lower = new Heap((window + 1) >> 1, window);
  const upper = new Heap(window >> 1, window);
  // Each half starts full of placeholders that lie far out on its own side, and the first window replaces them.
  for (let slot = 0; slot < window; slot++) (slot & 1 ? upper : lower).set(slot >> 1, Infinity, slot);
  for (let i = 0, slot = 0; i < keys.length; i++, slot = slot + 1 < window ? slot + 1 : 0) {
    if (lower.places[slot] >= 0) lower.replace(lower.places[slot], -keys[i], slot);
    else upper.replace(upper.places[slot], keys[i], slot);
    if (window > 1 && -lower.keys[0] > upper.keys[0]) {
      const key = -lower.keys[0];
      const from = lower.slots[0];
      lower.replace(0, -upper.keys[0], upper.slots[0]);
      upper.replace(0, key, from);
    }
    if (i < window - 1) continue;
    const first = lower.slots[0];
    const second = window & 1 ? first : upper.slots[0];
    low[i - window + 1] = i - slot + first - (first > slot ? window : 0);
    high[i - window + 1] = i - slot + second - (second > slot ? window : 0);
  }
  return [low, high];
}
