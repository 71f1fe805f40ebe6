import { upperWordIndex } from "./bits.ts";
import type { CopyEights } from "./copy.ts";
import { copierTo } from "./generated/copy.ts";

/** Values that a kernel takes at a time: few enough to stay in the first-level cache. */
export const BLOCK = 2048;
/** A kernel reads its block from the start of its heap and leaves its results here. */
export const RESULTS = 8184;
/** Up to this many values, plain JavaScript beats copying to WebAssembly. */
export const SHORT = 256;

/** Doubles in two pages of WebAssembly memory. */
const HEAP_LENGTH = 16384;

/** An array whose items have not been checked yet, or a typed array of numbers. */
export type Numbers = readonly unknown[] | Float64Array;

/** Values that are worked out as they are loaded. */
export interface Loader {
  readonly length: number;
  load(start: number, count: number, heap: Float64Array, at: number): boolean;
}

export type Source = Numbers | Loader;

export interface Kernel<Loops> {
  readonly heap: Float64Array;
  readonly loops: Loops;
}

interface SharedHeap {
  readonly memory: WebAssembly.Memory;
  readonly heap: Float64Array;
  /** For an Array of small integers, and for any other. A copy that has met both kinds can be four times slower. */
  readonly copiers: readonly CopyEights[];
}

let shared: SharedHeap | undefined;

function makeSharedHeap(): SharedHeap {
  const memory = new WebAssembly.Memory({ initial: 2 });
  const heap = new Float64Array(memory.buffer);
  return { memory, heap, copiers: copierTo.map((make) => make(heap)) };
}

function isSmallInteger(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

function instantiate<Loops>(binary: string): Kernel<Loops> | undefined {
  try {
    const bytes = new Uint8Array(binary.length / 2).map((_, i) => Number.parseInt(binary.slice(2 * i, 2 * i + 2), 16));
    const module = new WebAssembly.Module(bytes);
    shared ??= makeSharedHeap();
    const { exports } = new WebAssembly.Instance(module, { env: { memory: shared.memory } });
    // WebAssembly is little-endian on every machine; typed arrays are not.
    return upperWordIndex() ? { heap: shared.heap, loops: exports as Loops } : undefined;
  } catch {
    // Missing, without SIMD, or forbidden by a content security policy.
    return undefined;
  }
}

let turns = 0;

/** Counts a use of the memory that all calls share. */
function nextTurn(): number {
  turns = (turns + 1) & 0x3fffffff;
  return turns;
}

let twinHeap: Float64Array | undefined;

/** Picks the SIMD loops or their JavaScript twin for an input's length. Neither is made until it is needed. */
export function lazyKernel<Loops>(
  binary: string,
  makeTwin: (heap: Float64Array) => Loops,
): (length: number) => Kernel<Loops> {
  let twin: Kernel<Loops> | undefined;
  let fastest: Kernel<Loops> | undefined;
  const plain = (): Kernel<Loops> => {
    twinHeap ??= new Float64Array(HEAP_LENGTH);
    twin ??= { heap: twinHeap, loops: makeTwin(twinHeap) };
    return twin;
  };
  return (length) => {
    nextTurn();
    if (length <= SHORT) return plain();
    fastest ??= instantiate<Loops>(binary) ?? plain();
    return fastest;
  };
}

/**
 * Copies `count` values to `heap[at]` onwards. False if one of them is not a number, or if reading them ran a getter or
 * a Proxy that called the library, which may have written over the heap.
 */
export function load(source: Source, start: number, count: number, heap: Float64Array, at: number = 0): boolean {
  const turn = nextTurn();
  if (!Array.isArray(source)) {
    if (!ArrayBuffer.isView(source)) return (source as Loader).load(start, count, heap, at);
    const typed = source as Float64Array;
    heap.set(count === typed.length ? typed : typed.subarray(start, start + count), at);
    return true;
  }
  const copy =
    heap === shared?.heap &&
    shared.copiers[isSmallInteger(source[start]) && isSmallInteger(source[start + (count >> 1)]) ? 0 : 1];
  for (let i = copy ? copy(source, start, count, at) : 0; i < count; i++) {
    const value = source[start + i];
    if (typeof value !== "number") return false;
    heap[at + i] = value;
  }
  return turn === turns;
}

/** Fills a block up to a multiple of `stride` with a value that changes no result, and gives its new length. */
export function pad(heap: Float64Array, count: number, stride: number, neutral: number, at: number = 0): number {
  let padded = count;
  while (padded & (stride - 1)) heap[at + padded++] = neutral;
  return padded;
}
