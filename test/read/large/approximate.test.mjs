import { expect, test } from "vitest";
import { describeFile, UsageError } from "../../../dist/node.js";
import { ORDERS, run } from "../../cli/command.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { ORDER_NAMES, orders, textOf } from "./tables.mjs";

const ROWS = orders(new Random(SEED), 60_000, 200_000);
const BYTES = Buffer.from(textOf([ORDER_NAMES, ...ROWS]));

const columnsOf = ({ columns, groups }) => columns ?? groups.flatMap((group) => group.columns);

async function bothWays(bytes, options) {
  const exact = columnsOf(await describeFile(bytes, options));
  const flat = columnsOf(await describeFile(bytes, { ...options, approximate: true }));
  expect(flat.length).toBe(exact.length);
  return exact.map((column, i) => [column, flat[i]]);
}

test.each([undefined, "region", "items"])("what is not marked is exact, grouped by %s", async (groupBy) => {
  const stats = ["sum", "mean", "stdev", "pvariance", "skewness", "kurtosis", "min", "range", "q1", "p99.9", "iqr"];
  const marks = { number: ["q1", "p99.9", "iqr"], text: ["distinct", "top"], date: undefined };
  for (const [exact, { approximate, ...flat }] of await bothWays(BYTES, { stats, groupBy })) {
    expect(approximate).toEqual(marks[exact.type]);
    const estimates = Object.fromEntries((approximate ?? []).map((key) => [key, flat[key]]));
    expect(flat).toEqual({ ...exact, ...estimates });
  }
});

test("a quantile is within 2^-8 of the value, and exact for small whole numbers", async () => {
  const stats = ["p0.1", "p5", "q1", "medianLow", "medianHigh", "q3", "p99", "p100"];
  const columns = ["price", "items", "score"];
  for (const [exact, flat] of await bothWays(BYTES, { stats, columns, quantileMethod: "inverted_cdf" })) {
    const bound = exact.name === "items" ? 0 : 2 ** -8;
    for (const key of stats) expect(Math.abs(flat[key] - exact[key])).toBeLessThanOrEqual(bound * Math.abs(exact[key]));
  }
});

test("up to 1,000 distinct values are counted exactly", async () => {
  const random = new Random(SEED);
  const words = times(200_000, (i) => [`word ${i < 1000 ? i : Math.floor(1000 * random.uniform() ** 3)}`, i]);
  const [[exact, flat]] = await bothWays(Buffer.from(textOf([["word", "row"], ...words])));
  expect(exact.distinct).toBe(1000);
  expect(flat).toMatchObject(exact);
});

test.each([1500, 20_000, 300_000])(
  "of %i distinct values, the count and the top are within their bounds",
  async (size) => {
    const random = new Random(SEED);
    const frequent = (i) => `frequent ${Math.floor((8 * i * random.uniform() ** 2) / size)}`;
    const cells = times(size, (i) => (random.chance(0.3) ? [`key-${i}`, frequent(i)] : [`key-${i}`])).flat();
    const [[exact, flat]] = await bothWays(Buffer.from(`word\n${cells.join("\n")}\n`), {
      header: true,
      delimiter: ",",
    });
    // Four standard errors.
    expect(Math.abs(flat.distinct / exact.distinct - 1)).toBeLessThan(0.033);
    expect(flat.top[0].value).toBe(exact.top[0].value);
    for (const { value, count } of flat.top) {
      const lack = cells.filter((cell) => cell === value).length - count;
      expect(lack).toBeGreaterThanOrEqual(0);
      expect(lack).toBeLessThanOrEqual(cells.length / 1000);
    }
  },
);

test("infinities, markers and stray cells count as in an exact run", async () => {
  const rows = times(40, (i) => [
    i === 3 ? "inf" : i,
    i === 5 ? "oops" : i % 7 ? i : "-999",
    i % 2 ? "inf" : "-inf",
    "NA",
  ]);
  const bytes = Buffer.from(textOf([["a", "b", "c", "d"], ...rows]));
  for (const [exact, flat] of await bothWays(bytes, { missing: -999 })) expect(flat).toMatchObject(exact);
});

test("a statistic that needs every value is refused by name", async () => {
  const refusal = describeFile(BYTES, { approximate: true, stats: ["mean", "mode"] });
  await expect(refusal).rejects.toThrow(UsageError);
  await expect(refusal).rejects.toThrow("mode needs every value");
});

test.each([
  ["table", /marks an estimate/],
  ["markdown", /marks an estimate/],
  ["html", /marks an estimate/],
  ["csv", /approximate\n.*q1 median q3/s],
  ["json", /"approximate": \[/],
])("estimates are marked in %s", (format, mark) => {
  expect(run([ORDERS, "-f", format, "--approximate"]).stdout).toMatch(mark);
  expect(run([ORDERS, "-f", format]).stdout).not.toMatch(mark);
});

test("in many groups, numbers that turn out to be text still have their count and their top", async () => {
  const random = new Random(SEED);
  const rows = times(200_000, (i) => [i % 120, random.chance(0.3) ? 777 : random.integer(1000, 9999)]);
  const bytes = Buffer.from(textOf([["group", "code"], ...rows, [0, "007"]]));
  for (const [exact, flat] of await bothWays(bytes, { groupBy: "group" })) {
    expect(Math.abs(flat.distinct / exact.distinct - 1)).toBeLessThan(0.033);
    expect(flat.top[0].value).toBe("777");
    expect(Math.abs(exact.top[0].count - flat.top[0].count)).toBeLessThanOrEqual(exact.count / 25);
  }
});
