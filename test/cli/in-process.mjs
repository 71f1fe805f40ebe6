// Runs the built command inside the test's own process, many times faster than command.mjs starts one.
// The command sees a stand-in for `process`. Signals, file descriptors and Node's flags need a real one.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { expect } from "vitest";

export { csvOf, folderWith, ORDERS } from "./command.mjs";

const BUNDLE = fileURLToPath(new URL("../../dist/command.cjs", import.meta.url));
const command = compileFunction(readFileSync(BUNDLE, "utf8"), ["require", "__filename", "process"]);
const require = createRequire(BUNDLE);

function recorder(isTTY) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: "", isTTY, columns: 80 });
}

/** `terminal` names the streams that pass for one: "stdin stdout stderr". */
export async function run(args, { input = "", cwd = ".", env = {}, terminal = "" } = {}) {
  let resolve;
  const ended = new Promise((settle) => {
    resolve = settle;
  });
  const own = {
    argv: [process.execPath, "exactstats", ...args.map(String)],
    env: { TERM: "xterm", ...env },
    stdin: Readable.from([Buffer.from(input)]),
    stdout: recorder(terminal.includes("stdout")),
    stderr: recorder(terminal.includes("stderr")),
    exitCode: undefined,
    on() {},
    off() {},
  };
  const standIn = new Proxy(process, {
    get: (_, key) => (key in own ? own[key] : process[key]),
    set(_, key, value) {
      if (key === "exitCode") resolve(value);
      return true;
    },
  });
  const tty = { isatty: () => terminal.includes("stdin") };
  const before = process.cwd();
  process.chdir(cwd);
  try {
    command((name) => (name === "node:tty" ? tty : require(name)), BUNDLE, standIn);
    return { status: await ended, stdout: own.stdout.text, stderr: own.stderr.text };
  } finally {
    process.chdir(before);
  }
}

/** The standard output of a run that must succeed. */
export async function output(args, options) {
  const { status, stdout, stderr } = await run(args, options);
  expect(status, stderr).toBe(0);
  return stdout;
}

export const json = async (args, options) => JSON.parse(await output([...args, "--format", "json"], options));
