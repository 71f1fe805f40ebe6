import { Ball, certify } from "../../exact/ball.ts";
import { estimateProducts } from "../../exact/estimate-products.ts";
import { estimateSum } from "../../exact/estimate-sum.ts";
import { rationalSum } from "../../exact/exact-sum.ts";
import { dyadic, type Rational, rational } from "../../exact/rational.ts";
import { roughLog2 } from "../../exact/round.ts";
import { exactValueAt } from "../../input/column.ts";
import { toResult } from "../../input/number-type.ts";
import type { Sample } from "../../input/sample.ts";
import type {
  Computed,
  Data,
  Given,
  Numeric,
  RawOptions,
  Readable,
  Selector,
  Weight,
  WeightedOptions,
} from "../../input/types.ts";
import type { Numbers } from "../../kernel/heap.ts";
import { EXACT, notANumber } from "../compute.ts";
import { allWithin, readNonnegative, tryDirectly } from "./positive.ts";

/** Bits kept by each wider pass. The exact sum is left for last: it can have 53 n bits. */
const WIDER_PASSES: readonly number[] = [256, 4096];

function quickly(values: Numbers, weights?: Float64Array): number {
  if (!allWithin(values, 1e-270, 1e270)) return NaN;
  const [reciprocals] = estimateProducts(values.length, [{ values: weights }, { values, reciprocal: true }], [[0, 1]]);
  return certify((weights ? estimateSum(weights) : new Ball(values.length)).over(reciprocals));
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

function carefully(data: unknown, options: RawOptions | undefined): Numeric {
  const sample = readNonnegative("harmonicMean", data, options);
  const { column, weights, type } = sample;
  if (sample.hasNaN) return notANumber(type);
  if (sample.hasZero) return toResult(type, rational(0));
  return (sample.allPlain && !type.build && quickly(column.doubles, weights?.doubles)) || exactly(sample);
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
  return (tryDirectly("harmonicMean", data, options, quickly) || carefully(data, options)) as Computed<T, S, D>;
}
