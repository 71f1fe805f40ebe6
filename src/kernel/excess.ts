// Selection among the values' excesses: how far each lies outside an interval that none of them is strictly inside.
import { bracketKernel, toExcesses } from "./bracket.ts";
import { sumError } from "./error-free.ts";
import { selectRanks } from "./select.ts";

/** The excesses of the ascending `ranks`, each rounded. The values must be finite. */
export function roundedExcesses(values: Float64Array, low: number, high: number, ranks: readonly number[]): number[] {
  const { heap, loops } = bracketKernel(values.length);
  // An excess is a single subtraction, whose rounding keeps the order.
  return selectRanks(values, ranks, (block, count) =>
    block === heap ? loops.excesses(count, low, high) : toExcesses(block, count, low, high),
  ) as number[];
}

function errorOfRank(errors: readonly number[], rank: number): number | undefined {
  return errors.length === 1 ? errors[0] : selectRanks(errors, [rank])?.[0];
}

/**
 * The exact excesses of two equal or adjacent ranks, each as a double and then its rounding error.
 * The values must be finite. Undefined if an excess overflows.
 */
export function selectExcesses(
  values: Float64Array,
  low: number,
  high: number,
  ranks: readonly number[],
): number[] | undefined {
  const rounded = roundedExcesses(values, low, high, ranks);
  const first = rounded[0];
  const second = rounded[1];
  if (second === Infinity) return undefined;
  // Among the values with the same rounded excess, the rounding errors settle the order.
  const firstErrors: number[] = [];
  const secondErrors = first === second ? firstErrors : [];
  const ends = [low, high];
  let below = 0;
  for (let i = 0; i < values.length; i++) {
    const x = values[i];
    const end = ends[+(x > low)];
    const excess = Math.abs(x - end);
    below += +(excess < first);
    if (excess !== first && excess !== second) continue;
    (excess === first ? firstErrors : secondErrors).push(
      x > low ? sumError(x, -end, excess) : sumError(end, -x, excess),
    );
  }
  const firstError = errorOfRank(firstErrors, ranks[0] - below);
  const secondError = errorOfRank(secondErrors, first === second ? ranks[1] - below : 0);
  const isExact = Number.isFinite(firstError) && Number.isFinite(secondError);
  return isExact ? [first, firstError as number, second, secondError as number] : undefined;
}
