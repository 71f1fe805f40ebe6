import fc from "fast-check";
import { expect, test } from "vitest";
import { draws } from "../support/effort.mjs";
import { damagedCopies, fixture, outcome, samples, seeded, stats, throughJson } from "./support.mjs";

const { CoMoments } = stats;
const CALLS = [["covariance"], ["correlation"], ["linearRegression"], ["linearRegression", { proportional: true }]];
const ofMoments = (moments) => CALLS.map(([name, options]) => outcome(() => moments[name](options)));
const ofData = (x, y) => CALLS.map(([name, options]) => outcome(() => stats[name](x, y, options)));
const oneByOne = (x, y) => x.reduce((moments, value, i) => moments.add(value, y[i]), new CoMoments());

test("any split, merge, removal and trip through JSON gives the functions' bits", () => {
  fc.assert(
    fc.property(samples(20), samples(20), fc.nat(12), fc.nat(4), (xs, ys, cut, gone) => {
      const [x, y] = [xs.slice(0, ys.length), ys.slice(0, xs.length)];
      const whole = throughJson(oneByOne(x.slice(cut), y.slice(cut))).merge(
        new CoMoments().addAll(x.slice(0, cut), y.slice(0, cut)),
      );
      for (let i = 0; i < Math.min(gone, x.length); i++) whole.remove(x[i], y[i]);
      expect(ofMoments(throughJson(whole))).toEqual(ofData(x.slice(gone), y.slice(gone)));
    }),
    { seed: 3, numRuns: draws(400) },
  );
});

test("long data give the same state at once and pair by pair", () => {
  const x = seeded(9001, (u) => 1e9 + u());
  const y = x.map((value, i) => value / 3 + (i % 7));
  expect(ofMoments(oneByOne(x, y))).toEqual(ofData(x, y));
  expect(new CoMoments().addAll(x, y).toJSON()).toEqual(oneByOne(x, y).toJSON());
});

test("addAll follows the calling convention", () => {
  const rows = [
    { a: 1, b: 2n },
    { a: null, b: 9n },
    { a: 3, b: 8n },
  ];
  const moments = new CoMoments().addAll(rows, rows, { value: ["a", "b"], missing: "skip" });
  expect(() => moments.addAll([1], [1, 2])).toThrow(/same length/);
  expect(() => moments.add(1)).toThrow(TypeError);
  expect([moments.count, moments.covariance(), moments.add(2n, 5n).covariance()]).toEqual([2, 6, 3]);
});

test("a removal that the state shows to be wrong is refused", () => {
  expect(() => new CoMoments().remove(1, 1)).toThrow(/does not hold/);
  expect(() => new CoMoments().addAll([1, 2, 3], [1, 2, 3]).remove(1, 3).covariance()).toThrow(/had not been added/);
});

test("a version 1 state opens, and a damaged one is refused", () => {
  const state = fixture("co-moments");
  expect(ofMoments(CoMoments.fromJSON(state))).toEqual(ofData([1, 2.5, 4], [0.1, -3, 8]));
  expect(CoMoments.fromJSON(state).toJSON()).toEqual(state);
  for (const damaged of [...damagedCopies(state), { ...state, sums: state.sums.with(4, "999") }]) {
    expect(outcome(() => CoMoments.fromJSON(damaged))).toBe("BAD_STATE");
  }
});
