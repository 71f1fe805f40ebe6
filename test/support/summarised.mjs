// The summaries and `correlationMatrix` in the shape of the plain functions, so that the same reference judges them.
import { optionsOf } from "./calls.mjs";
import { doubles } from "./data.mjs";
import { asRecords } from "./ways.mjs";

const BY_NAME = new Set([
  ..."sum mean median min max range variance pvariance stdev pstdev standardError coefficientOfVariation".split(" "),
  ..."skewness kurtosis rootMeanSquare geometricMean harmonicMean iqr medianLow medianHigh".split(" "),
  ..."meanAbsoluteDeviation medianAbsoluteDeviation".split(" "),
]);

/** The name that `describe` and `rolling` have for a call, unless it has an option that they lack. */
export function statisticName(call) {
  const [name, , percent] = call;
  const { population, mean, method } = optionsOf(call);
  if (population || mean !== undefined || method !== undefined) return undefined;
  return name === "percentile" && /^[\d.]+$/.test(percent) && typeof percent === "number" ? `p${percent}` : name;
}

/** Stands for the error that the plain function throws where a summary has NaN. */
export function definedOrError(result) {
  return String(result) === "NaN"
    ? Object.assign(new RangeError("NaN in a summary"), { name: "StatisticsError" })
    : result;
}

export const SUMMARISED_WAYS = {
  "describe with groups"(random, call) {
    const name = statisticName(call);
    const { weights, asDecimal } = optionsOf(call);
    if (!(BY_NAME.has(name) || /^p\d/.test(name)) || !call[1].length) return undefined;
    // A percentile of weights that are not whole is refused for all groups at once.
    if (weights && name !== call[0]) return undefined;
    const { records, options, keys } = asRecords(random, call);
    const strangers =
      typeof call[1][0] === "number" && call[1].every((x) => typeof x === "number") ? doubles(random, 3) : [];
    const rows = records.flatMap((record) => {
      const other = { ...record, group: random.integer(1, 3), [keys[0]]: random.pick(strangers) ?? record[keys[0]] };
      return random.chance(0.3) ? [other, { ...record, group: 0 }] : [{ ...record, group: 0 }];
    });
    const stats = [...new Set([random.pick(["mean", "stdev", "max", "median"]), name])];
    return ({ describe }) =>
      definedOrError(
        describe(rows, { ...options, asDecimal, stats, groupBy: "group" }).find(({ key }) => key === 0)[name],
      );
  },
  describeTable(_, call) {
    const name = statisticName(call);
    const { weights, asDecimal } = optionsOf(call);
    const isDoubles = call[1].length > 0 && call[1].every((x) => typeof x === "number");
    // A table's figures have no negative zero, which a result that underflows can be.
    const mayUnderflow = (x) => x && (Math.abs(x) < 1e-100 || (name === "skewness" && Math.abs(x) > 1e20));
    if (!BY_NAME.has(name) || weights || !isDoubles || call[1].some(mayUnderflow)) return undefined;
    const records = call[1].map((x) => ({ x: x + 0 }));
    return ({ describeTable }) =>
      definedOrError(Number(describeTable(records, { stats: [name], asDecimal }).columns[0][name] ?? NaN));
  },
  correlationMatrix(random, call) {
    if (call[0] !== "correlation") return undefined;
    const { records, options, keys } = asRecords(random, call);
    const all = { ...optionsOf(call), weights: options.weights, columns: keys.slice(0, 2) };
    return ({ correlationMatrix }) => definedOrError(correlationMatrix(records, all).matrix[1][0]);
  },
};
