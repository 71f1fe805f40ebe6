// The two ways to give two variables, as types.
import type { WeightedOptions } from "../../input/types.ts";

/**
 * The options of a statistic of two variables. Skipping a value skips its partner. A key or a function for `weights`
 * takes them from the records of `x`.
 *
 * @example
 * covariance([1, 2, null, 3], [2, 4, 5, 9], { missing: "skip" }); // 3.5
 * covariance([1, 3], [2, 6], { weights: [2, 2] }); // 2.6666666666666665
 */
export interface PairOptions<S = undefined, SY = S, D extends boolean = false, W = never>
  extends Omit<WeightedOptions<undefined, D, W>, "value"> {
  /** A key or a function that takes the value from each record, or one for `x` and one for `y`. */
  value?: S | readonly [x: S, y: SY] | undefined;
}

/**
 * The options where both variables come from one list of records. Their overload stands last, since that is the one whose
 * refusal the compiler prints; it also admits a `Hint`, which is printed for two lists that are not numbers.
 */
export interface RecordPairOptions<SX, SY, D extends boolean, W>
  extends Omit<WeightedOptions<undefined, D, W>, "value"> {
  /** A key, or a function, that takes `x` from each record. */
  x: SX;
  /** A key, or a function, that takes `y` from each record. */
  y: SY;
}
