import type { Rational } from "../../exact/rational.ts";
import { readProportion } from "../../input/arguments.ts";
import type { Computed, Data, Given, Numeric, RawOptions, Selector, WeightedOptions } from "../../input/types.ts";
import { cutResult, readCuts } from "./cut.ts";
import { position, type QuantileMethod, readMethod } from "./methods.ts";
import { readWeightedCuts } from "./weighted.ts";

/**
 * The options of `quantile` and `percentile`.
 *
 * @example
 * quantile([10, 20, 30], 0.5, { weights: [0.2, 0.2, 0.6], method: "inverted_cdf" }); // 30
 */
export interface QuantileOptions<S = undefined> extends WeightedOptions<S> {
  /** `"linear"` by default, as in Excel, NumPy and R. Weights that are not whole need method 1 or 2. */
  method?: QuantileMethod | undefined;
}

/** One result for one proportion, and an array of them for several. */
export type ForEach<P, Result> = P extends number
  ? Result
  : P extends readonly number[]
    ? { -readonly [K in keyof P]: Result }
    : Result[];

export function quantilesAt(
  name: string,
  data: unknown,
  options: RawOptions | undefined,
  keys: readonly string[],
  method: number,
  proportions: readonly Rational[],
): Numeric[] {
  const { type, cuts } =
    options?.weights === undefined
      ? readCuts(name, data, options, keys, (n) => proportions.map((p) => position(method, p, n)))
      : readWeightedCuts(name, data, options, keys, method, proportions);
  return cuts.map((cut) => cutResult(type, cut));
}

const KEYS: readonly string[] = ["value", "missing", "weights", "method"];

function shares<Result>(
  name: string,
  data: unknown,
  at: unknown,
  whole: number,
  options?: QuantileOptions<unknown>,
): Result {
  const isList = typeof at === "object" && at !== null && Symbol.iterator in at;
  const proportions = (isList ? [...(at as Iterable<unknown>)] : [at]).map((p) => readProportion(name, p, whole));
  const results = quantilesAt(name, data, options, KEYS, readMethod(name, options?.method), proportions);
  return (isList ? results : results[0]) as Result;
}

/**
 * The value below which a share `p` of the data lies. Several shares at once cost little more than one.
 *
 * @param p from 0 to 1, or an array of such. It stands for the simplest fraction that rounds to it: 0.28 is 7/25.
 * @throws {StatisticsError} with no values, or `p` out of range.
 * @example
 * quantile([1, 2, 3, 4], 0.25); // 1.75
 * quantile([1, 2, 3, 4], [0.25, 0.9], { method: "inverted_cdf" }); // [1, 4]
 */
export function quantile<T, const P extends number | Iterable<number>, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  p: P,
  options?: QuantileOptions<Given<T, S>>,
): ForEach<P, Computed<T, S>> {
  return shares("quantile", data, p, 1, options);
}

/**
 * `quantile`, with the share given from 0 to 100.
 *
 * @throws {StatisticsError} with no values, or `percent` out of range.
 * @example
 * percentile([10, 20, 30, 40, 50], [50, 99.9]); // [30, 49.96]
 */
export function percentile<T, const P extends number | Iterable<number>, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  percent: P,
  options?: QuantileOptions<Given<T, S>>,
): ForEach<P, Computed<T, S>> {
  return shares("percentile", data, percent, 100, options);
}
