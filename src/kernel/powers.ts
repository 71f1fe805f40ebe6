import { binary } from "./generated/powers.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** A block is padded to a multiple of 4. */
interface PowerLoops {
  /** The greatest distance of a value from `centre`. */
  farthest(count: number, centre: number): number;
  /**
   * Sums the powers of each value's distance from `anchor - shift`, which is at most 2^25 times `step`, the anchor's
   * last place (docs/bounds.md). Results, for each power up to `order`: an exact sum, and a small one.
   * Gives the most roundings that a term of a small sum passes through.
   */
  powers(count: number, anchor: number, shift: number, step: number, order: number): number;
}

/** Numbers whose last places are 2^25 g², 2^36 g³ and 2^61 g⁴, over those powers of the step g. */
const SQUARE_ANCHOR = 2.2667359117774297e23;
const CUBE_ANCHOR = 4.642275147320176e26;
const FOURTH_ANCHOR = 1.5576890575604483e34;

/** `PowerLoops.powers`, of the distances less `offset`, which is a few steps at most. */
export function splitPowers(
  heap: Float64Array,
  count: number,
  anchor: number,
  shift: number,
  step: number,
  offset: number,
): number {
  const squareAnchor = SQUARE_ANCHOR * step * step;
  const cubeAnchor = CUBE_ANCHOR * step * step * step;
  const fourthAnchor = FOURTH_ANCHOR * step * step * step * step;
  let parts = 0;
  let squares = squareAnchor;
  let cubes = cubeAnchor;
  let fourths = fourthAnchor;
  let rests = 0;
  let squareRests = 0;
  let cubeRests = 0;
  let fourthRests = 0;
  for (let i = 0; i < count; i++) {
    const anchored = heap[i] + shift;
    const part = anchored - anchor;
    const rest = heap[i] - (anchored - shift) - offset;
    const whole = part + rest;
    const square = squares + part * part - squares;
    const squareRest = part * part - square + rest * (whole + part);
    const cube = cubes + square * part - cubes;
    const fourth = fourths + square * square - fourths;
    parts += part;
    squares += square;
    cubes += cube;
    fourths += fourth;
    rests += rest;
    squareRests += squareRest;
    cubeRests += square * part - cube + (square * rest + squareRest * whole);
    fourthRests += square * square - fourth + squareRest * (2 * square + squareRest);
  }
  heap[RESULTS] = parts;
  heap[RESULTS + 1] = rests;
  heap[RESULTS + 2] = squares - squareAnchor;
  heap[RESULTS + 3] = squareRests;
  heap[RESULTS + 4] = cubes - cubeAnchor;
  heap[RESULTS + 5] = cubeRests;
  heap[RESULTS + 6] = fourths - fourthAnchor;
  heap[RESULTS + 7] = fourthRests;
  return count + 12;
}

export const powerKernel: (length: number) => Kernel<PowerLoops> = /* @__PURE__ */ lazyKernel<PowerLoops>(
  binary,
  (heap) => ({
    farthest(count: number, centre: number): number {
      let reach = 0;
      for (let i = 0; i < count; i++) if (Math.abs(heap[i] - centre) > reach) reach = Math.abs(heap[i] - centre);
      return reach;
    },
    powers: (count, anchor, shift, step) => splitPowers(heap, count, anchor, shift, step, 0),
  }),
);
