// Every call here runs with WebAssembly, without it and with it forbidden, from an Array and from a Float64Array.

import { isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { COUNTING, drawCall, FUNCTIONS, outcome, run, simpleCall, WEIGHTED, withOptions } from "../support/calls.mjs";
import { around, doubles, SHAPES } from "../support/data.mjs";
import { draws, someOf } from "../support/effort.mjs";
import { expectRightEverywhere } from "../support/engines.mjs";
import { judge } from "../support/judge.mjs";
import { SEED, setOf } from "../support/properties.mjs";
import { Random } from "../support/random.mjs";

const OF_KERNELS = [
  "sum",
  "variance",
  "kurtosis",
  "covariance",
  "geometricMean",
  "harmonicMean",
  "range",
  "quartiles",
  "medianAbsoluteDeviation",
];

function expectRightOn(random, data, names) {
  const set = setOf(random, data);
  for (const name of names) expectRightEverywhere(drawCall(random, name, set));
}

describe("every function is exact", () => {
  test.each(someOf([256, 1024, 2048].flatMap(around)))("on %i values", (n) => {
    const random = new Random(SEED, n);
    expectRightOn(random, doubles(random, n), FUNCTIONS);
  });
});

describe("every kernel is exact over several blocks", () => {
  test.each(someOf(Object.keys(SHAPES).map((shape, i) => [shape, 4090 + i])))("on %s data", (shape, n) => {
    const random = new Random(SEED, n);
    const data = SHAPES[shape](random, n);
    expectRightOn(random, data, OF_KERNELS);
    for (const name of ["geometricMean", "harmonicMean"])
      expectRightEverywhere([name, data.slice(-2100).map(Math.abs)]);
  });
});

describe("sums that are taken in pieces and batches are exact", () => {
  const lengths = [...around(16384), ...around(32768), 65537];
  const shapes = ["cancelling", "allOnes", "huge", "span", "fewBits", "subnormal", "jumps"];
  test.each(someOf(lengths.map((n, i) => [n, shapes[i]])))("on %i values of %s data", (n, shape) => {
    const random = new Random(SEED, n);
    const data = SHAPES[shape](random, n);
    for (const call of [
      ["sum", data],
      ["stdev", data],
      ["skewness", data],
      ["kurtosis", data],
    ]) {
      const faultIn = judge(call);
      expect(faultIn(outcome(library, call))).toBeUndefined();
      // A generator and an accessor are read in pieces, and never reach the fast pass.
      expect(faultIn(outcome(library, call.with(1, data.values())))).toBeUndefined();
      expect(faultIn(outcome(library, withOptions(call, { value: (x) => x })))).toBeUndefined();
    }
    expectRightOn(random, data, ["mean", "linearRegression", "median"]);
  });
});

test.each(["money", "anyDouble", "nearlyConstant", "smallIntegers", "subnormal"])(
  "counting %s data is exact as the table grows",
  (shape) => {
    const random = new Random(SEED, shape.length);
    const pool = SHAPES[shape](random, 12_000);
    const data = random.shuffled([...pool, ...pool.slice(-3000), 0, -0]);
    for (const name of COUNTING) expect(judge([name, data])(outcome(library, [name, data]))).toBeUndefined();
  },
);

test("counting copes with many large integers whose low bits are all alike", () => {
  const length = draws(300_000);
  const data = Array.from({ length }, (_, i) => (i % (length - 1)) * 2 ** 200);
  expect([library.mode(data.toReversed()), library.mode(data.map((x) => BigInt(x) + 1n))]).toEqual([0, 1n]);
});

// Spreading an array into a call overflows Node's stack from about 125,000 values.
const MANY = Array.from({ length: 150_000 }, (_, i) => 1 + (i % 1000));

test.each(FUNCTIONS)("%s takes more values than a call takes arguments", (name) => {
  const call = simpleCall(name, MANY);
  const result = run(library, call);
  const other = WEIGHTED.includes(name) ? { weights: MANY.map(() => 1) } : { value: (x) => x };
  expect(isDeepStrictEqual(run(library, withOptions(call, other)), result)).toBe(true);
});

test("a million values overflow no stack", () => {
  const n = 1_000_000;
  const data = Array.from({ length: n }, (_, i) => (i * 7919) % n);
  const { sum, median, min, max } = library.describe(data);
  expect([sum, median, min, max]).toEqual([(n * (n - 1)) / 2, (n - 1) / 2, 0, n - 1]);
  expect([library.variance(data), library.medianAbsoluteDeviation(data)]).toEqual([(n * (n + 1)) / 12, n / 4]);
  expect(library.multimode(data.slice(0, 200_000))).toHaveLength(200_000);
  expect(library.outliers(data, { k: 0 }).values).toHaveLength(n / 2);
  expect(
    library.correlation(
      data,
      data.map((x) => -x),
      { method: "kendall" },
    ),
  ).toBe(-1);
});
