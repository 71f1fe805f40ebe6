// Compiles each src/**/assembly/NAME.ts to WebAssembly and embeds it, as text, in ../generated/NAME.ts.
// A file whose name starts with "_" is only imported by the others.
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { sourcesIn } from "./sources.mjs";

const FLAGS = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];

async function compile(source) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const isReader = source.startsWith(join("src", "read"));
  // The library's kernels all work in one memory; the reader has its own.
  const memory = isReader ? [] : ["--importMemory", "--noExportMemory"];
  const { error, stderr } = await asc.main([source, "--outFile", "kernel.wasm", ...FLAGS, ...memory], {
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
  // Hexadecimal is longer, but a fifth smaller once gzipped. The reader is large, and base64 is quicker to decode.
  return Buffer.from(binary).toString(isReader ? "base64" : "hex");
}

export async function buildKernels() {
  const sources = sourcesIn("src").filter((path) => basename(dirname(path)) === "assembly");
  const isShared = (path) => basename(path).startsWith("_");
  const changed = (path) => statSync(path).mtimeMs;
  const sharedChanged = Math.max(
    changed("scripts/kernels.mjs"),
    changed("src/cells/kinds.ts"),
    ...sources.filter(isShared).map(changed),
  );
  for (const source of sources.filter((path) => !isShared(path))) {
    const target = join(dirname(source), "..", "generated", basename(source));
    if (existsSync(target) && changed(target) > Math.max(changed(source), sharedChanged)) continue;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, `export const binary: string = "${await compile(source)}";\n`);
  }
}
