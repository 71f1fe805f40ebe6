// The mean and the variance of a short array, where even allocating a Ball would cost more than the arithmetic.
// Each function gives NaN for what it cannot certify. The bounds are derived in docs/bounds.md.
import { remainder, sumError, upperHalf } from "../kernel/error-free.ts";
import { type Numbers, SHORT } from "../kernel/heap.ts";
import { ROUNDING, roundWithin } from "./ball.ts";
import { crossBound, EXACT_SQUARES, gridAnchor, gridStep } from "./grid.ts";

/** Below this, a quotient's remainder could underflow. */
const SMALLEST = 1e-250;
/** A whole number below this has 26 bits. */
const SHORT_DIVISOR = 67108864;

/** Whether the values are so alike in size that their sum's rounding errors add up exactly. */
function errorsAddExactly(values: Numbers, sizes: number): boolean {
  const floor = sizes / 68719476736;
  for (let i = 0; i < values.length; i++) {
    const x = values[i] as number;
    if (Math.abs(x) < floor && x !== 0) return false;
  }
  return true;
}

/** Σx / divisor, for a whole divisor. */
export function shortQuotient(values: Numbers, divisor: number): number {
  const count = values.length;
  let sum = 0;
  let errors = 0;
  let sizes = 0;
  for (let i = 0; i < count; i++) {
    const x = values[i];
    if (typeof x !== "number") return NaN;
    const next = sum + x;
    errors += sumError(sum, x, next);
    sum = next;
    sizes += Math.abs(x);
  }
  if (!(sizes > SMALLEST && divisor <= Number.MAX_SAFE_INTEGER)) return sizes === 0 ? 0 : NaN;
  if (divisor < SHORT_DIVISOR) {
    // A quotient of 26 bits has a plain remainder, and no division has to wait for the sum.
    const inverse = 1 / divisor;
    const rough = upperHalf(sum * inverse);
    const quick = roundWithin(rough, (sum - rough * divisor + errors) * inverse, 1e-23 * inverse * sizes);
    if (!Number.isNaN(quick)) return quick;
  }
  const high = sum + errors;
  const quotient = high / divisor;
  const correction = (remainder(high, divisor, quotient) + sumError(sum, errors, high)) / divisor;
  const result = roundWithin(quotient, correction, (count + 4) * count * 2.5e-32 * (sizes / divisor));
  if (!Number.isNaN(result)) return result;
  return divisor <= SHORT && errorsAddExactly(values, sizes) ? quotient + correction : NaN;
}

/** Σ(x - mean)² / divisor, or its square root. `aboutZero` puts 0 in the mean's place. */
export function shortVariance(
  values: Numbers,
  divisor: number,
  takesRoot: boolean,
  aboutZero: boolean = false,
): number {
  const count = values.length;
  const first = aboutZero ? 0 : values[0];
  if (typeof first !== "number") return NaN;
  let roughSquares = 0;
  for (let i = 0; i < count; i++) {
    const x = values[i];
    if (typeof x !== "number") return NaN;
    roughSquares += (x - first) * (x - first);
  }
  // The first value serves as the centre. It rarely lies so far out that the bound gets too wide.
  const step = gridStep(first, count * roughSquares);
  const anchor = gridAnchor(first, step);
  const shift = anchor - first;

  let parts = 0;
  let partSquares = 0;
  let rests = 0;
  let crosses = 0;
  let restSizes = 0;
  for (let i = 0; i < count; i++) {
    const x = values[i] as number;
    const anchored = x + shift;
    const part = anchored - anchor;
    const rest = x - (anchored - shift);
    parts += part;
    partSquares += part * part;
    rests += rest;
    crosses += rest * (2 * part + rest);
    restSizes += Math.abs(rest);
  }
  if (!(count * partSquares < EXACT_SQUARES * step * step)) return NaN;
  if (aboutZero) parts = rests = 0;

  // n Σ(x - mean)² is `exact + small`, to within `error`.
  const exact = count * partSquares - parts * parts;
  const small = count * crosses - rests * (2 * parts + rests);
  const whole = count * divisor;
  if (whole > Number.MAX_SAFE_INTEGER) return NaN;
  if (restSizes === 0 && (exact === 0 || !takesRoot)) return exact / whole;
  const error = restSizes && (3 * count + 12) * ROUNDING * count * crossBound(count, step, partSquares);
  const high = exact + small;
  if (!(high > SMALLEST && high > 4 * error)) return NaN;
  const quotient = high / whole;
  const correction = (remainder(high, whole, quotient) + sumError(exact, small, high)) / whole;
  const radius = error / whole + 1e-30 * quotient;
  if (!takesRoot) return roundWithin(quotient, correction, radius);
  const root = Math.sqrt(quotient);
  const excess = remainder(quotient, root, root) + correction;
  return roundWithin(root, excess / (2 * root), radius / root);
}
