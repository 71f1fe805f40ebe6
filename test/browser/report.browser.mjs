import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { csvOf, folderWith, output } from "../cli/in-process.mjs";
import { expectUsable, openTab, SCREENS } from "./tabs.mjs";

const TABLE = csvOf([
  ["id", "day", "kind", "size", "huge", "a long name ".repeat(9)],
  ...Array.from({ length: 60 }, (_, at) => [
    at + 1,
    `2025-0${1 + (at % 9)}-1${at % 7}`,
    `k${at % 3}`,
    at === 5 ? "what" : Math.sin(at) * 10 + 50,
    at ** 9 * 1.1,
    "unbroken".repeat(at % 20),
  ]),
]);

const CALLS = [
  [],
  ["-g", "kind"],
  ["-g", "6"],
  ["correlate"],
  ["count", "-c", "6"],
  ["count", "-c", "day:month,kind"],
  ["histogram", "-c", "size"],
  ["outliers", "-c", "huge"],
  ["regress", "--x", "size", "--y", "huge"],
];

describe.each(SCREENS)("at $viewport.width pixels, $colorScheme", (screen) => {
  test.each(CALLS.map((call) => [call]))(
    "the report of %j is usable, and its policy lets its styles in",
    async (call) => {
      const path = join(folderWith(), "report.html");
      await output([...call, "-o", path], { input: TABLE });
      const tab = await openTab(path, screen);
      await expectUsable(tab);
      expect(await tab.evaluate(() => getComputedStyle(document.body).maxWidth)).toBe("1240px");
      expect(await tab.locator("meta[http-equiv]").getAttribute("content")).not.toContain("unsafe");
    },
  );
});
