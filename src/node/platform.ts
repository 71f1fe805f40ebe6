// What Node has and a browser lacks, or does faster.
import { isAscii, isUtf8 } from "node:buffer";
import { setImmediate } from "node:timers/promises";
import type { Platform } from "../read/platform/platform.ts";
import { gunzip } from "./gzip.ts";
import { heapShare, memoryLeft } from "./memory.ts";
import { openPath } from "./paths.ts";
import { WorkerPool } from "./worker-pool.ts";

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const nodePlatform: Platform = {
  openPath,
  gunzip,
  workers: (threads, mostUseful) => new WorkerPool(threads, mostUseful),
  memoryLeft,
  heapShare,
  pause: () => setImmediate(),
  allocate: (length) => new Uint8Array(Buffer.allocUnsafeSlow(length).buffer),
  // Node's check does not stop at the first byte that fails it.
  isAscii: (bytes) => isAscii(bytes.subarray(0, 4096)) && isAscii(bytes),
  isUtf8,
  latin1: (bytes) => asBuffer(bytes).toString("latin1"),
  indexOf: (bytes, sought, from) => asBuffer(bytes).indexOf(sought, from),
};
