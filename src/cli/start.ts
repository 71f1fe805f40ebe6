#!/usr/bin/env node
// Runs the bundle of main.ts from the bytecode that the build saved. Another version of V8 compiles it as usual.
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

const filename = fileURLToPath(new URL("command.cjs", import.meta.url));

export const cachePath: string = `${filename}.${process.versions.v8}-${process.arch}.cache`;

// The bundle is ASCII, and this is the quickest way to read that.
export const script: Script = new Script(`(function (require, __filename) {${readFileSync(filename, "latin1")}\n})`, {
  filename: "exactstats",
  cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined,
});

script.runInThisContext()(require, filename);
