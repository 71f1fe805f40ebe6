// V8 hashes a bigint by its lowest 64 bits alone, so a Map of many that share them takes quadratic time to fill.

/** About a tenth of a second of comparisons. */
const MOST_COLLISIONS = 2e7;

/** Whether an ordinary Map of these distinct keys would be too slow. */
export function areCrowded(keys: readonly unknown[]): boolean {
  if (keys.length * keys.length < 2 * MOST_COLLISIONS) return false;
  const sharing = new Map<bigint, number>();
  let collisions = 0;
  for (const key of keys) {
    if (typeof key !== "bigint") continue;
    const lowest = BigInt.asUintN(64, key < 0n ? -key : key);
    const earlier = sharing.get(lowest) ?? 0;
    sharing.set(lowest, earlier + 1);
    collisions += earlier;
  }
  return collisions > MOST_COLLISIONS;
}

/** Stands for a bigint inside the Map, which hashes an object by its identity. */
class Boxed {
  readonly key: bigint;

  constructor(key: bigint) {
    this.key = key;
  }
}

/** A Map that finds a bigint by all of its digits. */
export class BigintMap<Key, Value> extends Map<Key, Value> {
  readonly #boxes: Map<string, Boxed> = new Map();

  #stored(key: Key): Key {
    return typeof key === "bigint" ? ((this.#boxes.get(key.toString(32)) ?? new Boxed(key)) as Key) : key;
  }

  override get(key: Key): Value | undefined {
    return super.get(this.#stored(key));
  }

  override has(key: Key): boolean {
    return super.has(this.#stored(key));
  }

  override delete(key: Key): boolean {
    return super.delete(this.#stored(key));
  }

  override set(key: Key, value: Value): this {
    const stored = this.#stored(key);
    if (stored instanceof Boxed) this.#boxes.set(stored.key.toString(32), stored);
    return super.set(stored, value);
  }

  override *entries(): MapIterator<[Key, Value]> {
    for (const [key, value] of super.entries()) yield [key instanceof Boxed ? (key.key as Key) : key, value];
  }

  override *keys(): MapIterator<Key> {
    for (const [key] of this) yield key;
  }

  override [Symbol.iterator](): MapIterator<[Key, Value]> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: Key, map: Map<Key, Value>) => void, thisArgument?: unknown): void {
    for (const [key, value] of this) visit.call(thisArgument, value, key, this);
  }
}
