// The sums up to the fourth power once more, to about 84 bits: a skewness or a kurtosis near 0 is what is left of much
// larger terms. The bound is derived in docs/bounds.md.
import { productError, sumError } from "../kernel/error-free.ts";
import { BLOCK, load, type Source } from "../kernel/heap.ts";
import { type Ball, ball, UNDERFLOW } from "./ball.ts";
import { meanOf, type PowerSums } from "./power-sums.ts";

/** Above 2^-83: a block's error, as a share of its terms' total size. */
const BLOCK_ERROR = 1.1e-25;

/** Adds each power of each value's distance from the origin to its three sums: high, low, and of sizes. */
function addPowers(block: Float64Array, count: number, origin: number, sums: Float64Array): void {
  for (let i = 0; i < count; i++) {
    const distance = block[i] - origin;
    const distanceLow = sumError(block[i], -origin, distance);
    let high = distance;
    let low = distanceLow;
    for (let at = 0; at < sums.length; at += 3) {
      sums[at + 1] += sumError(sums[at], high, sums[at] + high) + low;
      sums[at] += high;
      sums[at + 2] += Math.abs(high);
      low = productError(high, distance, high * distance) + (high * distanceLow + low * distance);
      high *= distance;
    }
  }
}

/** As many powers as the `rough` sums have. Undefined if those are not finite. */
export function refineShape(values: Source, rough: PowerSums<Ball>): PowerSums<Ball> | undefined {
  if (!rough.sums.every((sum) => sum.isFinite())) return undefined;
  const { length } = values;
  const origin = meanOf(rough).high;
  const block = new Float64Array(Math.min(length, BLOCK));
  const sums = new Float64Array(3 * (rough.sums.length - 1));
  let totals = rough.sums.slice(1).map(() => ball(0));
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start);
    if (!load(values, start, count, block)) return undefined;
    addPowers(block, count, origin, sums.fill(0));
    totals = totals.map((total, k) =>
      total.add(sums[3 * k], sums[3 * k + 1], BLOCK_ERROR * sums[3 * k + 2] + UNDERFLOW),
    );
  }
  return { origin, sums: [ball(length), ...totals] };
}
