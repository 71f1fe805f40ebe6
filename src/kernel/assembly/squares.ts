import { laneSum, pinned, setResult, sumOfParts } from "./_lanes";

const RESTS: usize = 2048 * 8;

export function squares(start: usize, count: usize, anchor: f64, shift: f64, keeps: bool): void {
  // Doubling by multiplication spares the adders, which are what this loop waits for.
  const two = pinned(reinterpret<i64>(2.0));
  const anchors = f64x2.splat(anchor);
  const shifts = f64x2.splat(shift);
  const zero = f64x2.splat(0);
  let partBits = zero;
  let partSquares = zero;
  let rests = zero;
  let crosses = zero;
  let restBits = zero;
  const end = (start + count) << 3;
  for (let at = start << 3; at < end; ) {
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
      partBits = i64x2.add(partBits, i64x2.add(anchoredA, anchoredB));
      partSquares = f64x2.add(partSquares, f64x2.add(f64x2.mul(partA, partA), f64x2.mul(partB, partB)));
      runRests = f64x2.add(runRests, f64x2.add(restA, restB));
      restBits = v128.or(restBits, v128.or(restA, restB));
      const crossA = f64x2.mul(restA, f64x2.add(f64x2.mul(partA, two), restA));
      const crossB = f64x2.mul(restB, f64x2.add(f64x2.mul(partB, two), restB));
      runCrosses = f64x2.add(runCrosses, f64x2.add(crossA, crossB));
      if (keeps) {
        v128.store(at, partA);
        v128.store(at, partB, 16);
        v128.store(at, restA, RESTS);
        v128.store(at, restB, RESTS + 16);
      }
      at += 32;
    } while (at < runEnd);
    rests = f64x2.add(rests, runRests);
    crosses = f64x2.add(crosses, runCrosses);
  }
  setResult(0, sumOfParts(partBits, (count + 3) & ~3, anchor));
  setResult(1, laneSum(rests));
  setResult(2, laneSum(partSquares));
  setResult(3, laneSum(crosses));
  // 2 in its making, 33 in its run, 16 among the runs and 1 between the lanes.
  setResult(4, v128.any_true(f64x2.abs(restBits)) ? 52 : 0);
}
