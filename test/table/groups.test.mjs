import { describe, expect, test } from "vitest";
import { cellValue } from "../read/scan/support.mjs";
import { SEED } from "../support/properties.mjs";
import { Random } from "../support/random.mjs";
import * as reference from "../support/reference.mjs";
import { nearest } from "../support/rounding.mjs";
import { csvOf, priceOf, read, sales } from "./sales.mjs";

const RECORDS = sales(new Random(SEED, 1), 900);
const BYTES = csvOf(RECORDS);

const keysOf = ({ groups }) => groups.map(({ key }) => Object.values(key).join("/"));

function sizesBy(keyOf) {
  const sizes = new Map();
  for (const record of RECORDS) sizes.set(keyOf(record), (sizes.get(keyOf(record)) ?? 0) + 1);
  const ascending = ([a], [b]) => (a === null ? 1 : b === null || a < b ? -1 : 1);
  return [...sizes].sort(ascending);
}

async function sizesUnder(groupBy) {
  const { groups } = await read(BYTES, { groupBy, columns: "items" });
  return groups.map(({ key, rows }) => [key[groupBy], rows]);
}

test.each([
  ["year", 4],
  ["month", 7],
  ["day", 10],
  ["hour", 13],
])("groups by %s ascend, and the rows with no date come last", async (period, length) => {
  expect(await sizesUnder(`time:${period}`)).toEqual(sizesBy(({ time }) => time.slice(0, length) || null));
});

test("weeks are those of ISO 8601, and weekdays start with Monday", async () => {
  const days = "day,n\n2021-01-03,1\n2024-12-30,1\n2020-12-31,1\n2021-01-04,1\n1969-12-28,1\n2026-12-31,1\n";
  const keys = async (groupBy) => keysOf(await read(days, { groupBy }));
  expect(await keys("day:week")).toEqual(["1969-W52", "2020-W53", "2021-W01", "2025-W01", "2026-W53"]);
  expect(await keys("day:weekday")).toEqual(["Mon", "Thu", "Sun"]);
  expect(await keys("day:quarter")).toEqual(["1969-Q4", "2020-Q4", "2021-Q1", "2024-Q4", "2026-Q4"]);
});

test("a period follows the order of day and month that the whole column shows", async () => {
  const table = `day,note\n${"01/02/2024,some words to fill the row\n".repeat(30_000)}13/02/2024,x\n`;
  expect(keysOf(await read(table, { groupBy: "day:month" }))).toEqual(["2024-02"]);
});

test.each(["10", "0.1", "2.5"])("bands of %s are cut at exact decimals", async (width) => {
  const edgeOf = (price) => nearest(cellValue(width).times(price.over(cellValue(width)).floor()));
  expect(await sizesUnder(`price:${width}`)).toEqual(
    sizesBy((record) => (priceOf(record) ? edgeOf(priceOf(record)) : null)),
  );
});

test("a column that has such a name comes first, and a wrong period lists the right ones", async () => {
  expect(keysOf(await read("a,a:10\n1,x\n2,y\n", { groupBy: "a:10" }))).toEqual(["x", "y"]);
  await expect(read(BYTES, { groupBy: "time:mnth" })).rejects.toThrow(/year, quarter, month/);
  await expect(read(BYTES, { groupBy: "tim:month" })).rejects.toThrow(/nearest: "time"/);
  await expect(read(BYTES, { groupBy: "region:month" })).rejects.toThrow(/needs dates/);
});

test("numbers that share a double are still two keys", async () => {
  const table = "k,v\n9007199254740993,1\n9007199254740992,1\n0.10000000000000001,1\n0.1,1\n0.10,1\n";
  const { groups } = await read(table, { groupBy: "k" });
  expect(groups.map(({ key, rows }) => [key.k, rows])).toEqual([
    ["9007199254740993", 1],
    ["9007199254740992", 1],
    [0.1, 1],
    [0.1, 2],
  ]);
});

describe("the order of groups", () => {
  const TABLE = "k,v\nb,1\nc,5\na,2\nb,2\nd,\n,4\n";

  test.each([
    [{ sort: "sum" }, ["c", "", "b", "a", "d"]],
    [{ sort: "sum", ascending: true, top: 2 }, ["d", "a"]],
    [{ sort: "max", stats: "mean", ascending: true }, ["b", "a", "", "c", "d"]],
    [{ sort: "rows", top: 2 }, ["b", "c"]],
    [{ sort: "key" }, ["a", "b", "c", "d", ""]],
    [{ top: 3 }, ["b", "c", "a"]],
  ])("under %j", async (options, keys) => {
    for (const approximate of [false, true]) {
      const summary = await read(TABLE, { groupBy: "k", approximate, ...options });
      expect([keysOf(summary), summary.rows]).toEqual([keys, 6]);
    }
  });

  test("needs groups", () => expect(read(TABLE, { top: 1 })).rejects.toThrow(/put groups in order/));
});

