import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { KERNELS } from "../../src/distribution/kernels.ts";
import { Mixture } from "../../src/distribution/mixture.ts";
import { kde, kdeRandom, NormalDist, StatisticsError, stdev, variance } from "../../src/index.ts";
import { Column } from "../../src/input/column.ts";
import * as reference from "./reference.mjs";

const { Decimal, exact, nearest, PI, short, step } = reference;
/** The textbook's forms cancel at the edge, by up to 440 digits in the cases below. */
const Long = Decimal.clone({ precision: 520 });

function polynomial(divisor, ...coefficients) {
  return (z) => coefficients.reduceRight((sum, c) => sum.times(z).plus(c), new Long(0)).div(divisor);
}

/** The density and the distribution function of each kernel; of a bounded one, for |z| <= 1. */
const BOUNDED = {
  rectangular: [polynomial(2, 1), polynomial(2, 1, 1)],
  triangular: [(z) => z.abs().neg().plus(1), (z) => z.minus(z.times(z.abs()).div(2)).plus(0.5)],
  parabolic: [polynomial(4, 3, 0, -3), polynomial(4, 2, 3, 0, -1)],
  quartic: [polynomial(16, 15, 0, -30, 0, 15), polynomial(16, 8, 15, 0, -10, 0, 3)],
  triweight: [polynomial(32, 35, 0, -105, 0, 105, 0, -35), polynomial(32, 16, 35, 0, -35, 0, 21, 0, -5)],
  cosine: [
    (z) => short(z.abs().neg().plus(1)).times(PI).div(2).sin().times(PI).div(4),
    (z) => short(z.plus(1)).times(PI).div(4).sin().pow(2),
  ],
};
const arctangent = (x) => (x.e < -20 ? x : x.e > -2 ? new Decimal(Math.atan(x.toNumber())) : x.atan());
const UNBOUNDED = {
  normal: [reference.density, (z) => reference.upperTail(z.neg())],
  logistic: [(z) => z.exp().plus(z.neg().exp()).plus(2).pow(-1), (z) => z.neg().exp().plus(1).pow(-1)],
  sigmoid: [(z) => z.exp().plus(z.neg().exp()).times(PI).div(2).pow(-1), (z) => arctangent(z.exp()).times(2).div(PI)],
};
const NAMES = Object.keys({ ...UNBOUNDED, ...BOUNDED });

const Fine = Decimal.clone({ precision: 80 });
const PI_SQUARED = Fine.acos(-1).pow(2);
const VARIANCES = {
  ...Object.fromEntries(
    Object.entries({ normal: 1, rectangular: 3, triangular: 6, parabolic: 5, quartic: 7, triweight: 9 }).map(
      ([kernel, parts]) => [kernel, new Fine(1).div(parts)],
    ),
  ),
  logistic: PI_SQUARED.div(3),
  sigmoid: PI_SQUARED.div(4),
  cosine: new Fine(-8).div(PI_SQUARED).plus(1),
};

const exactValue = (x) => (typeof x === "number" ? exact(x) : new reference.Exact(x));

/** A rule's bandwidth for five ascending values, whose quartiles are the second and the fourth. */
function trueBandwidth(data, rule, kernel) {
  const values = data.map(exactValue);
  const mean = reference.Exact.sum(...values).div(5);
  const squares = Fine.sum(...values.map((x) => new Fine(x.minus(mean)).pow(2)));
  const spread = Fine.min(squares.div(4).sqrt(), new Fine(values[3].minus(values[1])).div(1.34));
  return spread
    .times(rule === "scott" ? 1.06 : 0.9)
    .times(FIVE_TO_MINUS_FIFTH)
    .div(VARIANCES[kernel].sqrt());
}
const FIVE_TO_MINUS_FIFTH = Fine.pow(5, -0.2);

function trueKde(scores, width, kernel, cumulative) {
  const terms = scores.map((z) => {
    if (kernel in UNBOUNDED) return UNBOUNDED[kernel][+cumulative](short(z));
    return z.abs().gt(1) ? +(cumulative && z.gt(0)) : BOUNDED[kernel][+cumulative](z);
  });
  return nearest(
    Decimal.sum(...terms)
      .div(scores.length)
      .div(cumulative ? 1 : short(width)),
  );
}

function expectTrue(data, h, kernel, points) {
  const width = typeof h === "string" ? trueBandwidth(data, h, kernel) : exact(h);
  const estimates = [false, true].map((cumulative) => kde(data, h, { kernel, cumulative }));
  for (const x of points) {
    const scores = data.map((centre) => new Long(exact(x).minus(exactValue(centre))).div(width));
    for (const cumulative of [false, true]) {
      const [got, want] = [estimates[+cumulative](x), trueKde(scores, width, kernel, cumulative)];
      const error = got === want ? 0 : Math.abs(got - want);
      expect(error, `${got} for ${want} at ${x}`).toBeLessThanOrEqual(1e-14 * want + (want && 5e-324));
    }
  }
}

