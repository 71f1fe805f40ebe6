// The accumulators and `rolling` in the shape of the plain functions, so that the same reference judges them.
import { optionsOf } from "./calls.mjs";
import { doubles } from "./data.mjs";
import { statisticName } from "./summarised.mjs";

const OF_MOMENTS = "sum mean variance pvariance stdev pstdev standardError skewness kurtosis".split(" ");
const OF_WINDOWS = "sum mean variance pvariance stdev pstdev min max median".split(" ");
const OF_CO_MOMENTS = ["covariance", "correlation", "linearRegression"];

const throughJson = (accumulator) => accumulator.constructor.fromJSON(JSON.parse(JSON.stringify(accumulator)));

/** Some rows at once and the rest one by one, merged, with strangers that come and go. `columns` are x, or x and y. */
function fill(random, empty, columns) {
  const cut = random.integer(0, columns[0].length);
  const strangers = doubles(random, random.integer(0, 3));
  const rest = empty();
  for (const x of strangers) rest.add(x, x);
  for (let i = cut; i < columns[0].length; i++) rest.add(...columns.map((column) => column[i]));
  const whole = empty()
    .addAll(...columns.map((column) => column.slice(0, cut)))
    .merge(random.chance(0.1) ? throughJson(rest) : rest);
  for (const x of strangers) whole.remove(x, x);
  return whole;
}

/** Values for a window to slide through before it reaches the data: like them, or not. */
function prelude(random, data) {
  const length = random.integer(1, 12);
  const isAlike = random.chance(0.7) || data.some((x) => typeof x !== "number");
  return isAlike ? Array.from({ length }, () => random.pick(data)) : doubles(random, length);
}

/** Each gives the values, the window and the options for `rolling`, so that the last window holds just the data. */
const LAST_WINDOWS = [
  (random, data) => [[...prelude(random, data), ...data], data.length, {}],
  (_, data) => [data, Infinity, {}],
  function withGaps(random, data) {
    const gapped = data.flatMap((x) => (random.chance(0.3) ? [x, null] : [x]));
    return [[...prelude(random, data), ...gapped], gapped.length, { minCount: data.length, missing: "skip" }];
  },
  function overSpan(random, data) {
    const before = prelude(random, data);
    const ascending = (values, start) => values.map(() => start + random.integer(0, 9)).sort((a, b) => a - b);
    return [[...before, ...data], 10, { at: [...ascending(before, 0), ...ascending(data, 10).with(-1, 19)] }];
  },
];

/** Accumulators give numbers, and take neither weights nor a point to measure from. */
function accumulated(call) {
  const { weights, mean, method = "linear", asDecimal } = optionsOf(call);
  const isPlain = call
    .slice(1, 3)
    .every((values) => !Array.isArray(values) || values.every((x) => typeof x === "number"));
  return isPlain && !weights && mean === undefined && method === "linear" && !asDecimal;
}

/** As `WAYS`. */
export const STREAMED_WAYS = {
  Moments(random, call) {
    const [name, data] = call;
    if (!OF_MOMENTS.includes(name) || !accumulated(call)) return undefined;
    const shape = name === "skewness" || name === "kurtosis";
    return ({ Moments }) =>
      fill(random, () => new Moments({ shape }), [data])[name]({ population: optionsOf(call).population });
  },
  CoMoments(random, call) {
    const [name, x, y] = call;
    if (!OF_CO_MOMENTS.includes(name) || !accumulated(call)) return undefined;
    const { proportional, errors } = optionsOf(call);
    return ({ CoMoments }) => fill(random, () => new CoMoments(), [x, y])[name]({ proportional, errors });
  },
  rolling(random, call) {
    const name = statisticName(call);
    const { weights, asDecimal } = optionsOf(call);
    if (weights || call[1].length < 2 || !(OF_WINDOWS.includes(name) || /^p\d/.test(name))) return undefined;
    const [values, window, options] = random.pick(LAST_WINDOWS)(random, call[1]);
    return ({ rolling }) => rolling(values, window, name, { ...options, asDecimal }).at(-1);
  },
};
