import { pinned, setResult, upperHalfMask } from "./_lanes";

/** The upper words of 2^-100 and 2^100. Eight values between them multiply with no overflow or underflow. */
const LEAST: i32 = 923 << 20;
const GREATEST: i32 = 1123 << 20;

export function multiply(count: usize): i32 {
  const mask = upperHalfMask();
  let highA = pinned(reinterpret<i64>(1.0));
  let highB = highA;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let exponents = lowA;
  let least = i32x4.splat(LEAST);
  let greatest = least;
  const end = count << 3;
  for (let at: usize = 0; at < end; ) {
    // The high parts do not wait for the low ones, which are folded into them after each run.
    const runEnd = min<usize>(at + 256, end);
    do {
      const a = v128.load(at);
      const b = v128.load(at, 16);
      const upperWords = v128.shuffle<i32>(a, b, 1, 3, 5, 7);
      least = i32x4.min_s(least, upperWords);
      greatest = i32x4.max_s(greatest, upperWords);
      const productA = f64x2.mul(highA, v128.and(a, mask));
      const productB = f64x2.mul(highB, v128.and(b, mask));
      const crossA = f64x2.mul(highA, f64x2.sub(a, v128.and(a, mask)));
      const crossB = f64x2.mul(highB, f64x2.sub(b, v128.and(b, mask)));
      highA = v128.and(productA, mask);
      highB = v128.and(productB, mask);
      lowA = f64x2.add(f64x2.mul(lowA, a), f64x2.add(f64x2.sub(productA, highA), crossA));
      lowB = f64x2.add(f64x2.mul(lowB, b), f64x2.add(f64x2.sub(productB, highB), crossB));
      at += 32;
    } while (at < runEnd);
    const foldedA = v128.and(f64x2.add(highA, lowA), mask);
    const foldedB = v128.and(f64x2.add(highB, lowB), mask);
    const exponentA = i64x2.sub(i64x2.shr_u(foldedA, 52), i64x2.splat(1023));
    const exponentB = i64x2.sub(i64x2.shr_u(foldedB, 52), i64x2.splat(1023));
    const scaleA = i64x2.shl(i64x2.sub(i64x2.splat(1023), exponentA), 52);
    const scaleB = i64x2.shl(i64x2.sub(i64x2.splat(1023), exponentB), 52);
    lowA = f64x2.mul(f64x2.add(f64x2.sub(highA, foldedA), lowA), scaleA);
    lowB = f64x2.mul(f64x2.add(f64x2.sub(highB, foldedB), lowB), scaleB);
    highA = f64x2.mul(foldedA, scaleA);
    highB = f64x2.mul(foldedB, scaleB);
    exponents = i64x2.add(exponents, i64x2.add(exponentA, exponentB));
  }
  v128.store(0, highA);
  v128.store(16, highB);
  v128.store(32, lowA);
  v128.store(48, lowB);
  setResult(0, <f64>(i64x2.extract_lane(exponents, 0) + i64x2.extract_lane(exponents, 1)));
  const isOutside = v128.or(i32x4.lt_s(least, i32x4.splat(LEAST)), i32x4.gt_s(greatest, i32x4.splat(GREATEST)));
  return v128.any_true(isOutside) ? 0 : 4;
}
