/** Values that a kernel takes at a time: few enough to stay in the first-level cache. */
export const BLOCK = 2048;
/** A kernel reads its block from the start of its heap and leaves its results here. */
export const RESULTS = 8184;
/** Up to this many values, plain JavaScript beats copying to WebAssembly. */
export const SHORT = 256;

/** Doubles in one page of WebAssembly memory. */
const HEAP_LENGTH = 8192;

/** An array whose items have not been checked yet, or a typed array of numbers. */
export type Numbers = readonly unknown[] | Float64Array;

export interface Kernel<Loops> {
  readonly heap: Float64Array;
  readonly loops: Loops;
}

function instantiate<Loops>(binary: string): Kernel<Loops> | undefined {
  try {
    const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    const memory = exports.memory as WebAssembly.Memory;
    memory.grow(1);
    // WebAssembly is little-endian on every machine; typed arrays are not.
    if (new Uint8Array(Uint16Array.of(1).buffer)[0] === 0) return undefined;
    return { heap: new Float64Array(memory.buffer), loops: exports as Loops };
  } catch {
    // Missing, without SIMD, or forbidden by a content security policy.
    return undefined;
  }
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
    if (length <= SHORT) return plain();
    fastest ??= instantiate<Loops>(binary) ?? plain();
    return fastest;
  };
}

// Its own function, so that the engine never sees a typed array in this loop.
function copyArray(source: readonly unknown[], start: number, count: number, heap: Float64Array, at: number): boolean {
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const a = source[start + i];
    const b = source[start + i + 1];
    const c = source[start + i + 2];
    const d = source[start + i + 3];
    if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") return false;
    heap[at + i] = a;
    heap[at + i + 1] = b;
    heap[at + i + 2] = c;
    heap[at + i + 3] = d;
  }
  for (; i < count; i++) {
    const value = source[start + i];
    if (typeof value !== "number") return false;
    heap[at + i] = value;
  }
  return true;
}

/** Copies `count` values to `heap[at]` onwards. False if one of them is not a number. */
export function load(source: Numbers, start: number, count: number, heap: Float64Array, at: number = 0): boolean {
  if (Array.isArray(source)) return copyArray(source, start, count, heap, at);
  const typed = source as Float64Array;
  heap.set(count === typed.length ? typed : typed.subarray(start, start + count), at);
  return true;
}

/** Fills a block up to a multiple of `stride` with a value that changes no result, and gives its new length. */
export function pad(heap: Float64Array, count: number, stride: number, neutral: number, at: number = 0): number {
  let padded = count;
  while (padded & (stride - 1)) heap[at + padded++] = neutral;
  return padded;
}
