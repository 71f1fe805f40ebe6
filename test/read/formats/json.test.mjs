import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeFile } from "../../../dist/file.js";
import { JsonDocument } from "../../../src/read/formats/json/document.ts";
import { JsonStream } from "../../../src/read/formats/json/stream.ts";
import { cellText } from "../../../src/read/formats/json/values.ts";
import { MAX_JSON_VALUES } from "../../../src/read/formats/limits.ts";
import { readJson as read } from "./json.mjs";

function streamOf(atHand, later) {
  async function* chunks() {
    yield Buffer.from(later);
  }
  return Object.assign(new JsonStream(chunks(), "input"), { text: atHand });
}

describe("every layout of a table gives the same rows", () => {
  const layouts = {
    records: (records) => JSON.stringify(records, null, 1),
    lines: (records) => records.map((record) => `${JSON.stringify(record)}\r\n`).join(""),
    "joined arrays": (records) => JSON.stringify(records.slice(0, 1)) + JSON.stringify(records.slice(1)),
    wrapper: (records) => JSON.stringify({ ok: true, errors: [], result: { page: 1, data: records }, next: null }),
    "one series": (records) => JSON.stringify({ results: [{ id: 1, data: records }] }),
    columns: (records) => JSON.stringify({ a: records.map(({ a }) => a), b: records.map(({ b }) => b) }),
    "pandas columns": (records) =>
      JSON.stringify({ a: { ...records.map(({ a }) => a) }, b: { ...records.map(({ b }) => b) } }),
    "pandas index": (records) => JSON.stringify({ ...records }),
    "pandas split": (records) =>
      JSON.stringify({ columns: ["a", "b"], index: [...records.keys()], data: records.map(Object.values) }),
    "pandas table": (records) => JSON.stringify({ schema: { fields: [{ name: "a" }, { name: "b" }] }, data: records }),
  };
  for (const length of [3, 4000]) {
    const records = Array.from({ length }, (_, i) => ({ a: i + 0.5, b: `é${"x".repeat(300)}${i}` }));
    test.each(Object.keys(layouts))(`%s, ${length} rows`, async (layout) => {
      const { names, rows, notices } = await read(layouts[layout](records));
      expect([names, notices]).toEqual([["a", "b"], []]);
      expect(JSON.stringify(rows)).toBe(JSON.stringify(records.map(({ a, b }) => [String(a), b])));
    });
  }
});

test("numbers keep the digits that were typed", async () => {
  const { names, rows } = await read("[9007199254740993, 0.10, -1E+400, NaN, -Infinity, null]");
  expect(names).toEqual(["column1"]);
  expect(rows.flat()).toEqual(["9007199254740993", "0.10", "-1e+400", "NaN", "-Infinity", ""]);
});

test("arrays are rows with their header among them, in one array or on lines", async () => {
  const expected = { names: ["a", "b"], rows: [["1", "2"]], lines: [2] };
  expect(await read('[["a","b"],\n[1,2]]')).toMatchObject(expected);
  expect(await read('["a","b"]\n[1,2]')).toMatchObject(expected);
});

test("a long list of arrays keeps every row between its title and its footnote, on however many lines", async () => {
  const body = Array.from({ length: 5000 }, (_, i) => [`n${i}`, i, i % 7]);
  const { names, rows } = await read(
    JSON.stringify([["Sales"], [], ["a", "b", "c"], ...body, [], ["Source: us"]], null, 1),
  );
  expect([names, rows.join()]).toEqual([["a", "b", "c"], body.join()]);
});

test("records whose keys are their data are refused by name", async () => {
  const lines = Array.from({ length: 4000 }, (_, i) => `{"k${i}":1}`);
  await expect(read(lines.join("\n"))).rejects.toThrow(/share few.*limit of 5,000,000/);
});

test("records may bring any keys, in any order", async () => {
  const { names, rows } = await read('{"b":1,"__proto__":2}\n{"7":true,"b":[ 1.0, { "x": "y" }]}');
  expect(names).toEqual(["b", "__proto__", "7"]);
  expect(rows).toEqual([
    ["1", "2", ""],
    ['[1.0,{"x":"y"}]', "", "true"],
  ]);
});

test("a repeated key is reported, and its last value counts", async () => {
  const { rows, notices } = await read('[{"a":{"x":1},"a":{"y":2}}]');
  expect([rows, notices]).toEqual([[["2"]], ['input, line 1: a record repeats the key "a"; its last value counts']]);
});

