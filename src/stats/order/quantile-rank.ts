import { readPoint } from "../../input/arguments.ts";
import { BASIC_KEYS, readEnough } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Selector } from "../../input/types.ts";
import { compute, notANumber } from "../compute.ts";
import { countAround } from "./points.ts";

/**
 * The share of the values that are at or below `x`.
 *
 * @throws {StatisticsError} with no values, or if `x` is `NaN`.
 * @example
 * quantileRank([10, 20, 20, 40], 20); // 0.75
 */
export function quantileRank<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  x: Numeric,
  options?: Options<Given<T, S>>,
): Computed<T, S> {
  const point = readPoint("quantileRank", "x", x, true);
  const { column, type, hasNaN } = readEnough("quantileRank", data, options, BASIC_KEYS);
  if (hasNaN) return notANumber(type) as Computed<T, S>;
  const [below, equal] = countAround(column, point);
  return compute(type, ({ of }) => of(below + equal).over(column.doubles.length)) as Computed<T, S>;
}
