import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { filesIn, ROOT, read } from "./sources.mjs";

const PROGRAMS = filesIn("examples", ".mjs");

/** The point that a program is there to make. */
const SHOWS = {
  "centre.mjs": /mean 75600, median 37500, trimmed mean 39375/,
  "dashboard.mjs": /commute 200 .*dropped: 1,.*median: 30,.*\[ 140 \].*town 422 .*TOO_FEW_VALUES.*height 400/s,
  "number-types.mjs": /Decimals: 0\.3\n.*range 6 ns, stdev 3 ns/s,
  "report.mjs":
    /"revenue":260\.25,.*"key":"north","count":3,"missing":0,"sum":60\.6,"median":20\.2.*"edges":\[0,50,100,150\].*"outliers":\[900\].*"slowest":5/s,
  "streams.mjs": /merged summaries: (\S+)\n.*all the values: +\1\n/,
};

const inTurn = PROGRAMS.map((path) => `await import("./${path}"); console.log("\\f");`).join("\n");
const {
  status,
  stdout: printed,
  stderr,
} = spawnSync(process.execPath, ["--input-type=module", "--eval", inTurn], {
  cwd: ROOT,
  encoding: "utf8",
  env: { ...process.env, FORCE_COLOR: "0" },
  timeout: 120_000,
});

test("the programs end by themselves, with no error", () => {
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test.each(PROGRAMS)("%s prints its results", (path) => {
  const stdout = printed.split("\f")[PROGRAMS.indexOf(path)];
  expect(stdout).toMatch(SHOWS[basename(path)] ?? /\d/);
  expect(stdout).not.toMatch(/undefined|NaN|\[object/);
});

test("the examples' page lists every program", () => {
  expect(PROGRAMS.filter((path) => !read("examples/README.md").includes(`(${basename(path)})`))).toEqual([]);
});
