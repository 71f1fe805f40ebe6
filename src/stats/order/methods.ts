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
  "lower",
  "higher",
  "nearest",
  "midpoint",
] as const;

/**
 * Hyndman and Fan's nine definitions, by NumPy's names or R's numbers. `"linear"` (7) is Excel's `PERCENTILE.INC`,
 * `"weibull"` (6) is its `PERCENTILE.EXC`, and `"inverted_cdf"` (1) is the nearest rank. NumPy's `"lower"`,
 * `"higher"`, `"nearest"` and `"midpoint"` choose between the two values that `"linear"` lies between.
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
const LOWER = 10;
const HIGHER = 11;
const NEAREST = 12;
const TUKEY = 14;
export const MOORE_MCCABE = 15;

/** The methods that give quartiles and nothing else. Their numbers follow the others'. */
export const QUARTILE_METHODS: readonly string[] = ["tukey", "moore_mccabe"];

/** A method's number. `more` names the further methods that the function takes. */
export function readMethod(name: string, method: unknown, more: readonly string[] = []): number {
  if (method === undefined) return LINEAR;
  if (typeof method === "number" && method < LOWER && METHODS[method - 1]) return method;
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

/** The nearest whole number to a fraction that is not negative; of two, the even one. */
function nearestWhole(num: bigint, den: bigint): bigint {
  const [whole, twiceRest] = [num / den, 2n * (num % den)];
  return twiceRest > den || (twiceRest === den && whole & 1n) ? whole + 1n : whole;
}

function besideLinear(method: number, { num, den }: Rational, n: bigint): Rational {
  const index = (n - 1n) * num;
  if (method === NEAREST) return rational(nearestWhole(index, den) + 1n);
  const [lower, higher] = [index / den + 1n, (index + den - 1n) / den + 1n];
  return new Rational(method === LOWER ? 2n * lower : method === HIGHER ? 2n * higher : lower + higher, 2n);
}

function medianOfHalf(method: number, { num, den }: Rational, n: bigint): Rational {
  const half = method === TUKEY ? (n + 1n) / 2n : n / 2n || 1n;
  return new Rational([half + 1n, n + 1n, 2n * n + 1n - half][Number((4n * num) / den) - 1], 2n);
}

/** It may lie outside 1..n. For `QUARTILE_METHODS`, `p` must be 1/4, 1/2 or 3/4. */
export function position(method: number, p: Rational, n: bigint): Rational {
  if (method >= TUKEY) return medianOfHalf(method, p, n);
  if (method >= LOWER) return besideLinear(method, p, n);
  const { num, den } = p;
  if (method > 3) {
    const [slope, intercept, divisor] = OFFSETS[method - 4];
    return new Rational((n * divisor + slope) * num + intercept * den, divisor * den);
  }
  if (method === 3) return rational(nearestWhole(n * num, den));
  const whole = (n * num) / den;
  if ((n * num) % den) return rational(whole + 1n);
  return method === AVERAGED ? new Rational(2n * whole + 1n, 2n) : rational(whole);
}
