// The accumulators beside `variance`, and a step of `rolling` at three window lengths.
import { fileURLToPath } from "node:url";
import { CoMoments, Moments, QuantileSketch, rolling, variance } from "../dist/index.js";
import { printTable } from "./print.mjs";
import { makeShape } from "./shapes.mjs";
import { bestTimes } from "./timing.mjs";

const WINDOWS = [10, 1000, 100_000];

/** Nanoseconds for each of `count` steps. */
const time = (jobs, count, passes) => bestTimes(jobs, passes).map((milliseconds) => (milliseconds * 1e6) / count);

function oneByOne(data) {
  const moments = new Moments();
  for (let i = 0; i < data.length; i++) moments.add(data[i]);
  return moments.variance();
}

function accumulatorRow(shape) {
  const [data, partner] = [1, 2].map((seed) => Float64Array.from(makeShape(shape, 1e6, seed)));
  const [plain, all] = time([() => variance(data), () => new Moments().addAll(data).variance()], data.length, 10);
  const others = [
    () => oneByOne(data),
    () => new CoMoments().addAll(data, partner).covariance(),
    () => new QuantileSketch().addAll(data).quantile(0.5),
  ];
  return [shape, plain, all, `${(all / plain).toFixed(1)}x`, ...time(others, data.length, 3)];
}

export async function run() {
  printTable(
    "Nanoseconds a value, on a Float64Array of 1e6. The target for `Moments.addAll` is at most 8x `variance`.",
    [
      "Data",
      "`variance`",
      "`Moments.addAll`",
      "Ratio",
      "`Moments.add`",
      "`CoMoments.addAll`",
      "`QuantileSketch.addAll`",
    ],
    ["bell", "integers", "money", "ratings", "longTail", "offset", "centred", "constant", "sorted", "wide"].map(
      accumulatorRow,
    ),
  );
  const data = Float64Array.from(makeShape("money", 1e6, 1));
  const at = data.map((_, i) => i + (i % 3) / 4);
  printTable(
    "Nanoseconds a value for `rolling`, on 1e6 prices. Only the percentiles may grow with the window.",
    ["Statistic", ...WINDOWS.map((window) => `Window of ${window}`), "Running", "Span of 1000", "`asDecimal`"],
    ["sum", "mean", "variance", "stdev", "min", "max", "median", "p95"].map((name) => {
      const calls = [...WINDOWS.map((window) => [window]), [Infinity], [1000, { at }], [1000, { asDecimal: true }]];
      const jobs = calls.map(
        ([window, options]) =>
          () =>
            rolling(data, window, name, options).at(-1),
      );
      return [name, ...time(jobs, data.length, 2)];
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await run();
