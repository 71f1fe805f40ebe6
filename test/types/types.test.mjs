import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the declarations in dist/types accept, infer and refuse what usage.ts and records.ts say", () => {
  const cwd = new URL(".", import.meta.url);
  const { status, stdout, stderr } = spawnSync("npx --no -- tsc", { cwd, shell: true, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
});

test("the compiler's refusal names the key that was meant", () => {
  const command = "npx --no -- tsc --ignoreConfig --noEmit --strict --target es2022 --module nodenext refusals.ts";
  const { stdout } = spawnSync(command, { cwd: new URL(".", import.meta.url), shell: true, encoding: "utf8" });
  const hints = [...stdout.matchAll(/Did you mean '"(\w+)|(data must be numbers)/g)].map(
    ([, key, hint]) => key ?? hint,
  );
  expect(hints).toEqual(["price", "price", "items", "items", "data must be numbers"]);
});
