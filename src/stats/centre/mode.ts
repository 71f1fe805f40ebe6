import { checkCount } from "../../input/checks.ts";
import type { Given, Missing, Options, Selected, Selector } from "../../input/types.ts";
import { areCrowded, BigintMap } from "./bigint-map.ts";
import { firstMode, readTally } from "./tally.ts";

interface CountingOptions<S, M extends Missing, D extends boolean> extends Options<S, D> {
  /** By default `NaN`, `null` and `undefined` are counted. `"skip"` leaves them out, and `"throw"` refuses them. */
  missing?: M | undefined;
}

/** Missing values are among the results only where they propagate. */
type Counted<T, S, M, D> = D extends true ? number : "propagate" extends M ? Selected<T, S> : Selected<T, S> & {};

/**
 * The most frequent value, of any kind; of several, the first seen. `NaN` and `null` count like any other value unless
 * `missing` says otherwise. Equal numbers are one value whatever their type.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * mode(["red", "blue", "red"]); // "red"
 */
export function mode<
  T,
  const S extends Selector<T, unknown> = undefined,
  M extends Missing = "propagate",
  D extends boolean = false,
>(data: Iterable<T>, options?: CountingOptions<Given<T, S>, M, D>): Counted<T, S, M, D> {
  const tally = readTally("mode", data, options);
  checkCount("mode", tally.counts.length, 1);
  return firstMode(tally) as Counted<T, S, M, D>;
}

/**
 * Every most frequent value, in the order first seen.
 *
 * @example
 * multimode("aabbbbccddddeeffffgg"); // ["b", "d", "f"]
 */
export function multimode<
  T,
  const S extends Selector<T, unknown> = undefined,
  M extends Missing = "propagate",
  D extends boolean = false,
>(data: Iterable<T>, options?: CountingOptions<Given<T, S>, M, D>): Counted<T, S, M, D>[] {
  const { values, counts } = readTally("multimode", data, options);
  const most = counts.reduce((greatest, count) => Math.max(greatest, count), 0);
  return values.filter((_, i) => counts[i] === most) as Counted<T, S, M, D>[];
}

/**
 * How often each value occurs, in the order first seen.
 *
 * @example
 * frequencies(["b", "a", "b"]); // new Map([["b", 2], ["a", 1]])
 */
export function frequencies<
  T,
  const S extends Selector<T, unknown> = undefined,
  M extends Missing = "propagate",
  D extends boolean = false,
>(data: Iterable<T>, options?: CountingOptions<Given<T, S>, M, D>): Map<Counted<T, S, M, D>, number> {
  const { values, counts } = readTally("frequencies", data, options);
  const result: Map<Counted<T, S, M, D>, number> = areCrowded(values) ? new BigintMap() : new Map();
  for (let i = 0; i < counts.length; i++) {
    const value = values[i] as Counted<T, S, M, D>;
    // Long decimals that differ may be the same number.
    result.set(value, counts[i] + ((options?.asDecimal && result.get(value)) || 0));
  }
  return result;
}
