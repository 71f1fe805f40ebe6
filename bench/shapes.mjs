// Seeded synthetic data of the kinds that users bring.

/** SplitMix32, two words to a uniform double. */
function uniformSource(seed) {
  let counter = seed >>> 0;
  const mix = (z, shift, factor) => Math.imul(z ^ (z >>> shift), factor);
  const word = () => {
    counter = (counter + 0x9e3779b9) >>> 0;
    return mix(mix(mix(counter, 16, 0x21f0aaad), 15, 0x735a2d97), 15, 1) >>> 0;
  };
  return () => ((word() >>> 5) * 2 ** 26 + (word() >>> 6)) / 2 ** 53;
}

/** Mean 0 and variance 1, from four uniforms. */
const bell = (u) => (u() + u() + u() + u() - 2) * Math.sqrt(3);

const VALUES = {
  bell: (u) => 100 + 15 * bell(u),
  uniform: (u) => u(),
  integers: (u) => Math.floor(u() * 1000),
  money: (u) => Math.floor(1 + u() * u() * 50000) / 100,
  ratings: (u) => 1 + Math.floor(u() * 5),
  longTail: (u) => 1 / (1e-6 + u()),
  offset: (u) => 1e9 + bell(u),
  timestamps: (u, i) => 1.7e12 + i * 1000 + Math.floor(u() * 900),
  constant: () => 0.1,
  wide: (u) => bell(u) * 2 ** (Math.floor(u() * 600) - 300),
  huge: (u) => (0.5 + u()) * 1.1e308,
  tiny: (u) => (0.01 + u()) * 1e-308,
};

const FROM_BELL = {
  sorted: (values) => values.sort((a, b) => a - b),
  centred(values) {
    const mean = values.reduce((a, b) => a + b) / values.length;
    return values.map((x) => x - mean);
  },
  /** Pairs that cancel, and a few values that put the mean a hair above a rounding tie. */
  tie(values) {
    const n = values.length;
    const tail = [n, n * 2 ** -53, 2 ** -200, 0];
    return values.map((x, i) => tail[n - 1 - i] ?? (i % 2 ? -values[i - 1] : x));
  },
};

export function makeShape(name, length, seed) {
  if (FROM_BELL[name]) return FROM_BELL[name](makeShape("bell", length, seed));
  const uniform = uniformSource(seed);
  return Array.from({ length }, (_, i) => VALUES[name](uniform, i));
}
