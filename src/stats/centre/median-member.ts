import { checkCount, checkOptions, show } from "../../input/checks.ts";
import { forEachItem, isMissing } from "../../input/items.ts";
import { checkMissing, missingPolicy } from "../../input/reading.ts";
import { directNumbers, readEnough, type Sample } from "../../input/sample.ts";
import type { Data, Given, Member, Numeric, Options, RawOptions, Selector } from "../../input/types.ts";
import { selectRanks } from "../../kernel/select.ts";
import { notANumber } from "../compute.ts";
import { memberAt } from "../order/extremes.ts";
import { middleRanks } from "./median.ts";

/**
 * The options of `medianLow` and `medianHigh`, for values that are not numbers.
 *
 * @example
 * const sizes = ["S", "M", "L"];
 * medianLow(["L", "S", "M"], { compare: (a, b) => sizes.indexOf(a) - sizes.indexOf(b) }); // "M"
 */
export interface OrdinalOptions<T, S = undefined> extends Options<Given<T, S>> {
  /** Orders two values, as for `Array.prototype.sort`. */
  compare: (a: Member<T, S>, b: Member<T, S>) => number;
}

interface MemberOptions extends RawOptions {
  readonly compare?: unknown;
}

const KEYS: readonly string[] = ["value", "missing", "compare"];

function middleOrdinal(name: string, end: number, data: unknown, { value, missing, compare }: MemberOptions): unknown {
  if (typeof compare !== "function") throw new TypeError(`${name}: compare must be a function, got ${show(compare)}`);
  const reading = { name, value, missing: missingPolicy(name, missing) };
  const items: unknown[] = [];
  let hasNaN = false;
  forEachItem(reading, data, (item, index) => {
    if (isMissing(name, item)) {
      checkMissing(reading, item, index);
      hasNaN = true;
    }
    items.push(item);
  });
  checkCount(name, items.length, 1);
  // A stable sort, so that of values that compare as equal the same one is always picked.
  return hasNaN ? NaN : items.sort(compare as (a: unknown, b: unknown) => number)[middleRanks(items.length)[end]];
}

/** The lower (`end` 0) or the higher (1) of the middle two values, as it was given. */
export function middleMemberOf(sample: Sample, end: number): Numeric {
  const { doubles } = sample.column;
  const rank = middleRanks(doubles.length)[end];
  const found = selectRanks(doubles, [rank]);
  return found ? memberAt(sample, rank, found[0]) : notANumber(sample.type);
}

function middleMember(name: string, end: number, data: unknown, options: MemberOptions | undefined): unknown {
  checkOptions(name, options, KEYS);
  if (options?.compare !== undefined) return middleOrdinal(name, end, data, options);
  const values = directNumbers(name, data, options);
  // A zero goes the long way, which finds its sign.
  const direct = values?.length && selectRanks(values, [middleRanks(values.length)[end]])?.[0];
  if (direct) return direct;
  return middleMemberOf(readEnough(name, data, options, KEYS), end);
}

/**
 * The middle value, or the lower of the middle two: always a member of the data.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianLow([1, 3, 5, 7]); // 3
 * medianLow(["pear", "apple", "fig", "kiwi"], { compare: (a, b) => a.localeCompare(b) }); // "fig"
 */
export function medianLow<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>> & { compare?: undefined },
): Member<T, S>;
/** The middle value, or the lower of the middle two, of any values that `compare` can put in order. */
export function medianLow<T, const S extends Selector<T, unknown> = undefined>(
  data: Iterable<T>,
  options: OrdinalOptions<T, S>,
): Member<T, S>;
export function medianLow(data: unknown, options?: MemberOptions): unknown {
  return middleMember("medianLow", 0, data, options);
}

/**
 * The middle value, or the higher of the middle two: always a member of the data.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianHigh([1, 3, 5, 7]); // 5
 */
export function medianHigh<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>> & { compare?: undefined },
): Member<T, S>;
/** The middle value, or the higher of the middle two, of any values that `compare` can put in order. */
export function medianHigh<T, const S extends Selector<T, unknown> = undefined>(
  data: Iterable<T>,
  options: OrdinalOptions<T, S>,
): Member<T, S>;
export function medianHigh(data: unknown, options?: MemberOptions): unknown {
  return middleMember("medianHigh", 1, data, options);
}
