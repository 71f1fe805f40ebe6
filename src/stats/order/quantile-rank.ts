import { readPointLike } from "../../input/arguments.ts";
import { BASIC_KEYS, readEnough } from "../../input/sample.ts";
import type { Computed, Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { compute, notANumber } from "../compute.ts";
import { countAround } from "./points.ts";

/**
 * The share of the values that are at or below `x`.
 *
 * @throws {StatisticsError} with no values, or if `x` is `NaN`.
 * @example
 * quantileRank([10, 20, 20, 40], 20); // 0.75
 */
export function quantileRank<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  x: NonNullable<Readable<NoInfer<D>>>,
  options?: Options<Given<T, S>, D>,
): Computed<T, S, D> {
  const point = readPointLike("quantileRank", "x", x, options, true);
  const { column, type, hasNaN } = readEnough("quantileRank", data, options, BASIC_KEYS);
  if (hasNaN) return notANumber(type) as Computed<T, S, D>;
  const [below, equal] = countAround(column, point);
  return compute(type, ({ of }) => of(below + equal).over(column.doubles.length)) as Computed<T, S, D>;
}
