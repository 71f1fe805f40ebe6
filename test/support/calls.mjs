// A call is `[name, ...arguments]`. This file draws calls of every function, with random arguments and options.
import { times } from "./random.mjs";
import { METHODS, NEIGHBOUR_METHODS } from "./reference.mjs";
import { step } from "./rounding.mjs";

/** Kendall's reference compares every pair. */
const MOST_FOR_KENDALL = 4200;

function proportion(random, n, whole = 1) {
  if (random.chance(0.15)) return whole * random.uniform();
  if (random.chance(0.1)) return random.pick([0, whole, step(whole, -1), step(whole / 2, 1), 1e-20, Number.MIN_VALUE]);
  const parts = random.pick([2, 3, 4, 10, 100, 1000, n || 1, 2 * n || 1, n + 1]);
  return (whole * random.integer(0, parts)) / parts;
}

function proportions(random, n, whole) {
  const one = () => proportion(random, n, whole);
  return random.chance(0.6) ? one() : times(random.pick([1, 2, 3, 3, 20]), one);
}

const trim = (random, n) => Math.min(proportion(random, n) / 2, step(0.5, -1));
const method = (random) =>
  random.pick([undefined, random.integer(1, 9), random.pick([...METHODS, ...NEIGHBOUR_METHODS])]);
const quartileMethod = (random) => random.pick([method(random), "tukey", "moore_mccabe"]);
const flag = (random) => random.pick([undefined, false, true, true]);
const point = (random, data) => random.pick([0, 2, data[0] ?? 0, random.pick(data) ?? 0]);

const plain = (_, { data }) => [data];
const weighted = (random, { data, weights }) => (random.chance(0.5) ? [data] : [data, { weights }]);
const trimmed = (random, { data }) => [data, trim(random, data.length)];
const quartered = (random, { data }) => [data, { method: quartileMethod(random) }];
const fenced = (random, { data }) => [data, { method: quartileMethod(random), k: random.pick([undefined, 0, 0.5, 3]) }];
const shaped = (random, { data }) => [data, { population: flag(random) }];

function spread(random, set) {
  const [data, options] = weighted(random, set);
  return random.chance(0.2) ? [data, { ...options, mean: point(random, data) }] : options ? [data, options] : [data];
}

function shares(whole) {
  return (random, { data, weights }) => [
    data,
    proportions(random, data.length, whole),
    random.chance(0.7) ? { method: method(random) } : { method: random.pick([1, 2, method(random)]), weights },
  ];
}

/** For each function, its arguments from a source and a data set `{ data, partner, weights }`. */
export const ARGUMENTS = {
  sum: plain,
  mean: weighted,
  fmean: weighted,
  geometricMean: weighted,
  harmonicMean: weighted,
  rootMeanSquare: plain,
  trimmedMean: trimmed,
  winsorizedMean: trimmed,
  median: weighted,
  medianLow: plain,
  medianHigh: plain,
  medianGrouped: (random, { data }) => [data, { interval: random.pick([undefined, 10, 0.1, 1e-310, 1e308]) }],
  mode: plain,
  multimode: plain,
  frequencies: plain,
  min: plain,
  max: plain,
  minIndex: plain,
  maxIndex: plain,
  range: plain,
  quantile: shares(1),
  percentile: shares(100),
  quantiles: (random, { data }) => [
    data,
    { n: random.pick([undefined, 1, 2, 3, 7, 10, 30]), method: random.pick([undefined, "exclusive", "inclusive"]) },
  ],
  quartiles: quartered,
  iqr: quartered,
  outliers: fenced,
  boxPlot: fenced,
  rank: (random, { data }) => [data, { ties: random.pick([undefined, "average", "min", "max", "dense"]) }],
  quantileRank: (random, { data }) => [data, point(random, data)],
  histogram: (random, { data, weights }) => [
    data,
    { bins: random.pick([1, 2, 3, 7, 10, [-1, 0, 1, 3, 100]]), ...(random.chance(0.3) && { weights }) },
  ],
  variance: spread,
  pvariance: spread,
  stdev: spread,
  pstdev: spread,
  standardError: plain,
  coefficientOfVariation: plain,
  meanAbsoluteDeviation: plain,
  medianAbsoluteDeviation: plain,
  skewness: shaped,
  kurtosis: shaped,
  zscores: plain,
  covariance: (random, { data, partner, weights }) =>
    random.chance(0.6) ? [data, partner] : [data, partner, { weights }],
  correlation(random, { data, partner, weights }) {
    if (random.chance(0.25)) return [data, partner, { weights }];
    const ranked = data.length > MOST_FOR_KENDALL ? "ranked" : random.pick(["ranked", "kendall"]);
    return [data, partner, { method: random.pick([undefined, "linear", ranked, ranked]) }];
  },
  linearRegression: (random, { data, partner, weights }) => [
    data,
    partner,
    { proportional: flag(random), errors: flag(random), ...(random.chance(0.3) && { weights }) },
  ],
  describe: plain,
};

export const FUNCTIONS = Object.keys(ARGUMENTS);
export const OF_PAIRS = ["covariance", "correlation", "linearRegression"];
export const COUNTING = ["mode", "multimode", "frequencies"];
export const NUMERIC = FUNCTIONS.filter((name) => !COUNTING.includes(name));
export const WEIGHTED = [
  ..."mean fmean geometricMean harmonicMean median quantile percentile histogram".split(" "),
  ..."variance pvariance stdev pstdev".split(" "),
];

export const drawCall = (random, name, set) => [name, ...ARGUMENTS[name](random, set)];

/** The same call with each array of one entry per value (the data, y and the weights) put through `convert`. */
export function withArrays([name, ...args], convert) {
  const arrays = OF_PAIRS.includes(name) ? 2 : 1;
  const converted = (arg, i) =>
    i < arrays ? convert(arg) : arg?.weights ? { ...arg, weights: convert(arg.weights) } : arg;
  return [name, ...args.map(converted)];
}

const ARGUMENT_BEFORE_OPTIONS = [
  "trimmedMean",
  "winsorizedMean",
  "quantile",
  "percentile",
  "quantileRank",
  ...OF_PAIRS,
];

const placeOfOptions = (call) => (ARGUMENT_BEFORE_OPTIONS.includes(call[0]) ? 3 : 2);

export const optionsOf = (call) => call[placeOfOptions(call)] ?? {};

export const withOptions = (call, options) => [
  ...call.slice(0, placeOfOptions(call)),
  { ...optionsOf(call), ...options },
];

/** The simplest call of a function on some data. A function of pairs gets them as x, beside 1, 2, 3, ... */
export function simpleCall(name, data, length = data?.length ?? 0) {
  if (OF_PAIRS.includes(name)) return [name, data, times(length, (i) => i + 1)];
  return ARGUMENT_BEFORE_OPTIONS.includes(name) ? [name, data, 0.25] : [name, data];
}

/** What a function's result becomes when a skipped value is put in at an index. */
export function withGapAt(index, name, result) {
  if (name === "minIndex" || name === "maxIndex") return result < index ? result : result + 1;
  return name === "describe" ? { ...result, missing: 1 } : result;
}

export const run = (library, [name, ...args]) => library[name](...args);

/** The result of an action, or what it threw. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

export const outcome = (library, call) => attempt(() => run(library, call));
