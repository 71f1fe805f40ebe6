// Calls whose exact result lies on a rounding tie, or so near one that an approximation cannot tell the side.
import { withArrays } from "./calls.mjs";
import { SHAPES, scaleBy } from "./data.mjs";
import { absolute, bitLength, floorRoot, powerOfTwo, Ratio, Root } from "./exact.mjs";
import { exactResult } from "./judge.mjs";
import { times } from "./random.mjs";
import { step, tieAbove } from "./rounding.mjs";

/** The first 53 bits of a ratio. */
function truncated({ top, bottom }) {
  const shift = 64 - bitLength(top) + bitLength(bottom);
  const digits = shift < 0 ? top / (bottom << BigInt(-shift)) : (top << BigInt(shift)) / bottom;
  return scaleBy(Number(first53Bits(digits)), -shift);
}

function first53Bits(n) {
  const unit = 1n << BigInt(Math.max(0, bitLength(n) - 53));
  return (n / unit) * unit;
}

const roughly = (value) => (value instanceof Root ? value.sign * Math.sqrt(truncated(value.square)) : truncated(value));

/** A ratio that rises with the value: a root's square, with its sign. */
const unrooted = (value) => (value instanceof Root ? value.square.times(value.sign) : value);

function unrootedTie(value, doublesAway) {
  const tie = tieAbove(step(roughly(value), doublesAway));
  return value instanceof Root ? tie.times(tie).times(tie.sign) : tie;
}

/** How many leading bits a value shares with the nearest tie: Infinity if it is one. */
export function bitsFromTie(value) {
  const bits = [-2, -1, 0, 1].map((away) => {
    const { top, bottom } = unrooted(value).over(unrootedTie(value, away)).minus(1n);
    return top === 0n ? Infinity : bitLength(bottom) - bitLength(absolute(top));
  });
  return Math.max(...bits);
}

const KNOBS = 4;

/**
 * Newton's method in exact arithmetic. `build` makes a call from KNOBS values that start at 0, where doubles are
 * densest, and each in turn takes up some 50 more bits of the way to a share 2^-bits beside a tie.
 */
function steer(random, bits, build, key) {
  const knobs = times(KNOBS, () => 0);
  const measure = (values) => {
    const result = exactResult(build(values));
    return key ? result?.[key] : result;
  };
  let value = measure(knobs);
  if (!value?.sign) return build(knobs);
  const slope = unrooted(measure(knobs.with(0, 2 ** -70)))
    .minus(unrooted(value))
    .times(2 ** 70);
  const tie = unrootedTie(value, -3);
  const goal = bits === Infinity ? tie : tie.times(powerOfTwo(-bits).times(random.sign()).plus(1n));
  for (let i = 0; i < KNOBS && slope.sign !== 0 && 35 * i < bits - 40; i++) {
    if (i > 0) value = measure(knobs);
    knobs[i] = truncated(goal.minus(unrooted(value)).over(slope));
  }
  return build(knobs);
}

const tame = (random, n) => SHAPES[random.pick(["bell", "money", "longTail", "allOnes"])](random, n);

const knobWeights = (random, n) => times(n, (i) => (i < KNOBS ? 1 : random.integer(1, 40) / 10));

const ofData = (name, options) => (random, n, bits) => {
  const rest = tame(random, n - KNOBS);
  return steer(random, bits, (knobs) => [name, [...knobs, ...rest], options]);
};

const ofWeighted = (name) => (random, n, bits) => {
  const rest = tame(random, n - KNOBS);
  const weights = knobWeights(random, n);
  return steer(random, bits, (knobs) => [name, [...knobs, ...rest], { weights }]);
};

/** The knobs are reciprocals. They cannot be negative, so each falls a little short. */
const ofReciprocals = (isWeighted) => (random, n, bits) => {
  const rest = tame(random, n - KNOBS);
  const weights = isWeighted ? knobWeights(random, n) : undefined;
  const inverse = (knob) => (knob > 0 ? (1 + 2 ** -48) / knob : 2 ** 400);
  return steer(random, bits, (knobs) => ["harmonicMean", [...knobs.map(inverse), ...rest], { weights }]);
};

