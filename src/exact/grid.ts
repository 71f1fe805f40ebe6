// Deviations from a centre, split on a grid so coarse that their squares add up exactly (docs/bounds.md).

/** A sum of squares is exact while it is below this many squared grid steps. */
export const EXACT_SQUARES = 9007199254740992;

const STEPS_IN_SPREAD = 16777216;
const STEPS_IN_CENTRE = 9007199254740992;
/** Between these, a step's square neither underflows nor lets a sum of squares overflow. */
const FINEST_STEP = 4e-145;
const COARSEST_STEP = 3e141;

/** The largest power of two up to a positive `x` (Rump 2009), without the stall of going through its bits. */
function leadingBit(x: number): number {
  const scaled = x * 4503599627370497;
  return scaled - scaled * 0.9999999999999999;
}

/** A power of two on whose grid a sum of squares near `squares` is exact with room to spare, or NaN if there is none. */
export function gridStep(centre: number, squares: number): number {
  const most = Math.sqrt(squares) / STEPS_IN_SPREAD + (Math.abs(centre) / STEPS_IN_CENTRE + FINEST_STEP);
  return most < COARSEST_STEP ? leadingBit(most) : NaN;
}

/** A number whose last place is `step`. Its sign is opposite to the centre's, so that their difference outweighs both. */
export function gridAnchor(centre: number, step: number): number {
  return (centre < 0 ? 6755399441055744 : -6755399441055744) * step;
}

/** A multiple of `step` next to `centre`, whose difference from the anchor is exact. */
export function onGrid(centre: number, step: number): number {
  const anchor = gridAnchor(centre, step);
  return anchor - (anchor - centre);
}

/** A bound on Σ|l (2d + l)|, for `count` rests l of at most half a step beside parts d with Σd² = `squares`. */
export function crossBound(count: number, step: number, squares: number): number {
  return step * (Math.sqrt(count * squares) + (count * step) / 4);
}

/** Every this many values of a block are looked at, which makes at most 32. */
function strideFor(count: number): number {
  return (count + 31) >> 5;
}

/** A guess at a block's mean. For constant values it is that value. */
export function roughMean(heap: Float64Array, at: number, count: number): number {
  let sum = 0;
  let seen = 0;
  for (let i = at; i < at + count; i += strideFor(count), seen++) sum += heap[i] - heap[at];
  return heap[at] + sum / seen;
}

/** A guess at a block's sum of squared deviations from `centre`. */
export function roughSquares(heap: Float64Array, at: number, count: number, centre: number): number {
  let squares = 0;
  for (let i = at; i < at + count; i += strideFor(count)) squares += (heap[i] - centre) * (heap[i] - centre);
  return squares * strideFor(count);
}
