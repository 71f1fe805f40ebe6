import { spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findDestinations } from "../../src/cli/output/destination.ts";
import { writeWhole } from "../../src/cli/output/write.ts";
import { run as asProcess, CLI, start } from "./command.mjs";
import { folderWith, json, output, run } from "./in-process.mjs";

const DATA = "k,v\na,0.1\nb,0.2\n";
const read = (folder, name) => fs.readFileSync(join(folder, name), "utf8");

test("--output gets what standard output would, in the format of its extension unless told", async () => {
  const cwd = folderWith({ "in.csv": DATA });
  expect(await output(["in.csv", "-o", "a.json"], { cwd })).toBe("");
  await output(["in.csv", "-o", "b.json", "-f", "table"], { cwd, terminal: "stdout" });
  expect(read(cwd, "a.json")).toBe(await output(["in.csv", "-f", "json"], { cwd }));
  expect(read(cwd, "b.json")).toBe(await output(["in.csv", "-o", "-"], { cwd }));
  expect(fs.readdirSync(cwd).sort()).toEqual(["a.json", "b.json", "in.csv"]);
});

describe.each(["--output", "--save-state"])("%s", (flag) => {
  test("never replaces an input, under any name", async () => {
    const cwd = folderWith({ "in.csv": DATA, "other.csv": DATA });
    fs.symlinkSync("in.csv", join(cwd, "soft"));
    fs.linkSync(join(cwd, "in.csv"), join(cwd, "hard"));
    const redirected = fs.openSync(join(cwd, "in.csv"));
    const runs = [
      await run(["other.csv", "in.csv", flag, "./in.csv"], { cwd }),
      await run(["in.csv", flag, "soft"], { cwd }),
      await run(["soft", flag, "hard"], { cwd }),
      asProcess([flag, "in.csv"], { cwd, stdio: [redirected, "pipe", "pipe"] }),
    ];
    fs.closeSync(redirected);
    for (const result of runs) expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/overwrite/) });
    expect(read(cwd, "in.csv")).toBe(DATA);
  });

  test("leaves the old file alone when the data is bad", async () => {
    const cwd = folderWith({ out: "old" });
    expect((await run([flag, "out"], { cwd, input: 'k\n"a\n' })).status).toBe(1);
    expect([fs.readdirSync(cwd), read(cwd, "out")]).toEqual([["out"], "old"]);
  });
});

test("a place that cannot be written is refused before any reading", async () => {
  const cwd = folderWith();
  expect((await run(["absent.csv", "-o", "no/out"], { cwd })).stderr).toMatch(
    /cannot write no\/out: its folder does not exist/,
  );
  expect((await run(["absent.csv", "-o", "."], { cwd })).stderr).toMatch(/it is a folder/);
  expect((await run(["absent.csv", "-o", "a", "--save-state", "./a"], { cwd })).stderr).toMatch(/its own file/);
});

test("replacing a file keeps its permissions and the links to it", async () => {
  const cwd = folderWith({ private: "old" });
  fs.chmodSync(join(cwd, "private"), 0o600);
  fs.symlinkSync("private", join(cwd, "link"));
  fs.symlinkSync("new", join(cwd, "dangling"));
  await output(["-s", "sum", "-c", "v", "-o", "link", "--save-state", "dangling"], { cwd, input: DATA });
  expect([read(cwd, "private"), fs.statSync(join(cwd, "private")).mode & 0o777]).toEqual(["0.3\n", 0o600]);
  expect(["link", "dangling"].map((name) => fs.readlinkSync(join(cwd, name)))).toEqual(["private", "new"]);
  expect(read(cwd, "new")).not.toBe("");
});

test("if one of two files cannot be written, neither is", async () => {
  const [kept, removed] = [folderWith({ out: "old" }), folderWith()];
  const { output, state } = findDestinations([], join(kept, "out"), join(removed, "state"));
  fs.rmdirSync(removed);
  const writing = writeWhole([
    [output, "new"],
    [state, "new"],
  ]);
  await expect(writing).rejects.toThrow(/cannot write .*state/);
  expect([fs.readdirSync(kept), read(kept, "out")]).toEqual([["out"], "old"]);
});

test.runIf(process.platform === "linux")("a cap on the address space changes neither result nor status", () => {
  const capped = (input) =>
    spawnSync("sh", ["-c", 'ulimit -v 4000000; exec "$0" "$1" -s sum', process.execPath, CLI], {
      input,
      encoding: "utf8",
    });
  expect(capped("0.1\n0.2\n")).toMatchObject({ status: 0, stdout: "0.3\n" });
  expect(capped("")).toMatchObject({ status: 1, stderr: expect.stringContaining("no data") });
});

test("a closed pipe ends the command quietly", async () => {
  const { child, ended } = start(["-f", "json"]);
  child.stdout.destroy();
  child.stdin.end(DATA);
  expect(await ended).toEqual({ status: 0, signal: null, stderr: "" });
});

test("a long run shows progress on a terminal only, and Ctrl-C leaves no file", async () => {
  const cwd = folderWith();
  const piped = start(["-o", "piped"], { cwd });
  const watched = start(["-o", "out", "--save-state", "state"], { cwd, terminal: "stderr" });
  const feed = setInterval(() => {
    for (const { child } of [piped, watched]) child.stdin.write("1.5\n".repeat(20_000));
  }, 50);
  for (let redraws = 0; redraws < 5; redraws++) await once(watched.child.stderr, "data");
  clearInterval(feed);
  for (const { child } of [piped, watched]) {
    child.stdin.on("error", async () => {});
    child.kill("SIGINT");
  }
  expect(await watched.ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringMatching(/B read .*B\/s/) });
  expect(await piped.ended).toMatchObject({ signal: "SIGINT", stderr: "" });
  expect(fs.readdirSync(cwd)).toEqual([]);
});

test("merged states give the exact moments of the whole, and mark their quantiles", async () => {
  const cwd = folderWith({ "a.csv": DATA, "b.csv": "k,v\na,0.4\nb,0.9\n" });
  for (const name of "ab") await output([`${name}.csv`, "--save-state", `${name}.state`], { cwd });
  const { sum, mean, stdev } = (await json(["a.csv", "b.csv"], { cwd })).columns[1];
  const merged = (await json(["merge", "a.state", "b.state"], { cwd })).columns[1];
  expect(merged).toMatchObject({ count: 4, sum, mean, stdev, approximate: expect.arrayContaining(["median"]) });
  expect(await run(["merge", "a.state", "b.csv"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.csv/),
  });
});
