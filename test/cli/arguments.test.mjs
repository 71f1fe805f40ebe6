import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/call.ts";
import { FLAG_GROUPS } from "../../src/cli/options.ts";
import { folderWith, json, ORDERS, output, run } from "./in-process.mjs";
import { MANUAL } from "./manual.mjs";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const names = async (args, input) => (await json(args, { input })).columns.map(({ name }) => name);

describe("help", () => {
  test("the help and the manual name every flag", async () => {
    const help = await output(["--help-all"]);
    for (const { option } of Object.values(FLAG_GROUPS).flat()) {
      expect(help).toContain(option.long);
      expect(MANUAL).toContain(option.long);
    }
  });

  test("a command's help leaves out the flags that it refuses", async () => {
    const help = await output(["regress", "-h"]);
    expect(help).toContain("--proportional");
    expect(help).not.toContain("--group-by");
  });

  test.each(["", ...COMMANDS])(
    "the help of %j starts with examples, fits a screen, and names each of its flags",
    async (name) => {
      const help = await output([name || [], "--help"].flat(), { terminal: "stdout" });
      expect(help).toMatch(/^Examples:\n {2}exactstats /);
      const lines = help.split("\n");
      expect([lines.length <= 36, lines.filter((line) => line.length > 80)]).toEqual([true, []]);
      for (const { option, commands } of Object.values(FLAG_GROUPS).flat())
        if (commands.includes(name || "describe")) expect(help).toContain(option.long);
    },
  );

  test("with no file and a terminal on standard input, it prints help and does not wait", async () => {
    expect(await output([], { terminal: "stdin" })).toMatch(/^Examples:.*Usage:/s);
  });

  test("--version is the package's", async () => {
    expect(await output(["--version"])).toBe(`${JSON.parse(read("../../package.json")).version}\n`);
  });
});

test.each([
  [["--colums", "a"], /unknown option.*--columns/],
  [["--format", "xml"], /table, json, csv, markdown, html/],
  [["--digits", "0"], /from 1 to 17/],
  [["--skip", "1.5"], /whole number/],
  [["--threads", "0"], /1 or more/],
  [["--type", "a=money"], /NAME=number/],
  [["--columns", ","], /at least one name/],
  [["--columns", "prise"], /price/],
  [["--stats", "average"], /mean/],
  [["-g", "1", "--sort", "weight"], /--weights names/],
  [["--quantile-method", "nearly"], /linear/],
  [["--x", "price"], /--x does not apply to describe.*regress/],
  [["regress", "--x", "price"], /--y/],
  [["-", "-"], /only once/],
  [["--save-state", "-"], /needs a file/],
  [["page"], /page reads no file/],
  [["histogram", "--bins", "3", "--width", "1"], /not both/],
  [["corelate"], /did you mean correlate/],
])("%j is a wrong call, told in one line", async (args, message) => {
  const { status, stdout, stderr } = await run([...args, ORDERS]);
  expect(stderr).toMatch(message);
  expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
});

test("bad data exits with 1 and names the file and the line", async () => {
  const { status, stdout, stderr } = await run(["bad.csv"], { cwd: folderWith({ "bad.csv": 'k,v\na,1\n"b,2\n' }) });
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^exactstats: error: bad\.csv.*3.*\n$/);
});

test("a warning goes to standard error, and --strict makes it an error", async () => {
  const input = `v\n${"2\n".repeat(20)}12kg\n`;
  expect(await run(["-s", "mean"], { input })).toMatchObject({
    status: 0,
    stdout: "2\n",
    stderr: expect.stringMatching(/warning.*12kg/),
  });
  expect(await run(["--strict"], { input })).toMatchObject({ status: 1, stdout: "" });
});

test.each(["count", "histogram", "outliers", "page"])("%s means the file, where there is one", async (name) => {
  const cwd = folderWith({ [name]: "1\n2\n" });
  expect(await output([name, "-s", "sum"], { cwd })).toBe("3\n");
  expect((await run([name, "--bins", "3"], { cwd })).stderr).toContain(`"${name}" means the file`);
});

test("page writes the built page", async () => {
  expect(await output(["page"])).toBe(read("../../dist/page.html"));
});

test("flags may stand before the command's name", async () => {
  const fit = await json(["--x", "a", "regress", "--y", "b"], { input: "a,b\n1,0.3\n2,0.5\n3,0.7\n" });
  expect(fit).toMatchObject({ count: 3, slope: 0.2, intercept: 0.1, rSquared: 1 });
});

describe("choosing columns", () => {
  const input = '"Population, total",id,"say ""x""",1\n1,2,3,x\n4,5,6,y\n';

  test.each([
    [
      ["-c", '"Population, total",id'],
      ["Population, total", "id"],
    ],
    [
      ["-c", "Population\\, total", "-c", "id"],
      ["Population, total", "id"],
    ],
    [
      ["-c", '"say ""x""", 2'],
      ['say "x"', "id"],
    ],
    [["-c", "1"], ["1"]],
  ])("%j selects %j", async (args, expected) => {
    expect(await names([...args, "--header"], input)).toEqual(expected);
  });

  test("a name that was cut at its comma is answered with its spelling", async () => {
    expect((await run(["-c", "Population, total"], { input })).stderr).toContain(`'"Population, total"'`);
  });
});

test("the reading flags reach the reader", async () => {
  const input = "junk\n1,5\t-200\t7\n2,5\t4\t8\n";
  const args = [
    "--skip",
    "1",
    "-d",
    "tab",
    "--decimal",
    ",",
    "--no-header",
    "--missing",
    "-200",
    "--type",
    "column3=text",
  ];
  expect((await json(args, { input })).columns).toMatchObject([{ mean: 2 }, { missing: 1, mean: 4 }, { type: "text" }]);
});

describe("one statistic of one column", () => {
  test.each([
    [["-s", "mean"], "1\n1\n2\n", "1.3333333333333333"],
    [["-s", "sum"], "1000000.1\n0.2\n", "1000000.3"],
    [["-s", "mean", "--digits", "3"], "1\n1\n2\n", "1.33"],
    [["-s", "count"], "v\n1\nNA\n2\n", "2"],
    [["-s", "stdev"], "v\n1\n", "NaN"],
    [["-s", "q1", "--quantile-method", "6"], "1\n2\n3\n4\n", "1.25"],
    [["-s", "max", "-c", "day"], "day,v\n2024-03-01,1\n2024-05-02,2\n", "2024-05-02"],
  ])("%j is printed bare", async (args, input, value) => {
    expect(await output(args, { input })).toBe(`${value}\n`);
  });

  test("keeps its structure in JSON", async () => {
    expect((await json(["-s", "mean"], { input: "1\n2\n" })).columns).toMatchObject([{ mean: 1.5 }]);
  });

  test("is refused for a text column, so that a script gets no table instead", async () => {
    const { status, stdout, stderr } = await run([ORDERS, "-c", "region", "-s", "mean"]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/region.*text/);
  });
});
