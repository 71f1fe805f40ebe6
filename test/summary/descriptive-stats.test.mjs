import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { expect, test, vi } from "vitest";
import { DescriptiveStats } from "../../src/index.ts";
import { ascendingOrder } from "../../src/kernel/sort.ts";
import { outcome } from "../support/calls.mjs";
import { doubles } from "../support/data.mjs";
import { expectError } from "../support/errors.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

vi.mock("../../src/kernel/sort.ts", { spy: true });

const HALVES = { method: "moore_mccabe" };

/** Each method with its arguments, and the function with its own that must give the same. */
const METHODS = [
  ...["mean", "median", "range", "meanAbsoluteDeviation", "standardError"].map((name) => [[name], [name]]),
  ...["quartiles", "iqr", "outliers"].map((name) => [[name], [name, HALVES]]),
  [["minValue"], ["min"]],
  [["maxValue"], ["max"]],
  [["variance"], ["pvariance"]],
  [["variance", true], ["variance"]],
  [["standardDeviation", false], ["pstdev"]],
  [["standardDeviation", true], ["stdev"]],
  [
    ["trimmedMean", 29],
    ["trimmedMean", 0.29],
  ],
  [
    ["percentile", 99.9],
    ["percentile", 99.9],
  ],
];

test("every method is exact, in any order of calls and when asked again", () => {
  forSeeds(150, (random) => {
    const data = doubles(random, random.chance(0.03) ? 2100 : random.integer(1, 30));
    const stats = new DescriptiveStats(data.map((x) => (x !== 0 && random.chance(0.3) ? String(x) : x)));
    const means = data.every((x) => x > 0) ? ["geometricMean", "harmonicMean"].map((name) => [[name], [name]]) : [];
    for (const [method, [name, ...args]] of random.shuffled([...METHODS, ...means])) {
      const faultIn = judge([name, data, ...args]);
      expect(faultIn(outcome(stats, method)) ?? faultIn(outcome(stats, method))).toBeUndefined();
    }
  });
});

test("keeps finite numbers and the strings that spell one", () => {
  const kept = [
    ["12", 12],
    [" 3.5 ", 3.5],
    ["1e3", 1000],
    ["-.5", -0.5],
    ["+4.", 4],
    ["\t7\n", 7],
    ["1E-2", 0.01],
    [3n, 3],
  ];
  for (const [given, value] of kept) expect(new DescriptiveStats([given]).mean()).toBe(value);
  const strings = [
    "",
    " ",
    "0x1A",
    "0b1",
    "12kg",
    "1,5",
    "1_0",
    "1 2",
    ".",
    "-",
    "e5",
    "1e",
    "1e999",
    "Infinity",
    "NaN",
  ];
  const dropped = [...strings, true, null, undefined, NaN, Infinity, [1], {}, new Date(0), Symbol("one")];
  expect({ ...new DescriptiveStats([...dropped, 1]) }).toEqual({ count: 1, dropped: dropped.length });
  expectError(() => new DescriptiveStats(dropped), "TOO_FEW_VALUES", `among ${dropped.length} values`);
  expectError(() => new DescriptiveStats([]), "TOO_FEW_VALUES", "DescriptiveStats");
});

test("reads the other number types exactly, in any mixture, and gives numbers", () => {
  expect(new DescriptiveStats([new Fraction(1, 10), new Decimal("0.2"), 0.75, 0n]).mean()).toBe(0.2625);
  const large = new DescriptiveStats([0n, 1n, 2n].map((k) => 2n ** 70n + k));
  expect([large.variance(true), large.range(), large.iqr(), large.mode()]).toEqual([1, 2, 2, []]);
});

test("takes records and generators", () => {
  const records = [{ size: "2" }, null, { size: 4 }, {}];
  expect(new DescriptiveStats(records.values(), { value: "size" })).toMatchObject({ count: 2, dropped: 2 });
  expect(new DescriptiveStats(records, { value: (record) => record?.size }).mean()).toBe(3);
});

test("keeps a copy, and hands out nothing that it relies on", () => {
  for (const data of [[3, 1, 1, 2, 2, 2, 3, 90], Float64Array.of(3, 1, 1, 2, 2, 2, 3, 90)]) {
    const expected = new DescriptiveStats([...data]).toJSON();
    const stats = new DescriptiveStats(data);
    data.fill(0);
    for (const list of [stats.mode(), stats.quartiles(), stats.outliers().values]) list.fill(-1);
    expect(stats.toJSON()).toEqual(expected);
  }
});

test("sorts at most once", () => {
  const stats = new DescriptiveStats(times(5000, (i) => (i * 7919) % 1009));
  ascendingOrder.mockClear();
  for (const [method] of [...METHODS, [["mode"]], [["toJSON"]]]) outcome(stats, method);
  expect(ascendingOrder).toHaveBeenCalledTimes(1);
});

test("mode gives every most frequent value, ascending, and none if no value repeats", () => {
  const modes = [[10, 9, 10, 9, 1], [1, 2, 3], [5], [1, 1, "2", 2, "2.0"]].map((data) =>
    new DescriptiveStats(data).mode(),
  );
  expect(modes).toEqual([[9, 10], [], [], [2]]);
});

test("toJSON has every statistic that is defined for the data", () => {
  expect(JSON.parse(JSON.stringify(new DescriptiveStats([2, "8", null])))).toEqual({
    ...{ count: 2, dropped: 1, mean: 5, median: 5, mode: [], geometricMean: 4, harmonicMean: 3.2 },
    ...{ minValue: 2, maxValue: 8, range: 6, quartiles: [2, 5, 8], iqr: 6 },
    outliers: { lower: -7, upper: 17, values: [] },
    ...{ variance: 9, standardDeviation: 3, sampleVariance: 18, sampleStandardDeviation: Math.sqrt(18) },
    ...{ standardError: 3, meanAbsoluteDeviation: 3 },
  });
  const one = new DescriptiveStats([0]).toJSON();
  expect(one.quartiles).toEqual([0, 0, 0]);
  for (const key of ["geometricMean", "harmonicMean", "sampleVariance", "sampleStandardDeviation", "standardError"])
    expect(one).not.toHaveProperty(key);
});

test("wrong calls are named", () => {
  const stats = new DescriptiveStats([1, 2]);
  for (const name of ["geometricMean", "harmonicMean"]) {
    for (const value of [0, -1])
      expectError(() => new DescriptiveStats([1, value])[name](), "OUT_OF_DOMAIN", `${name} needs every value above 0`);
  }
  expectError(() => stats.trimmedMean(50), "OUT_OF_DOMAIN", "from 0 to below 50");
  expectError(() => stats.percentile(101), "OUT_OF_DOMAIN", "from 0 to 100");
  expectError(() => stats.percentile("50"), TypeError, 'got "50"');
  expectError(() => stats.variance({ sample: true }), TypeError, "true or false");
  expectError(() => new DescriptiveStats([1]).variance(true), "TOO_FEW_VALUES", "at least 2");
  expectError(() => new DescriptiveStats(5), TypeError, "iterable");
  expectError(() => new DescriptiveStats([1], { missing: "skip" }), TypeError, "valid options: value");
});
