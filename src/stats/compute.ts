// Runs a formula quickly with an error bound, and again exactly if the bound cannot tell how the result rounds.
import { Ball, certify } from "../exact/ball.ts";
import { estimateSum } from "../exact/estimate-sum.ts";
import { rationalSum, shortProductSum } from "../exact/exact-sum.ts";
import { magnitude } from "../exact/integer.ts";
import { type Rational, rational } from "../exact/rational.ts";
import type { Outcome, Real } from "../exact/real.ts";
import { type Column, exactValueAt, isPlain, type Point } from "../input/column.ts";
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
  if (columns.every(isPlain)) return summer(columns.map(({ doubles }) => doubles));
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

export const QUICK: Arithmetic<Ball> = {
  of(point: Point): Ball {
    if (typeof point === "number") return new Ball(point);
    const fitsDoubles = (magnitude(point.num) | point.den) <= Number.MAX_SAFE_INTEGER;
    return fitsDoubles ? new Ball(Number(point.num)).over(Number(point.den)) : new Ball(NaN);
  },
  sum: (column) => (isPlain(column) ? estimateSum(column.doubles) : new Ball(NaN)),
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