/** n values that sum to 0. */
const mirrored = (half, n) => [...half, ...half.map((x) => -x), ...times(n - 2 * half.length, () => 0)];

/** With x about 0 and the knobs at x = 1, a statistic that is linear in y can reach the tie itself. */
const ofPairs =
  (name, key, { isWeighted, ...own } = {}) =>
  (random, length, bits) => {
    // With only the knobs at their x, the line passes through them, and they cannot move its errors.
    const n = own.errors ? Math.max(length, 12) : length;
    const options = isWeighted ? { ...own, weights: knobWeights(random, n) } : own;
    const centre = bits === Infinity ? 0 : random.pick([0, 0.1, 1e6]);
    const half = times(n >> 1, (i) => (i < KNOBS ? 1 : random.integer(0, 4096) / 64));
    const x = mirrored(half, n).map((value) => value + centre);
    const rest = tame(random, n - KNOBS);
    return steer(random, bits, (knobs) => [name, x, [...knobs, ...rest], options], key);
  };

/** For each fast path: `(random, n, bits)` to a call on n values, at least 8, whose result is 2^-bits from a tie. */
export const NEAR_TIES = {
  sum: ofData("sum"),
  mean: ofData("mean"),
  "weighted mean": ofWeighted("mean"),
  covariance: ofPairs("covariance"),
  slope: ofPairs("linearRegression", "slope"),
  intercept: ofPairs("linearRegression", "intercept"),
  "proportional slope": ofPairs("linearRegression", "slope", { proportional: true }),
  rSquared: ofPairs("linearRegression", "rSquared"),
  correlation: ofPairs("correlation"),
  "weighted covariance": ofPairs("covariance", undefined, { isWeighted: true }),
  "weighted correlation": ofPairs("correlation", undefined, { isWeighted: true }),
  "weighted intercept": ofPairs("linearRegression", "intercept", { isWeighted: true }),
  slopeError: ofPairs("linearRegression", "slopeError", { errors: true }),
  interceptError: ofPairs("linearRegression", "interceptError", { errors: true }),
  "weighted residualStdev": ofPairs("linearRegression", "residualStdev", { errors: true, isWeighted: true }),
  variance: ofData("variance"),
  pvariance: ofData("pvariance"),
  "variance about a point": ofData("variance", { mean: 0.1 }),
  "weighted variance": ofWeighted("variance"),
  stdev: ofData("stdev"),
  pstdev: ofData("pstdev"),
  "weighted stdev": ofWeighted("stdev"),
  standardError: ofData("standardError"),
  coefficientOfVariation: ofData("coefficientOfVariation"),
  meanAbsoluteDeviation: ofData("meanAbsoluteDeviation"),
  skewness: ofData("skewness"),
  "population skewness": ofData("skewness", { population: true }),
  kurtosis: ofData("kurtosis"),
  "population kurtosis": ofData("kurtosis", { population: true }),
  harmonicMean: ofReciprocals(false),
  "weighted harmonicMean": ofReciprocals(true),
  trimmedMean(random, n, bits) {
    const rest = [-1e9, 1e9, ...tame(random, n - KNOBS - 2)];
    return steer(random, bits, (knobs) => ["trimmedMean", [...knobs, ...rest], 1 / n]);
  },
};

const SQUARE_SLOTS = 14;

/** SQUARE_SLOTS whole doubles whose squares add up to n. */
function asSquares(n) {
  let left = n;
  return times(SQUARE_SLOTS, () => {
    const root = first53Bits(floorRoot(left));
    left -= root * root;
    return Number(root);
  });
}

const sumOfSquares = (values) => values.reduce((sum, x) => sum + BigInt(x) ** 2n, 0n);

/**
 * Integers of `size` bits on both sides of `centre`, whose sum of squared deviations is `nudge` from that of a tie. The
 * tie is exact from 30 bits for a variance, and from 58 for a root.
 */
