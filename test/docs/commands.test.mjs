// Runs the `$ exactstats` lines of console blocks. Those of docs/command.md are run by test/cli.
import { spawnSync } from "node:child_process";
import { cpSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/command.mjs";
import { BLOCKS, ROOT } from "./sources.mjs";

/** The repository's files that a command names, by their path from the root or from examples/. */
function filesOf(command) {
  return command
    .split(/\s+/)
    .flatMap((word) =>
      [join(ROOT, word), join(ROOT, "examples", word)]
        .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
        .map((path) => [path, word]),
    );
}

/** The lines that run the command on such a file, each with the output shown below it. */
function callsOf(transcript) {
  return transcript
    .split(/^\$ /m)
    .map((step) => /^(?:npx )?(exactstats (?:.*\\\n)*.*)\n([\s\S]*)/.exec(step))
    .filter((call) => call && filesOf(call[1]).length)
    .map(([, command, shown]) => ({ command, shown }));
}

/** Both streams, as a terminal would show them, from a folder that holds copies of the files. */
function outputOf(command, cwd) {
  for (const [path, name] of filesOf(command)) cpSync(path, join(cwd, name));
  const script = `exactstats() { "$NODE" "$CLI" "$@"; }; exec 2>&1; ${command}`;
  const env = { PATH: process.env.PATH, NODE: process.execPath, CLI: join(ROOT, "dist/cli.cjs") };
  return spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" }).stdout;
}

test("a transcript's calls are found and run", () => {
  const transcript = "$ ls\nx\n$ exactstats yours.csv\n1\n$ npx exactstats examples/orders.csv -c 'items' -s min\n1\n";
  const calls = callsOf(transcript);
  expect(calls).toEqual([{ command: "exactstats examples/orders.csv -c 'items' -s min", shown: "1\n" }]);
  expect(outputOf(calls[0].command, folderWith())).toBe("1\n");
});

for (const { place, language, code } of BLOCKS) {
  if (language !== "console" || place.startsWith("docs/command.md:") || !callsOf(code).length) continue;
  test(`the command prints what ${place} shows`, () => {
    const folder = folderWith();
    for (const { command, shown } of callsOf(code))
      expect(outputOf(command, folder).trimEnd(), command).toBe(shown.trimEnd());
  });
}
