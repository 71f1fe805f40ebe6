import { pinned } from "./_lanes";

export function multiples(start: usize, count: usize, factor: f64): bool {
  const factors = f64x2.splat(factor);
  const limit = pinned(reinterpret<i64>(1e15));
  let allFit = i32x4.splat(-1);
  for (let at = start << 3; at < (start + count) << 3; at += 16) {
    const x = v128.load(at);
    const multiple = f64x2.nearest(f64x2.mul(x, factors));
    const fits = v128.and(f64x2.eq(f64x2.div(multiple, factors), x), f64x2.lt(f64x2.abs(multiple), limit));
    allFit = v128.and(allFit, fits);
    v128.store(at, multiple);
  }
  return i32x4.all_true(allFit);
}
