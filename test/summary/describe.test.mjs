// Its figures are held against the reference in test/core, with the other functions.

import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { statisticNames } from "../../src/summary/statistics.ts";
import { outcome } from "../support/calls.mjs";
import { SHAPES } from "../support/data.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

const { describe } = library;

const UNDEFINED = { mean: NaN, stdev: NaN, min: NaN, q1: NaN, median: NaN, q3: NaN, max: NaN };

test("skips and counts missing values, unless told otherwise", () => {
  const summary = describe([3, null, 1, NaN, undefined, 2]);
  expect(JSON.stringify(summary)).toBe(
    '{"count":3,"missing":3,"sum":6,"mean":2,"stdev":1,"min":1,"q1":1.5,"median":2,"q3":2.5,"max":3}',
  );
  expect(describe([1, NaN], { missing: "propagate" })).toEqual({ count: 2, missing: 0, sum: NaN, ...UNDEFINED });
});

test("a statistic with too little data is NaN", () => {
  expect(describe([null])).toEqual({ count: 0, missing: 1, sum: 0, ...UNDEFINED });
  expect(describe([7])).toMatchObject({ count: 1, mean: 7, stdev: NaN, q1: 7, max: 7 });
});

test("an infinity spoils only what it must", () => {
  expect(describe([1, 2, Infinity])).toMatchObject({ sum: Infinity, stdev: NaN, min: 1, median: 2, q3: Infinity });
});

const ORDERS = [
  { region: "north", price: 10, items: 3, ms: 100 },
  { region: "south", price: 20, items: 1, ms: null },
  { region: "north", price: 40, items: 4, ms: 300 },
  { region: "south", price: 30, items: 2, ms: 50 },
];

test("gives a row for each group, in the order first seen, with the fields in the order asked for", () => {
  const rows = describe(ORDERS, { value: "ms", stats: ["p90", "avg"], groupBy: "region", weights: "items" });
  expect(JSON.stringify(rows[1])).toBe('{"key":"south","count":1,"missing":1,"weight":2,"p90":50,"avg":50}');
  expect(rows.map(({ key }) => key)).toEqual(["north", "south"]);
  expect(describe([], { groupBy: "region" })).toEqual([]);
});

test("a key keeps its type, and equal Dates or numbers are one group", () => {
  const keys = [new Date(5), 5, "5", new Date(5), null, 5n << 64n, undefined, NaN, 5n << 64n, NaN, true];
  const rows = describe(keys, { value: () => 1, groupBy: (key) => key, stats: [] });
  expect(rows.map(({ key }) => key)).toEqual([keys[0], 5, "5", null, 5n << 64n, undefined, NaN, true]);
  expect(rows.map(({ count }) => count)).toEqual([2, 1, 1, 1, 2, 1, 2, 1]);
  expect(rows[0].key).toBe(keys[0]);
});

test("reads a cursor once, even if it uses one object for all its records", () => {
  function* cursor() {
    const record = {};
    for (const order of ORDERS) yield Object.assign(record, order);
  }
  const options = { value: "ms", groupBy: "region", weights: "items" };
  expect(describe(cursor(), options)).toEqual(describe(ORDERS, options));
});

const UNWEIGHTED = "medianLow medianHigh medianGrouped mode meanAbsoluteDeviation medianAbsoluteDeviation".split(" ");
const SHARES = { q1: 25, q3: 75, "p99.9": 99.9 };
const NAMES = [...statisticNames(), "p99.9"];
const TYPES = {
  numbers: [(x) => x],
  decimals: [String, { asDecimal: true }],
  bigints: [(x) => BigInt(Math.round(x)) ** 9n],
  Fractions: [(x) => new Fraction(Math.round(x), 7)],
  Decimals: [(x) => new Decimal(x)],
};

function byFunction(name, values, options) {
  const call = SHARES[name] ? ["percentile", values, SHARES[name], options] : [name, values, options];
  const result = outcome(library, call);
  return result instanceof library.StatisticsError ? NaN : result;
}

test.each(Object.keys(TYPES))("each group's figures are the functions', with whole weights as repeats: %s", (type) => {
  const [convert, options] = TYPES[type];
  forSeeds(25, (random) => {
    const weighted = random.chance(0.5);
    const records = SHAPES.money(random, random.integer(1, 25)).map((x, i) => ({
      x: i && random.chance(0.1) ? null : convert(x),
      group: random.integer(0, 2),
      weight: weighted ? random.integer(i ? 0 : 1, 3) : 1,
    }));
    const stats = NAMES.filter((name) => !weighted || !UNWEIGHTED.includes(name));
    const weights = weighted ? "weight" : undefined;
    for (const row of describe(records, { ...options, value: "x", groupBy: "group", stats, weights })) {
      const own = records.filter(({ group, x }) => group === row.key && x !== null);
      const values = own.flatMap(({ x, weight }) => times(weight, () => x));
      expect(row.weight ?? row.count).toBe(values.length);
      if (values.length === 0) continue;
      const shown = (result) => `${result?.toFraction?.() ?? result}`;
      for (const name of stats)
        expect([name, shown(row[name])]).toEqual([name, shown(byFunction(name, values, options))]);
    }
  });
});

test("weights that are not whole take quantile method 2, and refuse a method that needs counts", () => {
  const weights = [0.25, 0.25, 0.5];
  const stats = ["sum", "q1", "median", "harmonicMean"];
  expect(describe([1n, 2n, 4n], { weights, stats })).toEqual({
    count: 3,
    missing: 0,
    weight: 1,
    sum: 2.75,
    q1: 1.5,
    median: 3,
    harmonicMean: 2,
  });
  expect(() => describe([1, 2, 4], { weights, quantileMethod: "linear" })).toThrow(/not whole need the method/);
  expect(describe([-1, 7], { weights: [0.25, 0.25], stats: ["rootMeanSquare"] }).rootMeanSquare).toBe(5);
  const thirds = [1, 2].map((k) => new Fraction(k, 3));
  expect(describe(thirds, { weights: thirds, stats }).harmonicMean.toFraction()).toBe("1/2");
});

test.each([
  [{ stats: "mean" }, /describe: stats must be an array of names/],
  [{ stats: ["mena"] }, /describe: there is no statistic "mena"; valid ones: sum, mean/],
  [{ stats: ["mode"], weights: "items" }, /describe: mode takes no weights/],
  [{ groupBy: "regoin" }, /describe .*groupBy "regoin".*nearest keys: "region"/],
  [{ groupBy: ["region"] }, /describe: groupBy must be a key or a function/],
  [{ weights: [1, 2] }, /describe needs data and weights of the same length/],
  [{ weights: () => -1 }, /describe needs weights that are finite and not negative, got -1 at index 0/],
  [{ quantileMethod: "best" }, /describe: .*"linear"/],
  [{ value: "ms", groupBy: "region", missing: "throw" }, /describe found null at index 1/],
])("%j is refused", (options, message) => {
  expect(() => describe(ORDERS, { value: "price", ...options })).toThrow(message);
});
