// The accumulators and `rolling` in the shape of the plain functions, so that the same reference judges them.
import { doubles } from "./data.mjs";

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

/** The data are the last window, and the sums have slid through values like them, or through others. */
function lastWindow(random, { rolling }, name, data) {
  const length = random.integer(1, 12);
  const before = random.chance(0.7) ? Array.from({ length }, () => random.pick(data)) : doubles(random, length);
  return rolling([...before, ...data], data.length, name).at(-1);
}

/** The ways to get a call's result from a stream, each as a label and a function of a library. */
export function streamedWays(random, [name, data, ...rest]) {
  const options = rest[OF_CO_MOMENTS.includes(name) ? 1 : 0] ?? {};
  const { population, proportional, method = "linear", weights, mean } = options;
  if (weights !== undefined || mean !== undefined || method !== "linear") return [];
  const shape = name === "skewness" || name === "kurtosis";
  const ways = [
    OF_MOMENTS.includes(name) && [
      "Moments",
      ({ Moments }) => fill(random, () => new Moments({ shape }), [data])[name]({ population }),
    ],
    OF_CO_MOMENTS.includes(name) && [
      "CoMoments",
      ({ CoMoments }) => fill(random, () => new CoMoments(), [data, rest[0]])[name]({ proportional }),
    ],
    OF_WINDOWS.includes(name) && data.length > 0 && ["rolling", (library) => lastWindow(random, library, name, data)],
  ];
  return ways.filter(Boolean);
}
