import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readJson } from "../../../src/read/formats/json.ts";
import { collect } from "./collect.mjs";

async function* cut(text, size) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
const read = (text, size = 65536) => collect((context) => readJson(cut(text, size), context));

describe("every layout of a table gives the same rows", () => {
  const layouts = {
    records: (records) => JSON.stringify(records, null, 1),
    lines: (records) => records.map((record) => `${JSON.stringify(record)}\r\n`).join(""),
    "joined arrays": (records) => JSON.stringify(records.slice(0, 1)) + JSON.stringify(records.slice(1)),
    wrapper: (records) => JSON.stringify({ ok: true, errors: [], result: { page: 1, data: records }, next: null }),
    columns: (records) => JSON.stringify({ a: records.map(({ a }) => a), b: records.map(({ b }) => b) }),
    "pandas columns": (records) =>
      JSON.stringify({ a: { ...records.map(({ a }) => a) }, b: { ...records.map(({ b }) => b) } }),
    "pandas index": (records) => JSON.stringify({ ...records }),
    "pandas split": (records) =>
      JSON.stringify({ columns: ["a", "b"], index: [...records.keys()], data: records.map(Object.values) }),
    "pandas table": (records) => JSON.stringify({ schema: { fields: [{ name: "a" }, { name: "b" }] }, data: records }),
  };
  for (const length of [3, 12000]) {
    const records = Array.from({ length }, (_, i) => ({ a: i + 0.5, b: `é${"x".repeat(100)}${i}` }));
    test.each(Object.keys(layouts))(`%s, ${length} rows`, async (layout) => {
      const { names, rows, notices } = await read(layouts[layout](records));
      expect([names, notices]).toEqual([["a", "b"], []]);
      expect(JSON.stringify(rows)).toBe(JSON.stringify(records.map(({ a, b }) => [`#${a}`, b])));
    });
  }
});

test("numbers keep the digits that were typed", async () => {
  const { names, rows } = await read("[9007199254740993, 0.10, -1E+400, NaN, -Infinity, null]");
  expect(names).toEqual(["column1"]);
  expect(rows.flat()).toEqual(["#9007199254740993", "#0.10", "#-1e+400", "#NaN", "#-Infinity", null]);
});

test("arrays are rows with no names, in one array or on lines", async () => {
  const expected = {
    names: undefined,
    rows: [
      ["a", "b"],
      ["#1", "#2"],
    ],
    lines: [1, 2],
  };
  expect(await read('[["a","b"],\n[1,2]]')).toMatchObject(expected);
  expect(await read('["a","b"]\n[1,2]')).toMatchObject(expected);
});

test("records whose keys are their data are refused by name", async () => {
  const lines = Array.from({ length: 4000 }, (_, i) => `{"k${i}":1}`);
  await expect(read(lines.join("\n"))).rejects.toThrow(/share few.*limit of 5,000,000/);
});

test("records may bring any keys, in any order", async () => {
  const { names, rows } = await read('{"b":1,"__proto__":2}\n{"7":true,"b":{ "x": [1.0, "y"] }}');
  expect(names).toEqual(["b", "__proto__", "7"]);
  expect(rows).toEqual([
    ["#1", "#2"],
    ['{"x":[1.0,"y"]}', null, "true"],
  ]);
});

test("a lone record is a row", async () => {
  expect((await read('{"a":1,"tags":["x"],"at":{"y":2}}')).rows).toEqual([["#1", '["x"]', '{"y":2}']]);
});

test("a repeated key, and a choice between tables, are reported", async () => {
  expect((await read('[{"a":1,"a":2}]')).notices).toEqual([
    'input, line 1: a record repeats the key "a"; its last value counts',
  ]);
  expect((await read('{"x":[{"a":1}],"y":[{"b":1},{"b":2}]}')).notices[0]).toMatch(/table at "y", not "x"/);
});

test.each([
  ['[{"a":1},\n{"a":', /line 2: the JSON is cut off/],
  ["[1,\r2,\r\n3", /line 3: the JSON is cut off/],
  ['{"a":1}\n\n{"a":oops}', /line 3: invalid JSON: expected a value, found "oops}"/],
  ['[{"a":"x\n"}]', /line 1: .*quote is not closed/],
  ["[1 2]", /expected "," or "]"/],
  ["[1.]", /expected a digit/],
  ['["\\x"]', /bad escape/],
  ['[{"a":1},\n5]', /line 2: expected a record.*found a single value/],
  ["[".repeat(100000), /nested deeper than the limit of 512/],
  ['{"a":'.repeat(400000), /nested deeper than the limit of 512/],
])("a fault is named with its line (%#)", (text, message) => expect(read(text)).rejects.toThrow(message));

test("a record larger than many chunks is read whole", async () => {
  const long = "x".repeat(5e6);
  const { rows } = await read(`{"a":"${long}"}\n{"a":"${long}"}`);
  expect(rows.map(([cell]) => cell.length)).toEqual([5e6, 5e6]);
});

test("any value reads as JSON.parse reads it, wherever the chunks are cut", async () => {
  // Past the first megabytes, the text at hand ends where the chunks do.
  const padding = `{"v":0}${" ".repeat(2.2e6)}`;
  const values = fc.sample(fc.jsonValue({ stringUnit: "binary" }), { seed: 3, numRuns: 500 });
  const text = values.map((v) => JSON.stringify({ v }, null, 1)).join("\r\n");
  const expected = values.map((v) =>
    typeof v === "number" ? `#${v}` : typeof v === "string" || v === null ? v : JSON.stringify(v),
  );
  for (const size of [1, 7, 1000]) {
    async function* chunks() {
      yield Buffer.from(padding);
      yield* cut(text, size);
    }
    const { rows, lines } = await collect((context) => readJson(chunks(), context));
    expect(rows.slice(1).flat()).toEqual(expected);
    expect(lines).toEqual((await read(padding + text)).lines);
  }
});

test("only what must be held whole is limited in size", async () => {
  const nulls = Buffer.from("null,".repeat(100_000));
  async function* many(open, close) {
    yield Buffer.from(`${open}1,`);
    for (let i = 0; i < 101; i++) yield nulls;
    yield Buffer.from(close);
  }
  await expect(readJson(many('{"a":[', "]}"), { name: "input" })).rejects.toThrow(
    /limit of 10,000,000 values.*JSON Lines/,
  );
  let count = 0;
  for await (const { rows } of (await readJson(many("[", "]"), { name: "input" })).batches) count += rows.length;
  expect(count).toBe(10_100_001);
});
