import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { QuantileSketch, quantile } from "../../src/index.ts";
import { draws } from "../support/effort.mjs";
import { damagedCopies, fixture, outcome, samples, seeded, throughJson } from "./support.mjs";

const errors = fc.constantFrom(1e-6, 0.001, 0.005, 2 ** -8, 0.1, 0.5, 0.99);

/** A finite double in units of the least subnormal. */
function units(x) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(x)).buffer)[0];
  const [exponent, fraction] = [bits >> 52n, bits % 2n ** 52n];
  return new Fraction(BigInt(Math.sign(x)) * (exponent ? (fraction + 2n ** 52n) << (exponent - 1n) : fraction));
}

test("every quantile is within the bound, from subnormals to the largest double", () => {
  const shares = [0, 0.01, 0.1, 0.28, 1 / 3, 0.5, 0.75, 0.9, 1];
  fc.assert(
    fc.property(samples(25), errors, (data, relativeError) => {
      fc.pre(data.length > 0);
      const estimates = throughJson(new QuantileSketch({ relativeError }).addAll(data)).quantile(shares);
      quantile(data, shares, { method: 1 }).forEach((exact, i) => {
        if (!exact || !Number.isFinite(exact) || shares[i] % 1 === 0) expect(estimates[i]).toBe(exact + 0);
        else
          expect(
            units(estimates[i])
              .sub(units(exact))
              .abs()
              .lte(units(exact).abs().mul(String(relativeError))),
          ).toBe(true);
      });
    }),
    { seed: 4, numRuns: draws(600) },
  );
});

test("the state is the same for any order and split", () => {
  fc.assert(
    fc.property(samples(40), fc.nat(40), errors, (data, cut, relativeError) => {
      const empty = () => new QuantileSketch({ relativeError });
      const tail = data.slice(cut).reduceRight((sketch, x) => sketch.add(x), empty());
      const merged = throughJson(tail).merge(empty().addAll(Float64Array.from(data.slice(0, cut))));
      expect(merged.toJSON()).toEqual(empty().addAll(data).toJSON());
    }),
    { seed: 5, numRuns: draws(300) },
  );
});

test("whole numbers up to 256 come back exactly", () => {
  const data = Array.from({ length: 513 }, (_, i) => i - 256);
  expect(new QuantileSketch().addAll(data).quantile(data.map((_, i) => (i + 1) / 513))).toEqual(data);
});

test("the state grows with the range of the values, not with their number", () => {
  const sketch = new QuantileSketch().addAll(seeded(300000, (u) => 1 + 1000 * u())).add(1e-300);
  expect(JSON.stringify(sketch).length).toBeLessThan(6000);
});

test("merging with itself doubles every value", () => {
  const sketch = new QuantileSketch().addAll([1, 5, 9]);
  expect(sketch.merge(sketch).toJSON()).toEqual(new QuantileSketch().addAll([1, 5, 9, 1, 5, 9]).toJSON());
});

test("wrong calls are named, and add nothing", () => {
  const sketch = new QuantileSketch();
  for (const relativeError of [0, 1, NaN, "0.1"])
    expect(() => new QuantileSketch({ relativeError })).toThrow(/relativeError must be/);
  expect(() => sketch.addAll([...new Array(50000).fill(1), null])).toThrow(/index 50000/);
  expect(() => sketch.quantile(0.5)).toThrow(/at least 1 value/);
  expect(() => sketch.add(1).quantile(50)).toThrow(/p must be/);
  expect(() => sketch.merge(new QuantileSketch({ relativeError: 0.01 }))).toThrow(/same relativeError/);
});

test("a version 1 state opens, and a damaged one is refused", () => {
  const state = fixture("quantile-sketch");
  expect(QuantileSketch.fromJSON(state).quantile([0, 0.3, 0.5, 0.8, 1])).toEqual([-2, 0, 3.5, 1000, 1e9]);
  expect(new QuantileSketch().addAll([-2, 0, 3.5, 3.5, 1001, 1e9]).toJSON()).toEqual(state);
  const impossible = [
    { buckets: state.buckets.toReversed() },
    { buckets: state.buckets.slice(1) },
    { relativeError: 0.1 },
    { max: "7" },
  ];
  for (const damaged of [...damagedCopies(state), ...impossible.map((change) => ({ ...state, ...change }))]) {
    expect(outcome(() => QuantileSketch.fromJSON(damaged))).toBe("BAD_STATE");
  }
});
