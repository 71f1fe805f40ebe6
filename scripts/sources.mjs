import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The TypeScript files below a folder. */
export function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => join(folder, path));
}
