import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { drawCall, FUNCTIONS, NUMERIC, outcome, run, simpleCall } from "../support/calls.mjs";
import { draws, someOf } from "../support/effort.mjs";
import { judge } from "../support/judge.mjs";
import { TYPED_SETS } from "../support/number-types.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

const { covariance, frequencies, max, mean, median, min, mode, pstdev, range, sum, variance } = library;

function expectRight(call) {
  expect(judge(call)(outcome(library, call))).toBeUndefined();
}

describe.each(Object.entries(TYPED_SETS))("on %s data", (_, makeSet) => {
  test.each(FUNCTIONS)("%s is exact, and of the promised type", (name) => {
    forSeeds(60, (random) => expectRight(drawCall(random, name, makeSet(random, random.integer(1, 12)))));
  });

  test.each(someOf([257, 1025, 2049]))("every function is exact on %i values", (n) => {
    forSeeds(1, (random) => {
      const set = makeSet(random, n);
      // Each z-score takes a root, and the exact harmonic mean has as many digits as all the values together.
      const names = FUNCTIONS.filter((name) => n === 257 || !["zscores", "harmonicMean"].includes(name));
      for (const name of names) expectRight(drawCall(random, name, set));
    });
  });
});

describe("a type that first shows after a piece of 16,384 values, or only before it, decides the result", () => {
  test.each([[2n ** 70n], [new Fraction(1, 3)], [new Decimal("0.1")]])("%s", (value) => {
    for (const at of [0, 16383, 16384]) {
      const data = times(16390, (i) => (i === at ? value : i % 7));
      for (const name of ["sum", "variance"]) expectRight([name, data]);
    }
  });
});

describe("bigint", () => {
  test("is read exactly from 64-bit typed arrays", () => {
    expect(sum(BigUint64Array.of(2n ** 64n - 1n, 2n ** 64n - 1n))).toBe(2n ** 65n - 2n);
    expect(range(BigInt64Array.of(2n ** 63n - 1n, -(2n ** 63n)))).toBe(2n ** 64n - 1n);
    expect(variance(BigInt64Array.of(2n ** 62n + 1n, 2n ** 62n + 2n, 2n ** 62n + 6n))).toBe(7);
    expect(sum(new BigInt64Array(0))).toBe(0n);
  });

  test("beside a number that is not whole gives a number", () => {
    expect([sum([1n, 0.5]), range([0.5, 2n]), max([0.5, 2n]), min([0.5, 2n])]).toEqual([1.5, 1.5, 2n, 0.5]);
  });

  test("beyond every double is not an infinity", () => {
    const huge = 10n ** 400n;
    expect([variance([huge, huge + 2n]), mean([huge, 3n - huge]), mean([huge])]).toEqual([2, 1.5, Infinity]);
  });
});

describe("Decimal", () => {
  const MODES = ["UP", "DOWN", "CEIL", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "HALF_CEIL", "HALF_FLOOR"];

  test.each(MODES)("ROUND_%s holds on ties and beside them, for quotients and roots", (mode) => {
    const Class = Decimal.clone({ precision: 2, rounding: Decimal[`ROUND_${mode}`] });
    const hair = "0".repeat(40);
    for (const digits of ["1.25", "1.35", "1.2", "9.95", `1.25${hair}1`, `1.2${hair}1`, `1.24${"9".repeat(40)}`]) {
      const [x, minusX] = [new Class(digits), new Class(`-${digits}`)];
      const rounded = [x, minusX, x].map((value) => String(value.toSignificantDigits()));
      expect([mean([x, x, x]), median([minusX, minusX]), pstdev([x, minusX])].map(String)).toEqual(rounded);
    }
  });

  test("follows its class's precision as it is at the call", () => {
    const Class = Decimal.clone({ precision: 3 });
    const data = [0, 0, 1].map((x) => new Class(x));
    expect(String(mean(data))).toBe("0.333");
    Class.set({ precision: 5 });
    expect(String(mean(data))).toBe("0.33333");
  });

  test("has a NaN that is missing, and infinities that are infinite", () => {
    const [one, nan, infinity] = [1, NaN, Infinity].map((x) => new Decimal(x));
    expect([mean([one, nan]), median([one, nan]), variance([one, infinity])]).toEqual([nan, nan, nan]);
    expect([mean([one, nan], { missing: "skip" }), sum([one, infinity]), median([one, infinity])]).toEqual([
      one,
      infinity,
      infinity,
    ]);
    expect(() => mean([one, nan], { missing: "throw" })).toThrow(/index 1/);
  });

  test("has two zeros, of which min prefers the negative one and max the other", () => {
    const [zero, minusZero] = [new Decimal(0), new Decimal(-0)];
    for (const data of [
      [zero, minusZero],
      [minusZero, zero],
    ]) {
      expect(min(data)).toBe(minusZero);
      expect(max(data)).toBe(zero);
    }
  });

  test("with an exponent too large to write out is refused at once", () => {
    expect(() => mean([new Decimal("1e9000000000"), 1])).toThrow(library.StatisticsError);
  });
});

