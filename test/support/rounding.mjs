// Rounding, from its definition: a double is right if no other double is nearer to the exact value.
import { absolute, bitLength, exact, floorRoot, powerOfTwo, Ratio, Root } from "./exact.mjs";

const double = new Float64Array(1);
const bits = new BigInt64Array(double.buffer);
const INFINITE = 0x7ffn << 52n;

/** The place of a double among all doubles. Zero is 0, and an even place is an even significand. */
function placeOf(x) {
  double[0] = Math.abs(x);
  return x < 0 ? -bits[0] : bits[0];
}

function doubleAt(place) {
  bits[0] = absolute(place);
  return place < 0n ? -double[0] : double[0];
}

/** IEEE 754 rounds as if the double after the greatest one were 2^1024. */
const valueAt = (place) =>
  absolute(place) < INFINITE ? exact(doubleAt(place)) : powerOfTwo(1024).times(place < 0n ? -1n : 1n);

const midpointAt = (place) =>
  valueAt(place)
    .plus(valueAt(place + 1n))
    .over(2n);

/** Whether a value rounds to a double above the one at `place`. */
function roundsAbove(value, place) {
  if (place >= INFINITE || place < -INFINITE) return place < 0n;
  const side = value.compare(midpointAt(place));
  return side > 0 || (side === 0 && (place & 1n) === 1n);
}

/** The double that lies `count` doubles above x. */
export const step = (x, count) => doubleAt(placeOf(x) + BigInt(count));

/** The value halfway from x to the next double. */
export const tieAbove = (x) => midpointAt(placeOf(x));

/** Whether x is the double nearest to the value, ties to even. An exact zero is +0, and an underflow keeps its sign. */
export function isNearest(x, value) {
  if (typeof x !== "number" || Number.isNaN(x)) return false;
  if (x === 0 && Object.is(x, -0) !== value.sign < 0) return false;
  const place = placeOf(x);
  return roundsAbove(value, place - 1n) && !roundsAbove(value, place);
}

/** Whether x is less than 1 ulp from the value: one of its two neighbours, and the value itself if that is a double. */
export function isFaithful(x, value) {
  if (!Number.isFinite(x)) return isNearest(x, value);
  const place = placeOf(x);
  return value.compare(valueAt(place - 1n)) > 0 && value.compare(valueAt(place + 1n)) < 0;
}

/** Places on either side of a ratio's, from its leading digits. The search proves them, and so need not trust them. */
function bracket(value) {
  if (value instanceof Ratio && value.sign !== 0) {
    const shift = 64 - bitLength(value.top) + bitLength(value.bottom);
    const guess = placeOf(
      Number(value.times(powerOfTwo(shift)).floor()) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift),
    );
    if (absolute(guess) < INFINITE - 2n && roundsAbove(value, guess - 2n) && !roundsAbove(value, guess + 1n))
      return [guess - 1n, guess + 1n];
  }
  return [-INFINITE, INFINITE];
}

/** The nearest double, by bisection. */
export function nearest(value) {
  let [low, high] = bracket(value);
  while (low < high) {
    const middle = (low + high) >> 1n;
    if (roundsAbove(value, middle)) low = middle + 1n;
    else high = middle;
  }
  return low === 0n && value.sign < 0 ? -0 : doubleAt(low);
}

/** A ratio or a root at the precision and in the mode of a decimal.js class, which does the rounding. */
export function nearestDecimal(value, Class) {
  if (!(value instanceof Root)) return new Class(String(value.top)).div(String(value.bottom));
  const { top, bottom } = value.square;
  const places = Class.precision + String(bottom).length + 2;
  const scaled = top * 100n ** BigInt(places);
  const digits = floorRoot(scaled / bottom);
  // A last digit of 1 stands for all that were cut off: it lies on the same side of every boundary as they do.
  const rest = digits * digits * bottom === scaled ? 0 : 1;
  return new Class(`${value.sign < 0 ? "-" : ""}${digits}${rest}e-${places + 1}`).toSignificantDigits();
}

function simplestBetween(low, high) {
  const whole = low.floor();
  if (high.compare(whole + 1n) > 0) return new Ratio(whole + 1n);
  const [rest, upper] = [low.minus(whole), exact(1n).over(high.minus(whole))];
  const inner = rest.sign === 0 ? new Ratio(upper.floor() + 1n) : simplestBetween(upper, exact(1n).over(rest));
  return exact(1n).over(inner).plus(whole);
}

/** The fraction with the least denominator that rounds to p. */
export const simplest = (p) => (Number.isInteger(p) ? exact(p) : simplestBetween(tieAbove(step(p, -1)), tieAbove(p)));

/** Whether x is the double nearest to some value from `least` to `greatest`. */
export const isNearestToOneOf = (x, { least, greatest }) =>
  typeof x === "number" &&
  !Number.isNaN(x) &&
  roundsAbove(greatest, placeOf(x) - 1n) &&
  !roundsAbove(least, placeOf(x));
