// One Chromium for a test file, and a watched tab for each test.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "./chromium.mjs";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export const SCREENS = [
  { viewport: { width: 390, height: 800 }, colorScheme: "dark" },
  { viewport: { width: 1280, height: 800 }, colorScheme: "light" },
];

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** The test fails if the page logs an error, which a broken security policy is, or asks for anything but itself. */
export async function openTab(path, options) {
  const tab = await browser.newPage(options);
  const { href } = pathToFileURL(path);
  const faults = [];
  tab.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  tab.on("pageerror", (error) => faults.push(error.message));
  tab.on(
    "request",
    (request) => request.url() !== href && !request.url().startsWith("blob:") && faults.push(request.url()),
  );
  onTestFinished(async () => {
    await tab.close();
    expect(faults).toEqual([]);
  });
  await tab.goto(href);
  return tab;
}

/** Nothing that axe-core objects to, nothing wider than the screen, and no chart's text too small to read. */
export async function expectUsable(tab) {
  await tab.evaluate(AXE);
  const found = await tab.evaluate(async () => ({
    violations: (await axe.run({ preload: false })).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    overflow: document.documentElement.scrollWidth - innerWidth,
    tiny: [...document.querySelectorAll("svg text")]
      .filter((text) => text.getBoundingClientRect().width > 0)
      .filter(
        (text) =>
          Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b) *
            Number.parseFloat(getComputedStyle(text).fontSize) <
          9,
      )
      .map((text) => text.textContent),
  }));
  expect(found).toEqual({ violations: [], overflow: 0, tiny: [] });
}