describe.each(NAMES)("the %s kernel", (kernel) => {
  const data = [0.1, -2.1, 0.1, 1.9, -1.3, 0.1];

  test("keeps 14 digits among the data, at any scale", () => {
    for (const scale of [1, 1e-170, 5e307]) {
      const scaled = (values) => values.map((x) => x * scale);
      expectTrue(scaled(data), 1.7 * scale, kernel, scaled([-3.5, -1.3, 0.1, 0.77, 3.4]));
    }
  });

  test("keeps 14 digits with a rule's bandwidth, at an edge or far out in a tail", () => {
    const reach = kernel in BOUNDED ? 1 : kernel === "normal" ? 37 : 700;
    for (const [rule, scale] of [
      ["silverman", 1],
      ["scott", 1e-318],
    ]) {
      const values = [-1.3, 0.1, 0.4, 1.9, 9].map((x) => x * scale);
      const edge = nearest(trueBandwidth(values, rule, kernel).times(-reach).plus(exact(values[0])));
      expectTrue(
        values,
        rule,
        kernel,
        [-1, 0, 1, 1e5].map((count) => step(edge, count)),
      );
    }
    // With the least value one bandwidth from 0, a tiny x comes far nearer to the edge than a double's last place.
    const near = [0, 1, 2, 3, 4].map((k) => k + nearest(trueBandwidth([0, 1, 2, 3, 4], "scott", kernel)));
    const edge = nearest(exact(near[0]).minus(trueBandwidth(near, "scott", kernel)));
    expectTrue(near, "scott", kernel, [step(edge, -1), edge, step(edge, 1)]);
  });

  test("keeps 14 digits on values that no double holds", () => {
    const decimals = (...texts) => texts.map((text) => new Decimal(text));
    expectTrue(decimals("1000000000.1", "1000000000.3"), 0.25, kernel, [1000000000.2, 1000000000.55]);
    expectTrue(decimals("0.1", "0.1"), 0.5, kernel, [-0.4, 0.6, 0.1]);
    expectTrue([2n ** 70n - 1n, 2n ** 70n + 1n, 2n ** 70n + 2n], 2, kernel, [2 ** 70]);
  });

  if (kernel in BOUNDED) {
    test("keeps 14 digits at its edges, and is 0 just beyond them", () => {
      const beside = (edge) => [-1e9, -2, -1, 0, 1, 2, 1e9].map((count) => step(edge, count));
      expectTrue(data, 0.3, kernel, [...beside(-2.4), ...beside(2.2)]);
      expectTrue([1e-150], 1e-150, kernel, [-1e-260, 0, 1e-260, 1e-175]);
    });
  } else {
    test("keeps 14 digits in its tails, also where only a tiny bandwidth keeps the density from underflow", () => {
      const distances = kernel === "normal" ? [9.3, 30.1, 37.9, 51.3, 60] : [40.3, 700.1, 730.7, 1390.1, 1700];
      for (const h of [0.3, 1e-300]) {
        expectTrue(
          [0, h / 7],
          h,
          kernel,
          distances.flatMap((z) => [z * h, -z * h]),
        );
      }
    });
  }

  test("has limits at the infinities and NaN for NaN", () => {
    const points = [-Infinity, -Number.MAX_VALUE, Number.MAX_VALUE, Infinity, NaN];
    for (const h of [1e-3, 1e-300, "scott"]) {
      expect(points.map(kde(data, h, { kernel }))).toEqual([0, 0, 0, 0, NaN]);
      expect(points.map(kde(data, h, { kernel, cumulative: true }))).toEqual([0, 0, 1, 1, NaN]);
    }
    expect([1e220, 1e100].map(kde([1e190], 1e-250, { kernel, cumulative: true }))).toEqual([1, 0]);
  });

  test("has a quantile that undoes its distribution function, out to the least draw", () => {
    const { quantile } = KERNELS[kernel]();
    const cumulative = kde([0], 1, { kernel, cumulative: true });
    for (const p of [2 ** -53, 1e-9, 0.01, 0.3, 0.5, 0.8, 1 - 2 ** -53]) {
      const slack = 1e-15 * (1 + Math.abs(quantile(p)));
      expect(cumulative(quantile(p) - slack)).toBeLessThanOrEqual(p);
      expect(cumulative(quantile(p) + slack)).toBeGreaterThanOrEqual(p);
    }
  });

  test("gets from a rule the same standard deviation as the normal kernel", () => {
    const noise = Array.from({ length: 20_000 }, kdeRandom([0], 1, { kernel, seed: 1 }));
    const h = (0.9 * (0.5 / 1.34) * 2 ** -0.2) / stdev(noise);
    const ratio = kde([0, 1], "silverman", { kernel })(0) / kde([0, 1], h, { kernel })(0);
    expect(ratio).toBeCloseTo(1, 1);
    expect(variance(noise) / VARIANCES[kernel]).toBeCloseTo(1, 1);
  });
});

