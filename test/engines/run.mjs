// npm run test:engines: the built library must give the same bits in every engine, with WebAssembly and without.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { encode } from "./answer.mjs";
import { makeCalls } from "./cases.mjs";
import { answerInChromium } from "./in-chromium.mjs";

const here = fileURLToPath(new URL(".", import.meta.url));
const installed = (name) => join(here, "node_modules", ".bin", name);
// Bun and Deno are large, so they are a package of their own.
if (!existsSync(installed("bun"))) execSync("npm ci --no-audit --no-fund", { cwd: here, stdio: "inherit" });

const calls = makeCalls();
const encodedCalls = encode(calls);

function answerInRuntime(program, ...flags) {
  const scratch = mkdtempSync(join(tmpdir(), "exactstats-"));
  const [input, output] = [join(scratch, "calls.json"), join(scratch, "answers.json")];
  try {
    writeFileSync(input, encodedCalls);
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    execFileSync(program, [...flags, join(here, "in-runtime.mjs"), input, output], { stdio: "inherit", env });
    return JSON.parse(readFileSync(output, "utf8"));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const ENGINES = [
  ["Bun", true, () => answerInRuntime(installed("bun"))],
  ["Deno", true, () => answerInRuntime(installed("deno"), "run", "--no-config", "--allow-read", "--allow-write")],
  ["Chromium", true, () => answerInChromium(encodedCalls, "default-src 'self' 'wasm-unsafe-eval'")],
  ["Chromium, WebAssembly forbidden", false, () => answerInChromium(encodedCalls, "default-src 'self'")],
];

const expected = answerInRuntime(process.execPath);
if (expected.kernels === 0) throw new Error("Node ran no WebAssembly kernel");
let failed = 0;
for (const [engine, hasWebAssembly, ask] of ENGINES) {
  const { results, kernels } = await ask();
  const differing = [...calls.keys()].filter((i) => results[i] !== expected.results[i]);
  console.log(`${engine}: ${calls.length} calls, ${differing.length} differ from Node's; ${kernels} kernels ran`);
  for (const i of differing.slice(0, 5)) {
    console.error(
      `  call ${i}, ${calls[i][0]}: ${results[i]?.slice(0, 200)}, not ${expected.results[i].slice(0, 200)}`,
    );
  }
  if (differing.length > 0 || kernels !== (hasWebAssembly ? expected.kernels : 0)) failed++;
}
console.log(`engines: ${ENGINES.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
