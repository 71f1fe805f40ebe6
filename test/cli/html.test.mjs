import { join } from "node:path";
import { expect, test } from "vitest";
import { NormalDist } from "../../dist/index.js";
import { horizontalTicks } from "../../src/render/html/axes.ts";
import { csvOf, folderWith, ORDERS, output } from "./in-process.mjs";

const page = (args, input) => output([...args, "-f", "html"], { input });
const count = (text, part) => text.split(part).length - 1;
const charts = (text) => text.match(/<svg class="chart".*?<\/svg>/gs);

test("the page needs no script and no network, and has both colour schemes", async () => {
  const text = await page([ORDERS]);
  expect(text).not.toMatch(/<script|<link|<img|src=|https?:|@import/);
  expect(text).toMatch(/prefers-color-scheme: ?dark/);
});

test("each number column has a histogram of all its values, a box and its outliers", async () => {
  const values = [...Array.from({ length: 30 }, (_, at) => at / 3), 100];
  const [chart] = charts(await page([], csvOf([["size"], ...values.map((value) => [value])])));
  const binned = [...chart.matchAll(/: (\d+) values?</g)].reduce((sum, [, inBin]) => sum + Number(inBin), 0);
  expect(binned).toBe(values.length);
  expect(['"curve"', '"box"', '"outlier"', ">size<", ">count<"].map((part) => count(chart, part))).toEqual([
    0, 1, 1, 1, 1,
  ]);
});

test("the normal curve is drawn for a bell, and not for even data, identifiers or years", async () => {
  const bell = Array.from({ length: 400 }, (_, at) => new NormalDist(2000, 20).invCdf((at + 0.5) / 400));
  const curves = async (name, values) =>
    count(await page([], csvOf([[name, "k"], ...values.map((value) => [value, "a"])])), "<polyline");
  const whole = bell.map(Math.round);
  expect([await curves("size", bell), await curves("size", whole)]).toEqual([1, 1]);
  expect(
    await curves(
      "size",
      bell.map((_, at) => at / 4),
    ),
  ).toBe(0);
  expect([await curves("year", whole), await curves("user_id", whole)]).toEqual([0, 0]);
});

test("a note names the file without its folders", async () => {
  const folder = folderWith({ "stray.csv": `v\n${"1\n".repeat(20)}what\n` });
  const text = await page([join(folder, "stray.csv")]);
  expect(text).toMatch(/<b>warning<\/b> stray\.csv/);
  expect(text).not.toContain(folder);
});

test("a few groups get a chart each, and many get a row each", async () => {
  const grouped = (groups) => csvOf([["k", "v"], ...Array.from({ length: 200 }, (_, at) => [`g${at % groups}`, at])]);
  expect(charts(await page(["-g", "k"], grouped(3)))).toHaveLength(3);
  expect(count(await page(["-g", "k"], grouped(50)), '<rect class="box"')).toBe(50);
});

test("the heat map shades each pair by its sign and strength", async () => {
  const text = await page(["correlate"], "a,b\n1,3\n2,2\n3,1\n");
  expect(text.match(/class="negative s10"/g)).toHaveLength(2);
});

test("the fitted line runs through points that lie on it", async () => {
  const [text] = charts(await page(["regress", "--x", "a", "--y", "b"], "a,b\n1,10\n2,30\n4,70\n"));
  const [x0, y0, x1, y1] = /class="curve fit".*?d="M(\S+) (\S+)L(\S+) (\S+)"/s.exec(text).slice(1).map(Number);
  const points = [...text.matchAll(/<circle cx="(\S+)" cy="(\S+)"/g)];
  expect(points).toHaveLength(3);
  for (const [, x, y] of points) expect(y0 + ((x - x0) * (y1 - y0)) / (x1 - x0)).toBeCloseTo(Number(y), 1);
});

test("the bar of a whole number stands over its tick", async () => {
  const [chart] = charts(await page([], "n\n1\n2\n2\n3\n"));
  const [, left, width] = /d="M([\d.]+) [^"]*h([\d.]+)[^"]*"><title>2: 2 values/.exec(chart);
  const [, tick] = /<text x="([\d.]+)"[^>]*>2</.exec(chart);
  expect(Number(left) + width / 2).toBeCloseTo(Number(tick), 0);
});

test("awkward columns are drawn inside their charts", async () => {
  const input = csvOf([
    ["constant", "huge", "tiny", "close", "lone", "endless", "empty"],
    [7, 1.7e308, 5e-324, 1e15 + 1, 1, "inf", ""],
    [7, -1.7e308, 1e-323, 1e15 + 2, "", 1, ""],
    [7, 0, 2e-323, 1e15 + 4, "", 2, ""],
  ]);
  const drawn = [await page([], input), await page(["regress", "--x", "huge", "--y", "tiny"], input)].flatMap(charts);
  expect(drawn).toHaveLength(7);
  for (const [, geometry] of drawn.join("").matchAll(/ (?:d|points|c?[xy]|width)="([^"]*)"/g)) {
    expect(geometry).not.toMatch(/NaN|Infinity|\d{4}/);
  }
});

test.each([
  [0, 0.7, ["0", "0.1", "0.2", "0.3", "0.4", "0.5", "0.6", "0.7"]],
  [1990, 2020, ["1990", "1995", "2000", "2005", "2010", "2015", "2020"]],
  [0, 3e9, ["0", "0.5B", "1B", "1.5B", "2B", "2.5B", "3B"]],
  [5, 5, ["5"]],
])("an axis from %s to %s has round labels", (low, high, labels) => {
  expect(horizontalTicks({ low, high, start: 0, end: 320 }).map(({ label }) => label)).toEqual(labels);
});
