import { pinned, setResult, upperHalfMask } from "./_lanes";

export function multiply(count: usize): void {
  const mask = upperHalfMask();
  const fraction = pinned(((<i64>1) << 52) - 1);
  const one = pinned(reinterpret<i64>(1.0));
  let highA = one;
  let highB = highA;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let exponents = lowA;
  for (let at: usize = 0; at < count << 3; at += 32) {
    exponents = i64x2.add(exponents, i64x2.add(i64x2.shr_u(v128.load(at), 52), i64x2.shr_u(v128.load(at, 16), 52)));
    const a = v128.or(v128.and(v128.load(at), fraction), one);
    const b = v128.or(v128.and(v128.load(at, 16), fraction), one);
    const productA = f64x2.mul(highA, v128.and(a, mask));
    const productB = f64x2.mul(highB, v128.and(b, mask));
    const crossA = f64x2.add(f64x2.mul(highA, f64x2.sub(a, v128.and(a, mask))), f64x2.mul(lowA, a));
    const crossB = f64x2.add(f64x2.mul(highB, f64x2.sub(b, v128.and(b, mask))), f64x2.mul(lowB, b));
    highA = v128.and(f64x2.add(productA, crossA), mask);
    highB = v128.and(f64x2.add(productB, crossB), mask);
    lowA = f64x2.add(f64x2.sub(productA, highA), crossA);
    lowB = f64x2.add(f64x2.sub(productB, highB), crossB);
  }
  v128.store(0, highA);
  v128.store(16, highB);
  v128.store(32, lowA);
  v128.store(48, lowB);
  setResult(0, <f64>(i64x2.extract_lane(exponents, 0) + i64x2.extract_lane(exponents, 1) - 1023 * <i64>count));
}
