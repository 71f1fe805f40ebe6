// Runs an example against the built package, and compares each value that it shows.
import { deepStrictEqual } from "node:assert";
import { transformSync } from "esbuild";
import * as fileEntry from "../../dist/file.js";
import * as library from "../../dist/index.js";
import * as nodeEntry from "../../dist/node.js";
import { claimsOf, parse } from "./claims.mjs";

const ENTRIES = { exactstats: library, "exactstats/node": nodeEntry, "exactstats/file": fileEntry };
const AsyncFunction = (async () => {}).constructor;

const checks = {
  equal: (source, actual, shown) => {
    try {
      deepStrictEqual(actual, shown);
    } catch (error) {
      error.message = `${source}\n${error.message}`;
      throw error;
    }
  },
  async throws(source, evaluate, shown) {
    const thrown = await evaluate().then(
      () => "nothing",
      (error) => `${error.name}: ${error.message}`,
    );
    checks.equal(source, thrown, shown);
  },
  async load(specifier, name) {
    const module = ENTRIES[specifier] ?? (await import(specifier));
    if (name !== undefined && !(name in module)) throw new Error(`${specifier} has no export ${name}`);
    return name === undefined ? module : module[name];
  },
};

function importEdit({ start, end, source, specifiers, importKind }) {
  const bindings = specifiers
    .filter((specifier) => importKind !== "type" && specifier.importKind !== "type")
    .map(({ type, local, imported }) => {
      const name = type === "ImportDefaultSpecifier" ? "default" : imported?.name;
      return `const ${local.name} = await $checks.load(${source.raw}, ${JSON.stringify(name)});`;
    });
  return { start, end, text: bindings.join(" ") };
}

function claimEdit(code, { statement: { start, end, expression }, literal, error }) {
  const source = code.slice(expression.start, expression.end);
  const check = error
    ? `await $checks.throws(${JSON.stringify(source)}, async () => (${source}), ${JSON.stringify(error)})`
    : `$checks.equal(${JSON.stringify(source)}, (${source}), (${literal}\n))`;
  return { start, end, text: `${check}, $reached.add(${start});` };
}

/** An example that imports nothing from the package sees all of its exports. */
export const importsPackage = (program) => program.body.some((node) => node.source?.value in ENTRIES);

export async function runExample(code) {
  const program = parse(code);
  const claims = claimsOf(code, program);
  const edits = [
    ...program.body.filter((node) => node.type === "ImportDeclaration").map(importEdit),
    ...claims.map((claim) => claimEdit(code, claim)),
  ];
  const body = edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code);
  const reached = new Set();
  const scope = {
    ...(importsPackage(program) ? {} : { ...library, ...nodeEntry }),
    console: { log() {}, error() {}, warn() {}, table() {} },
    $checks: checks,
    $reached: reached,
  };
  const script = transformSync(body, { loader: "ts" }).code;
  await new AsyncFunction(...Object.keys(scope), `"use strict"; {\n${script}}`)(...Object.values(scope));
  if (reached.size < claims.length) throw new Error("a line that shows a value was never reached");
}
