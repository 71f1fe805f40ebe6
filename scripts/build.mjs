// Builds dist/: the kernels, then the bundles, then the type declarations (left out by --no-types).
import { execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildKernels } from "./kernels.mjs";

// Bundling turns constants into variables, which hot loops would have to load; minifySyntax writes them in place.
const common = {
  bundle: true,
  minifySyntax: true,
  format: "esm",
  target: "es2022",
  outdir: "dist",
  logLevel: "warning",
};
const nodeEntries = { cli: "src/cli/main.ts", node: "src/node.ts", worker: "src/read/worker.ts" };

await buildKernels();
rmSync("dist", { recursive: true, force: true });
await build({ ...common, entryPoints: ["src/index.ts"], platform: "neutral" });
await build({
  ...common,
  entryPoints: Object.fromEntries(Object.entries(nodeEntries).filter(([, path]) => existsSync(path))),
  platform: "node",
  splitting: true,
  // The bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
if (!process.argv.includes("--no-types")) execSync("npx tsc", { stdio: "inherit" });
