import { checkOptions } from "../input/checks.ts";
import { BASIC_KEYS, readSample } from "../input/sample.ts";
import type { Computed, Data, Given, Member, Numeric, Options, Rooted, Selector, Total } from "../input/types.ts";
import { MEAN } from "../stats/centre/mean.ts";
import { SUM } from "../stats/centre/sum.ts";
import { notANumber } from "../stats/compute.ts";
import { type MomentStatistic, sampleStatistic } from "../stats/moments.ts";
import { cutResult } from "../stats/order/cut.ts";
import { extremeMember } from "../stats/order/extremes.ts";
import { sampleCuts } from "../stats/order/find-cuts.ts";
import { planQuartiles } from "../stats/order/quartiles.ts";
import { STDEV } from "../stats/spread/variance.ts";

/**
 * What `describe` gives. The quartiles are by the `linear` method, and `stdev` is that of a sample.
 *
 * @example
 * const { q1, q3 }: Description = describe([1, 2, 3, 4, 5]);
 * [q1, q3]; // [2, 4]
 */
export interface Description<Result = number, Value = Result, Sum = Result, Root = Result> {
  count: number;
  missing: number;
  sum: Sum;
  mean: Result;
  stdev: Root;
  min: Value;
  q1: Result;
  median: Result;
  q3: Result;
  max: Value;
}

/**
 * A first look at some data. Missing values are skipped and counted, and a statistic with too few values is `NaN`.
 *
 * @example
 * describe([3, null, 1, NaN, 2]); // { count: 3, missing: 2, sum: 6, mean: 2, stdev: 1, min: 1, q1: 1.5, median: 2, q3: 2.5, max: 3 }
 */
export function describe<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: Options<Given<T, S>>,
): Description<Computed<T, S>, Member<T, S>, Total<T, S>, Rooted<T, S>> {
  checkOptions("describe", options, BASIC_KEYS);
  const { value, missing = "skip" } = options ?? {};
  const sample = readSample("describe", data, { value, missing }, BASIC_KEYS);
  const count = sample.column.doubles.length;
  const none = notANumber(sample.type);
  const moment = (statistic: MomentStatistic): Numeric =>
    count < statistic.atLeast ? none : sampleStatistic(statistic, sample);
  const cuts = count ? sampleCuts("describe", sample, planQuartiles("describe", "linear")) : [];
  const [q1 = none, median = none, q3 = none] = cuts.map((cut) => cutResult(sample.type, cut));
  const [min, max] = [0, 1].map((end) => (count ? extremeMember(sample, end) : none));
  const [sum, mean, stdev] = [SUM, MEAN, STDEV].map(moment);
  const description: Description<Numeric> = {
    count,
    missing: sample.skipped,
    sum,
    mean,
    stdev,
    min,
    q1,
    median,
    q3,
    max,
  };
  return description as ReturnType<typeof describe<T, S>>;
}