test("inputs with no names are still a group each", async () => {
  const { groups } = await read([Buffer.from("v\n1\n"), Buffer.from("v\n2\n3\n")], { byFile: true });
  expect(groups.map(({ key, rows }) => [key.file, rows])).toEqual([
    ["the input 1", 1],
    ["the input 2", 2],
  ]);
});

describe("weights", () => {
  const MOMENTS = ["sum", "mean", "variance", "skewness", "kurtosis", "min", "max"];

  test.each([false, true])("that are whole repeat their rows, with approximate: %s", async (approximate) => {
    const options = { columns: "price", groupBy: "region", sort: "key", approximate, stats: [...MOMENTS, "q1", "p90"] };
    const figures = ({ groups }) =>
      groups.map(({ columns: [{ count, missing, weight = count, ...rest }] }) => [weight, rest]);
    const repeated = RECORDS.flatMap((record) => new Array(Number(record.items)).fill(record));
    expect(figures(await read(BYTES, { ...options, weights: "items" }))).toEqual(
      figures(await read(csvOf(repeated), options)),
    );
  });

  test.each([false, true])("that are not whole count as typed, with approximate: %s", async (approximate) => {
    const present = RECORDS.filter(priceOf);
    const [data, weights] = [present.map(priceOf), present.map(({ share }) => cellValue(share))];
    const { columns, notices } = await read(BYTES, { columns: "price", weights: "share", approximate });
    expect(columns[0]).toMatchObject({
      weight: nearest(reference.sum(weights)),
      mean: nearest(reference.mean(data, { weights })),
      stdev: nearest(reference.stdev(data, { weights })),
    });
    const q3 = nearest(reference.quantile(data, 0.75, { weights, method: 2 }));
    expect(Math.abs(columns[0].q3 / q3 - 1)).toBeLessThanOrEqual(approximate ? 2 ** -8 : 0);
    expect(notices).toEqual([expect.stringContaining("method 2")]);
  });

  test("a value of no weight is removed, and one whose weight is missing is missing", async () => {
    const { columns, notices } = await read("v,w\n1,2\n100,0\n7,\n4,1\n", { weights: "w" });
    expect(columns).toEqual([expect.objectContaining({ count: 2, missing: 1, weight: 3, mean: 2, max: 4 })]);
    expect(notices).toEqual([expect.stringContaining("line 4: this row has no weight")]);
  });

  test.each(["-1", "inf", "-1e-400"])("a weight of %s is an error with its line", async (weight) => {
    await expect(read(`v,w\n1,2\n3,${weight}\n`, { weights: "w" })).rejects.toThrow(/line 3: a weight must be finite/);
  });
});

test("keys and bands that share a double stay apart, and spellings of one value do not", async () => {
  const text = "x,v\n9007199254740992,1\n9007199254740993.0,1\n9007199254740993,1\n1e20,1\n100000000000000000000,1\n";
  const groupsBy = async (key) => (await read(text, { groupBy: key })).groups.map((each) => [each.key[key], each.rows]);
  const others = [
    ["9007199254740993", 2],
    [1e20, 2],
  ];
  expect(await groupsBy("x")).toEqual([["9007199254740992", 1], ...others]);
  expect(await groupsBy("x:1")).toEqual([[9007199254740992, 1], ...others]);
});

test("an estimated quantile sees a tie between weights that are not whole", async () => {
  const options = { weights: "w", columns: "v", stats: ["p0", "median", "p90", "p100"] };
  for (const weights of ["0.1 0.2 0.24 0.06", "0.1 0.7 0.64 0.16", "1e-15 0.5 0.5 1e-15"]) {
    const table = `v,w\n${weights
      .split(" ")
      .map((weight, i) => `${4 ** i},${weight}\n`)
      .join("")}`;
    const [estimated] = (await read(table, { ...options, approximate: true })).columns;
    expect(estimated, weights).toMatchObject((await read(table, options)).columns[0]);
  }
});
