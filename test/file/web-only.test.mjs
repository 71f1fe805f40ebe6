// test/engines runs real browsers. This is the quick check that nothing of Node has crept in.
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { describeFile } from "../../dist/node.js";
import { sampleFiles } from "../support/files.mjs";

const bundle = { entryPoints: ["dist/file.js"], bundle: true, platform: "browser", globalName: "entry", write: false };
const WITHHELD = ["Buffer", "process", "require", "setImmediate", "global", "WebAssembly"];
const entry = compileFunction(`${buildSync(bundle).outputFiles[0].text}; return entry`, WITHHELD)();

test.each(Object.entries(sampleFiles()))("%s reads the same with no Node and no WebAssembly", async (_, bytes) => {
  for (const options of [{}, { approximate: true }]) {
    const summary = await entry.describeFile(new Blob([bytes]), options);
    expect(JSON.stringify(summary)).toBe(JSON.stringify(await describeFile(bytes, options)));
  }
});
