import { setResult } from "./_lanes";

const KEPT: usize = 2048 * 8;

/** Eight comparisons' results as 16-bit lanes. */
function narrow(a: v128, b: v128, c: v128, d: v128): v128 {
  return i16x8.narrow_i32x4_s(i16x8.narrow_i32x4_s(a, b), i16x8.narrow_i32x4_s(c, d));
}

function eightBelow(at: usize, bound: v128): v128 {
  return narrow(
    f64x2.lt(v128.load(at), bound),
    f64x2.lt(v128.load(at, 16), bound),
    f64x2.lt(v128.load(at, 32), bound),
    f64x2.lt(v128.load(at, 48), bound),
  );
}

function eightAbove(at: usize, bound: v128): v128 {
  return narrow(
    f64x2.gt(v128.load(at), bound),
    f64x2.gt(v128.load(at, 16), bound),
    f64x2.gt(v128.load(at, 32), bound),
    f64x2.gt(v128.load(at, 48), bound),
  );
}

function eightEqual(at: usize, bound: v128): v128 {
  return narrow(
    f64x2.eq(v128.load(at), bound),
    f64x2.eq(v128.load(at, 16), bound),
    f64x2.eq(v128.load(at, 32), bound),
    f64x2.eq(v128.load(at, 48), bound),
  );
}

function bitsOf(first: v128, second: v128): u64 {
  return <u64>i8x16.bitmask(i8x16.narrow_i16x8_s(first, second));
}

function keepFirst(start: usize, wanted: u64, to: usize): u64 {
  store<u64>(to, load<u64>(start + ((<usize>ctz(wanted)) << 3)));
  return wanted & (wanted - 1);
}

export function bracket(count: usize, low: f64, high: f64, countsLow: bool, countsHigh: bool): usize {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  let below: u64 = 0;
  let atLow: u64 = 0;
  let atHigh: u64 = 0;
  let kept = KEPT;
  for (let start: usize = 0; start < count << 3; start += 512) {
    // One bit a value, so that there is one unpredictable branch for 64 values rather than one for each.
    let outside: u64 = 0;
    for (let shift: u64 = 0; shift < 64; shift += 16) {
      const at = start + ((<usize>shift) << 3);
      let bits = bitsOf(eightBelow(at, lows), eightBelow(at + 64, lows));
      below += popcnt(bits);
      bits |= bitsOf(eightAbove(at, highs), eightAbove(at + 64, highs));
      if (countsLow) {
        const equal = bitsOf(eightEqual(at, lows), eightEqual(at + 64, lows));
        atLow += popcnt(equal);
        bits |= equal;
      }
      if (countsHigh) {
        const equal = bitsOf(eightEqual(at, highs), eightEqual(at + 64, highs));
        atHigh += popcnt(equal);
        bits |= equal;
      }
      outside |= bits << shift;
    }
    let inside = ~outside;
    let to = kept;
    kept += (<usize>popcnt(inside)) << 3;
    // Four at a time, wanted or not, since most runs have no more and the loop's end is then predictable.
    do {
      inside = keepFirst(start, inside, to);
      inside = keepFirst(start, inside, to + 8);
      inside = keepFirst(start, inside, to + 16);
      inside = keepFirst(start, inside, to + 24);
      to += 32;
    } while (inside);
  }
  setResult(0, <f64>below);
  setResult(1, <f64>atLow);
  setResult(2, <f64>atHigh);
  return (kept - KEPT) >> 3;
}

export function excesses(count: usize, low: f64, high: f64): void {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  for (let at: usize = 0; at < count << 3; at += 16) {
    const x = v128.load(at);
    v128.store(at, f64x2.pmax(f64x2.sub(lows, x), f64x2.sub(x, highs)));
  }
}
