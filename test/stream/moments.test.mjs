import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { limbSums } from "../../src/exact/limb-sums.ts";
import { draws } from "../support/effort.mjs";
import { damagedCopies, fixture, outcome, samples, seeded, stats, throughJson } from "./support.mjs";

const { Moments } = stats;
const FROM_SUMS = ["sum", "mean", "variance", "pvariance", "stdev", "pstdev", "standardError", "skewness", "kurtosis"];
const ALL = [...FROM_SUMS, "min", "max"];
const ofMoments = (moments, names) => names.map((name) => outcome(() => moments[name]()));
const ofData = (data, names) => names.map((name) => outcome(() => stats[name](data)));
const oneByOne = (data) => data.reduce((moments, x) => moments.add(x), new Moments({ shape: true }));

test("any split, order, merge and trip through JSON gives the functions' bits and one state", () => {
  fc.assert(
    fc.property(samples(30), fc.nat(30), (data, cut) => {
      const whole = throughJson(oneByOne(data.slice(cut).reverse())).merge(
        new Moments({ shape: true }).addAll(data.slice(0, cut)),
      );
      expect([whole.count, ...ofMoments(whole, ALL)]).toEqual([data.length, ...ofData(data, ALL)]);
      expect(whole.toJSON()).toEqual(oneByOne(data).toJSON());
    }),
    { seed: 1, numRuns: draws(500) },
  );
});

test("removed values leave no trace, and an extreme is right or refused", () => {
  fc.assert(
    fc.property(samples(12), samples(6), (kept, gone) => {
      const moments = throughJson(gone.reduce((left, x) => left.remove(x), oneByOne([...gone, ...kept])));
      expect(ofMoments(moments, FROM_SUMS)).toEqual(ofData(kept, FROM_SUMS));
      for (const name of ["min", "max"]) {
        const isLost = gone.some((x) => Number.isFinite(x) && !Object.is(Math[name](x, ...kept), Math[name](...kept)));
        expect([...ofData(kept, [name]), ...(isLost ? ["BAD_STATE"] : [])]).toContainEqual(
          ofMoments(moments, [name])[0],
        );
      }
    }),
    { seed: 2, numRuns: draws(500) },
  );
});

test.each([
  ["like sizes", (u) => u() - 0.3],
  ["repeats", (u) => Math.floor(u() * 3)],
  ["one value too small for the limbs", (u, i) => (i === 30000 ? 1e-20 : u())],
  ["all sizes", (u) => u() * 2 ** Math.floor(2000 * u() - 1000)],
  ["a NaN", (u, i) => (i === 20000 ? NaN : u())],
])("long data with %s give the functions' bits, however they are added", (_, make) => {
  const data = seeded(40001, make);
  const moments = new Moments({ shape: true }).addAll(data);
  expect(ofMoments(moments, ALL)).toEqual(ofData(data, ALL));
  expect(oneByOne(data).toJSON()).toEqual(moments.toJSON());
  expect(new Moments({ shape: true }).addAll(data.values()).toJSON()).toEqual(moments.toJSON());
});

test("the limb sums are exact, at the largest limbs and at the ends of their range", () => {
  const makers = [
    (u) => BigInt(Math.floor(u() * 2 ** 26) * 2 ** 27 + Math.floor(u() * 2 ** 27)) << BigInt(Math.floor(u() * 35)),
    () => (2n ** 53n - 1n) << 34n,
    () => 2n ** 86n + 2n ** 65n - 2n ** 43n,
    (_, i) => (i ? 2n ** 43n - 2n ** 21n + 1n : 2n ** 86n),
    (u) => (u() < 0.5 ? -(2n ** 86n) : 2n ** 65n + 2n ** 43n + 2n ** 21n),
  ];
  for (const make of makers) {
    for (const exponent of [-487, -87, 313]) {
      const integers = Array.from(
        seeded(4099, (u, i) => (i === 7 ? 2 ** 86 : Number(make(u, i)))),
        BigInt,
      );
      const values = Float64Array.from(integers, (n) => Number(n) * 2 ** exponent);
      limbSums(values, Math.max(...values.map(Math.abs))).forEach(({ num, den }, k) => {
        const expected = integers.reduce((total, n) => total + n ** BigInt(k + 1), 0n);
        const shift = BigInt(exponent * (k + 1));
        expect(shift < 0n ? num << -shift : num).toBe((shift < 0n ? expected : expected << shift) * den);
      });
    }
  }
});

