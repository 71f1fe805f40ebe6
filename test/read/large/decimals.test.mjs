import { expect, test } from "vitest";
import { describeFile } from "../../../dist/node.js";
import { exactResult } from "../../support/judge.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random, times } from "../../support/random.mjs";
import { nearest } from "../../support/rounding.mjs";
import { anyNumeral, cellValue, digitsOf } from "../scan/support.mjs";
import { textOf } from "./tables.mjs";

const TALLIED = ["sum", "mean", "variance", "stdev", "skewness", "kurtosis", "min", "max", "range"];
const ALL = [...TALLIED, "median", "iqr", "medianAbsoluteDeviation", "meanAbsoluteDeviation"];

const COLUMNS = {
  money: (random) => (1000 * random.bell()).toFixed(2),
  "any count of places": (random) => (random.bell() * 10 ** random.integer(0, 6)).toFixed(random.integer(0, 8)),
  "a large offset": (random) => `10000000000000.${random.integer(0, 9)}`,
  doubles: (random) => String(random.bell()),
  "17 digits and more": (random) => `1.00000000000000${digitsOf(random, random.integer(2, 9))}`,
  "long integers": (random) => `${random.pick(["", "-"])}9007199254740${digitsOf(random, random.pick([3, 3, 9]))}`,
  "decimals beside the doubles nearest to them": (random) =>
    random.pick(["0.1", "0.10000000000000001", "0.3", "0.29999999999999999", "1e23", "9.9999999999999992e22"]),
  "tiny values": (random) => `${random.integer(1, 99_999)}e-${random.integer(300, 330)}`,
  "every spelling": (random) => anyNumeral(random, ".", 40),
};

function expectedOf(cells, stats) {
  const values = cells.map(cellValue);
  return Object.fromEntries(stats.map((name) => [name, nearest(exactResult([name, values]))]));
}

test.each(Object.keys(COLUMNS))("a column of %s is summarised exactly, in groups too", async (name) => {
  const random = new Random(SEED);
  for (const length of [30, 31, 60, 700]) {
    const rows = times(length, (i) => [i % 3 ? "b" : "a", COLUMNS[name](random)]);
    const bytes = Buffer.from(textOf([["key", "x"], ...rows]));
    const cellsOf = (key) => rows.flatMap((row) => (row[0] === (key ?? row[0]) ? [row[1]] : []));
    for (const approximate of [false, true]) {
      const stats = approximate ? TALLIED : ALL;
      const options = { columns: "x", types: { x: "number" }, stats, approximate };
      expect((await describeFile(bytes, options)).columns[0]).toMatchObject(expectedOf(cellsOf(), stats));
      for (const { key, columns } of (await describeFile(bytes, { ...options, groupBy: "key" })).groups)
        expect(columns[0]).toMatchObject(expectedOf(cellsOf(key.key), stats));
    }
  }
});

test.each(["money", "any count of places", "doubles", "long integers"])(
  "a column of %s that fills many blocks is summarised exactly",
  async (name) => {
    const random = new Random(SEED, 1);
    const cells = times(70_001, () => COLUMNS[name](random));
    const bytes = Buffer.from(textOf([["note", "x"], ...cells.map((cell) => ["some words to fill the row", cell])]));
    const moments = ["sum", "stdev", "min", "max"];
    const expected = expectedOf(cells, [...moments, "median"]);
    expect((await describeFile(bytes, { stats: [...moments, "median"] })).columns[1]).toMatchObject(expected);
    const { median, ...exactParts } = expected;
    expect((await describeFile(bytes, { stats: moments, approximate: true })).columns[1]).toMatchObject(exactParts);
  },
);
