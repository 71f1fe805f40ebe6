// What the reader asks of the engine that it runs in. Results never depend on which platform gives it.
import { portable } from "./portable.ts";
import type { Workers } from "./workers.ts";

/** Bytes that can be read in any order. */
export interface Seekable {
  name: string;
  size: number;
  /** Fills `target` with the bytes from `start` on, and gives their count. */
  read(target: Uint8Array, start: number): number | Promise<number>;
}

/** Bytes that come once, in order. */
export interface Sequential {
  name: string;
  size?: number | undefined;
  stream(): AsyncIterable<unknown>;
}

/** Its `code` is `Z_BUF_ERROR` for data that is cut off, and another of zlib's for damaged data. */
export type GzipFault = Error & { code: `Z_${string}` };

export interface Platform {
  /** `-` is standard input. */
  openPath?(path: string | URL): Seekable | Sequential;
  /** Unpacks one gzip member or more, from `first` and then `later`. Ends with the bytes that it took and left unread. */
  gunzip(first: Uint8Array, later: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array, Uint8Array>;
  /** `threads` is the caller's choice, and counts this thread. Without it, the cores are used, up to `mostUseful`. */
  workers(threads: number | undefined, mostUseful: number): Workers;
  /** Bytes that may still be taken, where the caller lets the process hold `cap`. */
  memoryLeft(cap: number | undefined): number;
  /** How full the heap is, from 0 to 1. */
  heapShare(): number;
  /** Collects garbage more often from now on. */
  spareMemory?(): void;
  /** Lets the event loop turn. */
  pause(): Promise<void>;
  /** Bytes with any contents, in a buffer of their own. */
  allocate(length: number): Uint8Array;
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  /** One character for each byte. */
  latin1(bytes: Uint8Array): string;
  indexOf(bytes: Uint8Array, sought: Uint8Array, from: number): number;
}

/** There is one for each thread, as there is one engine. */
export let platform: Platform = portable;

export function usePlatform(better: Platform): void {
  platform = better;
}
