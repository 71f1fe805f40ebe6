import { readFlag } from "../../input/arguments.ts";
import { pairCall } from "../../input/pairs.ts";
import type { Computed, Data, Given, Hint, Readable, Rooted, Selector, Weight } from "../../input/types.ts";
import { lineStatistic } from "./line.ts";
import type { PairOptions, RecordPairOptions } from "./pair-options.ts";
import { pairStatistic } from "./pair-sums.ts";

export interface LineOptions<E extends boolean> {
  /** Fits a line through the origin. `rSquared` is then measured about 0, not about the mean. */
  proportional?: boolean | undefined;
  /** Adds `slopeError`, `interceptError` and `residualStdev`. They need three pairs, or two through the origin. */
  errors?: E | undefined;
}

/**
 * The options of `linearRegression`.
 *
 * @example
 * linearRegression([1, 2], [1, 7], { proportional: true }); // { slope: 3, intercept: 0, rSquared: 0.9 }
 */
export interface RegressionOptions<
  S = undefined,
  SY = S,
  D extends boolean = false,
  W = never,
  E extends boolean = false,
> extends PairOptions<S, SY, D, W>,
    LineOptions<E> {}

/**
 * The line `y = slope * x + intercept`.
 *
 * @example
 * const { slope, intercept } = linearRegression([1, 2, 3], [3, 5, 7]);
 * slope * 10 + intercept; // 21
 */
export interface Regression<Value = number> {
  slope: Value;
  intercept: Value;
  /** The share of the variation in `y` that the line explains; `NaN` if `y` does not vary. */
  rSquared: Value;
}

/**
 * A line with its standard errors, from the option `errors`.
 *
 * @example
 * linearRegression([1, 2, 3, 4, 5], [2, 4, 5, 4, 8], { errors: true }).slopeError; // 0.4
 */
export interface RegressionWithErrors<Value = number, Spread = Value> extends Regression<Value> {
  slopeError: Spread;
  /** 0 for a line through the origin. */
  interceptError: Spread;
  /** The typical distance of `y` from the line. It divides by n - 2, or by n - 1 through the origin. */
  residualStdev: Spread;
}

export type Line<E, Value = number, Spread = Value> = E extends true
  ? RegressionWithErrors<Value, Spread>
  : Regression<Value>;

const OWN_KEYS: readonly string[] = ["proportional", "errors"];

/** The results of `lineStatistic`, by name. */
export function namedLine<Value>(results: readonly Value[]): Regression<Value> | RegressionWithErrors<Value> {
  const line = { slope: results[0], intercept: results[1], rSquared: results[2] };
  if (results.length === 3) return line;
  return { ...line, slopeError: results[3], interceptError: results[4], residualStdev: results[5] };
}

/**
 * The straight line that fits `y` to `x` by least squares.
 *
 * @throws {StatisticsError} with fewer than two pairs, unequal lengths, or a constant `x` (through the origin: all 0).
 * @example
 * linearRegression([1, 2, 3], [3, 5, 7]); // { slope: 2, intercept: 1, rSquared: 1 }
 */
export function linearRegression<
  X,
  Y,
  const S extends Selector<X | Y, Readable<D>> = undefined,
  const SY extends Selector<X | Y, Readable<D>> = S,
  D extends boolean = false,
  E extends boolean = false,
>(
  x: Data<X, S, D>,
  y: Data<Y, S, D>,
  options?: RegressionOptions<Given<X | Y, S>, Given<X | Y, SY>, D, Weight<X, D>, E>,
): Line<NoInfer<E>, Computed<X | Y, S | SY, D>, Rooted<X | Y, S | SY, D>>;
/**
 * The straight line that fits `y` to `x` in one list of records, by least squares.
 *
 * @throws {StatisticsError} with fewer than two pairs, or a constant `x` (through the origin: all 0).
 * @example
 * const days = [{ heat: 20, sold: 5 }, { heat: 30, sold: 9 }];
 * linearRegression(days, { x: "heat", y: "sold" }); // { slope: 0.4, intercept: -3, rSquared: 1 }
 */
export function linearRegression<
  T,
  const SX extends Selector<T, Readable<D>> = undefined,
  const SY extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
  E extends boolean = false,
>(
  records: Iterable<T>,
  options: (RecordPairOptions<Given<T, SX>, Given<T, SY>, D, Weight<T, D>> & LineOptions<E>) | Hint,
): Line<NoInfer<E>, Computed<T, SX | SY, D>, Rooted<T, SX | SY, D>>;
export function linearRegression(first: unknown, second: unknown, third?: unknown): unknown {
  const call = pairCall("linearRegression", first, second, third, OWN_KEYS);
  const proportional = readFlag("linearRegression", "proportional", call.options?.proportional);
  const errors = readFlag("linearRegression", "errors", call.options?.errors);
  return namedLine(pairStatistic(lineStatistic(proportional, errors), call));
}
