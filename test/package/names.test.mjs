import { createRequire } from "node:module";
import { expect, test } from "vitest";

test.each(["index.js", "index.cjs"])("every export of dist/%s goes by its own name", (file) => {
  const library = createRequire(import.meta.url)(`../../dist/${file}`);
  expect(Object.values(library).map(({ name }) => name)).toEqual(Object.keys(library));
});
