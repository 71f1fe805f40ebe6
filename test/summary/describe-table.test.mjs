import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import * as library from "../../src/index.ts";
import { statisticNames } from "../../src/summary/statistics.ts";
import { outcome } from "../support/calls.mjs";
import { doubles } from "../support/data.mjs";
import { expectError } from "../support/errors.mjs";
import { forSeeds } from "../support/properties.mjs";
import { times } from "../support/random.mjs";

const { describeTable } = library;
const columnOf = (cells, stats) =>
  describeTable(
    cells.map((a) => ({ a })),
    { stats },
  ).columns[0];

const ORDERS = [
  { city: "Oslo", total: 10, day: "2024-03-01" },
  { city: "Lima", total: null, day: "2023-12-31" },
  { city: "Oslo", total: 30 },
  { total: 20, day: "2024-01-15", city: "" },
];

test("gives the structure of the command's JSON, from any iterable", () => {
  const figures = { sum: 60, mean: 20, stdev: 10, min: 10, q1: 15, median: 20, q3: 25, max: 30 };
  const top = [
    { value: "Oslo", count: 2 },
    { value: "Lima", count: 1 },
  ];
  const columns = [
    { name: "city", type: "text", count: 3, missing: 1, distinct: 2, top },
    { name: "total", type: "number", count: 3, missing: 1, invalid: 0, ...figures },
    { name: "day", type: "date", count: 3, missing: 1, min: "2023-12-31", max: "2024-03-01" },
  ];
  expect(JSON.stringify(describeTable(ORDERS.values()))).toBe(JSON.stringify({ rows: 4, columns }));
  expect(describeTable([])).toEqual({ rows: 0, columns: [] });
});

test("each statistic by name is the function's, and null where that has none", () => {
  const CALLS = { q1: ["quantile", 0.25], q3: ["quantile", 0.75], "p99.9": ["percentile", 99.9], p0: ["min"] };
  const names = [...statisticNames(), "p99.9", "p0"];
  forSeeds(150, (random) => {
    const data = doubles(random, random.integer(1, 20));
    const column = columnOf(data, names);
    expect(Object.keys(column).slice(5)).toEqual(names);
    for (const name of names) {
      const [called, ...args] = CALLS[name] ?? [name];
      const result = outcome(library, [called, data, ...args]);
      const figure =
        result instanceof library.StatisticsError ? null : Number.isFinite(result) ? result + 0 : `${result}`;
      expect(column[name], name).toBe(figure);
    }
  });
});

describe("a column's type", () => {
  test("is number where nine in ten present cells are numbers, and the rest are invalid", () => {
    const nine = times(9, (i) => i);
    expect(columnOf([...nine, "x", null])).toMatchObject({ type: "number", count: 9, missing: 1, invalid: 1, sum: 36 });
    expect(columnOf([...nine, "x", true])).toMatchObject({ type: "text", count: 11 });
    expect(columnOf(["1", "2"]).type).toBe("text");
  });

  test("takes markers as missing among numbers and dates, and as values in text", () => {
    const markers = ["NA", "n/a", " NULL ", "-", "?"];
    expect(columnOf([1, ...markers])).toMatchObject({ type: "number", count: 1, missing: 5, invalid: 0 });
    expect(columnOf(["2024-01-01", ...markers])).toMatchObject({ type: "date", count: 1, missing: 5 });
    expect(columnOf(["NO", ...markers])).toMatchObject({ type: "text", count: 6, missing: 0 });
  });

  test("is not changed by empty cells, blank ones too", () => {
    const empty = [null, undefined, NaN, "", " \t", new Date(NaN)];
    expect(columnOf([1, ...empty])).toMatchObject({ type: "number", count: 1, missing: 6, stdev: null });
    expect(columnOf(["a", ...empty])).toMatchObject({ type: "text", count: 1, missing: 6 });
    expect(columnOf(empty)).toMatchObject({ count: 0, missing: 6, sum: 0, mean: null, max: null });
  });
});

test("numbers of every type are read exactly, and an infinite figure is named", () => {
  expect(columnOf([new Decimal("0.1"), new Decimal("0.2")]).sum).toBe(0.3);
  expect(columnOf([2n ** 70n, 2n ** 70n + 2n], ["variance", "range"])).toMatchObject({ variance: 2, range: 2 });
  expect(columnOf([1, -Infinity])).toMatchObject({ sum: "-Infinity", stdev: null, max: 1 });
});

