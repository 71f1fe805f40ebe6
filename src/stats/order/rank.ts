import { choose } from "../../input/checks.ts";
import { type Column, newDoubles } from "../../input/column.ts";
import { readSample } from "../../input/sample.ts";
import type { Data, Given, Options, Readable, Selector } from "../../input/types.ts";
import { exactOrder, tieBreaker } from "./points.ts";

type Ties = "average" | "min" | "max" | "dense";

/**
 * The options of `rank`.
 *
 * @example
 * rank([5, 5, 9], { ties: "dense" }); // [1, 1, 2]
 */
export interface RankOptions<S = undefined, D extends boolean = false> extends Options<S, D> {
  /** Equal values get the mean of their ranks (the default), the least, the greatest, or one rank with no gap after. */
  ties?: Ties | undefined;
}

/** A column's runs of equal values, in ascending order. */
export interface TieGroups {
  readonly order: Uint32Array;
  /** Each value's run. */
  readonly groupOf: Uint32Array;
  /** Where each run starts in `order`, and last where the final one ends. */
  readonly starts: Uint32Array;
}

export function tieGroups(column: Column): TieGroups {
  const [{ doubles }, compare] = [column, tieBreaker(column)];
  const order = exactOrder(column);
  const groupOf = new Uint32Array(order.length);
  let last = 0;
  for (let i = 1; i < order.length; i++) {
    const at = order[i];
    const before = order[i - 1];
    last += +(doubles[at] !== doubles[before] || (compare !== undefined && compare(at, before) !== 0));
    groupOf[at] = last;
  }
  const starts = new Uint32Array(order.length ? last + 2 : 1);
  for (let i = 0; i < order.length; i++) starts[groupOf[order[i]] + 1] = i + 1;
  return { order, groupOf, starts };
}

export function ranksOf({ groupOf, starts }: TieGroups, ties: Ties): Float64Array {
  const ranks = newDoubles(groupOf.length);
  for (let i = 0; i < ranks.length; i++) {
    const group = groupOf[i];
    const first = starts[group] + 1;
    const last = starts[group + 1];
    ranks[i] = ties === "average" ? (first + last) / 2 : ties === "min" ? first : ties === "max" ? last : group + 1;
  }
  return ranks;
}

/**
 * Each value's place in ascending order, from 1.
 *
 * @example
 * rank([30, 10, 30, 20]); // [3.5, 1, 3.5, 2]
 * rank([30, 10, 30, 20], { ties: "min" }); // [3, 1, 3, 2]
 */
export function rank<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: RankOptions<Given<T, S>, D>,
): number[] {
  const ties = choose<Ties>("rank", "ties", options?.ties, ["average", "min", "max", "dense"]);
  const { column, hasNaN } = readSample("rank", data, options, ["value", "missing", "asDecimal", "ties"]);
  if (hasNaN) return Array.from(column, () => NaN);
  const ranks = ranksOf(tieGroups(column), ties);
  // Pushed, since integers in an array that was made with holes slow down each loop that also sees doubles.
  const list: number[] = [];
  for (let i = 0; i < ranks.length; i++) list.push(ranks[i]);
  return list;
}
