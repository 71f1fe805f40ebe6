import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { FORMATS } from "../../src/render/renderer.ts";
import { csvOf, json, ORDERS, output, run } from "./in-process.mjs";
import { MANUAL, wordsOf } from "./manual.mjs";

const ESCAPE = "\x1b";
const QUESTIONS = [
  ["count", "-c", "3"],
  ["count", "-c", "3,4"],
  ["histogram", "-c", "1"],
  ["outliers", "-c", "1"],
];
const REGRESS = ["regress", "--x", "1", "--y", "2"];

describe("the table", () => {
  test("is the one that the manual shows", async () => {
    const shown = [...MANUAL.matchAll(/```console\n\$ exactstats (.*)\n([^`]*)```/g)];
    expect(shown.length).toBeGreaterThan(3);
    for (const [, call, text] of shown) {
      expect(await output(wordsOf(call).map((word) => (word === "orders.csv" ? ORDERS : word)))).toBe(text);
    }
  });

  test("has colour on a terminal only, and not under NO_COLOR", async () => {
    expect(await output([ORDERS], { terminal: "stdout" })).toContain(ESCAPE);
    expect(await output([ORDERS], { terminal: "stdout", env: { NO_COLOR: "1" } })).not.toContain(ESCAPE);
    expect(await output([ORDERS], { terminal: "stderr" })).not.toContain(ESCAPE);
  });

  test.each([40, 80])("fits %i cells, with long names in any script", async (width) => {
    const rows = Array.from({ length: 40 }, (_, at) => [
      at * 1e6 + 0.5,
      `👨‍👩‍👧${"東京都".repeat(at % 9)}`,
      `Zürich ${at % 3}`,
    ]);
    const input = csvOf([["売上高".repeat(20), "場所", "città"], ...rows]);
    for (const args of [[], ["-g", "2"]]) {
      const lines = (await output(args, { input, env: { COLUMNS: width } })).split("\n");
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    }
  });

  test("tells close values apart, and keeps a sum's cents", async () => {
    const text = await output([], { input: "v\n1000000000.01\n1000000000.02\n1000000000.03\n" });
    expect(text).toMatch(/3,000,000,000\.06 +1,000,000,000\.02 +0\.01 +1,000,000,000\.01 /);
  });

  const ROWS = Array.from({ length: 40 }, (_, at) => [
    at + 1,
    1990 + (at % 9),
    at % 4 ? 0 : 1,
    7,
    `u${at}`,
    at ? "" : "x",
  ]);
  const MIXED = csvOf([["n", "year", "is\r\npaid", "version", "user", "note"], ...ROWS]);

  test("marks columns, and leaves out the figures that say nothing unless they are asked for", async () => {
    const text = await output([], { input: MIXED });
    expect(text).toContain(
      "Identifiers: n\nYears: year\nConstant: version\nAll different: n, user\nMostly missing: note\n",
    );
    expect(text).toMatch(/^n +40 +1 +40\nyear +40 +1990 /m);
    expect(await output(["-s", "mean,max"], { input: MIXED })).toMatch(/^n +40 +20\.5 +40$/m);
    expect((await json([], { input: MIXED })).columns[0].mean).toBe(20.5);
  });

  test("gives each of a few values its own bar, and shows a line break in a name as a space", async () => {
    expect(await output([], { input: MIXED })).toMatch(/^is paid .* ▇ ▃$/m);
  });

  test("shortens huge numbers only where they would fold it", async () => {
    const input = csvOf([["small", "huge"], ...ROWS.map(([at]) => [at / 8, at ** 3 * 123_456_789 + 1])]);
    expect(await output([], { input })).toContain("7,901,234,496,001");
    const fitted = await output([], { input, env: { COLUMNS: 120 } });
    expect(fitted).toMatch(/^huge .* 7\.901T /m);
    expect(fitted.match(/^Numbers/gm)).toHaveLength(1);
  });

  test("gives the groups' sizes when there is no other column", async () => {
    expect(await output(["-g", "k", "--header"], { input: "k\na\nb\na\n" })).toMatch(/^a +2\nb +1$/m);
  });
});

test("CSV has a row for each column of each group, with every digit", async () => {
  expect(
    await output(["-f", "csv", "-g", "type", "-s", "mean", "--digits", "2"], { input: "type,v\na,-1\na,0\na,0\nb,\n" }),
  ).toBe("group_type,name,type,count,missing,invalid,mean\na,v,number,3,0,0,-0.3333333333333333\nb,v,number,0,1,0,\n");
});

test.each(FORMATS)("%s marks estimates, and only estimates", async (format) => {
  const mark =
    { json: /"approximate": \[/, csv: /,approximate\n.*q1 median q3/s }[format] ?? /≈\d.*≈ marks|≈ marks.*≈\d/s;
  expect(await output([ORDERS, "-f", format, "--approximate"])).toMatch(mark);
  expect(await output([ORDERS, "-f", format])).not.toMatch(/≈|approximate/);
});

test("the few buckets of an estimate do not pass for few values", async () => {
  const input = `v\n${Array.from({ length: 30 }, (_, at) => 1990 + at).join("\n")}\n`;
  expect(await output(["-f", "html", "--approximate"], { input })).toMatch(/<title>\d+ to \d+: /);
});

test("a bare estimate stays a number, and a note marks it", async () => {
  const { stdout, stderr } = await run([ORDERS, "-c", "price", "-s", "median", "--approximate"]);
  expect(Number(stdout)).toBeCloseTo(13, 0);
  expect(stderr).toMatch(/approximate/);
});

describe("a file's text stays text", () => {
  const tableOf = (text) =>
    csvOf([
      [`${text}x`, `${text}y`, `${text}k`, `${text}t`],
      [1, -2, text, text],
      ...Array(5).fill([2, -5, text, "b"]),
    ]);
  const everyOutput = (format, text) =>
    Promise.all(
      [[], ["-g", "3"], ["correlate"], REGRESS, ...QUESTIONS].map((args) =>
        output([...args, "--header", "-f", format], { input: tableOf(text) }),
      ),
    );
  const CONTROLS = `a${ESCAPE}[2J\x07\x7f\u009b\u202e\u2066\u2028b`;
  const ACTIVE = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028]/u;

  test.each(FORMATS)("%s has no control or bidirectional code", async (format) => {
    for (const text of await everyOutput(format, CONTROLS)) expect(text).not.toMatch(ACTIVE);
  });

  test("JSON gives the text back whole", async () => {
    expect((await json(["--header"], { input: tableOf(CONTROLS) })).columns[2].top[0].value).toBe(CONTROLS);
  });

  test("warnings and errors quote it on one line", async () => {
    const input = csvOf([[CONTROLS], ...Array(20).fill([1]), [`${CONTROLS}\nexactstats: forged`]]);
    for (const args of [[], ["--strict"], ["-c", `${CONTROLS}?`]]) {
      const { stderr } = await run(args, { input });
      expect(stderr).toMatch(/^exactstats: .*\n$/);
      expect(stderr).not.toMatch(ACTIVE);
    }
  });

  test("HTML gains no tag or attribute", async () => {
    for (const page of await everyOutput("html", '"><script>&')) {
      expect(page).not.toContain("<script");
      expect(page).toContain("&quot;&gt;&lt;script&gt;&amp;");
    }
  });

  test("Markdown gains no cell, link, emphasis or tag", async () => {
    for (const text of await everyOutput("markdown", "a|[b](http://c)*_`<i>\nd_e")) {
      expect(text).toContain("a\\|\\[b\\](http\\://c)\\*\\_\\`&lt;i&gt; d_e");
      expect(text).not.toContain("<i>");
    }
  });

  test("CSV holds no formula, while negative numbers stay numbers", async () => {
    const values = ["=1+1", "+A1", "-2+3", "@SUM(A1)", "＝1", "a;=1", "-5"];
    const input = csvOf([["=k", "-v"], ...values.map((value) => [value, -1.5])]);
    const lines = (await output(["-f", "csv", "-g", "1", "-s", "min", "-d", ","], { input })).split("\n");
    expect(lines[0]).toMatch(/^'=k,/);
    expect(lines.slice(1, -1)).toEqual(
      ["'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "'＝1", '"a;=1"', "-5"].map((key) => `${key},'-v,number,1,0,0,-1.5`),
    );
  });
});
