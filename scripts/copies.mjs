// Writes copies of the reader's loop, so that an engine can tune each one to a key (src/input/fill-choice.ts).
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const COPIES = 40;

export function buildCopies() {
  const [, loop] = readFileSync("src/input/fill.ts", "utf8").match(/^export function fill(\(.*^\})/ms);
  mkdirSync("src/input/generated", { recursive: true });
  writeFileSync(
    "src/input/generated/fill.ts",
    `import type { Fill, Stop } from "../fill.ts";
import type { Select } from "../reading.ts";

export const copies: readonly Fill[] = [${`function ${loop},\n`.repeat(COPIES)}];\n`,
  );
}
