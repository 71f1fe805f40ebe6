import { certifyExp, estimateMeanLog, estimateWeightedMeanLog } from "../../exact/estimate-log.ts";
import { rationalSum } from "../../exact/exact-sum.ts";
import { fixedExp, fixedLog, fixedLogOfProduct } from "../../exact/fixed-log.ts";
import { rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { exactValueAt } from "../../input/column.ts";
import type { Sample } from "../../input/sample.ts";
import type { Data, Given, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { EXACT } from "../compute.ts";
import { allWithin, readNonnegative, tryDirectly } from "./positive.ts";

const SMALLEST_NORMAL = 2.2250738585072014e-308;

function byProduct(values: Numbers): number {
  return allWithin(values, SMALLEST_NORMAL, Number.MAX_VALUE) ? certifyExp(estimateMeanLog(values)) : NaN;
}

function preciseMeanLog({ column, weights }: Sample): bigint {
  const count = column.doubles.length;
  if (!weights) return fixedLogOfProduct(count, (i) => exactValueAt(column, i)) / BigInt(count);
  const logs = rationalSum(count, (i) => exactValueAt(weights, i).times(rational(fixedLog(exactValueAt(column, i)))));
  return logs.over(EXACT.sum(weights)).floor();
}

/**
 * The nth root of the product: the right mean for growth rates and ratios. It is within 1 ulp, and exact where the
 * true value is a double. A zero gives 0.
 *
 * @throws {StatisticsError} with no values, or a negative one.
 * @example
 * geometricMean([54, 24, 36]); // 36
 * geometricMean([1e200, 4e200]); // 2e200
 */
export function geometricMean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: WeightedOptions<Given<T, S>, D, Weight<T, D>>,
): number {
  const direct = tryDirectly("geometricMean", data, options, byProduct);
  if (direct) return direct;
  const sample = readNonnegative("geometricMean", data, options, true);
  const { column, weights, hasNaN, hasZero, hasInfinity, allPlain } = sample;
  if (hasNaN || (hasZero && hasInfinity)) return NaN;
  if (hasZero || hasInfinity) return hasZero ? 0 : Infinity;
  const quick =
    allPlain &&
    ((!weights && byProduct(column.doubles)) || certifyExp(estimateWeightedMeanLog(column.doubles, weights?.doubles)));
  return quick || toDouble(fixedExp(preciseMeanLog(sample)));
}
