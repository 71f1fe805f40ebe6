// The bundles that read tables: the command, its threads, `exactstats/file` and `exactstats/node`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Each file of src/read/libraries is a bundle of its own, so that nothing parses it before it is needed. */
const librariesApart = {
  name: "libraries apart",
  setup({ onResolve }) {
    onResolve({ filter: /\/libraries\/\w+\.ts$/ }, ({ path }) => ({
      path: path.replace(/.*\/(\w+)\.ts$/, "./libraries/$1.cjs"),
      external: true,
    }));
  },
};

/** commander loads child_process, and with it the network modules, for a feature that the command does not use. */
const noSubprocesses = {
  name: "no subprocesses",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "unused" } : undefined,
    );
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
  },
};

/** esbuild leaves the characters in a regular expression as they are, and the command is read as ASCII. */
function escapeToAscii(path) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\x80-\uffff]/g, escaped));
}

const ENTRIES = { file: "src/file/index.ts", node: "src/node/index.ts" };

/** Gives the builds' metafiles. */
export async function buildReaders(common) {
  // Every engine gets the form of a package that is meant for browsers, since that one needs nothing of Node.
  const portable = { ...common, platform: "browser", external: ["node:*"], outdir: "dist", metafile: true };
  const commonJs = { format: "cjs", outExtension: { ".js": ".cjs" } };
  const script = {
    ...portable,
    ...commonJs,
    platform: "node",
    plugins: [librariesApart, noSubprocesses],
    supported: { "dynamic-import": false },
  };
  const withUrl = {
    define: { "import.meta.url": "__url" },
    banner: { js: '"use strict"; const __url = require("node:url").pathToFileURL(__filename);' },
  };
  const commandParts = {
    cli: "src/cli/start.ts",
    command: "src/cli/main.ts",
    "exactstats-worker": "src/node/worker.ts",
  };
  const results = await Promise.all([
    // The two entries share their modules, and so their classes of errors.
    build({ ...portable, entryPoints: ENTRIES, format: "esm", splitting: true }),
    // For loaders that cannot require a module, such as Jest's.
    build({ ...script, entryPoints: { file: ENTRIES.file } }),
    build({ ...script, ...withUrl, entryPoints: { node: ENTRIES.node } }),
    build({ ...portable, ...commonJs, entryPoints: ["src/read/libraries/*.ts"], outdir: "dist/libraries" }),
    // As one script, the command starts far sooner than as modules.
    build({ ...script, ...withUrl, entryPoints: commandParts, minify: true }),
  ]);
  escapeToAscii("dist/command.cjs");
  execFileSync(process.execPath, ["scripts/save-bytecode.mjs", "examples/orders.csv"]);
  return results.map(({ metafile }) => metafile);
}
