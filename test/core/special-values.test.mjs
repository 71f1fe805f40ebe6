// Infinities, the two zeros and proportions, which the exact reference leaves out or takes for granted.
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { OF_PAIRS, run, simpleCall } from "../support/calls.mjs";
import { times } from "../support/random.mjs";

const { max, median, min, percentile, quantile, trimmedMean, winsorizedMean } = library;

describe.each([5, 300, 5001])("among %i values", (n) => {
  /** 1, 2, 3, ... with the last ones replaced, in each container that has a path of its own. */
  function endingIn(...ends) {
    const values = [...times(n - ends.length, (i) => i + 1), ...ends];
    return [values, values.toReversed(), Float64Array.from(values), values.values()];
  }
  function expectEach(name, ends, expected) {
    for (const data of endingIn(...ends)) expect(run(library, simpleCall(name, data, n))).toEqual(expected);
  }

  test.each(["sum", "mean", "fmean"])("%s of infinities follows IEEE 754", (name) => {
    expectEach(name, [Infinity], Infinity);
    expectEach(name, [Number.MAX_VALUE, Number.MAX_VALUE, -Infinity], -Infinity);
    expectEach(name, [Infinity, -Infinity], NaN);
  });

  test("so do the other means", () => {
    expectEach("rootMeanSquare", [-Infinity, Infinity], Infinity);
    expectEach("geometricMean", [Infinity], Infinity);
    expectEach("geometricMean", [0, Infinity], NaN);
    expectEach("harmonicMean", [0, Infinity], 0);
    expect(library.harmonicMean(times(2 * n, (i) => (i % 2 ? 3 : Infinity)))).toBe(6);
    expect(library.harmonicMean(times(n, () => Infinity))).toBe(Infinity);
  });

  test.each([
    ..."variance pvariance stdev pstdev standardError coefficientOfVariation skewness kurtosis".split(" "),
    ..."meanAbsoluteDeviation medianAbsoluteDeviation zscores".split(" "),
    ...OF_PAIRS,
  ])("%s of an infinity is NaN", (name) => {
    const lists = { zscores: times(n, () => NaN), linearRegression: { slope: NaN, intercept: NaN, rSquared: NaN } };
    for (const infinity of [Infinity, -Infinity]) expectEach(name, [infinity], lists[name] ?? NaN);
  });

  test("order statistics sort infinities as usual", () => {
    expectEach("median", [Infinity, Infinity], (n + 1) / 2);
    expectEach("min", [-Infinity, Infinity], -Infinity);
    expectEach("max", [-Infinity, Infinity], Infinity);
    expectEach("range", [Infinity], Infinity);
    expectEach("trimmedMean", [Infinity], (n + 1) / 2);
    expectEach("winsorizedMean", [Infinity], (n + 1) / 2);
    const [data] = endingIn(Infinity);
    expect(library.rank(data).at(-1)).toBe(n);
    expect(library.outliers(data).values).toEqual([Infinity]);
    expect(library.quantileRank(data, Infinity)).toBe(1);
    expect(library.histogram(data, { bins: [-Infinity, 2, Infinity] }).counts).toEqual([1, n - 1]);
  });

  test("min prefers -0 and max prefers 0, wherever they stand", () => {
    for (const zero of [0, -0]) {
      for (const at of [0, n >> 1, n - 1]) {
        const data = times(n, (i) => (i === at ? zero : -zero));
        for (const wrap of [Array.from, (values) => Float64Array.from(values), (values) => values.values()])
          expect([min(wrap(data)), max(wrap(data))]).toEqual([-0, 0]);
      }
      expect([min, max, library.medianLow].map((pick) => pick(times(n, () => zero)))).toEqual([zero, zero, zero]);
    }
  });
});

test("a point strictly between a finite value and an infinity is that infinity", () => {
  const shares = [0, 1e-300, 0.5, 1 - 2 ** -53, 1];
  expect(quantile([1, Infinity], shares)).toEqual([1, Infinity, Infinity, Infinity, Infinity]);
  expect(quantile([1, -Infinity], shares)).toEqual([-Infinity, -Infinity, -Infinity, -Infinity, 1]);
  expect(quantile([1, Infinity], [0.5, 0.75], { weights: [2, 1] })).toEqual([1, Infinity]);
  expect([median([1, Infinity]), median([Infinity, Infinity]), median([-Infinity, Infinity])]).toEqual([
    Infinity,
    Infinity,
    NaN,
  ]);
});

test("infinities follow the same rules with weights, about a point and by rank", () => {
  const [data, weights] = [
    [1, 2, Infinity],
    [0.5, 1, 1e-300],
  ];
  expect([library.mean(data, { weights }), library.geometricMean(data, { weights })]).toEqual([Infinity, Infinity]);
  expect([library.pvariance(data, { weights }), library.pvariance(data, { mean: 0 })]).toEqual([NaN, NaN]);
  for (const method of ["ranked", "kendall"]) expect(library.correlation(data, weights, { method })).toBeNaN();
});

test("the two zeros are one value in counts and ranks", () => {
  expect([...library.frequencies([1, -0, 0])]).toEqual([
    [1, 1],
    [0, 2],
  ]);
  expect(library.multimode([1, 0, -0])).toEqual([0]);
  expect(library.rank([0, -0, -1])).toEqual([2.5, 2.5, 1]);
  expect([library.geometricMean([-0, 2]), library.harmonicMean([-0, 2])]).toEqual([0, 0]);
});

describe("a proportion is the simplest fraction that rounds to it", () => {
  const hundred = times(100, (i) => i + 1);

  test("so k / 100 of 100 values is k of them, for every k", () => {
    const method = "inverted_cdf";
    expect(
      quantile(
        hundred,
        hundred.map((k) => k / 100),
        { method },
      ),
    ).toEqual(hundred);
    expect(percentile(hundred, hundred, { method })).toEqual(hundred);
  });

  test("in a trim", () => {
    const data = times(100, (i) => (i < 29 ? -1000 : 1));
    expect([trimmedMean(data, 0.29), winsorizedMean(data, 0.29)]).toEqual([1, 1]);
    expect(trimmedMean([0, 1, 50], 1 / 3)).toBe(1);
  });

  test("in thirds and in tenths of a percent", () => {
    expect(quantile([0, 1e20, 2e20], 1 / 3, { method: 2 })).toBe(5e19);
    expect(
      percentile(
        times(1000, (i) => i + 1),
        [0.7, 99.9],
        { method: 2 },
      ),
    ).toEqual([7.5, 999.5]);
  });
});
