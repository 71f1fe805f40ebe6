import { pinned, setResult, upperHalfMask } from "./_lanes";

export function multiply(count: usize): i32 {
  const mask = upperHalfMask();
  const fraction = pinned(((<i64>1) << 52) - 1);
  const one = pinned(reinterpret<i64>(1.0));
  let highA = one;
  let highB = highA;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let exponents = lowA;
  let greatest = lowA;
  let least = i32x4.splat(1);
  const end = count << 3;
  let at: usize = 0;
  while (at < end) {
    // The high parts do not wait for the low ones, which are folded into them every 8 steps.
    const runEnd = min<usize>(at + 256, end);
    do {
      // With its sign bit, so that a negative value's is above 2047.
      const fields = i32x4.shr_u(v128.shuffle<i32>(v128.load(at), v128.load(at, 16), 1, 3, 5, 7), 20);
      exponents = i32x4.add(exponents, fields);
      least = i32x4.min_u(least, fields);
      greatest = i32x4.max_u(greatest, fields);
      const a = v128.or(v128.and(v128.load(at), fraction), one);
      const b = v128.or(v128.and(v128.load(at, 16), fraction), one);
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
    lowA = f64x2.add(f64x2.sub(highA, foldedA), lowA);
    lowB = f64x2.add(f64x2.sub(highB, foldedB), lowB);
    highA = foldedA;
    highB = foldedB;
  }
  v128.store(0, highA);
  v128.store(16, highB);
  v128.store(32, lowA);
  v128.store(48, lowB);
  const pairs = i32x4.add(exponents, v128.shuffle<i32>(exponents, exponents, 2, 3, 0, 1));
  setResult(0, <f64>(i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1) - 1023 * <i32>(at >> 3)));
  return i32x4.all_true(least) && i32x4.all_true(i32x4.lt_u(greatest, i32x4.splat(2047))) ? 4 : 0;
}
