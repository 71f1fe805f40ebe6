// Runs a formula quickly with an error bound, and again exactly if the bound cannot tell how the result rounds.
import { type Ball, ball, certify } from "../exact/ball.ts";
import { estimateSum } from "../exact/estimate-sum.ts";
import { rationalSum, shortProductSum } from "../exact/exact-sum.ts";
import { magnitude } from "../exact/integer.ts";
import { decimal, type Rational, rational } from "../exact/rational.ts";
import type { Outcome, Real } from "../exact/real.ts";
import { timesTenTo } from "../exact/rescale.ts";
import { type Column, exactValueAt, type Point, type Scaled } from "../input/column.ts";
import { scaledOf } from "../input/multiples.ts";
import { type NumberType, toResult } from "../input/number-type.ts";
import type { Numeric } from "../input/types.ts";

/** How a formula brings its inputs into the arithmetic that it is running in. */
export interface Arithmetic<R> {
  of(point: Point): R;
  sum(column: Column): R;
}

export type Formula = <R extends Real<R>>(arithmetic: Arithmetic<R>) => Outcome<R>;

/** Adds up products of doubles exactly. It is passed in, so that a bundle holds only the one that its statistics need. */
export type ProductSummer = (factors: readonly Float64Array[]) => Rational;

/** Σ of the columns' product, index by index. The default summer takes one factor or two. */
export function exactProductSum(columns: readonly Column[], summer: ProductSummer = shortProductSum): Rational {
  const [first] = columns;
  const known = columns.every((column) => column === first) && first.traits.powerSum?.(columns.length);
  if (known) return known;
  const factors = columns.map(scaledOf) as Scaled[];
  if (factors.every(Boolean)) {
    const exponent = factors.reduce((total, factor) => total + factor.exponent, 0);
    const sum = summer(factors.map(({ doubles }) => doubles));
    return exponent ? sum.times(decimal(1n, exponent)) : sum;
  }
  return rationalSum(first.doubles.length, (index) => {
    let factor = exactValueAt(first, index);
    let product = factor;
    for (let k = 1; k < columns.length; k++) {
      if (columns[k] !== columns[k - 1]) factor = exactValueAt(columns[k], index);
      product = product.times(factor);
    }
    return product;
  });
}

/** An integer below this, which is under 2^106, is exactly the sum of its nearest double and one more. */
const TWO_DOUBLES = 8e31;

function wholeBall(integer: bigint): Ball {
  const nearest = Number(integer);
  return ball(nearest, Number(integer - BigInt(nearest)));
}

export const QUICK: Arithmetic<Ball> = {
  of(point: Point): Ball {
    if (typeof point === "number") return ball(point);
    const size = magnitude(point.num) | point.den;
    if (size <= Number.MAX_SAFE_INTEGER) return ball(Number(point.num)).over(Number(point.den));
    return size < TWO_DOUBLES ? wholeBall(point.num).over(wholeBall(point.den)) : ball(NaN);
  },
  sum(column: Column): Ball {
    const scaled = scaledOf(column);
    return scaled ? timesTenTo(estimateSum(scaled.doubles), scaled.exponent) : ball(NaN);
  },
};

export const EXACT: Arithmetic<Rational> = { of: rational, sum: (column) => exactProductSum([column]) };

/** A formula's exact value, rounded once to the given type. */
export function compute(type: NumberType, formula: Formula): Numeric {
  const quick = type.build ? NaN : certify(formula(QUICK));
  return Number.isNaN(quick) ? toResult(type, formula(EXACT)) : quick;
}

/** NaN, in the given type if it has one. */
export function notANumber(type: NumberType): Numeric {
  return toResult(type, rational(NaN));
}
