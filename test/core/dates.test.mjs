import { expect, test } from "vitest";
import { max, maxIndex, mean, median, medianHigh, medianLow, min, minIndex } from "../../src/index.ts";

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
