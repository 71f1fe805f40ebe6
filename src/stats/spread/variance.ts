import { estimateQuadratic } from "../../exact/estimate-quadratic.ts";
import { type PowerSums, shiftedSum, squaredDeviations } from "../../exact/power-sums.ts";
import { productSum } from "../../exact/product-sum.ts";
import type { Outcome, Real } from "../../exact/real.ts";
import { sqrt } from "../../exact/root.ts";
import { shortVariance } from "../../exact/short.ts";
import { readPointLike } from "../../input/arguments.ts";
import { joinTypes, typeOf } from "../../input/number-type.ts";
import type {
  Computed,
  Data,
  Given,
  Numeric,
  Readable,
  Rooted,
  Selector,
  Weight,
  WeightedOptions,
} from "../../input/types.ts";
import type { Arithmetic } from "../compute.ts";
import { degreesOfFreedom, type MomentStatistic, momentStatistic } from "../moments.ts";

/**
 * The options of `variance`, `pvariance`, `stdev` and `pstdev`.
 *
 * @example
 * pvariance([1, 3], { mean: 0 }); // 5
 * variance([1, 5], { weights: [3, 1] }); // 4
 */
export interface VarianceOptions<S = undefined, D extends boolean = false, W = never> extends WeightedOptions<S, D, W> {
  /** Takes the deviations from this point instead of the data's mean. */
  mean?: NonNullable<Readable<NoInfer<D>>> | undefined;
}

interface Spread extends MomentStatistic {
  /** The same statistic about a given point. */
  readonly about: (point: unknown, asDecimal: boolean) => MomentStatistic;
}

/** `lost` is the number of degrees of freedom spent on the mean: 1 for a sample, 0 for a population. */
function spread(name: string, lost: number, takesRoot: boolean): Spread {
  function finish<R extends Real<R>>(squares: R, n: R): Outcome<R> {
    const freedom = degreesOfFreedom(name, n, lost);
    return takesRoot ? sqrt(squares.over(freedom)) : squares.over(freedom);
  }
  const statistic: Spread = {
    name,
    keys: ["value", "missing", "asDecimal", "weights", "mean"],
    atLeast: lost + 1,
    order: 2,
    formula: (moments) => finish(squaredDeviations(moments), moments.sums[0]),
    estimate: estimateQuadratic,
    summer: productSum,
    short: (values, unit) => shortVariance(values, (values.length - lost) * unit * unit, takesRoot),
    about(given: unknown, asDecimal: boolean): MomentStatistic {
      const point = readPointLike(name, "mean", given, { asDecimal });
      return {
        ...statistic,
        short: undefined,
        formula<R extends Real<R>>(moments: PowerSums<R>, { of }: Arithmetic<R>): Outcome<R> {
          const squares = shiftedSum(moments, 2, of(point).times(-1).plus(moments.origin));
          return finish(squares.isFinite() ? squares : of(NaN), moments.sums[0]);
        },
        resultType(type) {
          if (!asDecimal) joinTypes(name, type, typeOf(given as Numeric), "the option mean");
          return type;
        },
        readsType: typeof given === "object",
      };
    },
  };
  return statistic;
}

export const VARIANCE: Spread = /* @__PURE__ */ spread("variance", 1, false);
export const PVARIANCE: Spread = /* @__PURE__ */ spread("pvariance", 0, false);
export const STDEV: Spread = /* @__PURE__ */ spread("stdev", 1, true);
export const PSTDEV: Spread = /* @__PURE__ */ spread("pstdev", 0, true);

function spreadOf<Result>(
  statistic: Spread,
  data: unknown,
  options: VarianceOptions<unknown, boolean, unknown> | undefined,
): Result {
  return momentStatistic(
    options?.mean === undefined ? statistic : statistic.about(options.mean, options.asDecimal === true),
    data,
    options,
  );
}

/**
 * The variance of a sample (dividing by n - 1), which estimates that of the population it was drawn from.
 *
 * @throws {StatisticsError} with fewer than two values, or weights whose sum is not above 1.
 * @example
 * variance([1, 2, 6]); // 7
 * variance([1, 2, 6], { mean: 0 }); // 20.5
 */
export function variance<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: VarianceOptions<Given<T, S>, D, Weight<T, D>>,
): Computed<T, S, D> {
  return spreadOf(VARIANCE, data, options);
}

/**
 * The variance of a whole population (dividing by n).
 *
 * @throws {StatisticsError} with no values.
 * @example
 * pvariance([2, 4, 4, 4, 5, 5, 7, 9]); // 4
 */
export function pvariance<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: VarianceOptions<Given<T, S>, D, Weight<T, D>>,
): Computed<T, S, D> {
  return spreadOf(PVARIANCE, data, options);
}

/**
 * The standard deviation of a sample: the root of the exact `variance`, so it is right even where that overflows.
 *
 * @throws {StatisticsError} with fewer than two values, or weights whose sum is not above 1.
 * @example
 * stdev([1.5, 2.5, 2.5, 2.75, 3.25, 4.75]); // 1.0810874155219827
 * stdev([1e180, 3e180]); // 1.414213562373095e180
 */
export function stdev<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: VarianceOptions<Given<T, S>, D, Weight<T, D>>,
): Rooted<T, S, D> {
  return spreadOf(STDEV, data, options);
}

/**
 * The standard deviation of a whole population: the root of the exact `pvariance`.
 *
 * @throws {StatisticsError} with no values.
 * @example
 * pstdev([2, 4, 4, 4, 5, 5, 7, 9]); // 2
 */
export function pstdev<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: VarianceOptions<Given<T, S>, D, Weight<T, D>>,
): Rooted<T, S, D> {
  return spreadOf(PSTDEV, data, options);
}
