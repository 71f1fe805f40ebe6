import { sumError } from "./error-free.ts";
import { binary } from "./generated/powers.ts";
import { type Kernel, lazyKernel, RESULTS } from "./heap.ts";

/** A block is padded to a multiple of 4. */
interface PowerLoops {
  /** The greatest distance of a value from `centre`. */
  farthest(count: number, centre: number): number;
  /**
   * Sums the powers of each value's distance from `anchor - shift`, which is at most 2^26 times `step`, the anchor's
   * last place (docs/bounds.md). Results, for each power up to `order`: an exact sum, and a small one.
   */
  powers(count: number, anchor: number, shift: number, step: number, order: number): void;
}

/** Numbers whose last places are 2^26 g², 2^39 g³ and 2^65 g⁴, over those powers of the step g. */
const SQUARE_ANCHOR = 4.5334718235548594e23;
const CUBE_ANCHOR = 3.713820117856141e27;
const FOURTH_ANCHOR = 2.4923024920967173e35;
/** Small terms are added in runs of this many, and the runs with compensation. */
const RUN = 8;

function makeTwin(heap: Float64Array): PowerLoops {
  // Until the end, the small sum of a power and its compensation stand in the places of that power's results.
  const addRun = (at: number, run: number): void => {
    heap[at] += sumError(heap[at + 1], run, heap[at + 1] + run);
    heap[at + 1] += run;
  };
  const finish = (at: number, exact: number): void => {
    heap[at + 1] += heap[at];
    heap[at] = exact;
  };
  return {
    farthest(count: number, centre: number): number {
      let reach = 0;
      for (let i = 0; i < count; i++) if (Math.abs(heap[i] - centre) > reach) reach = Math.abs(heap[i] - centre);
      return reach;
    },
    powers(count: number, anchor: number, shift: number, step: number): void {
      const squareAnchor = SQUARE_ANCHOR * step * step;
      const cubeAnchor = CUBE_ANCHOR * step * step * step;
      const fourthAnchor = FOURTH_ANCHOR * step * step * step * step;
      let parts = 0;
      let squares = squareAnchor;
      let cubes = cubeAnchor;
      let fourths = fourthAnchor;
      for (let at = RESULTS; at < RESULTS + 8; at++) heap[at] = 0;
      for (let i = 0; i < count; ) {
        let rests = 0;
        let squareRests = 0;
        let cubeRests = 0;
        let fourthRests = 0;
        for (const runEnd = Math.min(i + RUN, count); i < runEnd; i++) {
          const anchored = heap[i] + shift;
          const part = anchored - anchor;
          const rest = heap[i] - (anchored - shift);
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
        addRun(RESULTS, rests);
        addRun(RESULTS + 2, squareRests);
        addRun(RESULTS + 4, cubeRests);
        addRun(RESULTS + 6, fourthRests);
      }
      finish(RESULTS, parts);
      finish(RESULTS + 2, squares - squareAnchor);
      finish(RESULTS + 4, cubes - cubeAnchor);
      finish(RESULTS + 6, fourths - fourthAnchor);
    },
  };
}

export const powerKernel: (length: number) => Kernel<PowerLoops> = /* @__PURE__ */ lazyKernel(binary, makeTwin);
