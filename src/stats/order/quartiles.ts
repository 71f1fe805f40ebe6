import type { Real } from "../../exact/real.ts";
import type { Computed, Data, Given, Options, Selector } from "../../input/types.ts";
import { type Arithmetic, compute } from "../compute.ts";
import { type Cut, cutResult, interpolate, type Locator, readCuts } from "./cut.ts";
import { type QuartileMethod, quartilePosition, readMethod } from "./methods.ts";

/**
 * The options of `quartiles` and `iqr`.
 *
 * @example
 * iqr([1, 2, 3, 4, 5], { method: "moore_mccabe" }); // 3
 */
export interface QuartileOptions<S = undefined> extends Options<S> {
  /** As for `quantile` (`"linear"` by default), or `"tukey"` or `"moore_mccabe"`. */
  method?: QuartileMethod | undefined;
}

const KEYS: readonly string[] = ["value", "missing", "method"];

export function locateQuartiles(name: string, method: unknown, which: readonly bigint[]): Locator {
  const chosen = readMethod(name, method, ["tukey", "moore_mccabe"]);
  return (n) => which.map((quartile) => quartilePosition(chosen, quartile, n));
}

export function distanceBetween<R extends Real<R>>(arithmetic: Arithmetic<R>, [lower, upper]: readonly Cut[]): R {
  return interpolate(arithmetic, upper).minus(interpolate(arithmetic, lower));
}

/**
 * The three points that cut the data into quarters: `[q1, median, q3]`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * quartiles([1, 2, 3, 4, 5, 6, 7]); // [2.5, 4, 5.5]
 * quartiles([1, 2, 3, 4, 5, 6, 7], { method: "moore_mccabe" }); // [2, 4, 6]
 */
export function quartiles<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: QuartileOptions<Given<T, S>>,
): [q1: Computed<T, S>, median: Computed<T, S>, q3: Computed<T, S>] {
  const { type, cuts } = readCuts(
    "quartiles",
    data,
    options,
    KEYS,
    locateQuartiles("quartiles", options?.method, [1n, 2n, 3n]),
  );
  const [q1, median, q3] = cuts.map((cut) => cutResult(type, cut) as Computed<T, S>);
  return [q1, median, q3];
}

/**
 * The interquartile range, `q3 - q1`: the width of the middle half of the data.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * iqr([1, 2, 3, 4, 100]); // 2
 */
export function iqr<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: QuartileOptions<Given<T, S>>,
): Computed<T, S> {
  const { type, cuts } = readCuts("iqr", data, options, KEYS, locateQuartiles("iqr", options?.method, [1n, 3n]));
  return compute(type, (arithmetic) => distanceBetween(arithmetic, cuts)) as Computed<T, S>;
}
