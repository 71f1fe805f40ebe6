// Every statistic that a peer also has: the data that it runs on, and each library's own way to call it.
import { makeShape } from "./shapes.mjs";

export const MODULES = { ours: "../dist/index.js", simple: "simple-statistics", d3: "d3-array" };

/** A function of one array. A peer's name is left out where it has no such function. */
const ofOne = (names, field = "x") =>
  Object.fromEntries(Object.entries(names).map(([who, name]) => [who, (library, set) => library[name](set[field])]));

const ofTwo = (names) =>
  Object.fromEntries(Object.entries(names).map(([who, name]) => [who, (library, { x, y }) => library[name](x, y)]));

const everywhere = (name) => ofOne({ ours: name, simple: name, d3: name });
const p95 = (library, { x }) => library.quantile(x, 0.95);

const arrays = {
  makeSet(shape, size, seed) {
    const x = makeShape(shape, size, seed);
    const noise = makeShape("bell", size, -seed);
    const y = x.map((value, i) => value / 20 + noise[i]);
    // Growth factors near 1, since the peer's product would overflow on anything else.
    const factors = noise.map((value) => value / 99);
    return { x, y, factors, codes: makeShape("integers", size, seed), points: x.map((value, i) => [value, y[i]]) };
  },
  jobs: {
    sum: everywhere("sum"),
    mean: everywhere("mean"),
    "weighted mean": { ours: (s, { x, y }) => s.mean(x, { weights: y }), ...ofTwo({ simple: "weightedMean" }) },
    geometricMean: ofOne({ ours: "geometricMean", simple: "geometricMean" }, "factors"),
    harmonicMean: ofOne({ ours: "harmonicMean", simple: "harmonicMean" }),
    rootMeanSquare: ofOne({ ours: "rootMeanSquare", simple: "rootMeanSquare" }),
    median: everywhere("median"),
    mode: ofOne({ ours: "mode", simple: "modeFast", d3: "mode" }, "codes"),
    min: everywhere("min"),
    "quantile at 0.95": { ours: p95, simple: p95, d3: p95 },
    iqr: ofOne({ ours: "iqr", simple: "iqr" }),
    rank: ofOne({ ours: "rank", d3: "rank" }),
    histogram: { ours: (s, { x }) => s.histogram(x, { bins: 10 }), d3: (d3, { x }) => d3.bin().thresholds(10)(x) },
    variance: ofOne({ ours: "variance", simple: "sampleVariance", d3: "variance" }),
    stdev: ofOne({ ours: "stdev", simple: "sampleStandardDeviation", d3: "deviation" }),
    medianAbsoluteDeviation: ofOne({ ours: "medianAbsoluteDeviation", simple: "mad" }),
    skewness: ofOne({ ours: "skewness", simple: "sampleSkewness" }),
    kurtosis: ofOne({ ours: "kurtosis", simple: "sampleKurtosis" }),
    covariance: ofTwo({ ours: "covariance", simple: "sampleCovariance" }),
    correlation: ofTwo({ ours: "correlation", simple: "sampleCorrelation" }),
    "ranked correlation": {
      ours: (s, { x, y }) => s.correlation(x, y, { method: "ranked" }),
      ...ofTwo({ simple: "sampleRankCorrelation" }),
    },
    linearRegression: { ...ofTwo({ ours: "linearRegression" }), ...ofOne({ simple: "linearRegression" }, "points") },
  },
};

const D3_NAMES = { mean: "mean", stdev: "deviation", median: "median", max: "max" };

const byAccessor = (name) => ({
  ours: (s, { orders }) => s[name](orders, { value: (order) => order.price }),
  d3: (d3, { orders }) => d3[D3_NAMES[name]](orders, (order) => order.price),
});

const withGaps = (name) => ({
  ours: (s, { gapped }) => s[name](gapped, { missing: "skip" }),
  d3: (d3, { gapped }) => d3[D3_NAMES[name]](gapped),
});

const records = {
  makeSet(shape, size, seed) {
    const prices = makeShape(shape, size, seed);
    return {
      orders: prices.map((price, id) => ({ id, price })),
      gapped: prices.map((x, i) => (i % 10 === 3 ? null : x)),
    };
  },
  jobs: {
    "mean by key": { ...byAccessor("mean"), ours: (s, { orders }) => s.mean(orders, { value: "price" }) },
    ...Object.fromEntries(Object.keys(D3_NAMES).map((name) => [`${name} by accessor`, byAccessor(name)])),
    "mean with gaps": withGaps("mean"),
    "stdev with gaps": withGaps("stdev"),
  },
};

/** A program that uses d3 has one function for each key, as here. */
const ACCESSORS = {
  a: (r) => r.a,
  b: (r) => r.b,
  c: (r) => r.c,
  d: (r) => r.d,
  e: (r) => r.e,
  f: (r) => r.f,
  g: (r) => r.g,
  h: (r) => r.h,
  i: (r) => r.i,
  j: (r) => r.j,
  k: (r) => r.k,
  l: (r) => r.l,
};
const KEYS = Object.keys(ACCESSORS);

const overKeys = (name) => ({
  ours: (s, rows) => KEYS.map((key) => s[name](rows, { value: key })),
  d3: (d3, rows) => KEYS.map((key) => d3[D3_NAMES[name]](rows, ACCESSORS[key])),
});

const keys = {
  makeSet(shape, size, seed) {
    const columns = KEYS.map((_, k) => makeShape(shape, size, KEYS.length * seed + k));
    const row = (_, i) => Object.fromEntries(KEYS.map((key, k) => [key, columns[k][i]]));
    return JSON.parse(JSON.stringify(Array.from({ length: size }, row)));
  },
  jobs: Object.fromEntries(Object.keys(D3_NAMES).map((name) => [name, overKeys(name)])),
};

export const KINDS = { arrays, records, keys };
