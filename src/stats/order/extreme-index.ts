import { checkCount, checkOptions } from "../../input/checks.ts";
import type { Column } from "../../input/column.ts";
import { readValues } from "../../input/read-values.ts";
import { readingOf } from "../../input/reading.ts";
import { BASIC_KEYS } from "../../input/sample.ts";
import type { Data, Given, Options, RawOptions, Selector } from "../../input/types.ts";
import { checkOnlyDates, type Ordered } from "./members.ts";

/** The first of the values that lie furthest in a `direction`, -1 or 1, with NaNs passed over. -1 if there is none. */
function firstFurthest({ doubles, traits: { exactAt } }: Column, direction: number): number {
  let best = -1;
  let furthest = -Infinity;
  for (let i = 0; i < doubles.length; i++) {
    const x = direction * doubles[i];
    if (!(x >= furthest)) continue;
    // Equal doubles may stand for different values, or be the two zeros.
    const lead = best < 0 || x > furthest ? 1 : exactAt && direction * exactAt(i).compare(exactAt(best));
    if (lead ? lead < 0 : !(1 / x > 1 / furthest)) continue;
    best = i;
    furthest = x;
  }
  return best;
}

function extremeIndex(name: string, direction: number, data: unknown, options: RawOptions | undefined): number {
  checkOptions(name, options, BASIC_KEYS);
  const reading = readingOf(name, options, false, true);
  const values = readValues(reading, data);
  checkOnlyDates(name, values);
  if (values.hasNaN && reading.missing !== "skip") return NaN;
  const index = firstFurthest(values.column, direction);
  checkCount(name, index + 1, 1);
  return index;
}

/**
 * The place in `data` of the first least value, as `min` finds it. Skipped values keep their places.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * minIndex([{ ms: 80 }, { ms: null }, { ms: 35 }], { value: "ms", missing: "skip" }); // 2
 */
export function minIndex<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D>,
): number {
  return extremeIndex("minIndex", -1, data, options);
}

/**
 * The place in `data` of the first greatest value, as `max` finds it. Skipped values keep their places.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * maxIndex([3, 9, 2, 9]); // 1
 */
export function maxIndex<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D>,
): number {
  return extremeIndex("maxIndex", 1, data, options);
}
