import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundleOf(contents) {
  const options = { bundle: true, minify: true, format: "esm", platform: "neutral", write: false, logLevel: "silent" };
  return (await build({ ...options, stdin: { contents, resolveDir: "." } })).outputFiles[0].contents;
}

test.each([
  ['export { mean } from "exactstats"', 14_000],
  ['export { mean, median, stdev, quantile } from "exactstats"', 25_000],
  ['export * from "exactstats"', 108_000],
])("a bundle of `%s` is under %i bytes gzipped", async (program, limit) => {
  expect(gzipSync(await bundleOf(program)).length).toBeLessThan(limit);
});
