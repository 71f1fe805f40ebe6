import Decimal from "decimal.js";
import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { samples, seeded, stats } from "./support.mjs";

const { rolling } = stats;

function expectSameAsFunction(data, window, name) {
  const expected = Array.from({ length: data.length - window + 1 }, (_, i) => stats[name](data.slice(i, i + window)));
  expect(rolling(data, window, name)).toEqual(expected);
}

describe.each(["sum", "mean", "variance", "pvariance", "stdev", "pstdev", "min", "max", "median"])("%s", (name) => {
  test("has the function's bits on every window", () => {
    const windows = fc.integer({ min: name === "variance" || name === "stdev" ? 2 : 1, max: 9 });
    fc.assert(
      fc.property(samples(40), windows, (data, window) => expectSameAsFunction(data, window, name)),
      { seed: 6, numRuns: 250 },
    );
  });

  test("does not drift through spikes, trends and flat stretches", () => {
    const data = seeded(2000, (u, i) => (i % 499 === 0 ? 1e40 : i % 700 < 150 ? 0.1 : 1e3 * i + u()));
    for (const window of [2, 64, 101]) expectSameAsFunction(data, window, name);
  });

  test("keeps other number types exact", () => {
    const steps = [3, 1, 4, 1, 5, 9, 2, 6];
    expectSameAsFunction(steps.map(BigInt), 4, name);
    expectSameAsFunction(
      steps.map((k) => 2n ** 70n + BigInt(k)),
      4,
      name,
    );
    expectSameAsFunction(
      steps.map((k) => new Fraction(1, k)),
      4,
      name,
    );
    expectSameAsFunction(
      [...steps, NaN, 7, Infinity, 8, 2].map((k) => new Decimal(k).div(7)),
      2,
      name,
    );
  });
});

test("min prefers a Decimal's negative zero, and max the other", () => {
  const data = [0, -0, 0].map((x) => new Decimal(x));
  const signs = (name) => rolling(data, 2, name).map((x) => x.isNegative());
  expect([...signs("min"), ...signs("max")]).toEqual([true, true, false, false]);
});

test("missing values are left out before the windows are formed", () => {
  expect(rolling([{ v: 1 }, { v: null }, { v: 3 }, { v: 7 }], 2, "mean", { value: "v", missing: "skip" })).toEqual([
    2, 5,
  ]);
});

test("wrong calls are named", () => {
  for (const window of [0, 1.5, NaN, "2"]) expect(() => rolling([1, 2], window, "sum")).toThrow(/window must be/);
  expect(() => rolling([1, 2], 1, "variance")).toThrow(/at least 2 values/);
  expect(() => rolling([1, 2], 2)).toThrow(/one of "sum"/);
  expect(() => rolling([1, null], 2, "sum")).toThrow(/index 1/);
});
