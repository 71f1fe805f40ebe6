// Power sums with an error bound, beyond the first power. Each gives undefined if a value is not a finite number.
import type { Numbers } from "../kernel/heap.ts";
import { Ball } from "./ball.ts";
import { estimateLinear } from "./estimate-linear.ts";
import { estimateProducts, type Term } from "./estimate-products.ts";
import { estimateSquares } from "./estimate-squares.ts";
import { meanOf, type PowerSums } from "./power-sums.ts";

/** The sums up to the first power, moved to the double nearest the mean, where higher powers cancel least. */
function aboutMean(moments: PowerSums<Ball>): PowerSums<Ball> {
  const [n, first] = moments.sums;
  const origin = meanOf(moments).high;
  return { origin, sums: [n, first.plus(new Ball(moments.origin, -origin).times(n))] };
}

export function estimateQuadratic(values: Numbers, weights?: Float64Array): PowerSums<Ball> | undefined {
  if (!weights) return estimateSquares(values);
  const linear = estimateLinear(values, weights);
  if (!linear) return undefined;
  const { origin, sums } = aboutMean(linear);
  const terms: Term[] = [
    [0, 1],
    [2, 1],
  ];
  const factors = [{ values: weights }, { values, centre: origin }];
  return { origin, sums: [sums[0], ...estimateProducts(values.length, factors, terms)] };
}

/** Up to the third or the fourth power. */
export function estimateShape(values: Numbers, order: number): PowerSums<Ball> | undefined {
  const linear = estimateLinear(values);
  if (!linear) return undefined;
  const { origin, sums } = aboutMean(linear);
  const terms: Term[] = [
    [0, 0],
    [2, 0],
    [2, 2],
  ];
  const higher = estimateProducts(values.length, [{ values, centre: origin }], terms.slice(0, order - 1));
  return { origin, sums: [...sums, ...higher] };
}
