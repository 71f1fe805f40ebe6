import { describe, expect, test } from "vitest";
import { showsValue } from "./claims.mjs";
import { runExample } from "./run.mjs";
import { BLOCKS, blocksOf, DOC_EXAMPLES, docExamplesOf, quotedFile, RUNNABLE, read } from "./sources.mjs";

describe("an example gives the values that it shows", () => {
  test.each(RUNNABLE.map(({ place, code }) => [place, code]))("%s", (_, code) => runExample(code));
});

test("the pages and the doc comments both have examples", () => {
  expect(DOC_EXAMPLES.length).toBeGreaterThan(50);
  expect(RUNNABLE.length).toBeGreaterThan(DOC_EXAMPLES.length);
});

test("a block that quotes a file is in that file", () => {
  for (const { place, code } of BLOCKS.filter((block) => quotedFile(block.code)))
    expect(read(quotedFile(code)), place).toContain(code.slice(code.indexOf("\n") + 1));
});

test("no other block shows a value", () => {
  const unchecked = BLOCKS.filter((block) => !RUNNABLE.includes(block) && !quotedFile(block.code));
  expect(unchecked.filter(({ code }) => showsValue(code)).map(({ place }) => place)).toEqual([]);
});

describe("the runner", () => {
  test.each([
    'frequencies("aba"); // new Map([["a", 2], ["b", 1]])',
    "[sum([1n]), min([0, -0]), mean([NaN])];\n// [1n,\n//  -0, NaN]",
    '// Prose.\nconst url: string = "a://1"; // more prose\nurl + "é€😀"; // "a://1é€😀"\nurl.length; // 5',
    'import Fraction from "fraction.js";\nimport { mean as m, type Options } from "exactstats";\nm([new Fraction(1, 3)]); // new Fraction(1, 3)',
    'await Promise.reject(new TypeError("no")); // throws TypeError: no',
  ])("accepts %j", (code) => runExample(code));

  test.each([
    ["0.1 + 0.2; // 0.3", "0.1 + 0.2"],
    ["sum([]); // -0", "sum([])"],
    ["sum([1n]); // 1", "sum([1n])"],
    ["({ a: 1, b: 2 }); // { a: 1 }", "b: 2"],
    ["mean([1]);\n// 2", "mean([1])"],
    ["mean([1]); // throws StatisticsError: no", "nothing"],
    ["mean([]); // throws TypeError: mean needs at least 1 value, got 0", "StatisticsError"],
    ["mean([1]); // => 1", "is no literal"],
    ["mean([1]); // one", "is no literal"],
    ["mean([1]); // 1, of course", "is no literal"],
    ["mean([1]); // mean([1])", "is no literal"],
    ["const m = mean([1]); // 1", "follows no expression"],
    ["if (false) mean([1]); // 2", "never reached"],
    ['import { mean } from "exactstats";\nsum([]); // 0', "sum is not defined"],
    ['import { average } from "exactstats";', "no export average"],
  ])("refuses %j", (code, reason) => expect(runExample(code)).rejects.toThrow(reason));

  test("finds indented blocks, and every example of a comment", () => {
    expect(blocksOf("page", "1. Step\n\n   ```ts\n   a;\n   ```\n")).toEqual([
      { place: "page:3", language: "ts", code: "a;\n" },
    ]);
    const source = "/** @example a; */\n/**\n * @example\n * b;\n * @see x\n * @example\n * c;\n */";
    expect(docExamplesOf("file", source).map(({ code }) => code)).toEqual(["a;", "b;", "c;"]);
  });
});
