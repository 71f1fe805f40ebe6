// Two short variables' sums up to the second power, about their exact means and with no copy. The bounds are derived in docs/bounds.md.
import type { Numbers } from "../kernel/heap.ts";
import { type Ball, ball, ROUNDING, ZERO } from "./ball.ts";
import { crossBound, EXACT_SQUARES, gridAnchor, gridStep } from "./grid.ts";
import type { PairSums } from "./power-sums.ts";

/** Undefined for what it cannot take. */
export function shortPairs(xValues: Numbers, yValues: Numbers): PairSums<Ball> | undefined {
  const count = xValues.length;
  const xFirst = xValues[0];
  const yFirst = yValues[0];
  if (typeof xFirst !== "number" || typeof yFirst !== "number") return undefined;
  let xTotal = 0;
  let yTotal = 0;
  let xRough = 0;
  let yRough = 0;
  for (let i = 1; i < count; i++) {
    const x = xValues[i];
    const y = yValues[i];
    if (typeof x !== "number" || typeof y !== "number") return undefined;
    xTotal += x - xFirst;
    yTotal += y - yFirst;
    xRough += (x - xFirst) * (x - xFirst);
    yRough += (y - yFirst) * (y - yFirst);
  }
  const xGuess = xFirst + xTotal / count;
  const yGuess = yFirst + yTotal / count;
  const xStep = gridStep(xGuess, xRough - (xTotal * xTotal) / count);
  const yStep = gridStep(yGuess, yRough - (yTotal * yTotal) / count);
  const xAnchor = gridAnchor(xGuess, xStep);
  const yAnchor = gridAnchor(yGuess, yStep);
  const xShift = xAnchor - xGuess;
  const yShift = yAnchor - yGuess;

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
  const xGrid = xRestSizes > 0 ? xStep : 0;
  const yGrid = yRestSizes > 0 ? yStep : 0;
  // The centres miss the means by so little that plain doubles can move the sums the rest of the way.
  const xOffset = (xParts + xRests) / count;
  const yOffset = (yParts + yRests) / count;
  const xMove = Math.abs(xOffset) + xGrid / 2;
  const yMove = Math.abs(yOffset) + yGrid / 2;
  const share = (count + 4) * ROUNDING;
  const xSizes = crossBound(count, xGrid, xSquares) + 3 * count * xMove * xMove;
  const ySizes = crossBound(count, yGrid, ySquares) + 3 * count * yMove * yMove;
  const crossSizes = xGrid * Math.sqrt(count * ySquares) + yGrid * (Math.sqrt(count * xSquares) + (count * xGrid) / 2);
  const n = ball(count);
  return {
    x: {
      origin: ball(xAnchor - xShift, xOffset, share * xMove),
      sums: [n, ZERO, ball(xSquares, xCrosses - count * xOffset * xOffset, share * xSizes)],
    },
    y: {
      origin: ball(yAnchor - yShift, yOffset, share * yMove),
      sums: [n, ZERO, ball(ySquares, yCrosses - count * yOffset * yOffset, share * ySizes)],
    },
    products: ball(products, crosses - count * xOffset * yOffset, share * (crossSizes / 2 + 3 * count * xMove * yMove)),
  };
}
