// Its figures are held against the reference in test/core, with the other functions.
import { expect, test } from "vitest";
import { describe } from "../../src/index.ts";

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
