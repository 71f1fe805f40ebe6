// `fromJSON` opens every state that data can make, and refuses sums that no data have.
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { CoMoments, Moments, QuantileSketch } from "../../src/index.ts";
import { doubles, partner } from "../support/data.mjs";
import { expectError } from "../support/errors.mjs";
import { TYPED_SETS } from "../support/number-types.mjs";
import { forSeeds } from "../support/properties.mjs";
import { throughJson } from "./support.mjs";

function expectOpens(accumulator) {
  expect(throughJson(accumulator).toJSON()).toEqual(accumulator.toJSON());
}

test("the state of any values opens, after removals too", () => {
  forSeeds(500, (random) => {
    const n = random.integer(1, 7);
    const data = random.chance(0.5) ? doubles(random, n) : random.pick(Object.values(TYPED_SETS))(random, n).data;
    const moments = new Moments({ shape: true }).addAll(data);
    expectOpens(moments);
    for (const x of data.slice(random.integer(0, n))) moments.remove(x);
    expectOpens(moments);
    expectOpens(new QuantileSketch({ relativeError: random.pick([0.9, 0.005, 1e-6]) }).addAll(data));
    expectOpens(new CoMoments().addAll(data, partner(random, doubles(random, n))));
  });
});

test("the state of values halfway between doubles opens", () => {
  const halfway = [2n ** 53n + 1n, 2n ** 53n + 3n, -(2n ** 53n) - 1n, new Fraction(1n, 2n ** 1075n)];
  for (const x of halfway) for (const y of halfway) expectOpens(new Moments({ shape: true }).addAll([x, y, y]));
});

test("a state opens after one zero was added and the other removed", () => {
  expectOpens(new Moments().add(-0).add(5).remove(0));
  expectOpens(new Moments().add(0).add(-5).add(-7).remove(-0));
});

test.each([
  ["one value with two extremes", [5], { min: ["4", 1] }],
  ["more copies than values", [1, 2, 3], { min: ["1", 2], max: ["3", 2] }],
  ["equal extremes that not all values equal", [2, 2, 2], { min: ["2", 2], max: ["2", 2] }],
  ["0 below -0", [0, 0], { min: ["0", 1], max: ["-0", 1] }],
  ["copies that do not fit the sum", [1, 8, 9], { min: ["1", 2] }],
  ["a spread too wide for the range", [1, 2, 2, 3], { sums: ["8", "21"] }],
  ["a spread too narrow for the extremes", [1, 2, 2, 3], { sums: ["8", "17"] }],
  ["a spread that the one other value cannot give", [1, 2, 3], { sums: ["6", "29/2"] }],
  ["an infinite extreme of small values", [1, 2, 3], { max: ["Infinity", 1] }],
  ["a negative fourth power", [1, 2, 2, 3], { sums: ["8", "18", "44", "-114"] }],
  ["a kurtosis too great for the count", [1, 2, 2, 3], { sums: ["8", "18", "44", "115"] }],
  ["a skewness of equal values", [2, 2], { sums: ["4", "8", "17", "32"] }],
])("Moments refuses %s", (_, data, change) => {
  const state = new Moments().addAll(data).toJSON();
  expectError(() => Moments.fromJSON({ ...state, ...change }), "BAD_STATE", /damaged/);
});

test("CoMoments refuses two pairs that lie on no line", () => {
  const state = new CoMoments().add(0, 0).add(2, 2).toJSON();
  expectError(() => CoMoments.fromJSON({ ...state, sums: state.sums.with(4, "3") }), "BAD_STATE", /"sums"/);
});

test.each([
  ["one value with two extremes", [1000], { max: "1000.5" }],
  ["0 below -0", [0, 0], { max: "-0" }],
  [
    "a bucket that holds no double",
    [5e-324, 5e-324, 1e-323],
    {
      buckets: [
        [1, 1, 1],
        [129, 1],
      ],
    },
  ],
])("QuantileSketch refuses %s", (_, data, change) => {
  const state = new QuantileSketch().addAll(data).toJSON();
  expectError(() => QuantileSketch.fromJSON({ ...state, ...change }), "BAD_STATE", /damaged/);
});
