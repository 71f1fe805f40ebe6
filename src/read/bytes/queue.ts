// Bytes taken in any amounts, and given back if they were taken too early.
import { type Chunks, join } from "./chunks.ts";
import { newBytes, recycleIfLent } from "./spare.ts";

export class ByteQueue {
  /** How many bytes have come so far. */
  received = 0;
  readonly #later: AsyncIterator<Uint8Array>;
  readonly #parts: Uint8Array[] = [];
  #length = 0;
  #hasEnded = false;

  constructor(chunks: Chunks) {
    this.#later = chunks[Symbol.asyncIterator]();
  }

  /** Whether this many bytes are still to come. */
  async has(length: number): Promise<boolean> {
    while (this.#length < length && !this.#hasEnded) {
      const { done, value } = await this.#later.next();
      if (done) this.#hasEnded = true;
      else {
        this.#parts.push(value);
        this.#length += value.length;
        this.received += value.length;
      }
    }
    return this.#length >= length;
  }

  /** The next `length` bytes, or all that are left, in a buffer of their own. `cut` may say where to end them sooner. */
  async take(length: number, cut: (bytes: Uint8Array) => number): Promise<Uint8Array> {
    const isLast = !(await this.has(length + 1));
    const taken: Uint8Array[] = [];
    let lacking = length;
    for (const part of this.#parts) {
      if (lacking === 0) break;
      taken.push(part.subarray(0, lacking));
      lacking -= Math.min(part.length, lacking);
    }
    const all = join(taken, newBytes);
    const bytes = isLast ? all : all.subarray(0, cut(all));
    this.#drop(bytes.length);
    return bytes;
  }

  giveBack(parts: readonly Uint8Array[]): void {
    this.#parts.unshift(...parts);
    for (const { length } of parts) this.#length += length;
  }

  async close(): Promise<void> {
    await this.#later.return?.();
  }

  #drop(length: number): void {
    const parts = this.#parts;
    let [whole, rest] = [0, length];
    while (whole < parts.length && parts[whole].length <= rest) rest -= parts[whole++].length;
    for (const part of parts.splice(0, whole)) recycleIfLent(part);
    if (rest > 0) parts[0] = parts[0].subarray(rest);
    this.#length -= length;
  }
}
