import { describe, expect, test } from "vitest";
import { correlation, describeTable, linearRegression } from "../../dist/index.js";
import { describeFile } from "../../dist/node.js";
import { DictionaryBuilder, wordAt } from "../../src/table/batch/dictionary.ts";
import { SEED } from "../support/properties.mjs";
import { Random, times } from "../support/random.mjs";
import { csvOf, read, sales } from "./sales.mjs";
import { ask } from "./support.mjs";

const RECORDS = sales(new Random(SEED, 2), 9000);
const OPTIONS = [{}, { groupBy: ["region", "items"] }, { weights: "share", stats: ["mean", "p10"], quantileMethod: 1 }];

test.each(OPTIONS)("records, CSV, JSON and JSON Lines give one answer under %j", async (options) => {
  const expected = describeTable(RECORDS, { ...options, asDecimal: true });
  const lines = RECORDS.map((record) => JSON.stringify(record));
  for (const text of [csvOf(RECORDS), `[${lines}]`, lines.join("\n")])
    expect(await describeFile(Buffer.from(text), options)).toEqual(expected);
});

test("records of any values read as their JSON does", async () => {
  const records = [
    { id: 1, at: new Date(0), ok: true, tags: [1, 2], size: { w: 0.1, h: "2 kg", deep: { x: 1e21 } }, n: NaN },
    { id: 2, at: null, ok: false, size: { w: 0.2, h: "3 kg" }, extra: " padded ", skipped: undefined, n: 0.1 + 0.2 },
    {},
  ];
  for (const options of [{}, { columns: ["size", "size.w"] }, { groupBy: "ok" }]) {
    const expected = await describeFile(Buffer.from(JSON.stringify(records)), options);
    expect(describeTable(records, { ...options, asDecimal: true })).toEqual(expected);
  }
});

test("a cursor may reuse its record, and gives a promise", async () => {
  async function* cursor() {
    const record = {};
    for (const each of RECORDS.slice(0, 50)) yield Object.assign(record, each, { n: Number(each.items) });
  }
  const records = RECORDS.slice(0, 50).map((each) => ({ ...each, n: Number(each.items) }));
  for (const options of [{ groupBy: "region" }, { asDecimal: true }])
    expect(await describeTable(cursor(), options)).toEqual(describeTable(records, options));
  await expect(describeTable(cursor(), { columns: "m" })).rejects.toThrow(TypeError);
});

test("a wrong weight in records names its index", () => {
  const records = [1, -1].map((w) => ({ v: 1, w }));
  expect(() => describeTable(records, { weights: "w" })).toThrow(/describeTable: at index 1: a weight must be/);
});

describe("a choice of columns changes no figure", () => {
  const filler = "some words to fill the row";

  test.each([
    ["the decimal mark", `"1,234",1`, `"1,234","1,5"`],
    ["the order of day and month", "01/02/2024,03/04/2024", "01/02/2024,25/04/2024"],
  ])("where one cell in the middle of another column settles %s", async (_, usual, settling) => {
    const half = `${usual},${filler}\n`.repeat(40_000);
    const bytes = Buffer.from(`a,b,c\n${half}${settling},x\n${half}`);
    const [all, chosen] = [await describeFile(bytes), await describeFile(bytes, { columns: "a" })];
    expect(chosen.columns[0]).toEqual(all.columns[0]);
    expect(all.columns[0].min).toBe(usual.includes("/") ? "2024-02-01" : 1.234);
  });

  const sale = (i) => `shop ${i % 7},${1 + ((i * i) % 97)},${2 + ((i * 31) % 89)},${filler.repeat(6)}\n`;
  const sumOf = (lines, column) => lines.reduce((sum, line) => sum + Number(line.split(",")[column]), 0);
  const totalOf = (label, lines) => `${label},${sumOf(lines, 1)},${sumOf(lines, 2)},\n`;

  test.each([1, 3])("where subtotals run through a long table, on %i threads", async (threads) => {
    const sections = times(100, (section) => times(250, (i) => sale(250 * section + i)));
    const text = `shop,a,b,note\n${sections.map((lines) => lines.join("") + totalOf("Subtotal", lines)).join("")}`;
    const { rows, columns } = await describeFile(Buffer.from(text), { columns: "note", threads });
    expect([rows, columns[0].missing]).toEqual([25_000, 0]);
  });

  test("where a total is followed by many empty rows", async () => {
    const lines = times(12_000, sale);
    const text = `shop,a,b,note\n${lines.join("")}${totalOf("Total", lines)}${",,,\n".repeat(30_000)}`;
    expect((await describeFile(Buffer.from(text), { columns: "note" })).rows).toBe(12_000);
  });
});

test("words that were taken for text unseen are read when the column turns out to be numbers", async () => {
  // Every eighth word is looked at first, and here just those are text.
  const cells = times(4000, (i) => (i % 8 ? `$${1000 + i}` : `word ${i}`));
  const { columns } = await read(`v\n${[...cells, ...times(90_000, () => "123456")].join("\n")}\n`, { stats: "min" });
  expect(columns[0]).toMatchObject({ type: "number", count: 93_500, invalid: 500, min: 1001 });
});

test("a column of huge exponents is exact", async () => {
  const cells = times(3000, (i) => `${(i % 9) + 1}e512`);
  const { columns } = await read(`v\n${cells.join("\n")}\n-1e512\n`, { stats: ["coefficientOfVariation", "max"] });
  const small = await read(`v\n${cells.join("\n").replaceAll("e512", "")}\n-1\n`, { stats: "coefficientOfVariation" });
  expect(columns[0]).toMatchObject({
    max: "Infinity",
    coefficientOfVariation: small.columns[0].coefficientOfVariation,
  });
});

