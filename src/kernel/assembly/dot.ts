import { laneSum, leastLane, setResult, setSum, sumError, upperHalfMask } from "./_lanes";

const WEIGHTS: usize = 2048 * 8;
/** Of a low term: 3 in its making, 32 in its run, 32 among the runs and 2 between the lanes, and one to spare. */
const ROUNDINGS: f64 = 70;

export function dot(count: usize): void {
  const mask = upperHalfMask();
  const zero = f64x2.splat(0);
  let high = zero;
  let low = zero;
  let lowSizes = zero;
  let weights = zero;
  let weightsLow = zero;
  let least = zero;
  const end = count << 3;
  for (let at: usize = 0; at < end; ) {
    let runLow = zero;
    const runEnd = min<usize>(at + 512, end);
    do {
      const x = v128.load(at);
      const weight = v128.load(at, WEIGHTS);
      const xHigh = v128.and(x, mask);
      const weightHigh = v128.and(weight, mask);
      const product = f64x2.mul(xHigh, weightHigh);
      // The mask cuts toward zero, so these two products have one sign.
      const rest = f64x2.add(f64x2.mul(weightHigh, f64x2.sub(x, xHigh)), f64x2.mul(f64x2.sub(weight, weightHigh), x));
      const next = f64x2.add(high, product);
      const carry = sumError(high, product, next);
      high = next;
      runLow = f64x2.add(runLow, f64x2.add(rest, carry));
      lowSizes = f64x2.add(lowSizes, f64x2.add(f64x2.abs(rest), f64x2.abs(carry)));
      const nextWeights = f64x2.add(weights, weight);
      weightsLow = f64x2.add(weightsLow, sumError(weights, weight, nextWeights));
      weights = nextWeights;
      least = f64x2.pmin(least, weight);
      at += 16;
    } while (at < runEnd);
    low = f64x2.add(low, runLow);
  }
  setSum(0, high, low);
  // The lanes' own carry is at most 2^-53 of their sum, and is rounded once.
  setResult(2, ROUNDINGS * laneSum(lowSizes) + 1.2e-16 * abs<f64>(laneSum(high)));
  setSum(3, weights, weightsLow);
  setResult(5, leastLane(least));
}
