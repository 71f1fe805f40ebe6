import { upperWordIndex } from "./bits.ts";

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
  /** Copies eight values at a time, and gives how many: it stops short of anything but a number. */
  readonly copyEights: (source: readonly unknown[], start: number, count: number, at: number) => number;
}

let shared: SharedHeap | undefined;

// Called once, so the engine compiles the copy with the heap as a constant. That, and reading eight values before
// writing any, makes it three times as fast.
function makeSharedHeap(): SharedHeap {
  const memory = new WebAssembly.Memory({ initial: 2 });
  const heap = new Float64Array(memory.buffer);
  const copyEights = (source: readonly unknown[], start: number, count: number, at: number): number => {
    const end = (at + count - 7) | 0;
    let to = at | 0;
    for (let from = start | 0; to < end; to = (to + 8) | 0, from = (from + 8) | 0) {
      const a = source[from];
      const b = source[(from + 1) | 0];
      const c = source[(from + 2) | 0];
      const d = source[(from + 3) | 0];
      const e = source[(from + 4) | 0];
      const f = source[(from + 5) | 0];
      const g = source[(from + 6) | 0];
      const h = source[(from + 7) | 0];
      if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") break;
      if (typeof e !== "number" || typeof f !== "number" || typeof g !== "number" || typeof h !== "number") break;
      heap[to] = a;
      heap[(to + 1) | 0] = b;
      heap[(to + 2) | 0] = c;
      heap[(to + 3) | 0] = d;
      heap[(to + 4) | 0] = e;
      heap[(to + 5) | 0] = f;
      heap[(to + 6) | 0] = g;
      heap[(to + 7) | 0] = h;
    }
    return to - at;
  };
  return { memory, heap, copyEights };
}

function instantiate<Loops>(binary: string): Kernel<Loops> | undefined {
  try {
    const module = new WebAssembly.Module(Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)));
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
  for (let i = heap === shared?.heap ? shared.copyEights(source, start, count, at) : 0; i < count; i++) {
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