test("a dictionary gives each word one number, and its text back", () => {
  const random = new Random(SEED);
  const letters = ["a", "b", "é", "漢", "😀", "\ud800", "\0"];
  const wordOf = () => times(random.integer(1, random.pick([3, 40])), () => random.pick(letters)).join("");
  const [all, numbers] = [new DictionaryBuilder(), new Map()];
  for (let batch = 0; batch < 40; batch++) {
    const [dictionary, words] = [new DictionaryBuilder(), times(300, wordOf)];
    const ids = Int32Array.from(words, (word) => dictionary.addText(word)).map((id) => (random.chance(0.1) ? -1 : id));
    all.addWords({ ids, dictionary }, ids);
    for (const [row, word] of words.entries())
      if (ids[row] >= 0) numbers.set(word, [...(numbers.get(word) ?? []), ids[row]]);
  }
  expect(all.size).toBe(numbers.size);
  expect([...numbers].filter(([word, ids]) => ids.some((id) => wordAt(all, id) !== word))).toEqual([]);
});

test.each([
  ["unknown", "unknown"],
  ["-9999.5", "-9,999.50"],
])("the marker %s is found among any number of distinct words", async (missing, cell) => {
  const cells = times(3000, (i) => (i % 100 === 13 ? `"${cell}"` : `name ${i}`));
  const { columns } = await read(`v,n\n${cells.join(",1\n")},1\n`, { missing });
  expect(columns[0]).toMatchObject({ count: 2970, missing: 30 });
});

describe("weights give one answer from cells and from sums", () => {
  const WEIGHED = ["--weights", "w"];
  const lineOf = (text) => ask(text, "regress", "--x", "x", "--y", "y", ...WEIGHED);

  test.each([0.125, 0.25, 0.5, 0.75, 0.875])("where each of four is %d", async (weight) => {
    const [xs, ys, weights] = [[1, 2, 4, 9], [3, 1, 7, 8], times(4, () => weight)];
    const text = `x,y,w\n${xs.map((x, i) => `${x},${ys[i]},${weight}\n`).join("")}`;
    const options = { weights: "w", stats: ["mean", "stdev", "pvariance", "standardError", "skewness", "kurtosis"] };
    const { columns } = await read(text, { ...options, approximate: true });
    expect(columns).toEqual((await read(text, options)).columns);
    expect(columns[0].mean).toBe(4);
    expect((await ask(text, "correlate", ...WEIGHED)).matrix[0][1]).toBe(correlation(xs, ys, { weights }));
    expect(await lineOf(text)).toMatchObject(linearRegression(xs, ys, { weights, errors: weight > 0.5 }));
  });

  test("where an infinity has the weight 0", async () => {
    const text = "x,y,w\n1,2,1\ninf,3,0\n2,4,2\n4,8,1\n";
    expect((await read(text, { weights: "w", approximate: true })).columns[0]).toMatchObject({ sum: 9, mean: 2.25 });
    expect((await lineOf(text)).slope).toBe(2);
  });

  test("where they are bigints", () => {
    const summaryOf = (toWeight) =>
      describeTable(
        [0, 1, 2].map((v) => ({ v, w: toWeight(v) })),
        { weights: "w" },
      );
    expect(summaryOf(BigInt)).toEqual(summaryOf(Number));
  });
});

test("records may hold a Date of any year, and name a column twice", () => {
  const records = [0, 8e15, -1e14, Date.parse("0000-02-29"), -1e14 - 1].map((time) => ({ at: new Date(time), n: 1 }));
  const { columns } = describeTable(records, { columns: ["at", "at", "n"] });
  expect(columns.map(({ name }) => name)).toEqual(["at", "at", "n"]);
  const [min, max] = ["-001199-02-15T14:13:19.999Z", "+255479-11-28T14:13:20Z"];
  expect(columns[1]).toEqual({ name: "at", type: "date", count: 5, missing: 0, min, max });
});

describe("the point of a stored number is its decimal mark among decimal commas", () => {
  test("as a key", async () => {
    const lines = [1.125, "2,5", "1,500", 1.5].map((x) => JSON.stringify({ x, v: 1 }));
    const { groups } = await read(lines.join("\n"), { groupBy: "x" });
    expect(groups.map(({ key, rows }) => `${rows} of ${key.x}`)).toEqual(["1 of 1.125", "1 of 2.5", "2 of 1.5"]);
  });

  test("beside a date that may be one of the caller's markers", async () => {
    const lines = times(40_000, (i) => JSON.stringify({ x: i % 100 ? 1.125 : "2024-01-05", y: "2,5" }));
    const { columns } = await read(lines.join("\n"), { missing: "2024-01-05" });
    expect(columns[0]).toMatchObject({ count: 39_600, missing: 400, max: 1.125 });
  });
});

test("an outlier's row shows the caller's markers as they were typed", async () => {
  const text = "x,a,b\n9,no,1\n1,p,1\n2,q,1\n3,r,1\n2,s,1\n100,none,-200.0\n";
  const { outliers } = await ask(text, "outliers", "-c", "x", "-w", "x!=9", "--missing=-200", "--missing=none");
  expect(outliers).toEqual([{ line: 7, value: 100, row: { x: "100", a: "none", b: "-200.0" } }]);
});
