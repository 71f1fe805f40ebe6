// Runs the built command as a process of its own. Most tests should use in-process.mjs, which is faster.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));
const AS_TERMINAL = new URL("as-terminal.mjs", import.meta.url).href;
export const ORDERS = fileURLToPath(new URL("../../examples/orders.csv", import.meta.url));

/** `terminal` names the streams that pass for one: "stdout stderr". */
function invocation(args, { terminal, env, ...options }) {
  const { COLUMNS, NO_COLOR, FORCE_COLOR, ...inherited } = process.env;
  return [
    process.execPath,
    [...(terminal ? ["--import", AS_TERMINAL] : []), CLI, ...args],
    { ...options, env: { ...inherited, TERM: "xterm", TERMINAL_STREAMS: terminal, ...env } },
  ];
}

export function run(args, options = {}) {
  return spawnSync(...invocation(args, { encoding: "utf8", maxBuffer: 1 << 28, ...options }));
}

/** The standard output of a run that must succeed. */
export function output(args, options) {
  const { status, stdout, stderr } = run(args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const json = (args, options) => JSON.parse(output([...args, "--format", "json"], options));

/** A run that is still going; `ended` gives its status, signal and standard error. */
export function start(args, options = {}) {
  const child = spawn(...invocation(args, options));
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, stderr })));
  return { child, ended };
}

/** A folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "exactstats-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

const quoted = (cell) => (typeof cell === "string" ? `"${cell.replaceAll('"', '""')}"` : cell);
export const csvOf = (rows) => rows.map((row) => `${row.map(quoted).join(",")}\n`).join("");
