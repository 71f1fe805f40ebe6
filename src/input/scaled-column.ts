// A column of decimals that its maker holds as integers at one power of ten.
import { decimal } from "../exact/rational.ts";
import { POWERS_OF_TEN } from "../exact/rescale.ts";
import { SURE_LIMIT } from "../kernel/multiples.ts";
import { Column, newDoubles } from "./column.ts";
import { spelledValue } from "./decimals.ts";

/** Within this exponent, a decimal of 15 digits is a normal double. */
const NORMAL_EXPONENT = 290;

/** One of the two factors is 1, so each result is rounded once. */
function scale(integers: Float64Array, times: number, over: number, doubles: Float64Array): void {
  for (let i = 0; i < integers.length; i++) doubles[i] = (integers[i] * times) / over;
}

function areShort(integers: Float64Array): boolean {
  for (let i = 0; i < integers.length; i++) if (Math.abs(integers[i]) >= SURE_LIMIT) return false;
  return true;
}

function writeNearest(integers: Float64Array, exponent: number, doubles: Float64Array): void {
  const power = POWERS_OF_TEN[Math.abs(exponent)];
  const { length } = integers;
  if (power === undefined) for (let i = 0; i < length; i++) doubles[i] = Number(`${BigInt(integers[i])}e${exponent}`);
  else scale(integers, exponent < 0 ? 1 : power, exponent < 0 ? power : 1, doubles);
}

interface Known {
  /** Where the nearest doubles are written. */
  into?: Float64Array;
  /** All have at most 15 digits. */
  isShort?: boolean;
}

/** The values `integers[i]` × 10^exponent, for finite whole doubles. */
export function scaledColumn(integers: Float64Array, exponent: number, { into, isShort }: Known = {}): Column {
  if (exponent === 0) return new Column(integers);
  const doubles = into ?? newDoubles(integers.length);
  const scaled = { doubles: integers, exponent };
  writeNearest(integers, exponent, doubles);
  if ((isShort || areShort(integers)) && Math.abs(exponent) <= NORMAL_EXPONENT) {
    return new Column(doubles, { exactOf: spelledValue, scaled });
  }
  return new Column(doubles, { exactAt: (index) => decimal(BigInt(integers[index]), exponent), scaled });
}