test("dates are ordered by their instant, and a day that does not exist is invalid", () => {
  const cells = ["2024-01-01T01:00+05:00", new Date("2024-01-01T00:00:00Z"), "2023-12-31T22:00"];
  expect(columnOf(cells)).toMatchObject({ type: "date", min: cells[0], max: "2024-01-01" });
  const days = times(18, () => "2024-02-29");
  expect(columnOf([...days, "2024-02-30", "2024-13-01"])).toMatchObject({ count: 18, invalid: 2, max: "2024-02-29" });
});

test("top holds the five most frequent values, the first seen first", () => {
  const { distinct, top } = columnOf([..."abcdefgg", true, { id: 1n }, true]);
  expect([distinct, top.map(({ value }) => value)]).toEqual([9, ["g", "true", "a", "b", "c"]]);
});

describe("groups", () => {
  test("stand in the order first seen, without their own column, and an empty key is null", () => {
    const { rows, groups } = describeTable(ORDERS, { groupBy: "city", stats: "mean" });
    expect(groups.map(({ key, rows, columns }) => [key.city, rows, columns.length, columns[0].mean])).toEqual([
      ["Oslo", 2, 2, 20],
      ["Lima", 1, 2, null],
      [null, 1, 2, 20],
    ]);
    expect(rows).toBe(4);
  });

  test("are told apart by every part of their key", () => {
    const keys = [
      ["a,b", "c"],
      ["a", "b,c"],
      [1, true],
      ["1", true],
      ["null", 0],
      [null, -0],
      [undefined, 0],
    ];
    const { groups } = describeTable(
      keys.map(([a, b]) => ({ a, b })),
      { groupBy: ["a", "b"] },
    );
    expect(groups.map(({ key }) => Object.values(key))).toEqual([...keys.slice(0, 5), [null, 0]]);
  });

  test("share each column's type", () => {
    const { groups } = describeTable(
      [
        { g: 1, a: 5 },
        { g: 2, a: "five" },
      ],
      { groupBy: "g" },
    );
    expect(groups.map(({ columns }) => columns[0].type)).toEqual(["text", "text"]);
  });
});

test("columns come in the order asked for, and may have any name", () => {
  expect(describeTable(ORDERS, { columns: ["day", "city"] }).columns.map(({ name }) => name)).toEqual(["day", "city"]);
  const records = [JSON.parse('{"__proto__": 1, "constructor": 2}'), {}];
  const { columns } = describeTable(records);
  expect(columns.map(({ name, missing, sum }) => [name, missing, sum])).toEqual([
    ["__proto__", 1, 1],
    ["constructor", 1, 2],
  ]);
  expect(JSON.stringify(describeTable(records, { groupBy: "__proto__" }).groups[0].key)).toBe('{"__proto__":1}');
});

test.each([
  [{ columns: ["price"] }, '"city", "total", "day", got "price"'],
  [{ groupBy: "town" }, 'got "town"'],
  [{ columns: [undefined] }, "an array of names, got undefined"],
  [{ groupBy: 1 }, "an array of names, got 1"],
  [{ stats: ["average"] }, "valid ones: sum, mean"],
  [{ stats: ["p101"] }, "p0 to p100"],
  [{ group: "city" }, "valid options: columns, groupBy, stats"],
])("the options %j are refused by name", (options, message) => {
  expectError(() => describeTable(ORDERS, options), TypeError, message);
});

test("anything but records is refused", () => {
  expectError(() => describeTable([{}, 1]), TypeError, "a record at index 1, got 1");
  expectError(() => describeTable({ total: [1, 2] }), TypeError, "iterable");
});

test("a record that is left out as a total is told of, and can be kept", () => {
  const records = [..."abc", "Total"].map((name, at) => ({ name, v: [12, 25, 40, 77][at] }));
  const notices = [];
  expect(describeTable(records, { asDecimal: true, onNotice: (notice) => notices.push(notice) }).rows).toBe(3);
  expect(notices).toEqual([
    { level: "warning", message: expect.stringMatching(/^at index 3: .*; keepTotals keeps it$/) },
  ]);
  expect(describeTable(records, { asDecimal: true, keepTotals: true }).rows).toBe(4);
});
