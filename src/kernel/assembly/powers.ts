import { laneSum, pinned, setResult, sumError, sumOfParts } from "./_lanes";

/** Each power's small sum and its compensation are kept here, past the block. */
const SMALL_SUMS: usize = 2048 * 8;
/** And so are the running sums that start at the anchors. */
const ANCHORED_SUMS: usize = SMALL_SUMS + 160;

export function farthest(count: usize, centre: f64): f64 {
  const centres = f64x2.splat(centre);
  let a = f64x2.splat(0);
  let b = a;
  for (let at: usize = 0; at < count << 3; at += 32) {
    a = f64x2.pmax(a, f64x2.abs(f64x2.sub(v128.load(at), centres)));
    b = f64x2.pmax(b, f64x2.abs(f64x2.sub(v128.load(at, 16), centres)));
  }
  const both = f64x2.pmax(a, b);
  return max<f64>(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}

function addRun(power: usize, run: v128): void {
  const at = SMALL_SUMS + (power << 5);
  const sum = v128.load(at);
  const next = f64x2.add(sum, run);
  v128.store(at, next);
  v128.store(at, f64x2.add(v128.load(at, 16), sumError(sum, run, next)), 16);
}

/** Gives what the anchor's grid cuts off. */
function addAnchored(power: usize, run: v128): v128 {
  const at = ANCHORED_SUMS + (power << 4);
  const sum = v128.load(at);
  const next = f64x2.add(sum, run);
  v128.store(at, next);
  return f64x2.sub(run, f64x2.sub(next, sum));
}

function finish(power: usize, exact: f64): void {
  const at = SMALL_SUMS + (power << 5);
  setResult(2 * power - 2, exact);
  setResult(2 * power - 1, laneSum(v128.load(at)) + laneSum(v128.load(at, 16)));
}

export function powers(count: usize, anchor: f64, shift: f64, step: f64, order: i32): i32 {
  const anchors = f64x2.splat(anchor);
  const shifts = f64x2.splat(shift);
  const two = pinned(reinterpret<i64>(2.0));
  const zero = f64x2.splat(0);
  const squareAnchor = f64x2.splat(2.2667359117774297e23 * step * step);
  const cubeAnchor = f64x2.splat(4.642275147320176e26 * step * step * step);
  const fourthAnchor = f64x2.splat(1.5576890575604483e34 * step * step * step * step);
  let partBits = zero;
  let squares = squareAnchor;
  v128.store(ANCHORED_SUMS + 48, cubeAnchor);
  v128.store(ANCHORED_SUMS + 64, fourthAnchor);
  for (let at = SMALL_SUMS; at < SMALL_SUMS + 160; at += 16) v128.store(at, zero);
  const end = count << 3;
  for (let at: usize = 0; at < end; ) {
    let rests = zero;
    let squareRests = zero;
    let runCubes = zero;
    let cubeRests = zero;
    let runFourths = zero;
    let fourthRests = zero;
    const runEnd = min<usize>(at + 128, end);
    do {
      const x = v128.load(at);
      const anchored = f64x2.add(x, shifts);
      const part = f64x2.sub(anchored, anchors);
      const rest = f64x2.sub(x, f64x2.sub(anchored, shifts));
      const whole = f64x2.add(part, rest);
      partBits = i64x2.add(partBits, anchored);
      rests = f64x2.add(rests, rest);

      const partSquare = f64x2.mul(part, part);
      const nextSquares = f64x2.add(squares, partSquare);
      const square = f64x2.sub(nextSquares, squares);
      const squareRest = f64x2.add(f64x2.sub(partSquare, square), f64x2.mul(rest, f64x2.add(whole, part)));
      squares = nextSquares;
      squareRests = f64x2.add(squareRests, squareRest);

      // Eight products of 50 bits add up exactly.
      runCubes = f64x2.add(runCubes, f64x2.mul(square, part));
      cubeRests = f64x2.add(cubeRests, f64x2.add(f64x2.mul(square, rest), f64x2.mul(squareRest, whole)));
      if (order > 3) {
        runFourths = f64x2.add(runFourths, f64x2.mul(square, square));
        fourthRests = f64x2.add(fourthRests, f64x2.mul(squareRest, f64x2.add(f64x2.mul(square, two), squareRest)));
      }
      at += 16;
    } while (at < runEnd);
    addRun(1, rests);
    addRun(2, squareRests);
    addRun(3, f64x2.add(cubeRests, addAnchored(3, runCubes)));
    if (order > 3) addRun(4, f64x2.add(fourthRests, addAnchored(4, runFourths)));
  }
  finish(1, sumOfParts(partBits, (count + 1) & ~1, anchor));
  finish(2, laneSum(f64x2.sub(squares, squareAnchor)));
  finish(3, laneSum(f64x2.sub(v128.load(ANCHORED_SUMS + 48), cubeAnchor)));
  finish(4, laneSum(f64x2.sub(v128.load(ANCHORED_SUMS + 64), fourthAnchor)));
  // 11 in its making, 7 in its run, and 3 among the runs and the lanes.
  return 22;
}
