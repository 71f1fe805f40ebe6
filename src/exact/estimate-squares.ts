import { BLOCK, load, type Numbers, pad, RESULTS } from "../kernel/heap.ts";
import { squareKernel } from "../kernel/squares.ts";
import { Ball } from "./ball.ts";
import { crossBound, EXACT_SQUARES, gridAnchor, gridStep, onGrid } from "./grid.ts";
import type { PowerSums } from "./power-sums.ts";

/** 2^-46: the relative error of a term that passes through 128 roundings. */
const RUN_ERROR = 1.4210854715202004e-14;
const SURVEYED = 32;

/** A first guess at a block's mean and at its sum of squared deviations. */
function survey(heap: Float64Array, count: number): [centre: number, squares: number] {
  const stride = Math.ceil(count / SURVEYED);
  let sum = 0;
  let squares = 0;
  for (let i = 0; i < count; i += stride) sum += heap[i] - heap[0];
  const centre = heap[0] + sum / Math.ceil(count / stride);
  for (let i = 0; i < count; i += stride) squares += (heap[i] - centre) * (heap[i] - centre);
  return [centre, squares * stride];
}

/** Σd and Σd² about a point near the mean, in one pass (docs/bounds.md). Undefined for what it cannot take. */
export function estimateSquares(values: Numbers): PowerSums<Ball> | undefined {
  const { heap, loops } = squareKernel(values.length);
  let first = new Ball(0);
  let second = first;
  let origin = 0;
  let centre = 0;
  let squares = 0;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    if (!load(values, start, count, heap)) return undefined;
    if (start === 0) [centre, squares] = survey(heap, count);
    // The centre and the grid are guesses from the block before. A sum of squares that fits proves them good.
    let step: number;
    do {
      step = gridStep(centre, squares);
      if (!(step > 0)) return undefined;
      centre = onGrid(centre, step);
      const anchor = gridAnchor(centre, step);
      loops.squares(pad(heap, count, 4, centre), anchor, anchor - centre);
      squares = heap[RESULTS + 2];
    } while (!(squares < EXACT_SQUARES * step * step));
    if (start === 0) origin = centre;

    const error = heap[RESULTS + 4] ? RUN_ERROR : 0;
    const sum = new Ball(heap[RESULTS], heap[RESULTS + 1], (error * count * step) / 2);
    second = second.add(squares, heap[RESULTS + 3], error * crossBound(count, step, squares));
    if (centre === origin) first = first.plus(sum);
    else {
      const offset = new Ball(centre, -origin);
      const moved = sum.plus(offset.times(count));
      first = first.plus(moved);
      second = second.plus(offset.times(sum.plus(moved)));
    }
    // Follow the data only once it has drifted by half its spread, since a moved centre costs more.
    if (4 * sum.high * sum.high > count * squares) centre += sum.high / count;
    if (error) squares += count * step * step;
  }
  return { origin, sums: [new Ball(values.length), first, second] };
}
