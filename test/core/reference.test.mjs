// The other tests are only as good as the reference, so it is held against IEEE 754 arithmetic and published values.
import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { exact, Ratio, Root } from "../support/exact.mjs";
import { judge } from "../support/judge.mjs";
import { finiteDouble, forAll } from "../support/properties.mjs";
import * as reference from "../support/reference.mjs";
import { isFaithful, isNearest, nearest, nearestDecimal, simplest, step } from "../support/rounding.mjs";

test("rounds sums, products, quotients and roots as the hardware does", () => {
  forAll(300, [finiteDouble, finiteDouble.filter((x) => x !== 0)], (a, b) => {
    const results = [exact(a).plus(b), exact(a).times(b), exact(a).over(b), new Root(exact(Math.abs(b)))];
    const hardware = [a + b, a * b, a / b, Math.sqrt(Math.abs(b))];
    expect(results.map((value) => nearest(value) + 0)).toEqual(hardware.map((x) => x + 0));
  });
});

test("rounds ties to even, at 1, at underflow and at overflow", () => {
  const ties = [
    [1, 2 ** -53],
    [1 + 2 ** -52, 2 ** -53],
    [Number.MAX_VALUE, 2 ** 970],
    [-Number.MAX_VALUE, -(2 ** 969)],
  ];
  expect(ties.map(([a, b]) => nearest(exact(a).plus(b)))).toEqual([1, 1 + 2 ** -51, Infinity, -Number.MAX_VALUE]);
  expect([1, -1, 3].map((k) => nearest(exact(k * Number.MIN_VALUE).over(2)))).toEqual([0, -0, 2 * Number.MIN_VALUE]);
});

test("accepts one double as nearest, and at most two as within 1 ulp", () => {
  const near = (x) => [-1, 0, 1, 2].map((count) => step(x, count));
  const third = new Ratio(1n, 3n);
  expect(near(1 / 3).map((x) => isNearest(x, third))).toEqual([false, true, false, false]);
  expect(near(1 / 3).map((x) => isFaithful(x, third))).toEqual([false, true, true, false]);
  expect(near(36).map((x) => isFaithful(x, reference.geometricMean([54, 24, 36])))).toEqual([
    false,
    true,
    false,
    false,
  ]);
});

test("rounds a root as decimal.js does, in every mode", () => {
  for (let rounding = 0; rounding <= 8; rounding++) {
    const Class = Decimal.clone({ precision: 2, rounding });
    for (const square of ["2", "1.5625", "1.8225", "1.44", "0.0007"]) {
      expect(String(nearestDecimal(new Root(exact(new Class(square))), Class))).toBe(String(new Class(square).sqrt()));
    }
  }
});

test("finds the simplest fraction", () => {
  const spelled = [0.28, 1 / 3, 0.999, 99.9, 0.5].map(simplest).map(({ top, bottom }) => `${top}/${bottom}`);
  expect(spelled).toEqual(["7/25", "1/3", "999/1000", "999/10", "1/2"]);
});

test("gives the quantiles of the nine definitions, worked out by hand", () => {
  const quantile = (method) => nearest(reference.quantile([10, 20, 40, 80], 0.375, { method }));
  expect(reference.METHODS.map(quantile)).toEqual([20, 20, 20, 15, 20, 18.75, 22.5, 235 / 12, 19.6875]);
});

test("the judge refuses a neighbouring double, a wrong type, a missing error and an unexpected one", () => {
  const faultIn = judge(["mean", [1, 2]]);
  expect(faultIn(1.5)).toBeUndefined();
  for (const wrong of [step(1.5, 1), NaN, "1.5", new Decimal(1.5), new RangeError("no")]) {
    expect(faultIn(wrong)).toMatch(/^mean\(\[ 1, 2 \]\)/);
  }
  expect(judge(["mean", []])(NaN)).toMatch(/should throw/);
  expect(judge(["quartiles", [1, 2]])([1.25, 1.5])).toMatch(/keys/);
  expect(judge(["sum", [1n, 2n]])(3)).toBeDefined();
});
