import { expect, test } from "vitest";
import { showDuration } from "../../src/cells/duration.ts";
import { chooseNotation, readNotation } from "../../src/cells/notation.ts";
import { mergeNotations, noNotations, tallyNotation } from "../../src/cells/notation-tally.ts";
import { times } from "../support/random.mjs";

function tallyOf(words) {
  const tally = noNotations();
  for (const word of words) tallyNotation(tally, word, 1);
  return tally;
}

/** A column's unit and values, or "text". Its plain numbers are given as numbers. */
function reading(cells, context) {
  const words = cells.filter((cell) => typeof cell === "string");
  const counts = { numbers: cells.length - words.length, present: cells.length };
  const notation = chooseNotation(tallyOf(words), {
    name: "v",
    mark: ".",
    isMarkSettled: false,
    ...counts,
    ...context,
  });
  if (!notation) return "text";
  const values = words.map((word) => readNotation(notation, word));
  expect(values.filter(Boolean)).toHaveLength(notation.count);
  return [notation.unit ?? "", ...values.map((value) => value && Number(`${value.digits}e${value.exponent}`))];
}

test.each([
  [
    ["10.5 p", "20 e", 29.5],
    ["", 10.5, 20],
  ],
  [
    ["1.5*", "5.0**", "3#", "2 (p)", "4[1]"],
    ["", 1.5, 5, 3, 2, 4],
  ],
  [
    ["232.1 ± 2.3", "6.14±0.08", "-3 +/- 1", 1],
    ["", 232.1, 6.14, -3],
  ],
  [
    ["12.3E", "4.5r", 1, 2],
    ["", 12.3, 4.5],
  ],
  [
    ["12.5%*", 3],
    ["%", 12.5],
  ],
  [
    ["12.5 kg", "7kg", "-1 kg"],
    ["kg", 12.5, 7, -1],
  ],
  [
    ["12,5 m²", "1.200 m²"],
    ["m²", 12.5, 1200],
  ],
  [
    ["1 year", "2 years", "3 years"],
    ["years", 1, 2, 3],
  ],
  [
    ["186.4 us", "197.3 us"],
    ["us", 186.4, 197.3],
  ],
  [
    ["21°C", "3°C"],
    ["°C", 21, 3],
  ],
  [
    ["5m", "10m"],
    ["m", 5, 10],
  ],
  [
    ["300.5 K", "280 K"],
    ["K", 300.5, 280],
  ],
  [
    ["5 s", "6 s"],
    ["s", 5, 6],
  ],
  [
    ["9 m/s2", "3 m/s2"],
    ["m/s2", 9, 3],
  ],
  [
    ["$5/month", "$9/month"],
    ["$/month", 5, 9],
  ],
  [
    ["8192 MiB", "8192 MiB"],
    ["MiB", 8192, 8192],
  ],
  [
    ["1.2K", "3.4M", "2B", 800],
    ["", 1200, 3.4e6, 2e9],
  ],
  [
    ["€110.5M", "€565K"],
    ["€", 110.5e6, 565e3],
  ],
  [
    ["$1.2m", "$3bn", "$2 million"],
    ["$", 1.2e6, 3e9, 2e6],
  ],
  [
    ["45k", "120k"],
    ["", 45e3, 120e3],
  ],
  [
    ["512 KiB", "1.5 MiB", "3 B"],
    ["B", 524288, 1572864, 3],
  ],
  [
    ["4.19MB", "73kB", "0B"],
    ["B", 4.19e6, 73e3, 0],
  ],
  [
    ["4.0K", "1.5G", "12M", 0],
    ["B", 4096, 1.5 * 2 ** 30, 12 * 2 ** 20],
  ],
  [
    ["1:23:45", "25:00:00", "-0:00:01.5", "59:30"],
    ["s", 5025, 90000, -1.5, 3570],
  ],
  [
    ["2 days, 1:00:00", "0 days 00:00:02.500", "1-00:00:01"],
    ["s", 176400, 2.5, 86401],
  ],
  [
    ["4:31.25", "1:02,500", 58.3],
    ["s", 271.25, 62.5],
  ],
  [
    ["250ms", "1.2s", "1m 3s", "1h20m", "2 hours, 5 minutes"],
    ["s", 0.25, 1.2, 63, 4800, 7500],
  ],
  [
    ["1,200 ns", "1.5 µs"],
    ["s", 1.2e-6, 1.5e-6],
  ],
  [
    ["PT1H5M", "P1DT0.5S", "PT0S"],
    ["s", 3900, 86400.5, 0],
  ],
])("%j are numbers", (cells, expected) => {
  expect(reading(cells)).toEqual(expected);
});

test.each([
  [["12A", "3B", "7K", "9C"]],
  [["12A", "14A"]],
  [["12B", "3K", "7G"]],
  [["1B", "2B", "3B"]],
  [["3G", "4G", "5G"]],
  [["4K", "8K"]],
  [["720p", "1080p"]],
  [["1M", "3M", "6M"]],
  [["1d", "1w", "1m"]],
  [["1980s", "1990s"]],
  [["4th", "5th"]],
  [["9 am", "10 am"]],
  [["1 Jan", "2 Jan"]],
  [["200 OK", "200 OK"]],
  [["3 kg", "4 m", "5 l"]],
  [["1.2.3", "1.10.0"]],
  [["4:30", "5:30"]],
  [["12 Main St", "14 Main St"]],
  [["P1", "P2"]],
  [["12b", 12, 14, 16]],
  [["12kg", ...times(20, () => 2)]],
])("%j have no notation", (cells) => {
  expect(reading(cells)).toBe("text");
});

test("the caller, or else the column's name, says what 4:30 is", () => {
  expect(reading(["4:30"], { type: "h:mm", name: "lap" })).toEqual(["s", 16200]);
  expect(reading(["4:30"], { type: "m:ss" })).toEqual(["s", 270]);
  expect(reading(["4:30"], { name: "Track length" })).toEqual(["s", 270]);
  expect(reading(["4:30"], { name: "Hours worked" })).toEqual(["s", 16200]);
  expect(reading(["1.2K"], { type: "text" })).toBe("text");
});

test("a time of day in two parts stays text", () => {
  expect(reading(["09:15", "17:00"], { name: "Flight departure" })).toBe("text");
});

test.each([3, 100])("a tally of %i forms does not depend on where the column is cut", (count) => {
  const words = times(
    200,
    (i) => `${i}.5 ${"abcdefghij"[(i % count) % 10]}${"klmnopqrst"[Math.floor((i % count) / 10)]}`,
  );
  for (const cut of [1, 30, 199]) {
    const tally = tallyOf(words.slice(0, cut));
    mergeNotations(tally, JSON.parse(JSON.stringify(tallyOf(words.slice(cut)))));
    expect(tally).toEqual(tallyOf(words));
  }
});

test.each([
  [5025, "h:mm:ss", "1:23:45"],
  [3599.99, "h:mm:ss", "1:00:00"],
  [456.774, "m:ss", "7:36.8"],
  [-16200, "h:mm", "-4:30"],
  [0.25, "units", "250ms"],
  [0, "units", "0s"],
  [1.42844, "units", "1.428s"],
  [4800, "units", "1h 20m"],
  [90_061, "units", "1d 1h 1m 1s"],
])("%d seconds in a column typed as %s show as %s", (seconds, clock, shown) => {
  expect(showDuration(seconds, clock)).toBe(shown);
});
