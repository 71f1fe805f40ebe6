import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { FUNCTIONS, NUMERIC, OF_PAIRS, run, simpleCall, WEIGHTED, withOptions } from "../support/calls.mjs";
import { expectError } from "../support/errors.mjs";
import { times } from "../support/random.mjs";

const DATA = [1, 2, 4, 8, 16];
const expectRefused = (call, kind, ...parts) =>
  expectError(() => run(library, call), kind, new RegExp(`^${call[0]}\\b`), ...parts);

test("every exported function is among those that these tests run", () => {
  const testedApart = "kde kdeRandom rolling describeTable confidenceInterval correlationMatrix".split(" ");
  const exported = Object.keys(library).filter((name) => /^[a-z]/.test(name));
  expect(exported.sort()).toEqual([...FUNCTIONS, ...testedApart].sort());
});

test("a StatisticsError is a RangeError with a code", () => {
  expect(() => library.variance([1])).toThrow(library.StatisticsError);
  expectRefused(["variance", [1]], "TOO_FEW_VALUES", /^variance needs at least 2 values, got 1$/);
});

describe("nothing is coerced", () => {
  const NOT_NUMBERS = [
    ["2", '"2"'],
    ["", '""'],
    [true, "true"],
    [{}, "{}"],
    [[2], "an instance of Array"],
    [new Date(0), "an instance of Date"],
    [Object(2), "an instance of Number"],
    [{ valueOf: () => 2 }, "{valueOf}"],
    [Symbol("two"), "Symbol(two)"],
  ];

  test.each(NUMERIC)("%s names the index and the value, on every path", (name) => {
    for (const [value, shown] of NOT_NUMBERS) {
      for (const missing of [undefined, "skip", "throw"]) {
        const call = withOptions(simpleCall(name, DATA.with(3, value)), { missing });
        expectRefused(call, TypeError, "index 3", `got ${shown}`);
      }
    }
    for (const at of [0, 7, 2047, 2048, 16384, 17000]) {
      const data = times(17001, (i) => (i === at ? "2" : i + 0.5));
      expectRefused(simpleCall(name, data), TypeError, new RegExp(`index ${at}\\b`));
    }
  });

  test.each(NUMERIC)("%s finds a string behind a NaN, a zero or an infinity that settles the result", (name) => {
    for (const first of [NaN, 0, Infinity]) expectRefused(simpleCall(name, [first, 1, 2, "3"]), TypeError, "index 3");
  });

  test.each(OF_PAIRS)("%s says which variable", (name) => {
    expectRefused([name, DATA, DATA.with(1, "2")], TypeError, "index 1 of y");
    expectRefused([name, DATA.with(1, "2"), DATA], TypeError, "index 1 of x");
  });

  test("a record with no selector gets a hint, and a long string is cut short", () => {
    expectRefused(["mean", [{ price: 1 }]], TypeError, "{price}", "{ value: key }");
    expectRefused(["mean", ["x".repeat(1e6)]], TypeError, /"x{40}…"$/);
  });
});

describe.each(FUNCTIONS)("%s", (name) => {
  const call = simpleCall(name, DATA);

  test("refuses data that are not iterable", () => {
    const later = (async function* () {})();
    for (const data of [undefined, null, 5, { length: 1, 0: 1 }, Promise.resolve(DATA), later]) {
      expectRefused(call.with(1, data), TypeError, /needs an array or another iterable.*, got \S+.*\S$|got 5/);
    }
  });

  test("refuses an unknown option or option value, and lists the valid ones", () => {
    expectRefused(withOptions(call, { skipna: true }), TypeError, '"skipna"', "valid options: value, missing");
    for (const missing of ["omit", true, null])
      expectRefused(withOptions(call, { missing }), TypeError, '"propagate", "skip", "throw"');
    expectRefused(withOptions(call, { value: {} }), TypeError, "a key or a function");
    if (![...WEIGHTED, ...OF_PAIRS, "describe"].includes(name))
      expectRefused(withOptions(call, { weights: DATA }), TypeError, '"weights"');
  });

  test("refuses options that are not an object", () => {
    for (const options of [5, "price", null, DATA, (x) => x])
      expectRefused([...call, options], TypeError, "takes an options object", "valid options");
  });
});

test.each(["variance", "pvariance", "stdev", "pstdev"])("Python's %s(data, 5) is told the way here", (name) => {
  expectRefused([name, DATA, 5], TypeError, "{ mean: 5 }");
});

describe("too little data", () => {
  const FEWEST = {
    0: "sum multimode frequencies rank describe",
    2: "variance stdev standardError coefficientOfVariation zscores covariance correlation linearRegression",
    3: "skewness",
    4: "kurtosis",
  };
  const fewest = (name) => Number(Object.keys(FEWEST).find((n) => FEWEST[n].split(" ").includes(name)) ?? 1);

  test.each(FUNCTIONS.map((name) => [name, fewest(name)]))("%s needs %i", (name, least) => {
    expect(run(library, simpleCall(name, DATA.slice(0, least)))).toBeDefined();
    for (let n = 0; n < least; n++) {
      const message = new RegExp(`needs at least ${least} values?, got ${n}$`);
      expectRefused(simpleCall(name, DATA.slice(0, n)), "TOO_FEW_VALUES", message);
      expectRefused(simpleCall(name, Float64Array.from(DATA.slice(0, n))), "TOO_FEW_VALUES", message);
      const padded = simpleCall(name, [null, ...DATA.slice(0, n), NaN]);
      expectRefused(withOptions(padded, { missing: "skip" }), "TOO_FEW_VALUES", message);
    }
  });

  test("no data has an empty result where there is one", () => {
    const { frequencies, multimode, rank, sum } = library;
    expect([sum([]), multimode([]), frequencies([]), rank([])]).toEqual([0, [], new Map(), []]);
  });
});

