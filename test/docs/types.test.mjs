// Compiles the TypeScript examples against the built declarations, as a strict project would.

import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "../cli/command.mjs";
import { IS_FULL } from "../support/effort.mjs";
import { claimsOf, parse } from "./claims.mjs";
import { EXPORTS } from "./exports.mjs";
import { importsPackage } from "./run.mjs";
import { ROOT, RUNNABLE } from "./sources.mjs";

const nameOf = ({ name }) => name;
const TOP_LEVEL = /^(?:const|let|function|class|interface|type) (?:[[{][^\]}]*|\w+)/gm;

/** A line that shows a `TypeError` may well be refused by the compiler too. */
function moduleOf(code) {
  const program = parse(code);
  const body = claimsOf(code, program)
    .filter(({ error }) => error?.startsWith("TypeError"))
    .reduceRight(
      (text, { statement: { start } }) => `${text.slice(0, start)}// @ts-ignore\n${text.slice(start)}`,
      code,
    );
  const taken = new Set(code.match(TOP_LEVEL)?.join(" ").match(/\w+/g));
  const imports = Object.entries(importsPackage(program) ? {} : EXPORTS).map(([entry, exports]) => {
    const names = exports.map(nameOf).filter((name) => !taken.has(name) && taken.add(name));
    return `import { ${names.join(", ")} } from "${entry}";`;
  });
  return [body, ...imports].join("\n");
}

function compile(files, moduleResolution, module) {
  const types = join(ROOT, "dist/types");
  const paths = {
    exactstats: [join(types, "index.d.ts")],
    "exactstats/node": [join(types, "node/index.d.ts")],
    "exactstats/file": [join(types, "file/index.d.ts")],
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: !IS_FULL,
    types: ["node"],
    module,
    moduleResolution,
    paths,
  };
  const folder = folderWith({
    ...files,
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const { status, stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), { cwd: folder, encoding: "utf8" });
  return { status, stdout };
}

test.each([
  ["nodenext", "nodenext"],
  ["bundler", "preserve"],
])("the examples compile with the resolution %s", (moduleResolution, module) => {
  const examples = RUNNABLE.filter(({ language }) => ["ts", "typescript"].includes(language));
  const files = examples.map(({ place, code }) => [`${place.replace(/\W/g, "-")}.ts`, moduleOf(code)]);
  expect(compile(Object.fromEntries(files), moduleResolution, module)).toEqual({ stdout: "", status: 0 });
});

test("the compiler's refusal of records names the option that they need", () => {
  const { stdout } = compile({ "records.ts": moduleOf("mean([{ price: 1 }]);") }, "nodenext", "nodenext");
  expect(stdout).toContain("records with the option { value: key }");
});