describe("an object inside a record", () => {
  const lines = (count, record) => Array.from({ length: count }, (_, i) => `${JSON.stringify(record(i))}\n`).join("");

  test("gives a column for each key, in its place", async () => {
    const text = '{"id":1,"at":{"x":2,"to":{"y":[3]}},"z":4}\n{"at":null}';
    expect(await read(text)).toMatchObject({
      names: ["id", "at.x", "at.to.y", "z"],
      rows: [
        ["1", "2", "[3]", "4"],
        ["", "", "", ""],
      ],
    });
    expect((await read(text, { columns: ["at"] })).rows).toEqual([['{"x":2,"to":{"y":[3]}}'], [""]]);
  });

  test("counts once among the positions", async () => {
    const { columns } = await describeFile(Buffer.from('[{"at":{"x":1,"y":2},"z":3}]'), { columns: [2, 1] });
    expect(columns.map(({ name }) => name)).toEqual(["z", "at"]);
  });

  test("is also shown as text where other values stand beside it", async () => {
    const mixed = await read('{"a":{"x":1}}\n{"a":5}');
    expect(mixed).toMatchObject({
      names: ["a", "a.x"],
      rows: [
        ['{"x":1}', "1"],
        ["5", ""],
      ],
      notices: [],
    });
    const late = await read(lines(9000, (i) => ({ a: i < 8999 ? { x: i } : 5 })));
    expect(late.rows.at(-1)).toEqual(["5", ""]);
    expect(late.notices).toEqual([expect.stringMatching(/line 9000: "a" has held only objects/)]);
  });

  test("stays text if its keys are data", async () => {
    const { names, rows, notices } = await read(lines(30_000, (i) => ({ counts: { [`word${i}`]: 1 } })));
    expect([names, rows.at(-1), notices]).toEqual([["counts"], ['{"word29999":1}'], []]);
  });

  test("gets a warning if its keys turn into data", async () => {
    const { notices } = await read(
      lines(3200, (i) => ({ a: { [i < 2100 ? "x" : i]: 1 } })),
      { columns: ["a.x"] },
    );
    expect(notices).toEqual([expect.stringMatching(/line 3101: "a" has too many distinct keys/)]);
  });
});

describe.each([2, 2500])("among several tables of %i rows", (length) => {
  const rows = (key) => Array.from({ length }, (_, i) => ({ [key]: i, text: "some words".repeat(45) }));
  const text = JSON.stringify({ x: [{ a: 1 }], one: { deep: { y: rows("b") } }, z: rows("c") });

  test("a note says which was read", async () => {
    const { names, notices } = await read(text);
    expect([names[0], notices]).toEqual([
      "b",
      ['input: read the table at "one.deep.y", not "x", "z"; --table chooses another'],
    ]);
  });

  test.each([
    ["x", "a"],
    [1, "a"],
    ["y", "b"],
    ["one.deep.y", "b"],
    ["2", "b"],
    [3, "c"],
  ])("%j picks one", async (table, first) => {
    const { names, notices } = await read(text, { table });
    expect([names[0], notices]).toEqual([first, []]);
  });

  test("a wrong choice lists them", () => expect(read(text, { table: 4 })).rejects.toThrow(/"x", "one.deep.y", "z"/));
});

test.each([
  '{"meta":{"n":3},"result":{"page":{"list":[{"a":1},{"a":2},{"a":3}]}}}',
  '[{"page":1},[{"a":1},{"a":2},{"a":3}]]',
])("the table is found in %s", async (text) => expect((await read(text)).rows).toEqual([["1"], ["2"], ["3"]]));

test("a list's only record stays a row if it has figures of its own", async () => {
  const { rows } = await read('{"results":[{"min":1,"max":5,"times":[1,2,3,4,5]}]}');
  expect(rows).toEqual([["1", "5", "[1,2,3,4,5]"]]);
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

test("any value reads as JSON.parse reads it, wherever the text at hand ends", async () => {
  const values = fc.sample(fc.jsonValue({ stringUnit: "binary" }), { seed: 3, numRuns: 40 });
  const text = values.map((value) => JSON.stringify([value], null, 1)).join("\r\n");
  for (let end = 0; end <= text.length; end += 3) {
    const stream = streamOf(text.slice(0, end), text.slice(end));
    if (!stream.text.isWellFormed()) continue;
    const texts = [];
    while (await stream.take(() => stream.peek())) texts.push(cellText(await stream.take(() => stream.value(0))));
    expect(texts.join()).toBe(values.map((value) => JSON.stringify([value])).join());
  }
});

test("only what must be held whole is limited in size", async () => {
  async function count(text) {
    const stream = streamOf("", text);
    stream.held = MAX_JSON_VALUES - 200_000;
    let items = 0;
    for await (const { array } of new JsonDocument(stream).items()) items += array.values.length;
    return items;
  }
  const nulls = "null,   ".repeat(210_000);
  await expect(count(`{"a":[1,${nulls}]}`)).rejects.toThrow(/limit of 10,000,000 values.*JSON Lines/);
  expect(await count(`[1,${nulls}]`)).toBe(210_001);
});
