import { estimateLinear } from "../../exact/estimate-linear.ts";
import { shortQuotient } from "../../exact/short.ts";
import { show } from "../../input/checks.ts";
import { exactValue, totalType } from "../../input/number-type.ts";
import type { Data, Given, Numeric, Options, Readable, Selector, Total } from "../../input/types.ts";
import { type MomentStatistic, momentStatistic } from "../moments.ts";

export const SUM: MomentStatistic = {
  name: "sum",
  keys: ["value", "missing", "asDecimal", "zero"],
  atLeast: 0,
  order: 1,
  formula: ({ sums }) => sums[1],
  estimate: estimateLinear,
  short: shortQuotient,
  resultType: totalType,
};

/**
 * The options of `sum`.
 *
 * @example
 * const none: bigint[] = [];
 * sum(none, { zero: 0n }); // 0n
 */
export interface SumOptions<S = undefined, D extends boolean = false, Zero = number> extends Options<S, D> {
  /** What the sum of no values is, in place of the number 0: `0n`, or a `Decimal` or a `Fraction` of 0. */
  zero?: Zero | undefined;
}

/**
 * The sum, whatever the order of the values and however much they cancel. For no data it is the number 0, since an
 * empty array has no type when the program runs. Pass `zero` where `bigint`, `Decimal` or `Fraction` data may be empty.
 *
 * @example
 * sum([1e17, 3, -1e17]); // 3
 * sum([2n ** 70n, 1n]); // 1180591620717411303425n
 */
export function sum<
  T,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
  Zero extends Numeric = never,
>(data: Data<T, S, D>, options?: SumOptions<Given<T, S>, D, Zero>): Total<T, S, D> | Zero {
  const total = momentStatistic<Total<T, S, D>>(SUM, data, options);
  const zero = options?.zero;
  if (zero === undefined) return total;
  if (exactValue("sum", zero)?.sign() === 0) return Object.is(total, 0) ? zero : total;
  throw new TypeError(`sum: zero must be a 0 of the data's type, such as 0n, got ${show(zero)}`);
}
