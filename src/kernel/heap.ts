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

// Called once, so the engine compiles the copy with the heap as a constant. That and the unrolling halve its time.
function makeSharedHeap(): SharedHeap {
  const memory = new WebAssembly.Memory({ initial: 2 });
  const heap = new Float64Array(memory.buffer);
  const put = (to: number, value: unknown): boolean => {
    if (typeof value !== "number") return false;
    heap[to | 0] = value;
    return true;
  };
  const copyEights = (source: readonly unknown[], start: number, count: number, at: number): number => {
    const end = (at + count - 7) | 0;
    let to = at | 0;
    for (let from = start | 0; to < end; to = (to + 8) | 0, from = (from + 8) | 0) {
      const copied =
        put(to, source[from]) &&
        put(to + 1, source[(from + 1) | 0]) &&
        put(to + 2, source[(from + 2) | 0]) &&
        put(to + 3, source[(from + 3) | 0]) &&
        put(to + 4, source[(from + 4) | 0]) &&
        put(to + 5, source[(from + 5) | 0]) &&
        put(to + 6, source[(from + 6) | 0]) &&
        put(to + 7, source[(from + 7) | 0]);
      if (!copied) break;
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
export function load(source: Numbers, start: number, count: number, heap: Float64Array, at: number = 0): boolean {
  const turn = nextTurn();
  if (!Array.isArray(source)) {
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
