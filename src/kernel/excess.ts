// Selection among the values' excesses: how far each lies outside an interval that none of them is strictly inside.
import { bracketKernel, toExcesses } from "./bracket.ts";
import { sumError } from "./error-free.ts";
import { BLOCK, load, pad, RESULTS } from "./heap.ts";
import { selectRanks } from "./select.ts";

type Interval = readonly [low: number, high: number];

/** How many excesses round to below `first`, and the rounding errors of those that round to `first` and to `second`. */
function surveyTies(
  values: Float64Array,
  [low, high]: Interval,
  first: number,
  second: number,
): [number, number[], number[]] {
  const { heap, loops } = bracketKernel(values.length);
  const errors: [number[], number[]] = [[], []];
  let below = 0;
  for (let start = 0; start < values.length; start += BLOCK) {
    const count = Math.min(BLOCK, values.length - start);
    load(values, start, count, heap);
    loops.excesses(count, low, high);
    let tied = loops.bracket(pad(heap, count, 64, Infinity), first, second, false, false);
    below += heap[RESULTS];
    for (let i = 0; tied > 0; i++) {
      if (heap[i] !== first && heap[i] !== second) continue;
      const x = values[start + i];
      errors[+(heap[i] > first)].push(x > low ? sumError(x, -high, heap[i]) : sumError(low, -x, heap[i]));
      tied--;
    }
  }
  return [below, ...errors];
}

/**
 * The exact excesses of two equal or adjacent ranks, each as a double and then its rounding error.
 * The values must be finite. Undefined if an excess overflows.
 */
export function selectExcesses(
  values: Float64Array,
  interval: Interval,
  ranks: readonly number[],
): number[] | undefined {
  const { heap, loops } = bracketKernel(values.length);
  // An excess is a single subtraction, whose rounding keeps the order.
  const [first, second] = selectRanks(values, ranks, (block, count) =>
    block === heap ? loops.excesses(count, ...interval) : toExcesses(block, count, ...interval),
  ) as number[];
  if (second === Infinity) return undefined;
  // Among the values with the same rounded excess, the rounding errors settle the order.
  const [below, firstErrors, secondErrors] = surveyTies(values, interval, first, second);
  const firstError = selectRanks(firstErrors, [ranks[0] - below]);
  const secondError = first === second ? selectRanks(firstErrors, [ranks[1] - below]) : selectRanks(secondErrors, [0]);
  return firstError && secondError && [first, ...firstError, second, ...secondError];
}
