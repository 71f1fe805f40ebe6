// Sums of values that were taken as whole multiples of a power of ten.
import { type Ball, ball } from "./ball.ts";
import type { PowerSums } from "./power-sums.ts";

/** The powers of ten that are doubles. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** x × 10^exponent */
export function timesTenTo(x: Ball, exponent: number): Ball {
  let result = x;
  for (let left = Math.abs(exponent); left > 0; left -= 22) {
    const power = POWERS_OF_TEN[Math.min(left, 22)];
    result = exponent < 0 ? result.over(power) : result.times(power);
  }
  return result;
}

/** The sums of the values times 10^exponent, with the weights times 10^weightExponent. */
export function rescaled(moments: PowerSums<Ball>, exponent: number, weightExponent: number): PowerSums<Ball> {
  if (exponent === 0 && weightExponent === 0) return moments;
  const { origin, sums } = moments;
  return {
    origin: origin && timesTenTo(typeof origin === "number" ? ball(origin) : origin, exponent),
    sums: sums.map((sum, power) => timesTenTo(sum, power * exponent + weightExponent)),
  };
}
