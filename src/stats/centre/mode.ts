import { toDouble } from "../../exact/round.ts";
import { checkCount, checkOptions } from "../../input/checks.ts";
import { forEachItem } from "../../input/items.ts";
import { exactValue } from "../../input/number-type.ts";
import { missingPolicy } from "../../input/reading.ts";
import { BASIC_KEYS, directNumbers, type Sample } from "../../input/sample.ts";
import type { Given, Missing, Numeric, Options, RawOptions, Selected, Selector } from "../../input/types.ts";
import { SHORT } from "../../kernel/heap.ts";
import { tieGroups } from "../order/rank.ts";
import { countNumbers, type Tally } from "./count-numbers.ts";

/** Gives equal numbers the same key, whatever their type and object. Any other value is its own key. */
function keyMaker(name: string): (value: unknown) => unknown {
  // No bigint is ever a key: a Map hashes only its lowest word, which is 0 for every multiple of 2^64.
  const spelled = new Map<string, symbol>();
  return (value) => {
    // As a small integer, which a Map hashes far more quickly than a double.
    if (typeof value === "number") return (value | 0) === value ? value | 0 : value;
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
    const exact = exactValue(name, value);
    if (!exact) return value;
    const double = toDouble(exact);
    if (!exact.isFinite() || exact.compare(double) === 0) return double;
    // A Fraction is in lowest terms and a Decimal has no trailing zeros, so equal ones are spelled alike.
    const spelling = `${exact.num}/${exact.den}`;
    if (!spelled.has(spelling)) spelled.set(spelling, Symbol());
    return spelled.get(spelling);
  };
}

function tally(name: string, data: unknown, options: RawOptions | undefined): Tally {
  checkOptions(name, options, BASIC_KEYS);
  const numbers = directNumbers(name, data, options);
  const direct = numbers && numbers.length > SHORT && countNumbers(numbers);
  if (direct) return direct;
  const keyOf = keyMaker(name);
  const places = new Map<unknown, number>();
  const values: unknown[] = [];
  const counts: number[] = [];
  forEachItem({ name, value: options?.value, missing: missingPolicy(name, options?.missing) }, data, (value) => {
    const key = keyOf(value);
    const place = places.get(key);
    if (place !== undefined) counts[place]++;
    else {
      places.set(key, values.length);
      values.push(value);
      counts.push(1);
    }
  });
  return { values, counts };
}

function mostFrequent({ values, counts }: Tally): unknown[] {
  let most = 0;
  for (let i = 0; i < counts.length; i++) most = Math.max(most, counts[i]);
  const modes: unknown[] = [];
  for (let i = 0; i < counts.length; i++) if (counts[i] === most) modes.push(values[i]);
  return modes;
}

/** The mode of a sample that has values and no NaN. It goes by runs of equal values, since others may share a double. */
export function modeOf({ column, items }: Sample): Numeric {
  const { order, starts } = tieGroups(column);
  let best = 0;
  for (let group = 1; group + 1 < starts.length; group++) {
    const lead = starts[group + 1] - starts[group] - (starts[best + 1] - starts[best]);
    if (lead > 0 || (lead === 0 && order[starts[group]] < order[starts[best]])) best = group;
  }
  const first = order[starts[best]];
  return items?.[first] ?? column.doubles[first];
}

interface CountingOptions<S, M extends Missing> extends Options<S> {
  /** By default `NaN`, `null` and `undefined` are counted. `"skip"` leaves them out, and `"throw"` refuses them. */
  missing?: M | undefined;
}

/** Missing values are among the results only where they propagate. */
type Counted<T, S, M> = "propagate" extends M ? Selected<T, S> : Selected<T, S> & {};

/**
 * The most frequent value, of any kind; of several, the first seen. `NaN` and `null` count like any other value unless
 * `missing` says otherwise.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * mode(["red", "blue", "red"]); // "red"
 */
export function mode<T, const S extends Selector<T, unknown> = undefined, M extends Missing = "propagate">(
  data: Iterable<T>,
  options?: CountingOptions<Given<T, S>, M>,
): Counted<T, S, M> {
  const modes = mostFrequent(tally("mode", data, options));
  checkCount("mode", modes.length, 1);
  return modes[0] as Counted<T, S, M>;
}

/**
 * Every most frequent value, in the order first seen.
 *
 * @example
 * multimode("aabbbbccddddeeffffgg"); // ["b", "d", "f"]
 */
export function multimode<T, const S extends Selector<T, unknown> = undefined, M extends Missing = "propagate">(
  data: Iterable<T>,
  options?: CountingOptions<Given<T, S>, M>,
): Counted<T, S, M>[] {
  return mostFrequent(tally("multimode", data, options)) as Counted<T, S, M>[];
}

/**
 * How often each value occurs, in the order first seen.
 *
 * @example
 * frequencies(["b", "a", "b"]); // new Map([["b", 2], ["a", 1]])
 */
export function frequencies<T, const S extends Selector<T, unknown> = undefined, M extends Missing = "propagate">(
  data: Iterable<T>,
  options?: CountingOptions<Given<T, S>, M>,
): Map<Counted<T, S, M>, number> {
  const { values, counts } = tally("frequencies", data, options);
  const result = new Map<Counted<T, S, M>, number>();
  for (let i = 0; i < counts.length; i++) result.set(values[i] as Counted<T, S, M>, counts[i]);
  return result;
}
