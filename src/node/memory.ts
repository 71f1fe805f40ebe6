// How much memory the process may still take.
import { readFileSync } from "node:fs";
import { freemem, totalmem } from "node:os";
import { getHeapSpaceStatistics, getHeapStatistics } from "node:v8";

const MIB = 2 ** 20;
/** Left for Node, its threads and the rest of the machine. */
const MARGIN = 48 * MIB;
const YOUNG_GENERATION = 48 * MIB;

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
export function memoryLeft(cap: number = Infinity): number {
  const used = process.memoryUsage.rss();
  // Only Linux counts its caches as free.
  const machine = process.platform === "linux" ? freemem() : 0.8 * totalmem() - used;
  return Math.min(
    Math.min(machine, (process.constrainedMemory?.() || Infinity) - used, addressSpaceLeft()) - MARGIN,
    cap - used,
  );
}

/** How full Node's heap is, apart from the young generation, where nothing stays. */
export function heapShare(): number {
  const old = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith("new_"));
  const used = old.reduce((total, space) => total + space.space_used_size, 0);
  return used / Math.max(getHeapStatistics().heap_size_limit - YOUNG_GENERATION, 16 * MIB);
}
