import { readProportion } from "../../input/arguments.ts";
import type { Computed, Data, Given, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import { cutResult } from "./cut.ts";
import { type CutPlan, memoized, planCuts } from "./cut-plan.ts";
import { readCuts } from "./find-cuts.ts";
import { type QuantileMethod, readMethod } from "./methods.ts";

/**
 * The options of `quantile` and `percentile`.
 *
 * @example
 * quantile([10, 20, 30], 0.5, { weights: [0.2, 0.2, 0.6], method: "inverted_cdf" }); // 30
 */
export interface QuantileOptions<S = undefined, D extends boolean = false, W = never> extends WeightedOptions<S, D, W> {
  /** `"linear"` by default, as in Excel, NumPy and R. Weights that are not whole need method 1 or 2. */
  method?: QuantileMethod | undefined;
}

/** One result for one proportion, and an array of them for several. */
export type ForEach<P, Result> = P extends number
  ? Result
  : P extends readonly number[]
    ? { -readonly [K in keyof P]: Result }
    : Result[];

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "weights", "method"];
const REMEMBERED_SHARES = 32;

function isShortList(shares: readonly unknown[]): boolean {
  return shares.length > 0 && shares.length <= 12 && shares.every((share) => typeof share === "number");
}

/** The quantile function whose shares run from 0 to `whole`. */
function quantileOutOf(name: string, whole: number) {
  const plan = (method: number, shares: unknown[]): CutPlan =>
    planCuts(shares.map((share) => ({ method, p: readProportion(name, share, whole) })));
  // Programs ask many groups for the same few shares. A list of them is known by its text.
  const planners = memoized(REMEMBERED_SHARES, (method: unknown) => {
    const chosen = readMethod(name, method);
    const ofShare = memoized(REMEMBERED_SHARES, (share: unknown) => plan(chosen, [share]));
    const ofText = memoized(REMEMBERED_SHARES, (text: string) => plan(chosen, text.split(",").map(Number)));
    const ofList = (shares: unknown[]): CutPlan => (isShortList(shares) ? ofText(shares.join()) : plan(chosen, shares));
    return { ofShare, ofList };
  });
  return <Result>(data: unknown, at: unknown, options?: QuantileOptions<unknown, boolean, unknown>): Result => {
    const isList = typeof at === "object" && at !== null && Symbol.iterator in at;
    const { ofShare, ofList } = planners(options?.method);
    const planned = isList ? ofList([...(at as Iterable<unknown>)]) : ofShare(at);
    const { type, cuts } = readCuts(name, data, options, KEYS, planned);
    return (isList ? cuts.map((cut) => cutResult(type, cut)) : cutResult(type, cuts[0])) as Result;
  };
}

const byShare = /* @__PURE__ */ quantileOutOf("quantile", 1);
const byPercent = /* @__PURE__ */ quantileOutOf("percentile", 100);

/**
 * The value below which a share `p` of the data lies. Several shares at once cost little more than one.
 *
 * @param p from 0 to 1, or an array of such. It stands for the simplest fraction that rounds to it: 0.28 is 7/25.
 * @throws {StatisticsError} with no values, or `p` out of range.
 * @example
 * quantile([1, 2, 3, 4], 0.25); // 1.75
 * quantile([1, 2, 3, 4], [0.25, 0.9], { method: "inverted_cdf" }); // [1, 4]
 */
export function quantile<
  T,
  const P extends number | Iterable<number>,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(data: Data<T, S, D>, p: P, options?: QuantileOptions<Given<T, S>, D, Weight<T, D>>): ForEach<P, Computed<T, S, D>> {
  return byShare(data, p, options);
}

/**
 * `quantile`, with the share given from 0 to 100.
 *
 * @throws {StatisticsError} with no values, or `percent` out of range.
 * @example
 * percentile([10, 20, 30, 40, 50], [50, 99.9]); // [30, 49.96]
 */
export function percentile<
  T,
  const P extends number | Iterable<number>,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
>(
  data: Data<T, S, D>,
  percent: P,
  options?: QuantileOptions<Given<T, S>, D, Weight<T, D>>,
): ForEach<P, Computed<T, S, D>> {
  return byPercent(data, percent, options);
}
