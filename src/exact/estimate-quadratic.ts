import type { Source } from "../kernel/heap.ts";
import type { Ball } from "./ball.ts";
import { estimateSquares } from "./estimate-squares.ts";
import { estimateWeightedSquares } from "./estimate-weighted.ts";
import type { PowerSums } from "./power-sums.ts";

/** The sums up to the second power. Undefined for what the passes cannot take. */
export function estimateQuadratic(values: Source, weights?: Source): PowerSums<Ball> | undefined {
  return weights ? estimateWeightedSquares(values, weights) : estimateSquares(values);
}
