// Stops a run by name before the system would kill it for want of memory.

import { readFileSync } from "node:fs";
import { freemem, totalmem } from "node:os";
import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";
import { DataError } from "../table/batch/errors.ts";
import { spell } from "../table/batch/limits.ts";

const MIB = 2 ** 20;
/** Left for Node, its threads and the rest of the machine. */
const MARGIN = 48 * MIB;
const YOUNG_GENERATION = 48 * MIB;
/** The rest is for the blocks that are on their way from the threads. */
const MOST_HEAP_SHARE = 0.7;
/** In milliseconds. */
const CHECK_INTERVAL = 100;
/** The longest typed array that every supported Node makes, with room for a hash table of words. */
const MOST_ROWS = 2 ** 29;

/** What `ulimit -v` leaves, on Linux. */
export function addressSpaceLeft(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "latin1"))?.[1];
    const used = limit && /^VmSize:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "latin1"))?.[1];
    return used ? Number(limit) - 1024 * Number(used) - 2 * MARGIN : Infinity;
  } catch {
    return Infinity;
  }
}

/** Bytes that this process may still take: within the machine, its container, its limits and the caller's cap. */
function memoryLeft(cap: number = Infinity): number {
  const used = process.memoryUsage.rss();
  // Only Linux counts its caches as free.
  const machine = process.platform === "linux" ? freemem() : 0.8 * totalmem() - used;
  return Math.min(
    Math.min(machine, (process.constrainedMemory?.() || Infinity) - used, addressSpaceLeft()) - MARGIN,
    cap - used,
  );
}

/** How full Node's heap is, apart from the young generation, where nothing stays. */
function heapShare(): number {
  const old = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new_"));
  const used = old.reduce((total, space) => total + space.space_used_size, 0);
  return used / Math.max(getHeapStatistics().heap_size_limit - YOUNG_GENERATION, 16 * MIB);
}

export class MemoryGuard {
  readonly #wayOut: string;
  readonly #cap: number | undefined;
  #nextCheck = performance.now() + CHECK_INTERVAL;

  /** `cap` is the caller's own limit, in bytes. */
  constructor(wayOut: string, cap: number | undefined) {
    this.#wayOut = wayOut;
    this.#cap = cap;
  }

  /** Throws unless this many bytes more can be had, for a table of this many rows. */
  check(needed: number, rows: number): void {
    const left = memoryLeft(this.#cap);
    if (needed > left) throw this.#stop(`it needs about ${Math.ceil((needed - left) / MIB)} MiB more than is free`);
    if (rows > MOST_ROWS) throw this.#stop(`it has more than ${spell(MOST_ROWS)} rows`);
    if (heapShare() > MOST_HEAP_SHARE) throw this.#stop("Node's heap is nearly full (--max-old-space-size)");
  }

  /** For memory that grows slowly, and by no known amount. */
  checkNowAndThen(): void {
    if (performance.now() < this.#nextCheck) return;
    this.#nextCheck = performance.now() + CHECK_INTERVAL;
    this.check(0, 0);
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
