import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the declarations in dist/types accept, infer and refuse what usage.ts and records.ts say", () => {
  const cwd = new URL(".", import.meta.url);
  const { status, stdout, stderr } = spawnSync("npx --no -- tsc", { cwd, shell: true, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
});
