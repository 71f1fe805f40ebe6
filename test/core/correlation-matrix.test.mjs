import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { correlation, correlationMatrix } from "../../src/index.ts";
import { attempt } from "../support/calls.mjs";
import { doubles, wholeWeights } from "../support/data.mjs";
import { expectError } from "../support/errors.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

test("each entry is the correlation of the records that have both values, or NaN", () => {
  forSeeds(100, (random) => {
    const n = random.integer(1, 9);
    const withGaps = () =>
      doubles(random, n).map((x, i) => (i && random.chance(0.25) ? random.pick([null, undefined, NaN]) : x));
    const data = { a: withGaps(), b: withGaps(), c: withGaps() };
    const method = random.pick(["linear", "ranked", "kendall"]);
    const weights = method === "linear" && random.chance(0.5) ? wholeWeights(random, n).with(0, 1) : undefined;
    const entry = (x, y) => {
      const found = attempt(() => correlation(x, y, { method, weights, missing: "skip" }));
      return found.name === "StatisticsError" ? NaN : found;
    };
    const records = times(n, (i) => ({ a: data.a[i], b: data.b[i], c: data.c[i] }));
    const matrix = Object.values(data).map((x) => Object.values(data).map((y) => entry(x, y)));
    expect(correlationMatrix(records, { method, weights })).toEqual({ columns: ["a", "b", "c"], matrix });
  });
});

test("the columns are those that hold only numbers, in the order first seen, without the weights", () => {
  const records = [
    { late: null, text: "x", big: 1n, mixed: 1, none: null, price: "1.5", day: new Date(0), n: 1 },
    null,
    { late: new Fraction(1, 2), big: 0.5, mixed: "x", price: " ", extra: 2, flag: true, n: 2 },
  ];
  expect(correlationMatrix(records).columns).toEqual(["late", "big", "n", "extra"]);
  expect(correlationMatrix(records, { asDecimal: true, weights: "n" }).columns).toEqual([
    "late",
    "big",
    "price",
    "extra",
  ]);
  expect(correlationMatrix([])).toEqual({ columns: [], matrix: [] });
});

test("it reads a cursor that uses one object for all its records, and rows that are arrays", () => {
  function* cursor() {
    const row = {};
    for (const x of [1, 2, 3]) yield Object.assign(row, { x, y: -x });
  }
  expect(correlationMatrix(cursor()).matrix[0]).toEqual([1, -1]);
  expect(
    correlationMatrix(
      [
        [1, 5],
        [2, 3],
      ],
      { columns: [1, 0] },
    ).matrix[0],
  ).toEqual([1, -1]);
});

test("wrong calls are named", () => {
  const records = [{ price: 1, name: "a" }, { price: null }];
  expectError(() => correlationMatrix(records, { columns: ["prise"] }), TypeError, /"prise".*"price"/);
  expectError(() => correlationMatrix(records, { columns: ["name"] }), TypeError, /index 0 of name, got "a"/);
  expectError(() => correlationMatrix(records, { columns: "price" }), TypeError, /array of keys/);
  expectError(() => correlationMatrix(records, { method: "spearman" }), TypeError, /correlationMatrix.*"ranked"/);
  expectError(() => correlationMatrix(records, { missing: "throw" }), "MISSING_VALUE", /index 1/);
  expectError(() => correlationMatrix(records, { weights: [-1, 1] }), "BAD_WEIGHTS", /index 0/);
  expectError(() => correlationMatrix([1, 2]), TypeError, /record at index 0/);
});
