// The sums up to the fourth power, in one pass. The bounds are derived in docs/bounds.md.
import { BLOCK, load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { powerKernel } from "../kernel/powers.ts";
import { type Ball, ball } from "./ball.ts";
import { gridAnchor, gridStep, onGrid, roughMean, roughSquares } from "./grid.ts";
import { type PowerSums, shiftedSum } from "./power-sums.ts";

/** Above 24 × 2^-53: the relative error of a small term. */
const TERM_ERROR = 2.7e-15;
const STEPS_IN_REACH = 67108864;
/** Between these, a step's fourth power neither underflows nor lets a sum overflow. */
const LEAST_REACH = 1e-60;
const COARSEST_STEP = 1e60;
/** Makes the origin's grid about 1/64 of the standard deviation, so that nearly every block's grid holds it. */
const COARSENING = 68719476736;

/** The results of the kernel for a block, each with its bound. */
function blockSums(heap: Float64Array, count: number, step: number, order: number): Ball[] {
  const reach = STEPS_IN_REACH * step;
  const squareStep = reach * step;
  const squares = heap[RESULTS + 2] + 2 * count * squareStep;
  const sizes = Math.sqrt(count * squares);
  const cubeRests = step * (4096 * count * squareStep + 1.5 * squares + (reach * sizes) / 2);
  const sums = [
    ball(count),
    ball(heap[RESULTS], heap[RESULTS + 1], (TERM_ERROR * count * step) / 2),
    ball(heap[RESULTS + 2], heap[RESULTS + 3], TERM_ERROR * step * ((count * reach) / 2 + sizes)),
    ball(heap[RESULTS + 4], heap[RESULTS + 5], TERM_ERROR * cubeRests),
  ];
  if (order === 3) return sums;
  const cutOff = 4099 * count * squareStep * squareStep;
  const fourthRests =
    cutOff + squareStep * squares + 2 * step * Math.sqrt(squares) * Math.sqrt(heap[RESULTS + 6] + cutOff);
  return [sums[0], sums[1], sums[2], sums[3], ball(heap[RESULTS + 6], heap[RESULTS + 7], TERM_ERROR * fourthRests)];
}

/** Up to the third or the fourth power. Undefined for what it cannot take. */
export function estimateShape(values: Source, order: number): PowerSums<Ball> | undefined {
  const { length } = values;
  const { heap, loops } = powerKernel(length);
  let origin = 0;
  let totals: Ball[] | undefined;
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap)) return undefined;
    if (start === 0) {
      origin = roughMean(heap, 0, count);
      if (count < length)
        origin = onGrid(origin, gridStep(origin, (COARSENING * roughSquares(heap, 0, count, origin)) / count));
    }
    pad(heap, count, 4, origin);
    const halfReach = 0.51 * loops.farthest(count, origin) + LEAST_REACH;
    const step = gridStep(origin, halfReach * halfReach);
    if (!(step < COARSEST_STEP)) return undefined;
    const centre = onGrid(origin, step);
    if (count === length) origin = centre;
    const anchor = gridAnchor(origin, step);
    pad(heap, count, 4, centre);
    loops.powers(count, anchor, anchor - centre, step, order);
    let sums = blockSums(heap, count, step, order);
    if (centre !== origin) sums = moved(sums, ball(centre, -origin));
    totals = totals ? added(totals, sums) : sums;
  }
  return totals?.[order].isFinite() ? { origin, sums: totals } : undefined;
}

function moved(sums: Ball[], shift: Ball): Ball[] {
  return sums.map((_, power) => shiftedSum({ origin: 0, sums }, power, shift));
}

function added(totals: Ball[], sums: Ball[]): Ball[] {
  return totals.map((total, power) => total.plus(sums[power]));
}
