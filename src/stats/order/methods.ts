// Where each definition puts a quantile, as an exact position among the sorted values, counted from 1.
import { Rational, rational } from "../../exact/rational.ts";
import { show } from "../../input/checks.ts";

const METHODS = [
  "inverted_cdf",
  "averaged_inverted_cdf",
  "closest_observation",
  "interpolated_inverted_cdf",
  "hazen",
  "weibull",
  "linear",
  "median_unbiased",
  "normal_unbiased",
] as const;

/**
 * Hyndman and Fan's nine definitions, by NumPy's names or R's numbers. `"linear"` (7) is Excel's `PERCENTILE.INC`,
 * `"weibull"` (6) is its `PERCENTILE.EXC`, and `"inverted_cdf"` (1) is the nearest rank.
 *
 * @example
 * quantile([1, 2, 3, 4], 0.25, { method: "weibull" }); // 1.25
 * quantile([1, 2, 3, 4], 0.25, { method: 1 }); // 1
 */
export type QuantileMethod = (typeof METHODS)[number] | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/**
 * `"tukey"` and `"moore_mccabe"` take the medians of the halves, with an odd count's middle value in both or neither.
 *
 * @example
 * quartiles([1, 2, 3, 4, 5], { method: "tukey" }); // [2, 3, 4]
 * quartiles([1, 2, 3, 4, 5], { method: "moore_mccabe" }); // [1.5, 3, 4.5]
 */
export type QuartileMethod = QuantileMethod | "tukey" | "moore_mccabe";

export const AVERAGED = 2;
export const WEIBULL = 6;
export const LINEAR = 7;
/** Tukey's hinges follow the nine, and Moore and McCabe's quartiles follow them. */
const TUKEY = 10;

/** A method's number. `more` names the methods after the ninth that the function takes. */
export function readMethod(name: string, method: unknown, more: readonly string[] = []): number {
  if (method === undefined) return LINEAR;
  if (typeof method === "number" && METHODS[method - 1]) return method;
  const names: readonly unknown[] = [...METHODS, ...more];
  if (names.includes(method)) return names.indexOf(method) + 1;
  throw new TypeError(`${name}: method must be 1 to 9 or one of ${names.map(show).join(", ")}, got ${show(method)}`);
}

/** Methods 4 to 9 put a quantile at n p + (slope p + intercept) / divisor. */
const OFFSETS: readonly (readonly [slope: bigint, intercept: bigint, divisor: bigint])[] = [
  [0n, 0n, 1n],
  [0n, 1n, 2n],
  [1n, 0n, 1n],
  [-1n, 1n, 1n],
  [1n, 1n, 3n],
  [2n, 3n, 8n],
];

/** It may lie outside 1..n. */
export function position(method: number, { num, den }: Rational, n: bigint): Rational {
  if (method > 3) {
    const [slope, intercept, divisor] = OFFSETS[method - 4];
    return new Rational((n * divisor + slope) * num + intercept * den, divisor * den);
  }
  const whole = (n * num) / den;
  const twiceRest = 2n * ((n * num) % den);
  if (method === 3) return rational(twiceRest > den || (twiceRest === den && whole & 1n) ? whole + 1n : whole);
  if (twiceRest) return rational(whole + 1n);
  return method === AVERAGED ? new Rational(2n * whole + 1n, 2n) : rational(whole);
}

/** The position of the first, second or third quartile. */
export function quartilePosition(method: number, quartile: bigint, n: bigint): Rational {
  if (method < TUKEY) return position(method, new Rational(quartile, 4n), n);
  const half = method === TUKEY ? (n + 1n) / 2n : n / 2n || 1n;
  return new Rational([half + 1n, n + 1n, 2n * n + 1n - half][Number(quartile) - 1], 2n);
}
