import { checkOptions } from "../../input/checks.ts";
import { type Point, pointAt } from "../../input/column.ts";
import { totalType } from "../../input/number-type.ts";
import { BASIC_KEYS, directNumbers, readEnough, type Sample } from "../../input/sample.ts";
import type { Data, Given, Member, Numeric, Options, RawOptions, Selector, Total } from "../../input/types.ts";
import { findExtremes } from "../../kernel/extremes.ts";
import { compute, notANumber } from "../compute.ts";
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

/** The value of a rank as it was given, from its double. */
export function memberAt({ column, items }: Sample, rank: number, double: number): Numeric {
  if (!items && double !== 0) return double;
  const index = indexOfRank(column, rank, double);
  return items?.[index] ?? column.doubles[index];
}

/** The least (`end` 0) or the greatest (1) value, as it was given. */
export function extremeMember(sample: Sample, end: number): Numeric {
  if (sample.hasNaN) return notANumber(sample.type);
  const { doubles } = sample.column;
  const double = (findExtremes(doubles) as number[])[end];
  return sample.items ? memberAt(sample, end * (doubles.length - 1), double) : double;
}

export function rangeOf(sample: Sample): Numeric {
  const [least, greatest] = extremePoints(sample);
  return compute(totalType(sample.type), ({ of }) => of(greatest).minus(of(least)));
}

function directExtremes(name: string, data: unknown, options: RawOptions | undefined): number[] | undefined {
  checkOptions(name, options, BASIC_KEYS);
  const values = directNumbers(name, data, options);
  return values?.length ? findExtremes(values) : undefined;
}

/**
 * The least value, as it was given. Of the two zeros it prefers `-0`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * min([3, 1, 2]); // 1
 */
export function min<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>>,
): Member<T, S> {
  return (directExtremes("min", data, options)?.[0] ??
    extremeMember(readEnough("min", data, options, BASIC_KEYS), 0)) as Member<T, S>;
}

/**
 * The greatest value, as it was given. Of the two zeros it prefers `0`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * max([3n, 2n ** 70n]); // 1180591620717411303424n
 */
export function max<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>>,
): Member<T, S> {
  return (directExtremes("max", data, options)?.[1] ??
    extremeMember(readEnough("max", data, options, BASIC_KEYS), 1)) as Member<T, S>;
}

/**
 * `max - min`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * range([3, 9, 2]); // 7
 */
export function range<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>>,
): Total<T, S> {
  const direct = directExtremes("range", data, options);
  if (direct) return (direct[1] - direct[0]) as Total<T, S>;
  return rangeOf(readEnough("range", data, options, BASIC_KEYS)) as Total<T, S>;
}
