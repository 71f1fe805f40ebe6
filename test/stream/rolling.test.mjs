import Decimal from "decimal.js";
import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { doubles } from "../support/data.mjs";
import { draws } from "../support/effort.mjs";
import { expectError } from "../support/errors.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";
import { outcome, samples, seeded, stats } from "./support.mjs";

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
      { seed: 6, numRuns: draws(250) },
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

test("a window has the type that the function gives for its own values", () => {
  for (const other of [0.5, new Fraction(1, 3), new Decimal("0.1")]) {
    for (const name of ["sum", "mean", "stdev", "min", "median"])
      expectSameAsFunction([1, 2, 3n, 4, other, 5, 6], 2, name);
  }
});

test("the sums of Fractions keep no denominator of a value that has long left", () => {
  let largest = 0n;
  class Watched extends Fraction {
    constructor(num, den) {
      super(num, den);
      Object.setPrototypeOf(this, Watched.prototype);
      if (den > largest) largest = den;
    }
  }
  rolling(
    times(500, (i) => new Watched(1n, BigInt(i + 1))),
    3,
    "mean",
  );
  expect(largest).toBeGreaterThan(500n);
  expect(largest).toBeLessThan(500n ** 12n);
});

const NAMES = ["sum", "mean", "variance", "pstdev", "min", "max", "median", "p0", "p37.5", "p95", "p100"];

/** The function's result for the values present, or NaN if they are too few. */
function ofPresent(name, values, { minCount = 1, missing, asDecimal }) {
  const present = missing === "skip" ? values.filter((x) => x !== null && !Number.isNaN(x)) : values;
  if (present.length < minCount) return NaN;
  const call = () =>
    stats[name] ? stats[name](present, { asDecimal }) : stats.percentile(present, +name.slice(1), { asDecimal });
  const result = outcome(call);
  return result === "TOO_FEW_VALUES" ? NaN : result;
}

function drawSeries(random) {
  const missing = random.pick(["skip", "propagate"]);
  const odd = [NaN, Infinity, -Infinity, missing === "skip" ? null : -0];
  const share = random.pick([0, 0.05, 0.5]);
  const data = doubles(random, random.integer(0, 30)).map((x) => (random.chance(share) ? random.pick(odd) : x));
  return [data, { missing, minCount: random.integer(0, 3), asDecimal: random.chance(0.15) }];
}

describe.each(NAMES)("%s for each value", (name) => {
  test("is that of the values present in the window that ends there", () => {
    forSeeds(60, (random) => {
      const [data, options] = drawSeries(random);
      const window = random.pick([2, 3, 8, 50, Infinity]);
      const want = data.map((_, i) => ofPresent(name, data.slice(Math.max(0, i + 1 - window), i + 1), options));
      expect(rolling(data, window, name, options)).toEqual(want);
    });
  });

  test("is that of the values in a span of time", () => {
    forSeeds(60, (random) => {
      const [data, options] = drawSeries(random);
      let time = 0;
      const at = data.map(() => (time += random.pick([0, 1, 1, 2, 9, 30])));
      const span = random.pick([0.5, 1, 4, 12, Infinity]);
      const want = data.map((_, i) =>
        ofPresent(
          name,
          data.filter((_, j) => j <= i && at[i] - at[j] < span),
          options,
        ),
      );
      expect(rolling(data, span, name, { ...options, at })).toEqual(want);
    });
  });
});

test("times come from a key, a function or a list, and a generator is read once", () => {
  const rows = [0, 1, 2, 9].map((day, i) => ({ day: new Date(day), v: 2 ** i }));
  for (const at of ["day", (row) => BigInt(+row.day), new Set(rows.map((row) => row.day))])
    expect(rolling(rows.values(), 2, "sum", { value: "v", at })).toEqual([1, 3, 6, 8]);
  expect(rolling([1, 2, 4], 5, "sum", { at: [0, null, 2], missing: "skip" })).toEqual([1, NaN, 5]);
});

test("a span is measured with nothing rounded", () => {
  const sums = (at, span, asDecimal) => rolling([1, 2], span, "sum", { at, asDecimal })[1];
  expect([sums([1e-20, 1], 1), sums([0, 1], 1), sums([-1e-20, 1], 1)]).toEqual([3, 2, 2]);
  expect([sums([0.1, 0.3], 0.2), sums([0.1, 0.3], 0.2, true)]).toEqual([3, 2]);
  expect([sums([2n ** 70n, 2n ** 70n + 1n], 1), sums([-1e308, 1e308], Infinity)]).toEqual([2, 3]);
});

test("wrong times are named", () => {
  const call =
    (at, span = 5) =>
    () =>
      rolling([{ t: 1 }, { t: 2 }], span, "sum", { value: "t", at });
  expectError(call([3, 1]), "OUT_OF_DOMAIN", /ascend, got 1 at index 1 after 3/);
  expectError(call([2n ** 70n + 1n, 2n ** 70n]), "OUT_OF_DOMAIN", /index 1/);
  expectError(call([0, new Date(NaN)]), "MISSING_VALUE", /index 1/);
  expectError(call([0]), "LENGTH_MISMATCH", /data and at/);
  expectError(call([0, "2026-01-01"]), TypeError, /index 1 of at/);
  expectError(call("tt"), TypeError, /nearest keys: "t"/);
  expectError(() => rolling([{ t: 1 }], 5, "sum", { value: "t", at: "tt", missing: "skip" }), TypeError, /"t"/);
  expectError(call([0, 1], 0), "OUT_OF_DOMAIN", /window/);
});