// A running total that multiplied its denominators would have a million digits here, and take hours.
test.each([
  ["Fractions", (k) => new Fraction(k, 1000)],
  ["Decimals", (k) => new Decimal(k).div(1000)],
])("many thousand %s that share a denominator stay exact", (_, make) => {
  const half = 3000 * draws(17);
  const n = 2 * half + 1;
  const data = times(n, (i) => make((i * 7919) % n));
  const results = [sum(data), median(data), library.pvariance(data), library.medianAbsoluteDeviation(data)];
  expect(results.map(String)).toEqual(
    [(n * half) / 1000, half / 1000, (half * (half + 1)) / 3e6, half / 2000].map(String),
  );
});

test("a Fraction's subclass builds the result", () => {
  class Share extends Fraction {}
  const result = mean([new Share(1, 3), new Share(1, 6)]);
  expect([result instanceof Share, result.toFraction()]).toEqual([true, "1/4"]);
});

describe("mixing", () => {
  const [third, tenth] = [new Fraction(1, 3), new Decimal("0.1")];
  const coarse = new (Decimal.clone({ precision: 5 }))("0.1");
  const MIXTURES = [
    [third, 0.5],
    [tenth, 0.5],
    [third, tenth],
    [tenth, coarse],
  ].flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]);

  const MIXING = ["fmean", "geometricMean", "medianGrouped", "skewness", "kurtosis", "correlation"];

  test.each(MIXING)("%s gives a number, and so takes any mixture", (name) => {
    const mixed = [new Fraction(1, 4), 1.5, 2n, new Decimal("7.125")];
    expect(run(library, simpleCall(name, mixed))).toBe(run(library, simpleCall(name, [0.25, 1.5, 2, 7.125])));
  });

  test.each(NUMERIC.filter((name) => !MIXING.includes(name)))(
    "%s refuses two types that are not integers, and names the index",
    (name) => {
      for (const [a, b] of MIXTURES) {
        expect(() => run(library, simpleCall(name, [a, 1, 2n, b]))).toThrow(TypeError);
        expect(() => run(library, simpleCall(name, [a, 1, 2n, b]))).toThrow(new RegExp(`^${name} .*index 3`));
      }
    },
  );

  test("the rule holds for weights, the option mean and a second variable", () => {
    for (const [a, b] of MIXTURES) {
      expect(() => mean([a, 1], { weights: [b, 1] })).toThrow(TypeError);
      expect(() => variance([a, 1], { mean: b })).toThrow(TypeError);
      expect(() => covariance([a, 1], [b, 1])).toThrow(TypeError);
    }
  });

  test("the result follows the data, not the weights", () => {
    expect(mean([1, 5], { weights: [third, 1] })).toBe(4);
    expect(variance([1, 2], { mean: new Fraction(1, 2) })).toBe(2.5);
    expect(mean([third, 1], { weights: [3n, 1] }).toFraction()).toBe("1/2");
  });

  test("counting takes equal values as one, whatever their object or integer type", () => {
    const [first, second] = [new Fraction(2, 6), new Decimal("0.10")];
    expect(mode([5, first, third])).toBe(first);
    expect(mode([5, second, tenth])).toBe(second);
    expect([...frequencies([2, 2n, new Fraction(2), 2 ** 70, 2n ** 70n, 2n ** 70n + 1n]).values()]).toEqual([3, 2, 1]);
    expect([...frequencies([0.5, new Fraction(1, 2), new Decimal("0.5"), 0.1, tenth]).values()]).toEqual([3, 1, 1]);
    expect([...frequencies([10n ** 400n, Infinity, new Decimal("1e400")]).values()]).toEqual([2, 1]);
  });
});

test("the sum of no values is the zero that is given, and otherwise the number 0", () => {
  const zero = new Decimal(0);
  expect([sum([]), sum([], { zero: 0n }), sum([null], { missing: "skip", zero })]).toEqual([0, 0n, zero]);
  expect(sum([2n], { zero: 0n })).toBe(2n);
  for (const wrong of [1n, "0", null]) expect(() => sum([], { zero: wrong })).toThrow(/zero must be a 0/);
});
