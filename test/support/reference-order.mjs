// Order statistics by sorting everything, and counts by counting.
import { absolute, exact, Ratio, Root, signOf } from "./exact.mjs";
import { need, pearson, remembered, scaled, total, weighted } from "./reference-moments.mjs";
import { simplest } from "./rounding.mjs";

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const clamp = (x, low, high) => [low, x, high].sort(ascending)[1];
const middleOf = (a, b) => a.plus(b).over(2n);

const sorted = remembered((data) => scaled(data).integers.toSorted(ascending));

/** Data in order: `at(k)` is the k-th least value, from 1, and the nearest end for a k beyond them. */
function ordered(integers, scale) {
  need(integers.length > 0);
  const n = BigInt(integers.length);
  return { n, at: (k) => new Ratio(integers[Number(clamp(k, 1n, n)) - 1], scale) };
}

const inOrder = (data) => ordered(sorted(data), scaled(data).scale);

/** The same, as if each value were repeated by its weight, with the weights scaled to integers. */
function repeatedInOrder(data, weights) {
  const { integers, scale, counts, count } = weighted(data, weights);
  const entries = integers.map((x, i) => [x, counts[i]]).sort((a, b) => ascending(a[0], b[0]));
  const at = (k) => {
    let seen = 0n;
    for (const [x, w] of entries) {
      seen += w;
      if (seen >= k || seen === count) return new Ratio(x, scale);
    }
  };
  return { n: count, at };
}

const along = ({ at }, j, position) =>
  at(j + 1n)
    .minus(at(j))
    .times(position.minus(j))
    .plus(at(j));

export const METHODS = [
  "inverted_cdf",
  "averaged_inverted_cdf",
  "closest_observation",
  "interpolated_inverted_cdf",
  "hazen",
  "weibull",
  "linear",
  "median_unbiased",
  "normal_unbiased",
];

/** NumPy's choices between the two values that the linear method lies between. */
export const NEIGHBOUR_METHODS = ["lower", "higher", "nearest", "midpoint"];

function neighbour(order, p, method) {
  const index = p.times(order.n - 1n);
  const below = index.floor();
  const [lower, higher] = [order.at(below + 1n), order.at(index.compare(below) === 0 ? below + 1n : below + 2n)];
  const side = index.minus(below).compare(0.5) || (below % 2n === 0n ? -1 : 1);
  return { lower, higher, nearest: side < 0 ? lower : higher, midpoint: middleOf(lower, higher) }[method];
}

const methodNumber = (method = 7) => (typeof method === "number" ? method : METHODS.indexOf(method) + 1);

/** Hyndman and Fan's m: the quantile lies at position n p + m. */
const OFFSETS = {
  1: () => 0n,
  2: () => 0n,
  3: () => -0.5,
  4: () => 0n,
  5: () => 0.5,
  6: (p) => p,
  7: (p) => exact(1n).minus(p),
  8: (p) => p.plus(1n).over(3n),
  9: (p) => p.over(4n).plus(0.375),
};

function hyndmanFan(order, p, method) {
  const position = p.times(order.n).plus(OFFSETS[method](p));
  const j = position.floor();
  const whole = position.compare(j) === 0;
  if (method === 1) return order.at(whole ? j : j + 1n);
  if (method === 2) return whole ? middleOf(order.at(j), order.at(j + 1n)) : order.at(j + 1n);
  if (method === 3) return order.at(whole && j % 2n === 0n ? j : j + 1n);
  return along(order, j, position);
}

function quantileOutOf(whole, data, p, { method, weights } = {}) {
  const number = methodNumber(method);
  need(!weights || number === 1 || number === 2 || scaled(weights).scale === 1n);
  const order = weights ? repeatedInOrder(data, weights) : inOrder(data);
  const one = (share) => (number ? hyndmanFan : neighbour)(order, simplest(share).over(whole), number || method);
  return Array.isArray(p) ? p.map(one) : one(p);
}

const middle = (order) => hyndmanFan(order, exact(0.5), 2);

export const quantile = (data, p, options) => quantileOutOf(1n, data, p, options);
export const percentile = (data, percent, options) => quantileOutOf(100n, data, percent, options);
export const median = (data, { weights } = {}) => middle(weights ? repeatedInOrder(data, weights) : inOrder(data));
export const medianLow = (data) => inOrder(data).at(BigInt((data.length + 1) >> 1));
export const medianHigh = (data) => inOrder(data).at(BigInt((data.length >> 1) + 1));
export const min = (data) => inOrder(data).at(1n);
export const max = (data) => inOrder(data).at(BigInt(data.length));

/** Where the data hold both zeros, the place of the one that `min` or `max` prefers. */
function placeOf(data, extreme, zero) {
  const preferred = extreme.sign === 0 ? data.findIndex((x) => Object.is(x, zero)) : -1;
  return preferred >= 0 && data.some((x) => Object.is(x, -0)) ? preferred : scaled(data).integers.indexOf(extreme.top);
}

export const minIndex = (data) => placeOf(data, min(data), -0);
export const maxIndex = (data) => placeOf(data, max(data), 0);
export const range = (data) => max(data).minus(min(data));

