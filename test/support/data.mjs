// Synthetic doubles, chosen to be hard: cancellation, every magnitude, and changes at the edges of blocks.
import { times } from "./random.mjs";
import { step } from "./rounding.mjs";

/** The lengths at which the library changes its path, or starts a new block, piece or batch. */
export const THRESHOLDS = [256, 1024, 2048, 4096, 16000, 16384, 32768];

export const around = (n) => [n - 1, n, n + 1];

const finite = (x) => Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE));

/** x 2^k, for any k that takes some double to another. */
export const scaleBy = (x, k) => finite(x * 2 ** (k >> 1) * 2 ** (k - (k >> 1)));

const anySize = (random, low, high) => scaleBy(random.sign() * (1 + random.uniform()), random.integer(low, high));

/** Each takes a source and the length, and gives the function that makes the value at an index. */
const MAKERS = {
  bell: (random) => () => 100 + 30 * random.bell(),
  signed: (random) => () => random.bell(),
  ratings: (random) => () => random.integer(1, 5),
  smallIntegers: (random) => () => random.integer(-3, 3) * random.sign(),
  money: (random) => () => random.integer(1, 50000) / 100,
  longTail: (random) => () => 1 / (1e-9 + random.uniform() ** 3),
  timestamps: (random) => (i) => 1.7e12 + 1000 * i + random.integer(0, 900),
  sparse: (random) => () => (random.chance(0.9) ? 0 : random.bell()),
  wide: (random) => () => anySize(random, -300, 300),
  anyDouble: (random) => () => anySize(random, -1074, 1023),
  huge: (random) => () => anySize(random, 1021, 1023),
  subnormal: (random) => () => random.sign() * random.integer(0, 2 ** random.integer(1, 53) - 1) * Number.MIN_VALUE,
  extremes: (random) => () =>
    random.sign() * step(random.pick([2 * Number.MIN_VALUE, 2 ** -1022, 1, Number.MAX_VALUE]), -random.integer(0, 2)),
  constant(random) {
    const value = random.pick([0.1, 1 / 3, 0, -7, 1e-310, 1.7e308, random.bell()]);
    return () => value;
  },
  nearlyConstant(random) {
    const [value, reach] = [random.pick([0.1, 1, -2, 1e9 + 0.1, random.bell()]), 2 ** random.integer(0, 6)];
    return () => step(value, random.integer(-reach, reach));
  },
  offset(random) {
    const offset = anySize(random, 5, 52);
    return () => offset + random.bell();
  },
  /** Squares, products and sums of integers of these lengths often end in exactly half a unit. */
  fewBits(random) {
    const bits = random.pick([13, 14, 18, 26, 27, 28, 52, 53]);
    return () => random.integer(0, 2 ** bits - 1);
  },
  /** Every rounding error is as large as it can be, and has the same sign. */
  allOnes: (random) => () => (2 - 2 ** -random.integer(20, 52)) * 2 ** random.integer(0, 2),
  powersOfTwo: (random) => () => random.sign() * 2 ** (random.pick([0, -53, -54, -106]) + random.integer(0, 1)),
  span(random) {
    const span = random.integer(10, 120);
    return () => anySize(random, -span, 0);
  },
  /** The size or the centre jumps between blocks, so that what one block suggests for the next is wrong. */
  jumps(random) {
    const [length, reach] = [random.pick([4, 256, 1024, 2048]), random.pick([4, 40, 400])];
    let [centre, size] = [0, 1];
    return (i) => {
      if (i % length === 0) [centre, size] = [anySize(random, -reach, reach), anySize(random, -reach, reach)];
      return centre + size * random.bell();
    };
  },
  growing(random, n) {
    const rate = (random.sign() * random.pick([8, 60, 900])) / n;
    return (i) => (1 + random.uniform()) * 2 ** Math.round(rate * i);
  },
  spike(random, n) {
    const at = random.pick([0, 1, n >> 1, n - 1, ...THRESHOLDS.flatMap(around).filter((i) => i < n)]);
    const size = anySize(random, 10, random.pick([60, 1000]));
    return (i) => (i === at ? size : 1 + random.uniform());
  },
};

const made = (maker) => (random, n) => times(n, maker(random, n));

/** Each takes a source and a length, and gives that many finite doubles. */
export const SHAPES = {
  ...Object.fromEntries(Object.entries(MAKERS).map(([name, maker]) => [name, made(maker)])),
  centred(random, n) {
    const values = SHAPES.bell(random, n);
    const centre = values.reduce((a, b) => a + b, 0) / n;
    return values.map((x) => x - centre);
  },
  cancelling(random, n) {
    const half = SHAPES[random.pick(["signed", "span", "wide", "huge"])](
      random,
      Math.max(0, n - random.integer(0, 2)) >> 1,
    );
    const rest = times(n - 2 * half.length, () => anySize(random, -200, 0));
    return random.shuffled([...half, ...half.map((x) => -x), ...rest]);
  },
};

const ascending = (values) => values.toSorted((a, b) => a - b);

export const ARRANGEMENTS = {
  ascending,
  descending: (values) => ascending(values).reverse(),
  organPipe(values) {
    const sorted = ascending(values);
    return [...sorted.filter((_, i) => i % 2 === 0), ...sorted.filter((_, i) => i % 2 === 1).reverse()];
  },
  sawtooth: (values) => ascending(values).map((_, i, sorted) => sorted[(i * 67) % values.length]),
};

/** Powers of two that take values near 1 to where they, or their squares, cubes or fourth powers, leave the range. */
const BRINKS = [-1074, -1022, -970, -900, -830, -537, -511, -480, -450, -358, -268, 255, 341, 470, 511, 900, 970, 1023];

export const anyShift = (random) =>
  random.chance(0.7) ? random.pick(BRINKS) + random.integer(-30, 30) : random.integer(-1074, 1023);

/** n finite doubles: a shape, sometimes made positive, scaled or put in order. */
export function doubles(random, n, shape = random.pick(Object.keys(SHAPES))) {
  let values = SHAPES[shape](random, n);
  if (random.chance(0.25)) values = values.map(Math.abs);
  if (random.chance(0.25)) {
    const shift = anyShift(random);
    values = values.map((x) => scaleBy(x, shift));
  }
  return random.chance(0.2) ? random.pick(Object.values(ARRANGEMENTS))(values) : values;
}

/** A second variable: unrelated to x, nearly on a line with it, or x itself. */
export function partner(random, x) {
  if (random.chance(0.6)) return doubles(random, x.length);
  const [slope, intercept] = [random.pick([1, -1, 3, 0.1]), random.pick([0, 0, 1, 1e9])];
  const noise = random.pick([0, 0, 1e-12, 0.01]);
  return x.map((value) => finite(finite(value * slope) * (1 + noise * random.bell()) + intercept));
}

export function wholeWeights(random, n) {
  const most = random.pick([1, 3, 3, 1000, 2 ** 53 - 1]);
  const pool = times(6, () => random.integer(0, most));
  return times(n, () => random.pick(pool));
}

/** Drawn from a few distinct ones, which keeps the reference's logarithms few. */
export function anyWeights(random, n) {
  if (random.chance(0.4)) return wholeWeights(random, n);
  if (random.chance(0.15)) {
    const unit = random.pick([5e-324, 2 ** -1050, 2 ** -990, 2 ** 960]);
    return wholeWeights(random, n).map((weight) => weight * unit);
  }
  const pool = random.chance(0.3) ? [0.1, 0.2, 0.25, 0.5, 0] : doubles(random, 8).map(Math.abs);
  return times(n, () => random.pick(pool));
}
