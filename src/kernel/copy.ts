// The copy from an Array to the heap. The build makes two of it, which heap.ts keeps for two kinds of array.

/** Copies eight values at a time, and gives how many: it stops short of anything but a number. */
export type CopyEights = (source: readonly unknown[], start: number, count: number, at: number) => number;

// Called once, so the engine compiles the copy with the heap as a constant. That, and reading eight values before
// writing any, makes it three times as fast.
export const copierTo: (heap: Float64Array) => CopyEights = (heap) => (source, start, count, at) => {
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