export function quantiles(data, { n = 4, method = "exclusive" } = {}) {
  const order = inOrder(data);
  return Array.from({ length: n - 1 }, (_, i) => {
    const p = new Ratio(BigInt(i + 1), BigInt(n));
    if (method === "inclusive" || order.n === 1n) return hyndmanFan(order, p, 7);
    const position = p.times(order.n + 1n);
    return along(order, clamp(position.floor(), 1n, order.n - 1n), position);
  });
}

export function quartiles(data, { method } = {}) {
  if (method !== "tukey" && method !== "moore_mccabe") return quantile(data, [0.25, 0.5, 0.75], { method });
  const size = method === "tukey" ? Math.ceil(data.length / 2) : Math.max(1, Math.floor(data.length / 2));
  const parts = [sorted(data).slice(0, size), sorted(data), sorted(data).slice(-size)];
  return parts.map((part) => middle(ordered(part, scaled(data).scale)));
}

export function iqr(data, options) {
  const [q1, , q3] = quartiles(data, options);
  return q3.minus(q1);
}

export function outliers(data, { k = 1.5, method } = {}) {
  const [q1, , q3] = quartiles(data, { method });
  const reach = q3.minus(q1).times(k);
  const [lower, upper] = [q1.minus(reach), q3.plus(reach)];
  return { lower, upper, values: data.filter((x) => lower.compare(x) > 0 || upper.compare(x) < 0) };
}

export function boxPlot(data, options) {
  const [q1, median, q3] = quartiles(data, options);
  const { lower, upper, values } = outliers(data, options);
  const inside = data.filter((x) => lower.compare(x) <= 0 && upper.compare(x) >= 0);
  const [low, high] = inside.length ? [min(inside), max(inside)] : [q1, q3];
  return { low, q1, median, q3, high, outliers: values };
}

function inner(data, share) {
  need(data.length > 0);
  const cut = Number(share.times(data.length).floor());
  return { cut: BigInt(cut), kept: sorted(data).slice(cut, data.length - cut), scale: scaled(data).scale };
}

export function trimmedMean(data, p, { whole = 1n } = {}) {
  const { kept, scale } = inner(data, simplest(p).over(whole));
  return new Ratio(total(kept), scale).over(kept.length);
}

export function winsorizedMean(data, p) {
  const { cut, kept, scale } = inner(data, simplest(p));
  return new Ratio(total(kept) + cut * (kept[0] + kept.at(-1)), scale).over(data.length);
}

export function medianGrouped(data, { interval = 1 } = {}) {
  const centre = medianHigh(data);
  const below = sorted(data).indexOf(centre.top);
  const inside = sorted(data).lastIndexOf(centre.top) + 1 - below;
  return exact(data.length / 2 - below)
    .over(inside)
    .minus(0.5)
    .times(interval)
    .plus(centre);
}

export function medianAbsoluteDeviation(data) {
  const { integers, scale } = scaled(data);
  const twice = medianLow(data).top + medianHigh(data).top;
  return middle(ordered(integers.map((x) => absolute(2n * x - twice)).sort(ascending), 2n * scale));
}

/** The number of sorted integers that `isBelow` holds for. */
function countWhile(integers, isBelow) {
  let [low, high] = [0, integers.length];
  while (low < high) {
    const at = (low + high) >> 1;
    if (isBelow(integers[at])) low = at + 1;
    else high = at;
  }
  return low;
}

export function rank(data, { ties = "average" } = {}) {
  const all = ties === "dense" ? sorted(data).filter((x, i, list) => x !== list[i - 1]) : sorted(data);
  return scaled(data).integers.map((x) => {
    const [first, last] = [countWhile(all, (y) => y < x) + 1, countWhile(all, (y) => y <= x)];
    return ties === "average" ? (first + last) / 2 : ties === "max" ? last : first;
  });
}

export function quantileRank(data, x) {
  need(data.length > 0);
  const limit = exact(x).times(scaled(data).scale);
  return exact(countWhile(sorted(data), (y) => limit.compare(y) >= 0)).over(data.length);
}

/** Kendall's tau-b, pair by pair. */
function kendall(x, y) {
  const [a, b] = [rank(x), rank(y)];
  let [score, untiedX, untiedY] = [0, 0, 0];
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < i; j++) {
      const u = Math.sign(a[i] - a[j]);
      const v = Math.sign(b[i] - b[j]);
      score += u * v;
      untiedX += u * u;
      untiedY += v * v;
    }
  }
  need(untiedX > 0 && untiedY > 0);
  return new Root(new Ratio(BigInt(score) ** 2n, BigInt(untiedX) * BigInt(untiedY)), signOf(BigInt(score)));
}

export function correlation(x, y, { method = "linear", weights } = {}) {
  if (method === "kendall") return kendall(x, y);
  return method === "ranked" ? pearson(rank(x), rank(y)) : pearson(x, y, weights);
}

/** `[value, count]` for each distinct number, in the order first seen. A Map's key is never -0. */
export function frequencies(data) {
  const entries = new Map();
  for (const [i, x] of scaled(data).integers.entries()) {
    const key = x.toString(32);
    if (!entries.has(key)) entries.set(key, [data[i] === 0 ? 0 : data[i], 0]);
    entries.get(key)[1]++;
  }
  return [...entries.values()];
}

export function multimode(data) {
  const entries = frequencies(data);
  const most = entries.reduce((best, [, count]) => Math.max(best, count), 0);
  return entries.filter(([, count]) => count === most).map(([value]) => exact(value));
}

export function mode(data) {
  need(data.length > 0);
  return multimode(data)[0];
}
