// Writes the type declarations: one set in dist/types, and a file for `import` and for `require` of each entry.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sourcesIn } from "./sources.mjs";

const FOLDER = join("dist", "types");
const RELATIVE_IMPORT = /(?<=(?:from |import\(?\s?)")(\.[^"]+)\.ts(?=")/g;

/** Keeps a declaration and those that it imports. Their imports end in .js, as every TypeScript version expects. */
function keep(path, kept) {
  if (kept.has(path) || !existsSync(path)) return;
  kept.add(path);
  const text = readFileSync(path, "utf8");
  writeFileSync(path, text.replace(RELATIVE_IMPORT, "$1.js"));
  for (const [, stem] of text.matchAll(RELATIVE_IMPORT)) keep(join(dirname(path), `${stem}.d.ts`), kept);
}

/** `entries` gives the source of each entry, below src/. */
export function buildDeclarations(entries) {
  execSync("npx tsc", { stdio: ["ignore", 2, 2] });
  const kept = new Set();
  for (const [entry, source] of Object.entries(entries)) {
    keep(join(FOLDER, `${source}.d.ts`), kept);
    for (const ending of ["d.ts", "d.cts"]) {
      writeFileSync(join("dist", `${entry}.${ending}`), `export * from "./types/${source}.js";\n`);
    }
  }
  for (const path of sourcesIn(FOLDER)) if (!kept.has(path)) rmSync(path);
  // A module may take its types from CommonJS declarations, but not the other way round.
  writeFileSync(join(FOLDER, "package.json"), '{ "type": "commonjs" }\n');
}
