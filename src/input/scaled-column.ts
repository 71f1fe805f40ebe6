// A column of decimals that its maker holds as integers at one power of ten.
import { ball, certify } from "../exact/ball.ts";
import { productSum } from "../exact/product-sum.ts";
import { decimal, type Rational, rational } from "../exact/rational.ts";
import { POWERS_OF_TEN, timesTenTo } from "../exact/rescale.ts";
import { Column, newDoubles } from "./column.ts";
import { spelledValue } from "./decimals.ts";

export interface ScaledParts {
  /** Added to the integers, for those that a double cannot hold. */
  readonly rests?: Int32Array;
  /** Room for the values' nearest doubles, as long as the integers. */
  readonly into?: Float64Array;
}

/** An integer below this has at most 15 digits, so its decimal is the one that the nearest double spells. */
const SURE_LIMIT = 1e15;
/** Within this exponent, such a decimal is a normal double. */
const NORMAL_EXPONENT = 290;

/** Σ(integer + rest)^power, by the binomial theorem. */
function sumOfPowers(integers: Float64Array, rests: Float64Array, power: number): Rational {
  let total = rational(0);
  for (let k = 0, binomial = 1; k <= power; binomial = (binomial * (power - k)) / ++k) {
    total = total.plus(productSum(Array.from({ length: power }, (_, i) => (i < k ? rests : integers))).times(binomial));
  }
  return total;
}

/** Writes the nearest doubles for an exponent whose power of ten is a double, and gives the largest integer's size. */
function writeNearest(integers: Float64Array, exponent: number, doubles: Float64Array): number {
  const power = POWERS_OF_TEN[Math.abs(exponent)];
  let largest = 0;
  for (let i = 0; i < integers.length; i++) {
    const integer = integers[i];
    doubles[i] = exponent < 0 ? integer / power : integer * power;
    if (Math.abs(integer) > largest) largest = Math.abs(integer);
  }
  return largest;
}

/** The values (integer + rest) × 10^exponent. The integers are finite whole doubles. The column keeps the arrays. */
export function scaledColumn(integers: Float64Array, exponent: number, { rests, into }: ScaledParts = {}): Column {
  const hasRests = rests?.some((rest) => rest !== 0);
  if (exponent === 0 && !hasRests) return new Column(integers);
  const doubles = into ?? newDoubles(integers.length);
  const integerAt = (index: number): bigint => BigInt(integers[index]) + BigInt(rests?.[index] ?? 0);
  const exactAt = (index: number): Rational => decimal(integerAt(index), exponent);
  const isSimple = Math.abs(exponent) < POWERS_OF_TEN.length;
  const largest = writeNearest(integers, isSimple ? exponent : 0, doubles);
  for (let i = 0; (hasRests || !isSimple) && i < doubles.length; i++) {
    if (isSimple && !rests?.[i]) continue;
    const quick = isSimple && certify(timesTenTo(ball(integers[i], rests?.[i]), exponent));
    doubles[i] = quick || Number(`${integerAt(i)}e${exponent}`);
  }
  if (rests && hasRests) {
    const sums: Rational[] = [];
    const powerSum = (power: number): Rational => {
      sums[power] ??= sumOfPowers(integers, new Float64Array(rests), power).times(decimal(1n, power * exponent));
      return sums[power];
    };
    return new Column(doubles, { exactAt, powerSum });
  }
  const scaled = { doubles: integers, exponent };
  const isSpelled = largest < SURE_LIMIT && Math.abs(exponent) <= NORMAL_EXPONENT;
  return new Column(doubles, isSpelled ? { exactOf: spelledValue, scaled } : { exactAt, scaled });
}
