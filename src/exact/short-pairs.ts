// Two short variables' sums up to the second power, with no copy. The bounds are derived in docs/bounds.md.
import type { Numbers } from "../kernel/heap.ts";
import { type Ball, ball, ROUNDING } from "./ball.ts";
import { crossBound, EXACT_SQUARES, gridAnchor, gridStep } from "./grid.ts";
import type { PairSums } from "./power-sums.ts";

/** Undefined for what it cannot take. */
export function shortPairs(xValues: Numbers, yValues: Numbers): PairSums<Ball> | undefined {
  const count = xValues.length;
  const xFirst = xValues[0];
  const yFirst = yValues[0];
  if (typeof xFirst !== "number" || typeof yFirst !== "number") return undefined;
  let xRough = 0;
  let yRough = 0;
  for (let i = 1; i < count; i++) {
    const x = xValues[i];
    const y = yValues[i];
    if (typeof x !== "number" || typeof y !== "number") return undefined;
    xRough += (x - xFirst) * (x - xFirst);
    yRough += (y - yFirst) * (y - yFirst);
  }
  const xStep = gridStep(xFirst, xRough);
  const yStep = gridStep(yFirst, yRough);
  const xAnchor = gridAnchor(xFirst, xStep);
  const yAnchor = gridAnchor(yFirst, yStep);
  const xShift = xAnchor - xFirst;
  const yShift = yAnchor - yFirst;

  let xParts = 0;
  let xRests = 0;
  let xSquares = 0;
  let xCrosses = 0;
  let xRestSizes = 0;
  let yParts = 0;
  let yRests = 0;
  let ySquares = 0;
  let yCrosses = 0;
  let yRestSizes = 0;
  let products = 0;
  let crosses = 0;
  for (let i = 0; i < count; i++) {
    const x = xValues[i] as number;
    const y = yValues[i] as number;
    const xPart = x + xShift - xAnchor;
    const yPart = y + yShift - yAnchor;
    const xRest = x - (x + xShift - xShift);
    const yRest = y - (y + yShift - yShift);
    xParts += xPart;
    yParts += yPart;
    xRests += xRest;
    yRests += yRest;
    xSquares += xPart * xPart;
    ySquares += yPart * yPart;
    xCrosses += xRest * (2 * xPart + xRest);
    yCrosses += yRest * (2 * yPart + yRest);
    xRestSizes += Math.abs(xRest);
    yRestSizes += Math.abs(yRest);
    products += xPart * yPart;
    crosses += xPart * yRest + xRest * (yPart + yRest);
  }
  if (!(xSquares < EXACT_SQUARES * xStep * xStep && ySquares < EXACT_SQUARES * yStep * yStep)) return undefined;

  // A variable that left no rests is exact, and so counts with a step of 0.
  const share = (count + 3) * ROUNDING;
  const xGrid = xRestSizes > 0 ? xStep : 0;
  const yGrid = yRestSizes > 0 ? yStep : 0;
  const crossSizes = xGrid * Math.sqrt(count * ySquares) + yGrid * (Math.sqrt(count * xSquares) + (count * xGrid) / 2);
  const n = ball(count);
  const xSums = [
    n,
    ball(xParts, xRests, (share * count * xGrid) / 2),
    ball(xSquares, xCrosses, share * crossBound(count, xGrid, xSquares)),
  ];
  const ySums = [
    n,
    ball(yParts, yRests, (share * count * yGrid) / 2),
    ball(ySquares, yCrosses, share * crossBound(count, yGrid, ySquares)),
  ];
  return {
    x: { origin: xAnchor - xShift, sums: xSums },
    y: { origin: yAnchor - yShift, sums: ySums },
    products: ball(products, crosses, (share * crossSizes) / 2),
  };
}
