// Fails if an import in src/ breaks the order of the rooms in docs/architecture.md, or if the folders inside a room
// import each other in a circle. Biome finds the circles among files.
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

const sources = sourcesIn("src");
const imports = sources.flatMap((path) =>
  [...readFileSync(path, "utf8").replace(DOC_COMMENT, "").matchAll(IMPORT)].map((match) => ({
    path,
    specifier: match[1] ?? match[2] ?? match[3],
  })),
);

/** For each folder, the folders beside it that it imports, and one such import. A folder's own files count as one more. */
function folderImports() {
  const graph = new Map();
  for (const { path, specifier } of imports.filter((each) => each.specifier.startsWith("."))) {
    const [from, to] = [path, join(dirname(path), specifier)].map((file) => [...dirname(file).split(sep), "*"]);
    const depth = from.findIndex((name, i) => name !== to[i]);
    // What a folder generates from its own sources is part of it.
    if (depth < 2 || [from[depth], to[depth]].some((name) => name === "generated")) continue;
    const [one, other] = [from, to].map((names) => names.slice(0, depth + 1).join("/"));
    graph.set(one, new Map(graph.get(one)).set(other, `${path} imports ${specifier}`));
  }
  return graph;
}

function circlesIn(graph) {
  const done = new Set();
  const visit = (folder, trail, steps) => {
    if (trail.includes(folder)) return `folders import in a circle: ${steps.slice(trail.indexOf(folder)).join("; ")}`;
    if (done.has(folder)) return [];
    done.add(folder);
    return [...(graph.get(folder) ?? [])].flatMap(([next, step]) => visit(next, [...trail, folder], [...steps, step]));
  };
  return [...graph.keys()].flatMap((folder) => visit(folder, [], []));
}

const faults = [
  ...sources
    .filter((path) => levelOf(roomOf(path)) < 0)
    .map((path) => `${path}: docs/architecture.md has no such room`),
  ...imports.flatMap(({ path, specifier }) => {
    const fault = faultIn(path, specifier);
    return fault ? `${path} imports ${specifier}: ${fault}` : [];
  }),
  ...circlesIn(folderImports()),
];
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
else console.log("Imports follow docs/architecture.md.");
