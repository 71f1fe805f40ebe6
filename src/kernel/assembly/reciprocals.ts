import { leastLane, pinned, setResult, setSum, sumError, upperHalfMask } from "./_lanes";

const WEIGHTS: usize = 2048 * 8;

export function reciprocals(count: usize, hasWeights: bool): void {
  const mask = upperHalfMask();
  const one = pinned(reinterpret<i64>(1.0));
  const zero = f64x2.splat(0);
  const weightsMask: usize = hasWeights ? -1 : 0;
  let high = zero;
  let low = zero;
  let least = one;
  const end = count << 3;
  for (let at: usize = 0; at < end; ) {
    let runLow = zero;
    const runEnd = min<usize>(at + 512, end);
    do {
      const x = v128.load(at);
      const weight = v128.load(at & weightsMask, WEIGHTS);
      const inverse = f64x2.div(one, x);
      const term = v128.and(f64x2.mul(weight, inverse), mask);
      const xHigh = v128.and(x, mask);
      const remainder = f64x2.sub(f64x2.sub(weight, f64x2.mul(term, xHigh)), f64x2.mul(term, f64x2.sub(x, xHigh)));
      const next = f64x2.add(high, term);
      runLow = f64x2.add(runLow, f64x2.add(sumError(high, term, next), f64x2.mul(remainder, inverse)));
      high = next;
      least = f64x2.pmin(least, f64x2.pmin(x, weight));
      at += 16;
    } while (at < runEnd);
    low = f64x2.add(low, runLow);
  }
  setSum(0, high, low);
  setResult(2, leastLane(least));
}
