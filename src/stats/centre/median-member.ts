import { checkCount, checkOptions, show } from "../../input/checks.ts";
import { forEachItem, isMissing } from "../../input/items.ts";
import { checkMissing, readingOf } from "../../input/reading.ts";
import type { Sample } from "../../input/sample.ts";
import type { Data, Given, Member, Numeric, Options, RawOptions, Selector } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { selectRanks } from "../../kernel/select.ts";
import { notANumber } from "../compute.ts";
import { memberAt, type Ordered, pickMember } from "../order/members.ts";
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

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "compare"];

function middleOrdinal(name: string, end: number, data: unknown, options: MemberOptions): unknown {
  checkOptions(name, options, KEYS);
  const { compare } = options;
  if (typeof compare !== "function") throw new TypeError(`${name}: compare must be a function, got ${show(compare)}`);
  const reading = readingOf(name, options);
  if (reading.asDecimal) throw new TypeError(`${name} takes either compare or asDecimal, got both`);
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

/** Gives the lower (`end` 0) or the higher (1) of the middle two of the caller's values. */
function middlePicker(name: string, end: number): (data: unknown, options?: MemberOptions) => unknown {
  // A zero goes the careful way, which finds its sign.
  const quickly = (values: Numbers): number | undefined =>
    selectRanks(values, [middleRanks(values.length)[end]])?.[0] || undefined;
  const carefully = (sample: Sample): Numeric => middleMemberOf(sample, end);
  return (data, options) =>
    options?.compare === undefined
      ? pickMember(name, data, options, KEYS, quickly, carefully)
      : middleOrdinal(name, end, data, options);
}

const lowerMiddle = /* @__PURE__ */ middlePicker("medianLow", 0);
const higherMiddle = /* @__PURE__ */ middlePicker("medianHigh", 1);

/**
 * The middle value, or the lower of the middle two: always a member of the data, which may be `Date`s.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianLow([1, 3, 5, 7]); // 3
 * medianLow(["pear", "apple", "fig", "kiwi"], { compare: (a, b) => a.localeCompare(b) }); // "fig"
 */
export function medianLow<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D> & { compare?: undefined },
): Member<T, S, D>;
/** The middle value, or the lower of the middle two, of any values that `compare` can put in order. */
export function medianLow<T, const S extends Selector<T, unknown> = undefined>(
  data: Iterable<T>,
  options: OrdinalOptions<T, S>,
): Member<T, S>;
export function medianLow(data: unknown, options?: MemberOptions): unknown {
  return lowerMiddle(data, options);
}

/**
 * The middle value, or the higher of the middle two: always a member of the data, which may be `Date`s.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * medianHigh([1, 3, 5, 7]); // 5
 */
export function medianHigh<T, const S extends Selector<T, Ordered<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D, Date>,
  options?: Options<Given<T, S>, D> & { compare?: undefined },
): Member<T, S, D>;
/** The middle value, or the higher of the middle two, of any values that `compare` can put in order. */
export function medianHigh<T, const S extends Selector<T, unknown> = undefined>(
  data: Iterable<T>,
  options: OrdinalOptions<T, S>,
): Member<T, S>;
export function medianHigh(data: unknown, options?: MemberOptions): unknown {
  return higherMiddle(data, options);
}
