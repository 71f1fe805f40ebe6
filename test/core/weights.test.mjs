// That whole weights repeat their values is among the invariants.
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { run, simpleCall, WEIGHTED, withOptions } from "../support/calls.mjs";
import { expectError } from "../support/errors.mjs";

describe.each(WEIGHTED)("%s", (name) => {
  const weighted = (data, weights, missing) => run(library, withOptions(simpleCall(name, data), { weights, missing }));
  const expected = run(library, simpleCall(name, [1, 1, 4, 9, 9, 9]));

  test("takes its weights from any iterable, of numbers or bigints", () => {
    for (const weights of [
      new Set([2, 1, 3]),
      Uint8Array.of(2, 1, 3),
      [2, 1, 3].values(),
      BigInt64Array.of(2n, 1n, 3n),
    ])
      expect(weighted([1, 4, 9], weights)).toEqual(expected);
  });

  test("removes a value of weight 0, whatever it is", () => {
    for (const value of [NaN, Infinity, -Infinity, -5, 0, 1e308]) {
      for (const zero of [0, -0]) expect(weighted([1, value, 4, 9], [2, zero, 1, 3])).toEqual(expected);
    }
  });

  test("skips a missing value with its weight, and a missing weight with its value", () => {
    for (const missing of [NaN, null, undefined]) {
      expect(weighted([1, missing, 4, 9], [2, 7, 1, 3], "skip")).toEqual(expected);
      expect(weighted([1, 50, 4, 9], [2, missing, 1, 3], "skip")).toEqual(expected);
      expect(weighted([1, missing, 4, 9], [2, missing, 1, 3], "skip")).toEqual(expected);
      expectError(() => weighted([1, missing], [2, 1], "throw"), "MISSING_VALUE", "index 1;");
      expectError(() => weighted([1, 2], [2, missing], "throw"), "MISSING_VALUE", "index 1 of weights");
    }
    if (name !== "histogram") expect(weighted([1, NaN], [2, 1])).toBeNaN();
    expectError(() => weighted([1, 2], [2, null]), TypeError, "index 1 of weights", 'missing: "skip"');
  });

  test("refuses weights that are negative, not finite, all zero, too few or too many", () => {
    const data = [1, 4, 9];
    for (const weight of [-1, -Number.MIN_VALUE, Infinity, NaN])
      expectError(() => weighted(data, [1, 1, weight]), "BAD_WEIGHTS", name, `got ${weight} at index 2`);
    expectError(() => weighted(data, [0, 0, 0]), "BAD_WEIGHTS", "only zeros");
    expectError(() => weighted(data, [1, 1]), "LENGTH_MISMATCH", "got 3 and 2");
    expectError(() => weighted(data, [1, 1, 1, 1]), "LENGTH_MISMATCH", "got 3 and 4");
    expectError(() => weighted(data, [1, "1", 1]), TypeError, 'index 1 of weights, got "1"');
    expectError(() => weighted(data, 1), TypeError, "iterable of weights");
    expectError(() => weighted([], []), "TOO_FEW_VALUES", "got 0");
  });
});

test("weights whose sum overflows or underflows give the same means", () => {
  const { geometricMean, harmonicMean, mean, median, pvariance } = library;
  for (const weight of [Number.MAX_VALUE, Number.MIN_VALUE]) {
    const results = [mean, geometricMean, harmonicMean, median, pvariance].map((f) =>
      f([2, 8], { weights: [weight, weight] }),
    );
    expect(results).toEqual([5, 4, 3.2, 5, 9]);
  }
});

test("a sample's weights count its values, so they must add up to more than 1", () => {
  expect(library.variance([5], { weights: [2] })).toEqual(0);
  expectError(() => library.stdev([1, 2], { weights: [0.5, 0.5] }), "TOO_FEW_VALUES", "sum above 1");
});

test("weights that are not whole need quantile method 1 or 2", () => {
  const quantile = (method) => library.quantile([10, 20, 30], 0.5, { weights: [0.25, 0.25, 0.5], method });
  expect([quantile(1), quantile("averaged_inverted_cdf")]).toEqual([20, 25]);
  for (const method of [undefined, 3, 4, 5, 6, 7, 8, 9])
    expectError(() => quantile(method), "BAD_WEIGHTS", "inverted_cdf");
});
