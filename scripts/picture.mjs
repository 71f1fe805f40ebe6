// Takes the README's picture, docs/page.png: the built page with examples/orders.csv on it. Needs Chromium.
import { pathToFileURL } from "node:url";
import { launchChromium } from "../test/browser/chromium.mjs";

const browser = await launchChromium();
try {
  const tab = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  await tab.goto(pathToFileURL("dist/page.html").href);
  await tab.locator("#files").setInputFiles("examples/orders.csv");
  const chart = await tab.locator("figure:visible").first().boundingBox();
  const { y: top } = await tab.locator("#actions").boundingBox();
  const clip = { x: 0, y: top - 16, width: 1200, height: chart.y + chart.height - top + 28 };
  await tab.screenshot({ path: "docs/page.png", fullPage: true, clip });
} finally {
  await browser.close();
}
