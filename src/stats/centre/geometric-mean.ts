import { certify } from "../../exact/ball.ts";
import { certifyExp, estimateWeightedMeanLog } from "../../exact/estimate-log.ts";
import { estimateRoot } from "../../exact/estimate-root.ts";
import { rationalSum } from "../../exact/exact-sum.ts";
import { fixedExp, fixedLog, fixedLogOfProduct } from "../../exact/fixed-log.ts";
import { rational } from "../../exact/rational.ts";
import { timesTenTo } from "../../exact/rescale.ts";
import { toDouble } from "../../exact/round.ts";
import { exactValueAt, isPlain } from "../../input/column.ts";
import { scaledOf } from "../../input/multiples.ts";
import { readEnough, type Sample, WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Data, Given, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import { twoTo } from "../../kernel/bits.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { EXACT } from "../compute.ts";
import { checkNonnegative, tryDirectly } from "./positive.ts";

const SMALLEST_NORMAL = 2.2250738585072014e-308;

/** The values stand with 10^powerOfTen. */
function byProduct(values: Numbers, weights?: Numbers, powerOfTen: number = 0): number {
  const found = weights ? undefined : estimateRoot(values);
  if (!found) return NaN;
  const { mantissa, exponent } = found;
  if (powerOfTen) return certify(timesTenTo(mantissa.times(twoTo(exponent)), powerOfTen));
  // Scaling rounds again only below the normal doubles.
  const root = certify(mantissa) * twoTo(exponent);
  return root > SMALLEST_NORMAL ? root : NaN;
}

function preciseMeanLog({ column, weights }: Sample): bigint {
  const count = column.doubles.length;
  if (!weights) return fixedLogOfProduct(count, (i) => exactValueAt(column, i)) / BigInt(count);
  const logs = rationalSum(count, (i) => exactValueAt(weights, i).times(rational(fixedLog(exactValueAt(column, i)))));
  return logs.over(EXACT.sum(weights)).floor();
}

function quickly({ column, weights }: Sample): number {
  const values = weights ? undefined : scaledOf(column);
  const ofProduct = values && byProduct(values.doubles, undefined, values.exponent);
  if (ofProduct || !isPlain(column) || (weights && !isPlain(weights))) return ofProduct || NaN;
  return certifyExp(estimateWeightedMeanLog(column.doubles, weights?.doubles));
}

/** The geometric mean of a sample that has values. */
export function geometricMeanOf(sample: Sample): number {
  const hasZero = checkNonnegative("geometricMean", sample);
  const { hasNaN, hasInfinity } = sample;
  if (hasNaN || (hasZero && hasInfinity)) return NaN;
  if (hasZero || hasInfinity) return hasZero ? 0 : Infinity;
  return quickly(sample) || toDouble(fixedExp(preciseMeanLog(sample)));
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
  return direct || geometricMeanOf(readEnough("geometricMean", data, options, WEIGHTED_KEYS, 1, true));
}
