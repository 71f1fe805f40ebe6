// The option `asDecimal`, and the columns of decimals that the table engine makes.
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { scaledColumn } from "../../src/input/scaled-column.ts";
import { outcome } from "../support/calls.mjs";
import { expectRightEverywhere } from "../support/engines.mjs";
import { expectError } from "../support/errors.mjs";
import { judge } from "../support/judge.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

const { mean, min, pstdev, range, stdev, sum, variance } = library;
const AS_DECIMAL = { asDecimal: true };
const MOMENTS = "sum mean variance stdev standardError rootMeanSquare kurtosis harmonicMean geometricMean".split(" ");

test("a number counts as the decimal that it prints", () => {
  expect([sum([0.1, 0.2], AS_DECIMAL), mean([0.1, 0.2], AS_DECIMAL)]).toEqual([0.3, 0.15]);
  expect(stdev([1000000000.1, 1000000000.2, 1000000000.3], AS_DECIMAL)).toBe(0.1);
  expect(pstdev([0.1, 0.5], { mean: "0.3", asDecimal: true })).toBe(0.2);
  expect(variance([0.1, 0.1, 0.1], AS_DECIMAL)).toBe(0);
  expect(sum([0.1, 0.2, -0.3], AS_DECIMAL)).toBe(0);
});

test.each([
  ["-12.50", -12.5],
  ["+.5", 0.5],
  ["5.", 5],
  [" 1E3\n", 1000],
  ["0019.990000000000000000000", 19.99],
  ["1e-400", 0],
  ["-Infinity", -Infinity],
  ["NaN", NaN],
  [{ toString: () => "2.5" }, 2.5],
  [3n, 3],
])("%o is read as %d", (value, number) => {
  expect([min([value], AS_DECIMAL), sum([value], AS_DECIMAL)]).toEqual([number, number]);
});

test.each(["-", ".", "1.2.3", "1,5", "0x10", "1_000", "1e", "12kg", "1e100001", true, {}, [5], new Date(0)])(
  "%o is refused with its index",
  (value) => expectError(() => sum(["1", value], AS_DECIMAL), TypeError, "sum", "index 1"),
);

test("a text counts with all its digits, also past the doubles", () => {
  expect(range(["0.12345678901234567891", "0.1234567890123456789"], AS_DECIMAL)).toBe(1e-20);
  expect(sum(["1e400", "-1e400", 0.1, "9007199254740993", "-9007199254740992"], AS_DECIMAL)).toBe(1.1);
});

test("a blank text is missing", () => {
  expect(mean(["1", "", "  ", null, "2"], { asDecimal: true, missing: "skip" })).toBe(1.5);
  expectError(() => mean(["1", ""], AS_DECIMAL), TypeError, "index 1", 'missing: "skip"');
});

test.each(MOMENTS)("%s is right where a late value needs more places than the first ones, or fits none", (name) => {
  forSeeds(15, (random) => {
    const data = times(random.pick([5, 40, 300, 2100]), () => random.integer(1, 99999) / 100);
    const late = random.pick([0.001, 1.2345678e-7, 0.1 + 0.2, 999999999999999, 1e15 + 2, 1e-23, 7]);
    expectRightEverywhere([name, data.with(-1, late), AS_DECIMAL]);
  });
});

test("a sum of decimals that lies on a tie goes to the even double", () => {
  // Ten values of 15 digits add up to an odd number above 2^53.
  const data = [...times(9, () => 999999999999999), 999999999999998];
  expect(sum(data, AS_DECIMAL)).toBe(Number(data.reduce((total, x) => total + BigInt(x), 0n)));
  const halves = [...times(60, () => 99999999999999.9), 0.5];
  expect(sum(halves, AS_DECIMAL)).toBe(5999999999999994);
  expect(sum([...halves, 1e-9], AS_DECIMAL)).toBe(5999999999999995);
});

describe("a column of integers at one power of ten", () => {
  test.each([...MOMENTS, "median", "max"])("gives the %s of those decimals", (name) => {
    forSeeds(60, (random) => {
      const n = random.pick([4, 20, 300]);
      const exponent = random.pick([-2, -2, -1, -8, 0, 3, -22, -23, 40, -300, -330, 280]);
      const size = random.pick([1e3, 1e9, 2 ** 53, 2 ** 62]);
      const integers = Float64Array.from(times(n, () => 1e3 + Math.floor(random.uniform() * size)));
      const texts = times(n, (i) => `${BigInt(integers[i])}e${exponent}`);
      const got = outcome(library, [name, scaledColumn(integers, exponent)]);
      expect(judge([name, texts, AS_DECIMAL])(got)).toBeUndefined();
    });
  });
});
