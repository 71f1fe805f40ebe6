import { findExtremes } from "../kernel/extremes.ts";
import { SHORT } from "../kernel/heap.ts";
import { binnedSquares } from "./bins.ts";
import { limbSums } from "./limb-sums.ts";
import { productSum } from "./product-sum.ts";
import type { Rational } from "./rational.ts";

/** Σx to Σx^order, exactly, for an order up to 4. `extremes` spares a pass where the caller has them. */
export function sumPowers(values: Float64Array, order: number, extremes?: readonly number[]): Rational[] {
  const range = values.length > SHORT && (extremes ?? findExtremes(values));
  const sums = (range && limbSums(values, Math.max(-range[0], range[1]))) || binnedSquares(values);
  while (sums.length < order) sums.push(productSum(new Array(sums.length + 1).fill(values)));
  return sums.slice(0, order);
}
