// Writes copies of the reader's loops, so that an engine can tune each one to a key (src/input/fill-choice.ts).
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const COPIES = 24;

export function buildCopies() {
  const loops = readFileSync("src/input/fill.ts", "utf8").matchAll(/^export const (fillBy\w+): (\S+) = (.*?^\});/gms);
  const lists = [...loops].map(
    ([, name, type, loop]) => `export const ${name}: readonly ${type}[] = [${`${loop},\n`.repeat(COPIES)}];\n`,
  );
  const imports = 'import type { Fill } from "../fill.ts";\nimport type { Select } from "../reading.ts";\n';
  mkdirSync("src/input/generated", { recursive: true });
  writeFileSync("src/input/generated/fill.ts", imports + lists.join(""));
}
