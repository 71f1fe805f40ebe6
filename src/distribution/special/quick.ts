// The first pass of cdf and invCdf: one Taylor series each, for moderate sigmas and all but the far tails. Each gives
// the correctly rounded result or NaN. They keep their numbers in locals and their constants inside, where engines
// fold them: through `Estimate` they take half as long again. docs/bounds.md derives the margins.
import { magnitude } from "../../exact/integer.ts";
import { sumError, upperHalf } from "../../kernel/error-free.ts";
import { isModerate } from "./estimate.ts";
import { millsRatio, preciseQuantile, reciprocalDensity, toFixedPoint } from "./precise.ts";
import { guessQuantile } from "./standard.ts";
import { BITS, curve, nearestNode, type Series, TaylorTable, TERMS } from "./taylor.ts";

const view: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The nodes of Φ are the multiples of 1/128 from -9 to 9. Above, it rounds to 1; below, it bends too fast. */
export function cdfIndex(z: number): number {
  return nearestNode(z, 128) + 1152;
}

/** From Φ' = φ and Φ'' = -z Φ'. */
function cdfSeries(index: number): Series {
  const node = index / 128 - 9;
  const z = toFixedPoint(node, BITS);
  // Φ falls to 2^-63, and keeps its precision there.
  const places = BITS + 64n;
  const height = (1n << (places + BITS)) / reciprocalDensity(z, BITS);
  const area = (height * millsRatio(magnitude(z), BITS)) >> BITS;
  const c = [node > 0 ? (1n << places) - area : area, height];
  for (let k = 1; k < TERMS - 1; k++) {
    c.push(-(((z * c[k] * BigInt(k)) >> BITS) + c[k - 1] * BigInt(k - 1)) / BigInt(k * (k + 1)));
  }
  return { node, radius: 1 / 256, coefficients: c, places };
}

/** The nodes of the quantile are the doubles from 1/2 down to 2^-64 with 6 bits of fraction. */
export function quantileIndex(area: number): number {
  // The top word of 1/2 is 0x3fe00000, and nodes lie 2^14 apart in it.
  view.setFloat64(0, area);
  return (0x3fe01fff - view.getInt32(0)) >> 14;
}

function quantileNode(index: number): number {
  view.setInt32(0, 0x3fe00000 - (index << 14));
  view.setInt32(4, 0);
  return view.getFloat64(0);
}

/** As functions of the area Q(z), z and φ obey φ z' = -1 and φ' = z. */
function quantileSeries(index: number): Series {
  const node = quantileNode(index);
  const z = [preciseQuantile(node, guessQuantile(node), BITS)];
  const reciprocal = reciprocalDensity(z[0], BITS);
  const slope = [-reciprocal];
  const density = [0n];
  for (let k = 1; k < TERMS; k++) {
    z.push(slope[k - 1] / BigInt(k));
    density.push(z[k - 1] / BigInt(k));
    let sum = 0n;
    for (let j = 1; j <= k; j++) sum += density[j] * slope[k - j];
    slope.push((-sum * reciprocal) >> (2n * BITS));
  }
  return { node, radius: (quantileNode(index - 1) - node) / 2, coefficients: z, places: BITS };
}

export const cdfTable: TaylorTable = /* @__PURE__ */ new TaylorTable(2305, cdfSeries);
export const quantileTable: TaylorTable = /* @__PURE__ */ new TaylorTable(4033, quantileSeries);

export function quickCdf(x: number, mu: number, sigma: number): number {
  const distance = x - mu;
  const reciprocal = 1 / sigma;
  // A sum with 1.5 * 2^29 is a multiple of 2^-23, so z has exact products with the halves of sigma and of the slope.
  const z = distance * reciprocal + 805306368 - 805306368;
  if (!(Math.abs(z) < 9 && isModerate(sigma))) return NaN;
  const head = upperHalf(sigma);
  const zLow = (distance - z * head - z * (sigma - head) + sumError(x, -mu, distance)) * reciprocal;
  const c = cdfTable.cell(cdfIndex(z));
  const offset = z - c[12];
  const t = offset + zLow;
  const line = c[2] * offset;
  const high = c[0] + line;
  const low = c[0] - high + line + c[1] + (c[2] * zLow + c[3] * t) + curve(c, t);
  // The bound of `TaylorTable.evaluate`, with 2^-70 rounded up.
  const margin = t * t * c[11] + high * 1e-21;
  const rounded = high + (low + margin);
  return rounded === high + (low - margin) ? rounded : NaN;
}

/** For 0 < p < 1. */
export function quickInvCdf(p: number, mu: number, sigma: number): number {
  // The smaller of p and 1 - p, which is exact, by arithmetic: a branch would be mispredicted half the time.
  const above = +(p > 0.5);
  const sign = 2 * above - 1;
  const area = above - sign * p;
  if (!(area > 6e-20 && isModerate(sigma))) return NaN;
  const c = quantileTable.cell(quantileIndex(area));
  const t = area - c[12];
  const head = upperHalf(t);
  const line = c[2] * head;
  const z = upperHalf(c[0] + line);
  const zLow = c[0] - z + line + c[1] + (c[2] * (t - head) + c[3] * t) + curve(c, t);
  const scale = sign * sigma;
  const scaleHead = upperHalf(scale);
  const product = scaleHead * z;
  const high = mu + product;
  const low = sumError(mu, product, high) + (scale - scaleHead) * z + scale * zLow;
  // The last term covers three roundings of the error of `high`.
  const margin = sigma * (t * t * c[11] + z * 1e-21) + Math.abs(high) * 1e-31;
  const rounded = high + (low + margin);
  return rounded === high + (low - margin) ? rounded : NaN;
}
