import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { filesIn, ROOT } from "./sources.mjs";

const PROGRAMS = filesIn("examples", ".mjs");

test.each(PROGRAMS)("%s prints its results and ends by itself", (path) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [path], {
    cwd: ROOT,
    encoding: "utf8",
    timeout: 120_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/\d/);
  expect(stdout).not.toMatch(/undefined|\[object/);
});
