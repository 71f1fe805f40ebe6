import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundleOf(contents) {
  const options = { bundle: true, minify: true, format: "esm", platform: "neutral", write: false, logLevel: "silent" };
  return (await build({ ...options, stdin: { contents, resolveDir: "." } })).outputFiles[0].contents;
}

test.each([
  ['export { mean } from "exactstats"', 12_900],
  ['export { mean, median, stdev, quantile } from "exactstats"', 22_500],
  ['export * from "exactstats"', 106_000],
])("a bundle of `%s` is under %i bytes gzipped", async (program, limit) => {
  expect(gzipSync(await bundleOf(program)).length).toBeLessThan(limit);
});

test("a bundle keeps nothing of the library that it does not use", async () => {
  const bundle = await bundleOf('export { StatisticsError } from "exactstats"');
  expect(new TextDecoder().decode(bundle)).toMatch(/^var \w+=class extends RangeError\{[^;]*\};export\{[\w ]+\};\n$/);
});
