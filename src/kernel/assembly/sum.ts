import { laneSum, setResult } from "./_lanes";

export function sum(count: usize, anchor: f64): void {
  const start = f64x2.splat(anchor);
  const allOnes = i64x2.splat(-1);
  const noSign = i64x2.shr_u(allOnes, 1);
  let highA = start;
  let highB = start;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  // Magnitudes order as their bits do, and the upper word holds the exponent. Subtracting 1 sends zero to the top.
  let largest = lowA;
  let smallest = allOnes;
  for (let at: usize = 0; at < count << 3; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const withA = f64x2.add(highA, a);
    const withB = f64x2.add(highB, b);
    const restA = f64x2.sub(a, f64x2.sub(withA, highA));
    const restB = f64x2.sub(b, f64x2.sub(withB, highB));
    highA = f64x2.add(withA, c);
    highB = f64x2.add(withB, d);
    lowA = f64x2.add(lowA, f64x2.add(restA, f64x2.sub(c, f64x2.sub(highA, withA))));
    lowB = f64x2.add(lowB, f64x2.add(restB, f64x2.sub(d, f64x2.sub(highB, withB))));
    const sizeA = v128.and(a, noSign);
    const sizeB = v128.and(b, noSign);
    largest = i32x4.max_u(largest, i32x4.max_u(sizeA, sizeB));
    smallest = i32x4.min_u(smallest, i32x4.min_u(i64x2.add(sizeA, allOnes), i64x2.add(sizeB, allOnes)));
    const sizeC = v128.and(c, noSign);
    const sizeD = v128.and(d, noSign);
    largest = i32x4.max_u(largest, i32x4.max_u(sizeC, sizeD));
    smallest = i32x4.min_u(smallest, i32x4.min_u(i64x2.add(sizeC, allOnes), i64x2.add(sizeD, allOnes)));
  }
  setResult(0, laneSum(f64x2.add(f64x2.sub(highA, start), f64x2.sub(highB, start))));
  setResult(1, laneSum(f64x2.add(lowA, lowB)));
  setResult(2, <f64>(max<u32>(i32x4.extract_lane(largest, 1), i32x4.extract_lane(largest, 3)) >>> 20) - 1023);
  setResult(3, <f64>(min<u32>(i32x4.extract_lane(smallest, 1), i32x4.extract_lane(smallest, 3)) >>> 20) - 1023);
}
