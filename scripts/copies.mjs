// Writes copies of some hot loops, since an engine tunes each piece of source to the values that it has seen there.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** For each file, how many copies to make of each of these functions. */
const COPIES = {
  "src/input/fill.ts": { fillByKey: 24, fillByFunction: 24 },
  "src/kernel/copy.ts": { copierTo: 2 },
};

export function buildCopies() {
  for (const [file, counts] of Object.entries(COPIES)) {
    const source = readFileSync(file, "utf8");
    const lists = Object.entries(counts).map(([name, count]) => {
      const [, loop] = source.match(new RegExp(`^export const ${name}:.*? = (.*?^\\});`, "ms"));
      return `export const ${name}: readonly (typeof loops.${name})[] = [${`${loop},\n`.repeat(count)}];\n`;
    });
    const folder = join(dirname(file), "generated");
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, basename(file)),
      `import type * as loops from "../${basename(file)}";\n${lists.join("")}`,
    );
  }
}
