// The statistics by name, as types.
import type { Computed, Member, Rooted, Total } from "../input/types.ts";

type TotalName = "sum" | "range";
type MemberName = "min" | "max" | "medianLow" | "medianHigh" | "mode";
type RootName = "stdev" | "std" | "sd" | "pstdev" | "standardError" | "coefficientOfVariation" | "rootMeanSquare";
type NumberName = "fmean" | "geometricMean" | "medianGrouped" | "skewness" | "kurtosis";
type CentreName = "mean" | "avg" | "harmonicMean" | "q1" | "median" | "q3" | `p${number}`;
type SpreadName = "variance" | "var" | "pvariance" | "iqr" | "meanAbsoluteDeviation" | "medianAbsoluteDeviation";

/**
 * A statistic that gives one number: a function's name, `q1`, `q3`, a percentile such as `p99.9`, or one of the short
 * names `avg`, `std`, `sd` and `var`.
 *
 * @example
 * const name: StatisticName = "p90";
 * describe([10, 20, 30], { stats: [name] }); // { count: 3, missing: 0, p90: 28 }
 */
export type StatisticName = TotalName | MemberName | RootName | NumberName | CentreName | SpreadName;

/** What the statistic of a name gives. */
export type ResultNamed<Name, T, S, D> = Name extends TotalName
  ? Total<T, S, D>
  : Name extends MemberName
    ? Member<T, S, D>
    : Name extends RootName
      ? Rooted<T, S, D>
      : Name extends NumberName
        ? number
        : Computed<T, S, D>;
