// Stops a run by name before the system would kill it for want of memory.

import { DataError } from "../table/batch/errors.ts";
import { spell } from "../table/batch/limits.ts";
import type { Memory } from "../table/rows/request.ts";
import { platform } from "./platform/platform.ts";

const MIB = 2 ** 20;
/** The rest is for the blocks that are on their way from the threads. */
const MOST_HEAP_SHARE = 0.7;
/** In milliseconds. */
const CHECK_INTERVAL = 100;
/** The longest typed array that every supported Node makes, with room for a hash table of words. */
const MOST_ROWS = 2 ** 29;

export class MemoryGuard implements Memory {
  /** How much of the inputs has been read, or 1 where that is not known. */
  shareRead = 1;
  readonly #wayOut: string;
  readonly #cap: number | undefined;
  #nextCheck = performance.now() + CHECK_INTERVAL;

  /** `cap` is the caller's own limit, in bytes. */
  constructor(wayOut: string, cap: number | undefined) {
    this.#wayOut = wayOut;
    this.#cap = cap;
  }

  check(kept: number, working: number, rows: number): void {
    // The rest of a file is likely to be like its start, so one that is far too large is refused at once.
    const needed = Math.max(1, 0.7 / this.shareRead) * (kept + working) - kept;
    const left = platform.memoryLeft(this.#cap);
    if (needed > left) throw this.#stop(`it needs about ${Math.ceil((needed - left) / MIB)} MiB more than is free`);
    if (rows > MOST_ROWS) throw this.#stop(`it has more than ${spell(MOST_ROWS)} rows`);
    if (platform.heapShare() > MOST_HEAP_SHARE) throw this.#stop("Node's heap is nearly full (--max-old-space-size)");
  }

  checkNowAndThen(): void {
    if (performance.now() < this.#nextCheck) return;
    this.#nextCheck = performance.now() + CHECK_INTERVAL;
    this.check(0, 0, 0);
  }

  /** The work's result; a failure to allocate becomes the same stop. */
  async around<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (cause) {
      if (
        !(
          cause instanceof Error &&
          /allocation failed|could not allocate|out of memory|Unable to grow/i.test(cause.message)
        )
      )
        throw cause;
      throw this.#stop("the system has no more to give", cause);
    }
  }

  #stop(why: string, cause?: unknown): DataError {
    return new DataError(`this run does not fit in memory: ${why}; ${this.#wayOut}`, { cause });
  }
}