describe("kde", () => {
  test("visits only the values that can matter, and loses nothing by it", () => {
    const values = Float64Array.from({ length: 200_000 }, (_, i) => i);
    for (const name of NAMES) {
      const kernel = KERNELS[name]();
      let visits = 0;
      const counted =
        (profile) =>
        (...args) => {
          visits++;
          profile(...args);
        };
      const mixture = new Mixture(
        new Column(values),
        { density: counted(kernel.density), tail: counted(kernel.tail) },
        10,
      );
      expect(mixture.cumulative(99_999.5)).toBeCloseTo(0.5, 14);
      expect(mixture.density(99_999.5) * values.length).toBeCloseTo(1, name in UNBOUNDED ? 13 : 2);
      expect(visits).toBeLessThan(2000);
    }
  });

  test("does not overlook a crowd behind a lone value", () => {
    const data = [0, ...Array(1e6).fill(9)];
    const unit = new NormalDist();
    expect((kde(data, 1)(0) * data.length) / (unit.pdf(0) + 1e6 * unit.pdf(9))).toBeCloseTo(1, 14);
  });

  test("follows R's bw.nrd0 and bw.nrd, and falls back on the stdev where the iqr is 0", () => {
    const same = (data, rule, h) =>
      expect(kde(data, rule)(1.5) / kde(data, h * data.length ** -0.2)(1.5)).toBeCloseTo(1, 13);
    same([1, 2, 3, 4, 100], "silverman", (0.9 * 2) / 1.34);
    same([1, 1, 2, 3, 3], "scott", 1.06);
    same([1, 1, 1, 1, 6], "silverman", 0.9 * Math.sqrt(5));
  });

  test("takes records, missing values and other number types, and neither changes nor follows its data", () => {
    const data = Float64Array.of(3, 1, 2);
    const estimate = kde(data, 1);
    expect([...data]).toEqual([3, 1, 2]);
    data.fill(0);
    const records = [{ x: 1 }, { x: NaN }, { x: 2 }, { x: 3 }];
    const others = [kde(records, 1, { value: "x", missing: "skip" }), kde(new Set([1n, 2n, new Fraction(3)]), 1)];
    expect(others.map((other) => other(2.5))).toEqual([estimate(2.5), estimate(2.5)]);
  });

  test.each([
    [[[], 1], StatisticsError, "needs at least 1 value, got 0"],
    [[[1, NaN], 1], StatisticsError, "NaN at index 1"],
    [[[1, Infinity], 1], StatisticsError, "needs finite values"],
    [[[1, "2"], 1], TypeError, "index 1"],
    [[[1], 0], StatisticsError, "h must be a finite number above 0"],
    [[[1], NaN], StatisticsError, "got NaN"],
    [[[1], Infinity], StatisticsError, "got Infinity"],
    [[[1]], TypeError, "got undefined"],
    [[[1], "auto"], TypeError, '"silverman", "scott"'],
    [[[1], "scott"], StatisticsError, "at least 2 values"],
    [[[1, 1], "scott"], StatisticsError, "not constant"],
    [[[1], 1, { kernel: "constructor" }], TypeError, '"triweight", "cosine", got "constructor"'],
    [[[1], 1, { bandwidth: 1 }], TypeError, "valid options"],
  ])("and kdeRandom refuse %j by name", (args, type, message) => {
    for (const make of [kde, kdeRandom]) {
      expect(() => make(...args)).toThrow(type);
      expect(() => make(...args)).toThrow(message);
    }
  });

  test("draws overflow only where the true draw does", () => {
    const draws = (scale) => Array.from({ length: 300 }, kdeRandom([-scale, scale], scale, { seed: 4 }));
    const [small, large] = [draws(1), draws(2 ** 1023)];
    expect(large).toEqual(small.map((x) => x * 2 ** 1023));
    expect(large.includes(Infinity)).toBe(true);
  });

  test("coerces nothing", () => {
    expect(() => kde([1], 1)("1")).toThrow(TypeError);
    expect(() => kde([1], 1, { cumulative: 1 })).toThrow(TypeError);
    expect(() => kdeRandom([1], 1, { seed: 1.5 })).toThrow(TypeError);
  });
});

test("kde and fromSamples count decimals as they are spelled", () => {
  const options = { asDecimal: true, kernel: "uniform", cumulative: true };
  expect(kde(["1000000000.1"], 0.5, options)(1e9)).toBeCloseTo(0.4, 14);
  expect(NormalDist.fromSamples(["1.1", 1.2, "1.3"], { asDecimal: true }).toJSON()).toEqual({ mu: 1.2, sigma: 0.1 });
});