test("the limb sums give up on a bit that they cannot hold", () => {
  expect(
    limbSums(
      seeded(1000, (_, i) => (i === 999 ? 2 ** -87 : 1)),
      1,
    ),
  ).toBeUndefined();
});

test("an extreme is known while a copy of it is held, and again once it is reached", () => {
  const moments = new Moments().addAll([1, 1, 5, 9]).remove(1);
  expect(moments.min()).toBe(1);
  expect(() => moments.remove(1).add(2).min()).toThrow(/min is unknown/);
  expect([moments.max(), moments.add(0).min()]).toEqual([9, 0]);
  expect(new Moments().add(1).remove(1).add(5).min()).toBe(5);
});

test("a removal that the state shows to be wrong is refused, and changes nothing", () => {
  const moments = new Moments().addAll([1, 3]).remove(3);
  for (const x of [0, 2, NaN, Infinity]) expect(() => moments.remove(x)).toThrow(/does not hold/);
  expect([moments.count, moments.mean()]).toEqual([1, 1]);
  expect(() => new Moments().remove(0)).toThrow(/does not hold/);
  expect(() => new Moments().addAll([0, 0, 9]).remove(9).remove(9).mean()).toThrow(/had not been added/);
});

test("merging with itself doubles every value", () => {
  const moments = new Moments().add(1).add(3);
  expect([moments.merge(moments).count, moments.variance()]).toEqual([4, stats.variance([1, 3, 1, 3])]);
});

test("other number types are read exactly", () => {
  expect(
    new Moments()
      .addAll([2n ** 70n + 1n, 2n ** 70n + 3n])
      .add(2n ** 70n + 5n)
      .stdev(),
  ).toBe(2);
  expect(throughJson(new Moments().addAll([10n ** 400n, 10n ** 400n + 2n])).variance()).toBe(2);
  expect(throughJson(new Moments().add(new Fraction(1, 10)).add(new Fraction(2, 10))).sum()).toBe(0.3);
});

test("addAll follows the calling convention, and adds nothing if it throws", () => {
  const moments = new Moments().addAll([{ v: 1 }, { v: null }, { v: 3 }], { value: "v", missing: "skip" });
  expect(() => moments.addAll([...new Array(50000).fill(7), "8"])).toThrow(/index 50000/);
  expect(() => moments.addAll(Float64Array.of(1, NaN), { missing: "throw" })).toThrow(/index 1/);
  expect(() => moments.add("2")).toThrow(TypeError);
  expect([moments.count, moments.mean()]).toEqual([2, 2]);
});

test("wrong calls are named", () => {
  expect(() => new Moments({ skew: true })).toThrow(/valid options: shape/);
  expect(() => new Moments().addAll([1, 2, 4]).skewness()).toThrow(/shape: true/);
  expect(() => new Moments().merge(new Moments({ shape: true }))).toThrow(/shape: true/);
  expect(() => new Moments().merge(new Moments().toJSON())).toThrow(/fromJSON/);
});

test("a version 1 state opens, and is written back unchanged", () => {
  const moments = Moments.fromJSON(fixture("moments"));
  expect(ofMoments(moments, ALL)).toEqual(ofData([-2, 0.1, 3.5, 3.5, 1e9], ALL));
  expect(moments.toJSON()).toEqual(fixture("moments"));
});

test("a damaged or newer state is refused by name", () => {
  const state = fixture("moments");
  const impossible = [
    { count: 1 },
    { sums: ["9", "1", "0", "0"] },
    { sums: ["1/0", "1", "0", "0"] },
    { min: ["1000000000", 1] },
  ];
  for (const damaged of [
    null,
    "{}",
    ...damagedCopies(state),
    ...impossible.map((change) => ({ ...state, ...change })),
  ]) {
    expect(outcome(() => Moments.fromJSON(damaged))).toBe("BAD_STATE");
  }
  expect(() => Moments.fromJSON({ ...state, version: 2 })).toThrow(/version 2, newer/);
  expect(() => Moments.fromJSON(fixture("co-moments"))).toThrow(/got "CoMoments"/);
});

test("addAll counts decimals as they are spelled", () => {
  const prices = ["0.1", 0.2, "0.7", "19.99"];
  const moments = throughJson(new Moments({ shape: true }).addAll(prices, { asDecimal: true }));
  expect(ofMoments(moments, ALL)).toEqual(ALL.map((name) => stats[name](prices, { asDecimal: true })));
});
