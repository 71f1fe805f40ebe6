// Shared by the kernels, which are AssemblyScript. Each has a twin of the same name in the folder above, which
// documents it. Addresses here are in bytes.

const RESULTS: usize = 8184 * 8;
const SPARE: usize = 8191 * 8;

export function setResult(index: usize, value: f64): void {
  store<f64>(RESULTS + (index << 3), value);
}

export function laneSum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** A constant that the engine cannot see through, so that it stays in a register instead of being rebuilt in a loop. */
export function pinned(bits: i64): v128 {
  store<i64>(SPARE, bits);
  return v128.load_splat<i64>(SPARE);
}

/** Cuts a lane to its first 26 significant bits, and a subnormal one to fewer. */
export function upperHalfMask(): v128 {
  return pinned(-134217728);
}

export function sumError(a: v128, b: v128, sum: v128): v128 {
  const partOfB = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, partOfB)), f64x2.sub(b, partOfB));
}

/** Sets two results to the high and low parts of the sum of all four lanes. */
export function setSum(index: usize, high: v128, low: v128): void {
  const swapped = v128.shuffle<f64>(high, high, 1, 0);
  const total = f64x2.add(high, swapped);
  setResult(index, f64x2.extract_lane(total, 0));
  setResult(index + 1, f64x2.extract_lane(sumError(high, swapped, total), 0) + laneSum(low));
}

export function leastLane(lanes: v128): f64 {
  return min<f64>(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

/**
 * The sum of the distances of `count` numbers from an anchor whose binade they lie in, given the sum of their bits.
 * Adding integers spares the adders for doubles, which are what the loops wait for.
 */
export function sumOfParts(bits: v128, count: usize, anchor: f64): f64 {
  const steps = i64x2.extract_lane(bits, 0) + i64x2.extract_lane(bits, 1) - <i64>count * reinterpret<i64>(anchor);
  return <f64>steps * (anchor / 6755399441055744.0);
}
