// A column of decimals that its maker holds as integers at one power of ten.
import { decimal } from "../exact/rational.ts";
import { POWERS_OF_TEN } from "../exact/rescale.ts";
import { SURE_LIMIT } from "../kernel/multiples.ts";
import { Column, newDoubles } from "./column.ts";
import { spelledValue } from "./decimals.ts";

/** Within this exponent, a decimal of 15 digits is a normal double. */
const NORMAL_EXPONENT = 290;

/** Writes the values' nearest doubles, and tells whether all have at most 15 digits. */
function writeNearest(integers: Float64Array, exponent: number, doubles: Float64Array): boolean {
  const power = POWERS_OF_TEN[Math.abs(exponent)];
  let areShort = true;
  for (let i = 0; i < integers.length; i++) {
    const integer = integers[i];
    if (power === undefined) doubles[i] = Number(`${BigInt(integer)}e${exponent}`);
    else doubles[i] = exponent < 0 ? integer / power : integer * power;
    if (Math.abs(integer) >= SURE_LIMIT) areShort = false;
  }
  return areShort;
}

/** The values `integers[i]` × 10^exponent, for finite whole doubles. Their nearest doubles are written `into` an array. */
export function scaledColumn(integers: Float64Array, exponent: number, { into }: { into?: Float64Array } = {}): Column {
  if (exponent === 0) return new Column(integers);
  const doubles = into ?? newDoubles(integers.length);
  const scaled = { doubles: integers, exponent };
  if (writeNearest(integers, exponent, doubles) && Math.abs(exponent) <= NORMAL_EXPONENT) {
    return new Column(doubles, { exactOf: spelledValue, scaled });
  }
  return new Column(doubles, { exactAt: (index) => decimal(BigInt(integers[index]), exponent), scaled });
}
