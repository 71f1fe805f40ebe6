import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { mergeStates } from "../../../src/read/merge.ts";
import { describeInputs } from "../../../src/read/questions.ts";
import { folderWith, json, output, run } from "../../cli/command.mjs";
import { draws } from "../../support/effort.mjs";
import { SEED } from "../../support/properties.mjs";
import { Random } from "../../support/random.mjs";
import { ORDER_NAMES, orders, textOf } from "./tables.mjs";

const FIXTURE = readFileSync(new URL("fixtures/version-1.state", import.meta.url));
const STATS = ["sum", "mean", "stdev", "kurtosis", "min", "q1", "median", "p99", "max"];

const stateOf = async (text, options) =>
  Buffer.from((await describeInputs([Buffer.from(text)], { ...options, saveState: true })).state);
const merged = async (states, options) => (await mergeStates(states, options)).summary;
const onePass = async (text, options) =>
  (await describeInputs([Buffer.from(text)], { ...options, approximate: true })).summary;

test.each([{}, { groupBy: ["region"] }, { groupBy: ["region", "day"], columns: ["score", "buyer"] }])(
  "any split merges to the summary of one pass, under %j",
  async (options) => {
    const random = new Random(SEED);
    for (const length of [8, 100, draws(3000)]) {
      const rows = orders(random, length);
      const ends = [0, 1, random.integer(2, length / 2), length - 1, length];
      const states = [];
      for (let i = 1; i < ends.length; i++) {
        const shard = textOf([ORDER_NAMES, ...rows.slice(ends[i - 1], ends[i])]);
        states.push(await stateOf(shard, { ...options, approximate: random.chance(0.5) }));
      }
      const expected = await onePass(textOf([ORDER_NAMES, ...rows]), { ...options, stats: STATS });
      expect(await merged(states, { stats: STATS })).toEqual(expected);
      const later = Buffer.from((await mergeStates(states.slice(1), { saveState: true })).state);
      expect(await merged([states[0], gzipSync(later)], { stats: STATS })).toEqual(expected);
    }
  },
);

test("the order of the states changes no number", async () => {
  const random = new Random(SEED);
  const states = await Promise.all([300, 5, 900].map((n) => stateOf(textOf([ORDER_NAMES, ...orders(random, n)]))));
  const options = { stats: STATS, columns: ["price", "items", "score", "day"] };
  expect(await merged(states.toReversed(), options)).toEqual(await merged(states, options));
});

test.each([
  ["a decimal mark", ["k;x\na;1.500\n", "k;x\nb;0,5\n"], { sum: 1500.5 }],
  ["a type", ["k,x\na,1.5\na,1.50\n", "k,x\nb,word\n"], { type: "text", distinct: 3 }],
  ["a first value", ["k,x\na,\n", "k,x\nb,2024-05-06\n"], { type: "date", count: 1, missing: 1 }],
  ["the order of day and month", ["k,x\na,01/02/2024\n", "k,x\nb,25/03/2024\n"], { min: "2024-02-01" }],
  ["another order of columns", ["k,x\na,0.1\n", "x,k\n0.2,b\n"], { sum: 0.3 }],
])("%s may come with a later shard", async (_, shards, expected) => {
  const { columns } = await merged(await Promise.all(shards.map((shard) => stateOf(shard))));
  expect(columns[1]).toMatchObject(expected);
});

describe("merge refuses by name", () => {
  const TABLE = "k,x\na,1\nb,2\n";

  test.each([
    ["k,y\na,1\n", {}, 'only one of them has the columns "x", "y"'],
    [TABLE, { columns: ["x"] }, 'only one of them has the column "k"'],
    [TABLE, { groupBy: ["k"] }, 'one is grouped by nothing and the other by "k"'],
    [TABLE, { types: { x: "text" } }, 'different --type for the column "x"'],
    [TABLE, { missing: ["2"] }, "different --missing"],
    [TABLE, { decimal: "," }, "different --decimal"],
  ])("%j saved under %j", async (text, options, reason) => {
    await expect(merged([await stateOf(TABLE), await stateOf(text, options)])).rejects.toThrow(reason);
  });

  test.each([
    ["a table", () => TABLE, "is not a saved state"],
    ["other JSON", () => '{"rows":2}', "is not a saved state"],
    ["an empty file", () => "", "is not a saved state"],
    ["a state that is cut off", (state) => state.slice(0, -50), "damaged state: it is cut off"],
    ["a changed state", (state) => state.replace('"rows":2', '"rows":3'), "its checksum does not match"],
    ["a newer state", (state) => state.replace('"version":2', '"version":3'), "version 3, newer than 2"],
  ])("%s", async (_, spoil, reason) => {
    await expect(merged([Buffer.from(spoil(String(await stateOf(TABLE))))])).rejects.toThrow(reason);
  });
});

