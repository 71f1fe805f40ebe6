// Keys, accessors and gaps: what the loops that fill a block must not get wrong.
import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { FUNCTIONS, run, simpleCall, withArrays } from "../support/calls.mjs";
import { expectError } from "../support/errors.mjs";
import { times } from "../support/random.mjs";

const { covariance, harmonicMean, max, mean, median, stdev, sum, variance } = library;
const upTo = (n) => times(n, (i) => i + 1);
const ORDERS = [
  { region: "north", price: 10, items: 3 },
  { region: "south", price: 20, items: 1 },
  { region: "north", price: 40, items: 4 },
];

test("there may be more keys and accessors than copies of the loop", () => {
  const records = times(70, (row) => Object.fromEntries(times(60, (k) => [`k${k}`, k * row])));
  for (const k of [...upTo(59), ...upTo(59)]) {
    expect(sum(records, { value: `k${k}` })).toBe(k * 2415);
    expect(sum(records, { value: new Function("record", `return record.k${k}`) })).toBe(k * 2415);
  }
});

test("the values before and after one that is no finite number are all kept, and each is asked for once", () => {
  for (const [odd, total] of [
    [Number.NaN, 5050],
    [null, 5050],
    [7n, 5057n],
    [Infinity, Infinity],
  ]) {
    for (const at of [0, 50, 100]) {
      const records = upTo(100)
        .toSpliced(at, 0, odd)
        .map((v) => ({ v }));
      let calls = 0;
      expect(sum(records, { value: "v", missing: "skip" })).toBe(total);
      expect(sum(records, { value: ({ v }) => ++calls && v, missing: "skip" })).toBe(total);
      expect(calls).toBe(101);
    }
  }
});

test("a record that is itself missing has a missing value", () => {
  expect(mean([{ v: 1 }, null, { v: 3 }, undefined], { value: "v", missing: "skip" })).toBe(2);
  expectError(() => mean([{ v: 1 }, null], { value: "v" }), TypeError, "index 1");
});

test("an error names the index in the data, gaps before it included", () => {
  expectError(() => mean([null, 1, Number.NaN, "2"], { missing: "skip" }), TypeError, "index 3", "asDecimal");
  expectError(() => mean([null, 0.5, null, new Decimal(1)], { missing: "skip" }), TypeError, "index 3");
  expectError(() => harmonicMean([1, 2, -3]), "OUT_OF_DOMAIN", "index 2");
});

test("a read that throws leaves the next one whole", () => {
  const failing = (x) => (x < 3 ? x : x.no.such);
  expect(() => mean(upTo(5), { value: failing })).toThrow(TypeError);
  expect(mean(upTo(5), { value: (x) => x + mean([x, x], { value: (y) => y }) })).toBe(6);
});

test("a list too long to copy gives the same result in pieces", () => {
  const n = 2 ** 20 + 2;
  const data = times(n, (i) => (i === 5 ? null : i % 3));
  expect(sum(data, { missing: "skip" })).toBe(n - 2);
});

describe("a key that the records lack", () => {
  test("is told with the nearest keys", () => {
    expectError(() => mean(ORDERS, { value: "prise" }), TypeError, '"prise"', 'nearest keys: "price"');
    expectError(() => mean(ORDERS, { value: "price", weights: "item" }), TypeError, 'nearest keys: "items"');
    expectError(() => covariance(ORDERS, { x: "price", y: "itms" }), TypeError, "of y", 'nearest keys: "items"');
  });

  test.each([mean, stdev, median, max, harmonicMean])("is told by %o where skipping has left nothing", (statistic) => {
    expectError(() => statistic(ORDERS, { value: "prise", missing: "skip" }), "TOO_FEW_VALUES", '"price"');
  });

  test("may be an optional field, whose sum is 0", () => {
    expect(sum(ORDERS, { value: "tip", missing: "skip" })).toBe(0);
  });
});

describe("a cursor that uses one object for all its records", () => {
  function* cursor() {
    const row = {};
    for (const order of ORDERS) yield Object.assign(row, order);
  }

  test("gives weights and pairs from each record in turn", () => {
    expect(mean(cursor(), { value: "price", weights: "items" })).toBe(26.25);
    expect(covariance(cursor(), { x: "price", y: "items" })).toBe(covariance([10, 20, 40], [3, 1, 4]));
  });
});

test("a key for weights needs records", () => {
  expectError(() => mean([1, 2], { weights: "items" }), TypeError, "only if value is given");
  expect(mean([1, 3], { weights: (x) => x })).toBe(2.5);
});

test.each([Float64Array, Float32Array, Int32Array, BigInt64Array])(
  "a subclass of %o needs no constructor of ours",
  (Base) => {
    class Named extends Base {
      constructor(_name, values) {
        super(values);
      }
    }
    const data = new Named("x", upTo(5000).map(Base === BigInt64Array ? BigInt : Number));
    expect([Number(sum(data)), variance(data), median(data), mean(data, { weights: data })]).toEqual([
      12502500,
      2083750,
      2500.5,
      10001 / 3,
    ]);
  },
);

test("a getter that calls the library disturbs no pass, on whichever of its reads", () => {
  const other = times(3000, (i) => 1e6 + i / 3);
  const plain = times(2500, (i) => 1 + ((i * 7919) % 1009) / 100);
  const calls = [
    stdev,
    library.kurtosis,
    library.geometricMean,
    harmonicMean,
    (data) => mean(data, { asDecimal: true }),
    (data) => variance(plain, { weights: data }),
    (data) => library.correlation(plain.toReversed(), data),
  ];
  for (const call of calls) {
    for (const nth of [1, 2]) {
      let reads = 0;
      const get = () => {
        if (++reads === nth) covariance(other, other);
        return plain[2100];
      };
      expect(call(Object.defineProperty([...plain], 2100, { get }))).toEqual(call(plain));
    }
  }
});

test.each(FUNCTIONS)("%s is not disturbed by a Proxy that calls the library when asked for its length", (name) => {
  const other = times(2100, (i) => 1e6 + i / 3);
  const get = (target, key) => {
    if (key === "length") covariance(other, other) + median(other.slice(0, 9), { value: (x) => x });
    return target[key];
  };
  for (const n of [9, 300, 2100]) {
    const call = simpleCall(
      name,
      times(n, (i) => 0.1 + ((i * 7919) % 1009)),
    );
    expect(
      run(
        library,
        withArrays(call, (values) => new Proxy(values, { get })),
      ),
    ).toEqual(run(library, call));
  }
});
