import { laneSum, pinned, setResult, setSum, sumError, upperHalfMask } from "./_lanes";

const LOW: usize = 1024 * 8;

export function deviations(slot: usize, count: usize, centre: f64): void {
  // Veltkamp's split: the mask would leave a subnormal weight with too few bits in its high part, or none.
  const splitter = pinned(reinterpret<i64>(134217729.0));
  const shift = f64x2.splat(-centre);
  for (let at = slot << 3; at < (slot + count) << 3; at += 16) {
    const x = v128.load(at);
    const rounded = f64x2.add(x, shift);
    const scaled = f64x2.mul(rounded, splitter);
    const high = f64x2.sub(scaled, f64x2.sub(scaled, rounded));
    v128.store(at, high);
    v128.store(at, f64x2.add(f64x2.sub(rounded, high), sumError(x, shift, rounded)), LOW);
  }
}

function crossTerms(a: usize, b: usize): v128 {
  const bLow = v128.load(b, LOW);
  return f64x2.add(f64x2.mul(v128.load(a), bLow), f64x2.mul(v128.load(a, LOW), f64x2.add(v128.load(b), bLow)));
}

export function multiply(a: usize, b: usize, count: usize, target: usize): void {
  const mask = upperHalfMask();
  for (let at: usize = 0; at < count << 3; at += 16) {
    const product = f64x2.mul(v128.load((a << 3) + at), v128.load((b << 3) + at));
    const high = v128.and(product, mask);
    const low = f64x2.add(f64x2.sub(product, high), crossTerms((a << 3) + at, (b << 3) + at));
    v128.store((target << 3) + at, high);
    v128.store((target << 3) + at, low, LOW);
  }
}

export function dot(a: usize, b: usize, count: usize): void {
  let high = f64x2.splat(0);
  let low = high;
  let sizes = high;
  const end = (a + count) << 3;
  let left = a << 3;
  let right = b << 3;
  while (left < end) {
    const runEnd = min<usize>(left + 256, end);
    do {
      const product = f64x2.mul(v128.load(left), v128.load(right));
      const next = f64x2.add(high, product);
      low = f64x2.add(low, f64x2.add(sumError(high, product, next), crossTerms(left, right)));
      high = next;
      sizes = f64x2.add(sizes, f64x2.abs(product));
      left += 16;
      right += 16;
    } while (left < runEnd);
    const folded = f64x2.add(high, low);
    low = sumError(high, low, folded);
    high = folded;
  }
  setSum(0, high, low);
  setResult(2, laneSum(sizes));
}
