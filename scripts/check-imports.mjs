// Fails if an import in src/ breaks the order of the rooms in docs/architecture.md. Biome finds the circles.
import { readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { sourcesIn } from "./sources.mjs";

const IMPORT = /^(?:import|export)\b[^;"]*\bfrom "([^"]+)"|^import "([^"]+)"|\bimport\("([^"]+)"\)/gm;
const DOC_COMMENT = /\/\*\*[\s\S]*?\*\//g;

/** The table under "Rooms", top to bottom. The first cell of each row names its rooms. */
const levels = readFileSync("docs/architecture.md", "utf8")
  .split(/^## /m)
  .find((section) => section.startsWith("Rooms"))
  .match(/^\| `.*?\|/gm)
  .map((cell) => [...cell.matchAll(/`([\w.]+)\/?`/g)].map(([, room]) => room));

const roomOf = (path) => path.split(sep)[1];
const levelOf = (room) => levels.findIndex((rooms) => rooms.includes(room));

function faultIn(path, specifier) {
  const room = roomOf(path);
  if (!specifier.startsWith(".")) {
    return levelOf(room) < levelOf("index.ts") ? undefined : "the library imports no package and no Node module";
  }
  const target = roomOf(join(dirname(path), specifier));
  return target === room || levelOf(target) > levelOf(room) ? undefined : `${target} is not below ${room}`;
}

const faults = sourcesIn("src").flatMap((path) => {
  if (levelOf(roomOf(path)) < 0) return `${path}: docs/architecture.md has no room ${roomOf(path)}`;
  return [...readFileSync(path, "utf8").replace(DOC_COMMENT, "").matchAll(IMPORT)].flatMap((match) => {
    const specifier = match[1] ?? match[2] ?? match[3];
    const fault = faultIn(path, specifier);
    return fault ? `${path} imports ${specifier}: ${fault}` : [];
  });
});
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log("Imports follow docs/architecture.md.");
