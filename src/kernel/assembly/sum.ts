import { laneSum, pinned, setResult } from "./_lanes";

/** The upper words of four doubles. Magnitudes order as their bits do, and these hold the exponents. */
function upperWords(a: v128, b: v128): v128 {
  return v128.shuffle<i32>(a, b, 1, 3, 5, 7);
}

function greatestLane(lanes: v128): u32 {
  const pairs = i32x4.max_u(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  return max<u32>(i32x4.extract_lane(pairs, 0), i32x4.extract_lane(pairs, 1));
}

export function sum(count: usize, anchor: f64): i32 {
  const start = f64x2.splat(anchor);
  let highA = start;
  let highB = start;
  let lows = f64x2.splat(0);
  let largest = lows;
  for (let at: usize = 0; at < count << 3; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    largest = i32x4.max_u(largest, i32x4.max_u(i32x4.shl(upperWords(a, b), 1), i32x4.shl(upperWords(c, d), 1)));
    const withA = f64x2.add(highA, a);
    const withB = f64x2.add(highB, b);
    const restsAB = f64x2.add(f64x2.sub(a, f64x2.sub(withA, highA)), f64x2.sub(b, f64x2.sub(withB, highB)));
    highA = f64x2.add(withA, c);
    highB = f64x2.add(withB, d);
    const restsCD = f64x2.add(f64x2.sub(c, f64x2.sub(highA, withA)), f64x2.sub(d, f64x2.sub(highB, withB)));
    lows = f64x2.add(lows, f64x2.add(restsAB, restsCD));
  }
  setResult(0, laneSum(f64x2.add(f64x2.sub(highA, start), f64x2.sub(highB, start))));
  setResult(1, laneSum(lows));
  return (greatestLane(largest) >>> 21) - 1023;
}

export function bottom(count: usize): i32 {
  // Negating the bits reverses the order of the magnitudes, and leaves zero below them all.
  const zero = pinned(0);
  let negated = zero;
  for (let at: usize = 0; at < count << 3; at += 32) {
    const a = i64x2.sub(zero, i64x2.shl(v128.load(at), 1));
    const b = i64x2.sub(zero, i64x2.shl(v128.load(at, 16), 1));
    negated = i32x4.max_u(negated, upperWords(a, b));
  }
  return (~greatestLane(negated) >>> 21) - 1023;
}
