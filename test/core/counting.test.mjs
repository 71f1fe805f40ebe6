// Counts of everyday data are held against the reference elsewhere.
import { expect, test } from "vitest";
import { frequencies, mode, multimode } from "../../src/index.ts";
import { times } from "../support/random.mjs";

test("bigints that share their lowest 64 bits are counted, and found again", () => {
  const keys = times(20_000, (i) => BigInt(i - 5) << 64n);
  const counts = frequencies([...keys, keys[9], "text"]);
  expect(counts).toBeInstanceOf(Map);
  expect([counts.size, counts.get(4n << 64n), counts.get("text"), counts.has(1n)]).toEqual([20_001, 2, 1, false]);
  expect([...counts.keys()]).toEqual([...keys, "text"]);
  expect([counts.delete(keys[0]), counts.has(keys[0]), counts.set(keys[1], 7).size]).toEqual([true, false, 20_000]);
  const visited = [];
  counts.forEach((count, key) => void visited.push([key, count]));
  expect(visited.slice(0, 2)).toEqual([
    [keys[1], 7],
    [keys[2], 1],
  ]);
});

test("a few such bigints give an ordinary Map", () => {
  expect(frequencies([1n << 64n, 1n << 64n])).toStrictEqual(new Map([[1n << 64n, 2]]));
});

test("with asDecimal, texts of one value count together, and long ones that differ count apart", () => {
  const asDecimal = { asDecimal: true };
  expect(frequencies(["1.50", 1.5, " ", null, "2"], asDecimal)).toEqual(
    new Map([
      [1.5, 2],
      [NaN, 2],
      [2, 1],
    ]),
  );
  expect(multimode(["", "", "3"], { asDecimal: true, missing: "skip" })).toEqual([3]);
  const close = ["1.00000000000000000001", "1.00000000000000000002", "1.00000000000000000003"];
  expect(mode([...close, "2", "2.0"], asDecimal)).toBe(2);
  // The keys are numbers, so values that round to one share its count.
  expect(frequencies(close, asDecimal)).toEqual(new Map([[1, 3]]));
  expect(() => mode(["1", "12kg"], asDecimal)).toThrow(/index 1/);
});

test("a count leaves nothing behind for the next, also when it stops at a NaN", () => {
  const many = times(9000, (i) => i / 4);
  expect(mode([...many, 7, NaN])).toBe(7);
  expect(frequencies([7, NaN, NaN])).toEqual(
    new Map([
      [7, 1],
      [NaN, 2],
    ]),
  );
  expect(frequencies([7, 0.25])).toEqual(
    new Map([
      [7, 1],
      [0.25, 1],
    ]),
  );
});
