import { laneSum, setResult } from "./_lanes";

export function squares(count: usize, anchor: f64, shift: f64): void {
  const anchors = f64x2.splat(anchor);
  const shifts = f64x2.splat(shift);
  const zero = f64x2.splat(0);
  let parts = zero;
  let partSquares = zero;
  let rests = zero;
  let crosses = zero;
  let restBits = zero;
  const end = count << 3;
  for (let at: usize = 0; at < end; ) {
    let runRests = zero;
    let runCrosses = zero;
    const runEnd = min<usize>(at + 1024, end);
    do {
      const a = v128.load(at);
      const b = v128.load(at, 16);
      const anchoredA = f64x2.add(a, shifts);
      const anchoredB = f64x2.add(b, shifts);
      const partA = f64x2.sub(anchoredA, anchors);
      const restA = f64x2.sub(a, f64x2.sub(anchoredA, shifts));
      const partB = f64x2.sub(anchoredB, anchors);
      const restB = f64x2.sub(b, f64x2.sub(anchoredB, shifts));
      parts = f64x2.add(parts, f64x2.add(partA, partB));
      partSquares = f64x2.add(partSquares, f64x2.add(f64x2.mul(partA, partA), f64x2.mul(partB, partB)));
      runRests = f64x2.add(runRests, f64x2.add(restA, restB));
      restBits = v128.or(restBits, v128.or(restA, restB));
      const crossA = f64x2.mul(restA, f64x2.add(f64x2.add(partA, partA), restA));
      const crossB = f64x2.mul(restB, f64x2.add(f64x2.add(partB, partB), restB));
      runCrosses = f64x2.add(runCrosses, f64x2.add(crossA, crossB));
      at += 32;
    } while (at < runEnd);
    rests = f64x2.add(rests, runRests);
    crosses = f64x2.add(crosses, runCrosses);
  }
  setResult(0, laneSum(parts));
  setResult(1, laneSum(rests));
  setResult(2, laneSum(partSquares));
  setResult(3, laneSum(crosses));
  setResult(4, v128.any_true(f64x2.abs(restBits)) ? 1 : 0);
}
