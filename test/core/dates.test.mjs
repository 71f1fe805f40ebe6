import { expect, test } from "vitest";
import { max, maxIndex, mean, median, medianHigh, medianLow, min, minIndex, rolling } from "../../src/index.ts";

const DAYS = [5e11, -1e11, 9e11, 0].map((time) => new Date(time));
const PICKS = [
  [min, 1],
  [max, 2],
  [medianLow, 3],
  [medianHigh, 0],
];

test.each(PICKS)("%o gives back the caller's own Date", (pick, index) => {
  const records = [{ day: null }, ...DAYS.map((day) => ({ day })), { day: new Date(NaN) }];
  expect(pick(DAYS)).toBe(DAYS[index]);
  expect(pick(DAYS.values())).toBe(DAYS[index]);
  expect(pick(records, { value: "day", missing: "skip" })).toBe(DAYS[index]);
});

test.each(PICKS)("%o takes an invalid Date as it takes NaN", (pick) => {
  const days = [...DAYS, new Date(NaN)];
  expect(pick(days).getTime()).toBeNaN();
  expect(() => pick(days, { missing: "throw" })).toThrow(/index 4/);
});

test("minIndex and maxIndex find the first of equal Dates", () => {
  const days = [...DAYS, ...DAYS.map((day) => new Date(day))];
  expect([minIndex(days), maxIndex(days)]).toEqual([1, 2]);
});

test.each([min, max, medianLow, minIndex])("%o refuses Dates beside numbers", (pick) => {
  for (const other of [7, 7.5, 7n]) {
    expect(() => pick([DAYS[0], other])).toThrow(/cannot mix .*index 1/);
    expect(() => pick([other, DAYS[0]])).toThrow(/cannot mix/);
  }
});

test("a result that is computed takes no Dates", () => {
  for (const statistic of [mean, median]) expect(() => statistic(DAYS)).toThrow(/expected a number at index 0/);
});

test.each([min, max])("rolling picks the Date that %o picks from each window", (pick) => {
  const days = [...DAYS, new Date(NaN), ...DAYS];
  const windows = days.slice(1).map((day, i) => [days[i], day]);
  expect(rolling(days, 2, pick.name)).toEqual(windows.map((window) => pick(window)));
  expect(rolling(days, 1, pick.name)).toEqual(days);
  expect(rolling(DAYS, 4, pick.name)[0]).toBe(pick(DAYS));
  const records = [null, DAYS[0], null, null].map((day, at) => ({ day, at }));
  const found = rolling(records, 2, pick.name, { value: "day", at: "at", missing: "skip" });
  expect(found).toEqual([NaN, DAYS[0], DAYS[0], NaN]);
  expect(() => rolling([DAYS[0], 5], 2, pick.name)).toThrow("rolling cannot mix Date with a number, got 5 at index 1");
  expect(() => rolling(DAYS, 2, "median")).toThrow(TypeError);
});
