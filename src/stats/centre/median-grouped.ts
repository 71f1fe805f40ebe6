import { readPointLike } from "../../input/arguments.ts";
import type { Point } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { DOUBLE } from "../../input/number-type.ts";
import { readEnough, type Sample } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { compute } from "../compute.ts";
import { comparePoints, countAround, pointsAt } from "../order/points.ts";

/**
 * The options of `medianGrouped`.
 *
 * @example
 * medianGrouped([10, 30, 30, 50, 70], { interval: 20 }); // 35
 */
export interface GroupedOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** The width of each class; 1 by default. */
  interval?: NonNullable<Readable<NoInfer<D>>> | undefined;
}

/** For a sample that has values and no NaN. */
export function groupedMedianOf({ column }: Sample, interval: Point): number {
  const count = column.doubles.length;
  const [midpoint] = pointsAt(column, [count >>> 1]);
  const [below, inClass] = countAround(column, midpoint);
  return compute(DOUBLE, ({ of }) =>
    of(interval)
      .times(count - 2 * below - inClass)
      .over(2 * inClass)
      .plus(of(midpoint)),
  ) as number;
}

/**
 * The median of data that were rounded to the midpoints of classes, taking each class's values as evenly spread.
 *
 * @throws {StatisticsError} with no values, or an interval that is not above 0.
 * @example
 * medianGrouped([1, 2, 2, 3, 4, 4, 4, 4, 4, 5]); // 3.7
 * medianGrouped([10, 30, 30, 50, 70], { interval: 20 }); // 35
 */
export function medianGrouped<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: GroupedOptions<Given<T, S>, D>,
): number {
  const interval =
    options?.interval === undefined ? 1 : readPointLike("medianGrouped", "interval", options.interval, options);
  if (comparePoints(interval, 0) <= 0) {
    throw new StatisticsError("OUT_OF_DOMAIN", `medianGrouped: interval must be above 0, got ${options?.interval}`);
  }
  const sample = readEnough("medianGrouped", data, options, ["value", "missing", "asDecimal", "interval"], 1, true);
  return sample.hasNaN ? NaN : groupedMedianOf(sample, interval);
}
