import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { launchChromium } from "../browser/chromium.mjs";

const ROOT = new URL("../../", import.meta.url);
const PAGE = '<!doctype html><script type="module" src="/page.js"></script>';
// The page's own script does the work, since the policy does not bind code that the driver evaluates.
const PAGE_SCRIPT = `import { answer } from "/test/engines/answer.mjs";
  globalThis.answers = fetch("/calls").then((response) => response.text()).then(answer);`;

/** The answers from a page that is served under a content security policy. */
export async function answerInChromium(encodedCalls, policy) {
  const files = { "/": PAGE, "/page.js": PAGE_SCRIPT, "/calls": encodedCalls };
  const modules = readdirSync(new URL("dist", ROOT)).filter((name) => name.endsWith(".js"));
  for (const path of [...modules.map((name) => `dist/${name}`), "test/engines/answer.mjs"])
    files[`/${path}`] = readFileSync(new URL(path, ROOT));
  const server = createServer(({ url }, response) => {
    const type = url === "/" ? "text/html" : "text/javascript";
    response.writeHead(url in files ? 200 : 404, { "content-type": type, "content-security-policy": policy });
    response.end(files[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 180_000 });
    return await page.evaluate(() => globalThis.answers);
  } finally {
    await browser?.close();
    server.close();
  }
}
