import { type Point, pointAt } from "../../input/column.ts";
import { numbersOf, readInput, sampleOf } from "../../input/input.ts";
import { totalType } from "../../input/number-type.ts";
import { BASIC_KEYS, type Sample } from "../../input/sample.ts";
import type { Data, Given, Member, Numeric, Options, Readable, Selector, Total } from "../../input/types.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { compute, notANumber } from "../compute.ts";
import { memberAt, type Ordered, pickMember } from "./members.ts";
import { indexOfRank } from "./points.ts";

/** The least and the greatest value of a sample that has values. */
export function extremePoints({ column, hasNaN }: Sample): Point[] {
  if (hasNaN) return [NaN, NaN];
  const ranks = [0, column.doubles.length - 1];
  const { exactAt, exactOf } = column.traits;
  return (findExtremes(column.doubles) as number[]).map((double, end) =>
    exactAt ? pointAt(column, indexOfRank(column, ranks[end], double)) : (exactOf?.(double) ?? double),
  );
}

/** The least (`end` 0) or the greatest (1) value, as it was given. */
function extremeMember(sample: Sample, end: number): Numeric {
  if (sample.hasNaN) return notANumber(sample.type);
  const { doubles } = sample.column;
  const double = (findExtremes(doubles) as number[])[end];
  return sample.items ? memberAt(sample, end * (doubles.length - 1), double) : double;
}

export function rangeOf(sample: Sample): Numeric {
  const [least, greatest] = extremePoints(sample);
  return compute(totalType(sample.type), ({ of }) => of(greatest).minus(of(least)));
}

const leastNumber = (values: Numbers): number | undefined => findExtremes(values)?.[0];
const greatestNumber = (values: Numbers): number | undefined => findExtremes(values)?.[1];
export const leastMember = (sample: Sample): Numeric => extremeMember(sample, 0);
export const greatestMember = (sample: Sample): Numeric => extremeMember(sample, 1);

/**
 * The least value, or the earliest `Date`, as it was given. Of the two zeros it prefers `-0`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * min([3, 1, 2]); // 1
 */
export function min<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D>,
): Member<T, S, D> {
  return pickMember("min", data, options, BASIC_KEYS, leastNumber, leastMember);
}

/**
 * The greatest value, or the latest `Date`, as it was given. Of the two zeros it prefers `0`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * max([3n, 2n ** 70n]); // 1180591620717411303424n
 */
export function max<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D>,
): Member<T, S, D> {
  return pickMember("max", data, options, BASIC_KEYS, greatestNumber, greatestMember);
}

/**
 * `max - min`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * range([3, 9, 2]); // 7
 */
export function range<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: Options<Given<T, S>, D>,
): Total<T, S, D> {
  const input = readInput("range", data, options, BASIC_KEYS);
  const values = numbersOf(input);
  const direct = values?.length && findExtremes(values);
  return (direct ? direct[1] - direct[0] : rangeOf(sampleOf("range", input, options))) as Total<T, S, D>;
}
