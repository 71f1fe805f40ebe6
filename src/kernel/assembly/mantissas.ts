import { setResult, upperHalf } from "./_lanes";

function mantissa(x: v128): v128 {
  const one = f64x2.splat(1);
  return v128.or(v128.andnot(x, f64x2.splat(Infinity)), one);
}

export function multiply(count: usize): void {
  let highA = f64x2.splat(1);
  let highB = highA;
  let lowA = f64x2.splat(0);
  let lowB = lowA;
  let exponents = lowA;
  for (let at: usize = 0; at < count << 3; at += 32) {
    exponents = i64x2.add(exponents, i64x2.add(i64x2.shr_u(v128.load(at), 52), i64x2.shr_u(v128.load(at, 16), 52)));
    const a = mantissa(v128.load(at));
    const b = mantissa(v128.load(at, 16));
    const productA = f64x2.mul(highA, upperHalf(a));
    const productB = f64x2.mul(highB, upperHalf(b));
    const crossA = f64x2.add(f64x2.mul(highA, f64x2.sub(a, upperHalf(a))), f64x2.mul(lowA, a));
    const crossB = f64x2.add(f64x2.mul(highB, f64x2.sub(b, upperHalf(b))), f64x2.mul(lowB, b));
    highA = upperHalf(f64x2.add(productA, crossA));
    highB = upperHalf(f64x2.add(productB, crossB));
    lowA = f64x2.add(f64x2.sub(productA, highA), crossA);
    lowB = f64x2.add(f64x2.sub(productB, highB), crossB);
  }
  v128.store(0, highA);
  v128.store(16, highB);
  v128.store(32, lowA);
  v128.store(48, lowB);
  setResult(0, <f64>(i64x2.extract_lane(exponents, 0) + i64x2.extract_lane(exponents, 1) - 1023 * <i64>count));
}
