// The bundles that need Node: the command, its threads, `exactstats/node`, and the large libraries that they share.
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

/** Gives the builds' metafiles. */
export async function buildForNode(common) {
  const node = { ...common, platform: "node", outdir: "dist", metafile: true };
  const script = { ...node, format: "cjs", outExtension: { ".js": ".cjs" } };
  const results = await Promise.all([
    build({ ...script, entryPoints: ["src/read/libraries/*.ts"], outdir: "dist/libraries" }),
    build({ ...node, entryPoints: ["src/node.ts"], format: "esm", splitting: true, plugins: [librariesApart] }),
    // As one script, the command starts far sooner than as modules.
    build({
      ...script,
      entryPoints: { cli: "src/cli/start.ts", command: "src/cli/main.ts", worker: "src/read/worker.ts" },
      plugins: [librariesApart, noSubprocesses],
      minify: true,
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "__url" },
      banner: { js: '"use strict"; const __url = require("node:url").pathToFileURL(__filename);' },
    }),
  ]);
  escapeToAscii("dist/command.cjs");
  execFileSync(process.execPath, ["scripts/save-bytecode.mjs", "examples/orders.csv"]);
  writeFileSync("dist/node.cjs", 'module.exports = require("./node.js");\n');
  return results.map(({ metafile }) => metafile);
}
