// Exact sums of products of doubles, of any size. Mantissas are multiplied in 18-bit limbs, and each column of the
// long multiplication is added to the bin of its bit position. Only the bins are ever turned into BigInts.
import { dyadic, type Rational, rational } from "./rational.ts";

const LIMB_BITS = 18;
const LIMB = 262144;
/** A column is below 3 * 2^36, so this many of them add up exactly in a double. */
const BATCH = 32768;
const MOST_FACTORS = 4;
/** A double is its integer mantissa times 2^(position - 1075). */
const BIAS = 1075;
const NOT_FINITE = 2047;

interface Workspace {
  readonly bins: Float64Array;
  readonly limbs: Int32Array;
}
let workspace: Workspace | undefined;
const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The lowest and highest position that a batch used, or undefined if it met a value that is not finite. */
type Reach = [lowest: number, highest: number] | undefined;

function upperWord(x: number): number {
  view.setFloat64(0, x, true);
  return view.getInt32(4, true);
}

/** Of the double last given to `upperWord`. */
function lowerWord(): number {
  return view.getInt32(0, true);
}

/** Subnormals have no hidden bit, and share the position of the smallest normals. */
function positionOf(upper: number): number {
  return (upper >>> 20) & 0x7ff || 1;
}

function topLimb(upper: number): number {
  return ((upper & 0xfffff) | (upper & 0x7ff00000 ? 0x100000 : 0)) >>> 4;
}

function middleLimb(upper: number, lower: number): number {
  return ((upper & 15) << 14) | (lower >>> LIMB_BITS);
}

function binPairs(bins: Float64Array, x: Float64Array, y: Float64Array | undefined, start: number, end: number): Reach {
  let lowest = 2 * NOT_FINITE;
  let highest = 0;
  for (let i = start; i < end; i++) {
    const xUpper = upperWord(x[i]);
    const xLower = lowerWord();
    const yUpper = upperWord(y ? y[i] : 1);
    const yLower = lowerWord();
    if (positionOf(xUpper) === NOT_FINITE || positionOf(yUpper) === NOT_FINITE) return undefined;
    const at = positionOf(xUpper) + positionOf(yUpper);
    const sign = ((xUpper ^ yUpper) >> 31) | 1;
    const x0 = sign * (xLower & (LIMB - 1));
    const x1 = sign * middleLimb(xUpper, xLower);
    const x2 = sign * topLimb(xUpper);
    const y0 = yLower & (LIMB - 1);
    const y1 = middleLimb(yUpper, yLower);
    const y2 = topLimb(yUpper);
    bins[at] += x0 * y0;
    bins[at + LIMB_BITS] += x0 * y1 + x1 * y0;
    bins[at + 2 * LIMB_BITS] += x0 * y2 + x1 * y1 + x2 * y0;
    bins[at + 3 * LIMB_BITS] += x1 * y2 + x2 * y1;
    bins[at + 4 * LIMB_BITS] += x2 * y2;
    if (at < lowest) lowest = at;
    if (at > highest) highest = at;
  }
  return [lowest, highest];
}

function binProducts({ bins, limbs }: Workspace, factors: readonly Float64Array[], start: number, end: number): Reach {
  let lowest = MOST_FACTORS * NOT_FINITE;
  let highest = 0;
  for (let i = start; i < end; i++) {
    let at = 0;
    let signs = 0;
    let length = 1;
    limbs[0] = 1;
    for (let factor = 0; factor < factors.length; factor++) {
      const upper = upperWord(factors[factor][i]);
      const lower = lowerWord();
      if (positionOf(upper) === NOT_FINITE) return undefined;
      at += positionOf(upper);
      signs ^= upper;
      const bottom = lower & (LIMB - 1);
      const middle = middleLimb(upper, lower);
      const top = topLimb(upper);
      const isLast = factor === factors.length - 1;
      const columns = factor ? length + 3 : 3;
      for (let k = 0, before = 0, earlier = 0, carry = 0; k < columns; k++) {
        const limb = k < length ? limbs[k] : 0;
        const column = limb * bottom + before * middle + earlier * top + carry;
        earlier = before;
        before = limb;
        if (isLast) bins[at + k * LIMB_BITS] += ((signs >> 31) | 1) * column;
        else {
          carry = Math.floor(column / LIMB);
          limbs[k] = column - carry * LIMB;
        }
      }
      length = columns;
    }
    if (at < lowest) lowest = at;
    if (at > highest) highest = at;
  }
  return [lowest, highest];
}

/** Empties the bins from `lowest` to `highest`, and gives their total in units of the lowest. */
function drain(bins: Float64Array, lowest: number, highest: number): [total: bigint, position: number] {
  let total = 0n;
  let position = highest;
  for (let at = highest; at >= lowest; at--) {
    if (bins[at] === 0) continue;
    total = (total << BigInt(position - at)) + BigInt(bins[at]);
    position = at;
    bins[at] = 0;
  }
  return [total, position];
}

/** What IEEE 754 makes of the products that are not finite. */
function sumOfOverflows(factors: readonly Float64Array[]): Rational {
  let total = 0;
  for (let i = 0; i < factors[0].length; i++) {
    let product = 1;
    for (const { [i]: x } of factors) product *= Number.isFinite(x) ? Math.sign(x) : x;
    total += Number.isFinite(product) ? 0 : product;
  }
  return rational(total);
}

/** Σ factors[0][i] * factors[1][i] * …, exactly, for one to four factors of the same length. */
export function productSum(factors: readonly Float64Array[]): Rational {
  workspace ??= {
    bins: new Float64Array(MOST_FACTORS * (NOT_FINITE + 3 * LIMB_BITS)),
    limbs: new Int32Array(3 * MOST_FACTORS),
  };
  const { bins } = workspace;
  const [x, y] = factors;
  const order = Math.max(2, factors.length);
  let total = rational(0);
  for (let start = 0; start < x.length; start += BATCH) {
    const end = Math.min(start + BATCH, x.length);
    const reach = order === 2 ? binPairs(bins, x, y, start, end) : binProducts(workspace, factors, start, end);
    if (!reach) {
      bins.fill(0);
      return sumOfOverflows(factors);
    }
    const [integer, position] = drain(bins, reach[0], reach[1] + (3 * order - 1) * LIMB_BITS);
    if (integer) total = total.plus(dyadic(integer, position - order * BIAS));
  }
  return total;
}
