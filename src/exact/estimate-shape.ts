// The sums up to the fourth power, in one pass. The bounds are derived in docs/bounds.md.
import { BLOCK, load, pad, RESULTS, type Source } from "../kernel/heap.ts";
import { powerKernel, splitPowers } from "../kernel/powers.ts";
import { type Ball, ball, ROUNDING, ZERO } from "./ball.ts";
import { gridAnchor, gridStep, onGrid, roughMean, roughSquares } from "./grid.ts";
import { type PowerSums, shiftedSum } from "./power-sums.ts";

const STEPS_IN_REACH = 33554432;
/** Between these, a step's fourth power neither underflows nor lets a sum overflow. */
const LEAST_REACH = 1e-60;
const COARSEST_STEP = 1e60;
/** Makes the origin's grid about 1/64 of the standard deviation, so that nearly every block's grid holds it. */
const COARSENING = 68719476736;
/** Up to this many values, finding the mean first costs less than moving the sums to it afterwards. */
const FEW = 32;

/** A step that leaves no value more than 2^25 steps from the centre, or NaN if there is none. */
function stepFor(centre: number, squaredReach: number): number {
  const step = gridStep(centre, 1.04 * squaredReach + LEAST_REACH * LEAST_REACH);
  return step < COARSEST_STEP ? step : NaN;
}

/** The results of the kernel for a block, each with its bound, but 0 for the first power. No rest is above half of `span`. */
function blockSums(
  heap: Float64Array,
  count: number,
  step: number,
  span: number,
  roundings: number,
  order: number,
): Ball[] {
  const share = roundings * ROUNDING;
  const reach = STEPS_IN_REACH * step;
  const squareStep = reach * span;
  const squares = heap[RESULTS + 2] + 2 * count * squareStep;
  const sizes = Math.sqrt(count * squares);
  const cubeRests = span * (1024 * count * squareStep + 1.5 * squares + (reach * sizes) / 2);
  const n = ball(count);
  const second = ball(heap[RESULTS + 2], heap[RESULTS + 3], share * span * ((count * reach) / 2 + sizes));
  const third = ball(heap[RESULTS + 4], heap[RESULTS + 5], share * cubeRests);
  if (order === 3) return [n, ZERO, second, third];
  const cutOff = 1027 * count * squareStep * squareStep;
  const cubeSizes = Math.sqrt(squares) * Math.sqrt(heap[RESULTS + 6] + cutOff);
  const fourthRests = cutOff + squareStep * squares + 2 * span * cubeSizes;
  return [n, ZERO, second, third, ball(heap[RESULTS + 6], heap[RESULTS + 7], share * fourthRests)];
}

/** Of a few values in the heap, about their exact mean. */
function aboutMean(heap: Float64Array, count: number, order: number): PowerSums<Ball> {
  const first = heap[0];
  let sum = 0;
  let squares = 0;
  for (let i = 1; i < count; i++) {
    sum += heap[i] - first;
    squares += (heap[i] - first) * (heap[i] - first);
  }
  const guess = first + sum / count;
  // No value lies further out than the root of the squared deviations, which takes no branch to find.
  const step = stepFor(guess, squares - (sum * sum) / count);
  const anchor = gridAnchor(guess, step);
  const shift = anchor - guess;
  let parts = 0;
  let rests = 0;
  for (let i = 0; i < count; i++) {
    parts += heap[i] + shift - anchor;
    rests += heap[i] - (heap[i] + shift - shift);
  }
  const offset = (parts + rests) / count;
  const span = step + 2 * Math.abs(offset);
  const roundings = splitPowers(heap, count, anchor, shift, step, offset) + count + 3;
  const sums = blockSums(heap, count, step, span, roundings, order);
  return { origin: ball(anchor - shift, offset, (count + 2) * ROUNDING * span), sums };
}

function moved(sums: Ball[], shift: Ball): Ball[] {
  return sums.map((_, power) => shiftedSum({ origin: 0, sums }, power, shift));
}

function added(totals: Ball[], sums: Ball[]): Ball[] {
  return totals.map((total, power) => total.plus(sums[power]));
}

function byBlocks(values: Source, order: number): PowerSums<Ball> | undefined {
  const { length } = values;
  const { heap, loops } = powerKernel(length);
  let origin = 0;
  let totals: Ball[] = [];
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, heap)) return undefined;
    if (start === 0) {
      const guess = roughMean(heap, 0, count);
      origin = onGrid(guess, gridStep(guess, (COARSENING * roughSquares(heap, 0, count, guess)) / count));
    }
    pad(heap, count, 4, origin);
    const reach = loops.farthest(count, origin);
    const step = stepFor(origin, reach * reach);
    if (Number.isNaN(step)) return undefined;
    const anchor = gridAnchor(origin, step);
    const centre = onGrid(origin, step);
    pad(heap, count, 4, centre);
    const roundings = loops.powers(count, anchor, anchor - centre, step, order);
    let sums = blockSums(heap, count, step, step, roundings, order);
    sums[1] = ball(heap[RESULTS], heap[RESULTS + 1], (roundings * ROUNDING * count * step) / 2);
    if (centre !== origin) sums = moved(sums, ball(centre, -origin));
    totals = start ? added(totals, sums) : sums;
  }
  return { origin, sums: totals };
}

/** Up to the third or the fourth power, of at least one value. Undefined, or not finite, for what it cannot take. */
export function estimateShape(values: Source, order: number): PowerSums<Ball> | undefined {
  const { length } = values;
  if (length > FEW) return byBlocks(values, order);
  const { heap } = powerKernel(length);
  return load(values, 0, length, heap) ? aboutMean(heap, length, order) : undefined;
}
