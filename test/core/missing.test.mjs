import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import {
  COUNTING,
  FUNCTIONS,
  NUMERIC,
  OF_PAIRS,
  run,
  simpleCall,
  withArrays,
  withGapAt,
  withOptions,
} from "../support/calls.mjs";
import { expectError } from "../support/errors.mjs";
import { times } from "../support/random.mjs";

const HOLE = Symbol("hole");
const MISSING = [NaN, null, undefined, HOLE];

/** Lengths and places: short, in a padded last block, at a block's edge, and in a later piece. */
const PLACES = [
  [6, 0],
  [6, 3],
  [6, 5],
  [301, 300],
  [4099, 2048],
  [16390, 16384],
];

const valuesOf = (n) => times(n, (i) => 1.5 + ((i * 37) % 101));

function withMissing(values, at, missing) {
  const spoiled = values.with(at, missing);
  if (missing === HOLE) delete spoiled[at];
  return spoiled;
}

/** Gives `check` each call with one missing value in one variable, the call without that row, and the index. */
function forSpoiledCalls(name, kinds, check) {
  const methods = name === "correlation" ? ["linear", "ranked", "kendall"] : [undefined];
  for (const [n, at] of PLACES) {
    for (const method of methods) {
      const call = withOptions(simpleCall(name, valuesOf(n)), method && { method });
      const without = withArrays(call, (values) => values.toSpliced(at, 1));
      for (const variable of OF_PAIRS.includes(name) ? [1, 2] : [1]) {
        for (const missing of n > 1000 ? kinds.slice(0, 1) : kinds) {
          const spoiled = call.with(variable, withMissing(call[variable], at, missing));
          const index = new RegExp(`^${name} .*index ${at}\\b`);
          check(spoiled, without, index);
          if (Number.isNaN(missing))
            check(
              withArrays(spoiled, (values) => Float64Array.from(values)),
              without,
              index,
            );
        }
      }
    }
  }
}

describe("by default", () => {
  const NEVER_NAN = ["histogram", "outliers", "boxPlot"];
  const PROPAGATING = NUMERIC.filter((name) => name !== "describe");

  test.each(PROPAGATING.filter((name) => !NEVER_NAN.includes(name)))("%s is NaN wherever a NaN stands", (name) => {
    forSpoiledCalls(name, [NaN], (call) => {
      const result = run(library, call);
      expect([...new Set(typeof result === "object" ? Object.values(result) : [result])]).toEqual([NaN]);
    });
  });

  test.each(NEVER_NAN)("%s refuses a NaN", (name) => {
    forSpoiledCalls(name, [NaN], (call, _, index) => expectError(() => run(library, call), "MISSING_VALUE", index));
  });

  test.each(PROPAGATING)("%s refuses null, undefined and a hole, and names the option", (name) => {
    forSpoiledCalls(name, MISSING.slice(1), (call, _, index) =>
      expectError(() => run(library, call), TypeError, index, 'missing: "skip"'),
    );
  });

  test("a list has one NaN for each result that was asked for", () => {
    const { quantile, quantiles, rank, zscores } = library;
    const data = [1, NaN, 3];
    const lists = [quantile(data, [0, 0.5, 1]), quantiles(data), rank(data), zscores(data)];
    expect(lists).toEqual(times(4, () => [NaN, NaN, NaN]));
  });

  test.each(COUNTING)("%s counts missing values like any other", (name) => {
    const expected = {
      mode: NaN,
      multimode: [NaN, null, undefined],
      frequencies: new Map([1, NaN, null, undefined].map((value) => [value, value === 1 ? 1 : 2])),
    };
    const data = withMissing([1, NaN, null, undefined, NaN, null, 0], 6, HOLE);
    expect(run(library, [name, data])).toEqual(expected[name]);
  });
});

test.each(FUNCTIONS)('with "skip", %s leaves a missing value out, with its partner', (name) => {
  forSpoiledCalls(name, MISSING, (call, without) => {
    const gap = call[1].findIndex((x) => x === null || x === undefined || Number.isNaN(x));
    const result = run(library, withOptions(call, { missing: "skip" }));
    expect(result).toEqual(withGapAt(gap, name, run(library, without)));
  });
});

test.each(FUNCTIONS)('with "throw", %s names the index of a missing value', (name) => {
  forSpoiledCalls(name, MISSING, (call, _, index) =>
    expectError(() => run(library, withOptions(call, { missing: "throw" })), "MISSING_VALUE", index),
  );
});

test("a record that is missing, or lacks the key, has a missing value", () => {
  const records = [{ price: 1 }, null, {}, { price: 4 }];
  expect(library.mean(records, { value: "price", missing: "skip" })).toBe(2.5);
  expectError(() => library.mean(records, { value: "price" }), TypeError, "index 1");
});

test("an infinity whose partner is missing goes with it", () => {
  expect(library.covariance([1, Infinity, 3], [1, null, 5], { missing: "skip" })).toBe(4);
});

test("ordinal medians follow the same rules", () => {
  const compare = (a, b) => a.localeCompare(b);
  expect(library.medianHigh(["b", null, "a", NaN], { compare, missing: "skip" })).toBe("b");
  expect(library.medianLow(["b", NaN, "a"], { compare })).toBeNaN();
  expectError(() => library.medianLow(["b", null], { compare }), TypeError, "index 1");
  expectError(() => library.medianLow(["b", NaN], { compare, missing: "throw" }), "MISSING_VALUE", "index 1");
});