test("the command saves and merges states, and a refusal writes nothing", () => {
  const cwd = folderWith({ "a.csv": "x\n0.1\n", "b.csv": "x\n0.2\n", "c.csv": "y\n1\n" });
  for (const name of "abc") output([`${name}.csv`, "--save-state", `${name}.state`], { cwd });
  expect(output(["merge", "a.state", "b.state", "-s", "sum"], { cwd })).toBe("0.3\n");
  const { status, stderr } = run(["merge", "a.state", "c.state", "--save-state", "all.state"], { cwd });
  expect([status, existsSync(join(cwd, "all.state"))]).toEqual([1, false]);
  expect(stderr).toContain("the states a.state and c.state do not fit together");
});

describe("a state of version 1", () => {
  const TABLE = readFileSync(new URL("fixtures/version-1.csv", import.meta.url), "utf8");
  const options = { groupBy: ["shop"], missing: ["-999"], stats: STATS };

  test("still opens, with any line end", () => {
    const copy = join(folderWith(), "copy.state");
    writeFileSync(copy, String(FIXTURE).replace(/\r?\n/, "\r\n"));
    const { rows, groups } = json(["merge", copy]);
    expect([rows, groups[0].key]).toEqual([2120, { shop: "main" }]);
    expect(groups[1].columns[0]).toMatchObject({ name: "price", count: 18, missing: 1, invalid: 1, sum: 1.8 });
  });

  test("merges with one saved today, so the hashes of words have not changed", async () => {
    const both = await merged([FIXTURE, await stateOf(TABLE, options)], options);
    const twice = await onePass(TABLE + TABLE.slice(TABLE.indexOf("\n") + 1), options);
    const withoutTop = ({ groups }) => groups.map(({ columns }) => columns.map(({ top, ...rest }) => rest));
    expect(withoutTop(both)).toEqual(withoutTop(twice));
    expect(both.groups[1]).toEqual(twice.groups[1]);
  });
});

describe("states with periods, bands, weights and conditions", () => {
  const HALVES = [
    "day,age,w,v\n2024-03-01,31,2,1.5\n2024-01-09,7,0.5,4\n",
    "day,age,w,v\n2024-01-31,5,1,2\n2024-03-02,48,0,9\n",
  ];
  const options = { groupBy: ["day:month", "age:10"], weights: "w", where: ["v>1"], columns: ["v"] };

  test("merge to the summary of one pass", async () => {
    const states = await Promise.all(HALVES.map((text) => stateOf(text, options)));
    const whole = await onePass(HALVES[0] + HALVES[1].replace(/.*\n/, ""), options);
    expect(await merged(states)).toEqual(whole);
    expect(whole.groups[0]).toMatchObject({
      key: { "day:month": "2024-01", "age:10": 0 },
      columns: [{ weight: 1.5, sum: 4 }],
    });
  });

  test.each([
    [{ groupBy: ["day:week", "age:10"] }, 'the other by "day:week"'],
    [{ weights: "age" }, 'one has the weights "w" and the other has the weights "age"'],
    [{ weights: undefined }, "the other has no weights"],
  ])("do not fit under %j", async (other, reason) => {
    const states = [await stateOf(HALVES[0], options), await stateOf(HALVES[1], { ...options, ...other })];
    await expect(merged(states)).rejects.toThrow(reason);
  });
});

test.each([
  [{ groupBy: ["a:month"] }, "01/02/2024", "13/02/2024", { dateOrder: "day-first" }],
  [{ where: ["a>100"] }, "1.500", '"200,5"', { decimal: "," }],
  [{ weights: "a" }, "1.500", '"0,5"', { decimal: "," }],
])("under %j, states that read a column in two ways are refused", async (options, open, settling, cure) => {
  const statesUnder = (more) =>
    Promise.all([open, settling].map((cell) => stateOf(`a,v\n${cell},7\n`, { ...options, columns: ["v"], ...more })));
  const [first, second] = await statesUnder({});
  const resaved = Buffer.from((await mergeStates([first], { saveState: true })).state);
  for (const state of [first, resaved])
    await expect(merged([state, second])).rejects.toThrow(/by column "a", and read it/);
  const expected = await onePass(`a,v\n${open},7\n${settling},7\n`, { ...options, columns: ["v"] });
  expect(await merged(await statesUnder(cure))).toEqual(expected);
});
