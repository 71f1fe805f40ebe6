import { ball, certify } from "../../exact/ball.ts";
import { estimateReciprocals } from "../../exact/estimate-reciprocals.ts";
import { estimateSum } from "../../exact/estimate-sum.ts";
import { rationalSum } from "../../exact/exact-sum.ts";
import { dyadic, type Rational, rational } from "../../exact/rational.ts";
import { timesTenTo } from "../../exact/rescale.ts";
import { roughLog2 } from "../../exact/round.ts";
import { exactValueAt } from "../../input/column.ts";
import { scaledOf } from "../../input/multiples.ts";
import { toResult } from "../../input/number-type.ts";
import { readEnough, type Sample, WEIGHTED_KEYS } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Readable, Selector, Weight, WeightedOptions } from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { EXACT, notANumber } from "../compute.ts";
import { checkNonnegative, tryDirectly } from "./positive.ts";

/** Bits kept by each wider pass. The exact sum is left for last: it can have 53 n bits. */
const WIDER_PASSES: readonly number[] = [256, 4096];

/** The values stand with 10^exponent. */
function quickly(values: Numbers, weights?: Numbers, exponent: number = 0): number {
  const total = weights ? estimateSum(weights) : ball(values.length);
  return certify(timesTenTo(total.over(estimateReciprocals(values, weights)), exponent));
}

function exactly({ column, weights, type }: Sample): Numeric {
  const count = column.doubles.length;
  const total = weights ? EXACT.sum(weights) : rational(count);
  const term = (i: number): Rational =>
    (weights ? exactValueAt(weights, i) : rational(1)).over(exactValueAt(column, i));
  const meanFor = (reciprocals: Rational): Numeric => toResult(type, total.over(reciprocals));
  // Any term that is not 0 sets the scale: the sum is at least as large.
  const scaling = Math.max(0, column.doubles.findIndex(Number.isFinite));
  for (const bits of type.isExact || term(scaling).sign() === 0 ? [] : WIDER_PASSES) {
    const scale = dyadic(1n, bits - roughLog2(term(scaling)));
    let floors = 0n;
    for (let i = 0; i < count; i++) floors += term(i).times(scale).floor();
    const [upper, lower] = [0, count].map((slack) => meanFor(rational(floors).plus(slack).over(scale)));
    if (String(upper) === String(lower)) return lower;
  }
  return meanFor(rationalSum(count, term));
}

/** The harmonic mean of a sample that has values. */
export function harmonicMeanOf(sample: Sample): Numeric {
  const hasZero = checkNonnegative("harmonicMean", sample);
  const { column, weights, type } = sample;
  if (sample.hasNaN) return notANumber(type);
  if (hasZero) return toResult(type, rational(0));
  const values = type.build ? undefined : scaledOf(column);
  // The weights' own power of ten cancels.
  const factors = weights && scaledOf(weights)?.doubles;
  return (values && (!weights || factors) && quickly(values.doubles, factors, values.exponent)) || exactly(sample);
}

/**
 * The reciprocal of the mean reciprocal: the right mean for rates, such as speeds over equal distances. A zero gives 0.
 *
 * @throws {StatisticsError} with no values, or a negative one.
 * @example
 * harmonicMean([40, 60]); // 48
 * harmonicMean([40, 60], { weights: [5, 30] }); // 56
 */
export function harmonicMean<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: WeightedOptions<Given<T, S>, D, Weight<T, D>>,
): Computed<T, S, D> {
  const direct = tryDirectly("harmonicMean", data, options, quickly);
  return (direct || harmonicMeanOf(readEnough("harmonicMean", data, options, WEIGHTED_KEYS))) as Computed<T, S, D>;
}
