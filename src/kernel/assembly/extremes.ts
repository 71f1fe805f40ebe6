import { setResult } from "./_lanes";

export function extremes(count: usize): void {
  let least = v128.load(0);
  let greatest = least;
  let unordered = i64x2.splat(0);
  for (let at: usize = 0; at < count << 3; at += 64) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    least = f64x2.pmin(least, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)));
    greatest = f64x2.pmax(greatest, f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d)));
    unordered = v128.or(unordered, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
    unordered = v128.or(unordered, v128.or(f64x2.ne(c, c), f64x2.ne(d, d)));
  }
  const hasNaN = v128.any_true(unordered);
  setResult(0, hasNaN ? NaN : min<f64>(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  setResult(1, max<f64>(f64x2.extract_lane(greatest, 0), f64x2.extract_lane(greatest, 1)));
}
