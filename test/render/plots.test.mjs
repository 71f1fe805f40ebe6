import { expect, test } from "vitest";
import { plotsOf } from "../../src/table/results/plot.ts";
import { timelinesOf } from "../../src/table/results/timeline.ts";

const plots = (name, ...groups) =>
  plotsOf(
    name,
    groups.map((values) => ({ values: Float64Array.from(values), figures: {} })),
  );
const from = (first, length) => Array.from({ length }, (_, at) => first + at);
const seconds = (dates) => Float64Array.from(dates, (date) => Date.parse(date) / 1000);

test("few values are counted one by one, on the values of all groups", () => {
  expect(plots("v", [0.5, 100, 0.5], [], [1]).map((plot) => plot?.discrete)).toEqual([
    { values: [0.5, 1, 100], counts: [2, 0, 1] },
    undefined,
    { values: [0.5, 1, 100], counts: [0, 1, 0] },
  ]);
  expect(plots("v", from(0, 11))[0].discrete).toBeUndefined();
});

test.each([
  ["customerID", [7, 3, 7], "identifier"],
  ["order_id", [7, 3, 9], "identifier"],
  ["column1", from(1, 20), "identifier"],
  ["paid", [7, 3, 9], undefined],
  ["id", [7.5, 3], undefined],
  ["Model Year", [1999, 2004, 2004], "year"],
  ["t", from(1990, 20), "year"],
  ["cost per year", [1200, 3400], undefined],
  ["mass", [1999, 2004, 2004], undefined],
  ["degrees", from(15, 20), undefined],
])("%s with %j has the role %s", (name, values, role) => {
  expect(plots(name, values)[0].role).toBe(role);
});

test("a value that is repeated anywhere is found", () => {
  const falling = from(0, 20_000).reverse();
  expect([falling, [...falling, 19_999]].map((values) => plots("v", values)[0].allDifferent)).toEqual([true, false]);
});

test.each([
  [["2025-01-01", "2025-02-01", "2025-04-01"], "month", "2025-01-01", [1, 1, 0, 1]],
  [["2025-01-07", "2025-01-09", "2025-01-09"], "day", "2025-01-07", [1, 0, 2]],
  [["2025-01-08", "2025-02-23T23:59Z"], "week", "2025-01-06", [1, 0, 0, 0, 0, 0, 1]],
  [["1899-01-01", "1901-01-01"], "year", "1899-01-01", [1, 0, 1]],
  [["2025-01-07T10:00:01.5Z", "2025-01-07T10:00:03Z"], "second", "2025-01-07T10:00:01Z", [1, 0, 1]],
])("%j are counted by the %s", (dates, unit, start, counts) => {
  const [timeline] = timelinesOf([seconds(dates)]);
  expect([timeline.period.unit, timeline.edges[0], timeline.counts]).toEqual([unit, seconds([start])[0], counts]);
});

test("the groups of a timeline share their periods, over any span", () => {
  const [early, none, late] = timelinesOf([["0001-03-05"], [], ["9999-12-31"]].map(seconds));
  expect([early.edges, none, early.counts[0], late.counts.at(-1)]).toEqual([late.edges, undefined, 1, 1]);
});
