// Deviations from a centre, split on a grid so coarse that their squares add up exactly (docs/bounds.md).
import { exponentOf, twoTo } from "../kernel/bits.ts";

/** A sum of squares is exact while it is below this many squared grid steps. */
export const EXACT_SQUARES = 9007199254740992;

/**
 * A grid step on which a sum of squares near `squares` is exact with room to spare, and on which `centre` can be
 * subtracted exactly. NaN if squares on it could overflow.
 */
export function gridStep(centre: number, squares: number): number {
  const exponent = Math.max((exponentOf(squares) >> 1) - 24, exponentOf(centre) - 53, -480);
  return exponent > 470 ? NaN : twoTo(exponent);
}

export function onGrid(centre: number, step: number): number {
  return Math.round(centre / step) * step;
}

/** A number whose last place is `step`, with the centre's sign so that their difference is exact. */
export function gridAnchor(centre: number, step: number): number {
  return (centre < 0 ? -6755399441055744 : 6755399441055744) * step;
}

/** A bound on Σ|l (2d + l)|, for `count` rests l of at most half a step beside parts d with Σd² = `squares`. */
export function crossBound(count: number, step: number, squares: number): number {
  return step * (Math.sqrt(count * squares) + (count * step) / 4);
}