test.each([
  [["quantile", DATA, 50], "OUT_OF_DOMAIN", "p must be a number from 0 to 1, got 50"],
  [["quantile", DATA, [0.5, -1e-300]], "OUT_OF_DOMAIN", "got -1e-300"],
  [["quantile", DATA, NaN], "OUT_OF_DOMAIN", "got NaN"],
  [["quantile", DATA, "0.5"], TypeError, 'got "0.5"'],
  [["quantile", DATA], TypeError, "got undefined"],
  [["quantile", DATA, 0.5, { method: "tukey" }], TypeError, '1 to 9 or one of "inverted_cdf"'],
  [["quantile", DATA, 0.5, { method: 10 }], TypeError, "got 10"],
  [["quantile", DATA, 0.5, { method: "7" }], TypeError, 'got "7"'],
  [["percentile", DATA, 100.5], "OUT_OF_DOMAIN", "percent must be a number from 0 to 100"],
  [["quantiles", DATA, { n: 0 }], "OUT_OF_DOMAIN", "n must be a whole number"],
  [["quantiles", DATA, { n: 2.5 }], "OUT_OF_DOMAIN", "got 2.5"],
  [["quantiles", DATA, { method: "linear" }], TypeError, '"exclusive", "inclusive"'],
  [["quartiles", DATA, { method: "hinges" }], TypeError, '"tukey", "moore_mccabe"'],
  [["outliers", DATA, { k: -1 }], "OUT_OF_DOMAIN", "k must be"],
  [["rank", DATA, { ties: "first" }], TypeError, '"average", "min", "max", "dense"'],
  [["quantileRank", DATA, NaN], "OUT_OF_DOMAIN", "x must be a number"],
  [["quantileRank", DATA, "2"], TypeError, 'got "2"'],
  [["trimmedMean", DATA, 0.5], "OUT_OF_DOMAIN", "from 0 to below 0.5"],
  [["winsorizedMean", DATA, -0.1], "OUT_OF_DOMAIN", "got -0.1"],
  [["medianGrouped", DATA, { interval: 0 }], "OUT_OF_DOMAIN", "interval must be above 0"],
  [["medianGrouped", DATA, { interval: "1" }], TypeError, "interval"],
  [["medianLow", DATA, { compare: "ascending" }], TypeError, "compare must be a function"],
  [["histogram", DATA, { bins: 0 }], "OUT_OF_DOMAIN", "bins must be a whole number"],
  [["histogram", DATA, { bins: 1e9 }], "OUT_OF_DOMAIN", "10 million"],
  [["histogram", DATA, { bins: "rice" }], TypeError, '"auto", "sturges", "scott", "fd"'],
  [["histogram", DATA, { bins: [0, 2, 2] }], "OUT_OF_DOMAIN", "each above the one before"],
  [["histogram", DATA, { bins: [0] }], "OUT_OF_DOMAIN", "at least 2 edges"],
  [["histogram", [1, Infinity]], "OUT_OF_DOMAIN", "give it the edges"],
  [["variance", DATA, { mean: NaN }], "OUT_OF_DOMAIN", "mean must be a finite number"],
  [["stdev", DATA, { mean: "1" }], TypeError, 'got "1"'],
  [["geometricMean", [0, NaN, -1]], "OUT_OF_DOMAIN", "got -1 at index 2"],
  [["harmonicMean", [0, NaN, -1]], "OUT_OF_DOMAIN", "got -1 at index 2"],
  [["coefficientOfVariation", [-1, 1]], "OUT_OF_DOMAIN", "a mean other than 0"],
  [["skewness", DATA, { population: 1 }], TypeError, "true or false"],
  [["skewness", [0.1, 0.1, 0.1]], "CONSTANT_DATA", "not constant"],
  [["kurtosis", [0.1, 0.1], { population: true }], "CONSTANT_DATA", "not constant"],
  [["zscores", [0, -0]], "CONSTANT_DATA", "not constant"],
  [["covariance", DATA, [1, 2]], "LENGTH_MISMATCH", "got 5 and 2"],
  [["correlation", [1, 2], DATA, { method: "kendall" }], "LENGTH_MISMATCH", "got 2 and 5"],
  [["correlation", DATA, DATA, { method: "spearman" }], TypeError, '"linear", "ranked", "kendall"'],
  [["correlation", [1, 2], [0.1, 0.1]], "CONSTANT_DATA", "y values"],
  [["correlation", [7, 7], [1, 2], { method: "ranked" }], "CONSTANT_DATA", "x values"],
  [["correlation", [7, 7], [1, 2], { method: "kendall" }], "CONSTANT_DATA", "x values"],
  [["linearRegression", [7, 7], [1, 2]], "CONSTANT_DATA", "x values"],
  [["linearRegression", [0, 0], [1, 2], { proportional: true }], "CONSTANT_DATA", "x values that are not all 0"],
  [["mean", [{ price: 1 }], { value: "prise" }], TypeError, 'undefined at index 0 for "prise"'],
  [["linearRegression", DATA, DATA, { proportional: "yes" }], TypeError, "true or false"],
])("%j is refused by name", expectRefused);