export function bySquares(random, name, n, { size, centre = 0, nudge = 0n }) {
  const free = times((n >> 1) - SQUARE_SLOTS, () => Math.floor((1 + random.uniform()) * 2 ** (size - 1)));
  const value = exactResult([name, mirrored(free, n)]);
  const squares = sumOfSquares(free);
  const missing = unrootedTie(value, 2).over(unrooted(value)).times(squares).floor() - squares + nudge;
  const half = [...free, ...asSquares(missing < 0n ? 0n : missing)];
  return [name, mirrored(half, n).map((x) => x + centre)];
}

const exactly = (name) => (random, n) => NEAR_TIES[name](random, n, Infinity);
const varianceTie = (name) => (random, n) =>
  bySquares(random, name, n, { size: random.integer(36, 48), centre: random.pick([0, 3, 2 ** 52 + 1]) });
const rootTie = (name) => (random, n) => bySquares(random, name, n, { size: 66 });

/** For each fast path that can meet one: `(random, n)` to a call on about n values, at least 32, that is a tie. */
export const TIES = {
  sum: exactly("sum"),
  mean: exactly("mean"),
  "weighted mean": exactly("weighted mean"),
  trimmedMean: exactly("trimmedMean"),
  covariance: exactly("covariance"),
  slope: exactly("slope"),
  intercept: exactly("intercept"),
  variance: varianceTie("variance"),
  pvariance: varianceTie("pvariance"),
  stdev: rootTie("stdev"),
  pstdev: rootTie("pstdev"),
  standardError: rootTie("standardError"),
  rootMeanSquare: rootTie("rootMeanSquare"),
  "weighted pvariance"(random, n) {
    const call = TIES.pvariance(random, n);
    return [...call, { weights: times(n, () => 0.1) }];
  },
  /** Half of x has the length 2 and half of y the length 2^56, so r is (t + 2) / 2^57, which has 54 bits. */
  correlation(random, n) {
    const t = 4 * random.integer(2 ** 52, 2 ** 53 - 1);
    const y = [t, 2, 0, 0, ...asSquares(2n ** 112n - sumOfSquares([t, 2]))];
    const length = Math.max(n, 2 * y.length);
    return [
      "correlation",
      mirrored(
        y.map((_, i) => Number(i < 4)),
        length,
      ),
      mirrored(y, length),
    ];
  },
  /** The harmonic mean of p and 2^28 - p is their product over 2^27, which has 54 bits for an odd p. */
  harmonicMean(random, n) {
    const p = 2 ** 27 + 2 * random.integer(0, 2 ** 25) + 1;
    return ["harmonicMean", times(n + (n % 2), (i) => (i % 2 ? p : 2 ** 28 - p))];
  },
};

/** A quantile between two values, on a tie or beside it by a lower value that is far below an ulp. */
export function interpolationTie(random, n) {
  const [steps, of] = random.pick([
    [3, 4],
    [3, 8],
    [5, 8],
    [7, 8],
    [3, 10],
    [5, 6],
    [99, 100],
  ]);
  // high * steps / of is k * steps times a power of two: odd, and of 54 bits.
  const k = 2 * random.integer(Math.ceil(2 ** 52 / steps), Math.floor(2 ** 53 / steps) - 1) + 1;
  const high = truncated(new Ratio(BigInt(k) * BigInt(of)));
  const low = random.pick([0, 1, -1]) * 2 ** -random.integer(1, 1074);
  const below = random.integer(0, n - 2);
  const data = times(n, (i) => (i < below ? -1 - i : i === below ? low : high * (i - below)));
  return ["quantile", data, (below * of + steps) / (of * (n - 1))];
}

/** The same call with its values in a random order, each beside its weight or partner. */
export function shuffledCall(random, call) {
  const order = random.permutation(call[1].length);
  return withArrays(call, (values) => order.map((i) => values[i]));
}

/** The same call with the data times 2^shift, which leaves a tie a tie until values leave the normal range. */
export const shiftedCall = ([name, data, ...rest], shift) => [name, data.map((x) => scaleBy(x, shift)), ...rest];
