// Builds dist/: the kernels, then the bundles, then the type declarations (left out by --no-types).
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { withConstants } from "./constants.mjs";
import { buildCopies } from "./copies.mjs";
import { buildDeclarations } from "./declarations.mjs";
import { buildKernels } from "./kernels.mjs";
import { noticesFor } from "./notices.mjs";
import { buildPage } from "./page.mjs";
import { withPureValues } from "./pure-values.mjs";
import { buildReaders } from "./readers.mjs";
import { buildStylesheet } from "./stylesheet.mjs";

// Bundling turns constants into variables, which hot loops would have to load; minifySyntax writes them in place.
const common = { bundle: true, minifySyntax: true, target: "es2022", logLevel: "warning" };
// A user's minifier cannot shorten property names. These are never seen outside the library, nor looked up by a string.
const INTERNAL_NAMES = `atHigh atLeast atLow build certify convert copiers copyFor countsHigh countsLow den doubles drops estimate
  exactAt exactOf formula hasInfinity hasNaN hasRests heap insideCount integerRank isExact isTyped lastClass lastUse layoutFor
  loops makeRoom mixes movedSum negated nextCentre nextSquares num origin over overflow powerSum radius reach reading
  readsType refine remoteness resultType roughLog2 scaledFloor short special spill summer takesDates traits
  turnTo`;
const library = {
  ...common,
  entryPoints: ["src/index.ts"],
  mangleProps: new RegExp(`^(${INTERNAL_NAMES.split(/\s+/).join("|")})$`),
};

/** esbuild calls a class that refers to itself `_Name`, which `console.log` would show. Its `keepNames` costs more. */
async function buildLibrary(options) {
  const { outputFiles } = await build({ ...library, ...options, write: false });
  let [{ text }] = outputFiles;
  if (options.format === "esm") text = await withConstants(await withPureValues(text));
  const renamed = [...text.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => name);
  writeFileSync(options.outfile, text.replace(new RegExp(`\\b_(${renamed.join("|")})\\b`, "g"), "$1"));
}

await buildKernels();
buildCopies();
await buildStylesheet();
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildLibrary({ format: "esm", platform: "neutral", outfile: "dist/index.js" });
// Node's own `require` loads the module above. This copy is for loaders that cannot, such as Jest's.
await buildLibrary({ format: "cjs", platform: "node", outfile: "dist/index.cjs" });

writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor(await buildReaders(common)));
await buildPage(common);

if (!process.argv.includes("--no-types")) buildDeclarations({ index: "index", file: "file/index", node: "node/index" });
