import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const ROOT = new URL("../../", import.meta.url);
const PAGE = '<!doctype html><script type="module" src="/page.js"></script>';
// The page's own script does the work, since the policy does not bind code that the driver evaluates.
const PAGE_SCRIPT = `import { answer } from "/test/engines/answer.mjs";
  globalThis.answers = fetch("/calls").then((response) => response.text()).then(answer);`;

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error("Chromium is not on the PATH; install it, or set CHROMIUM to its path");
  return found;
}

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
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 180_000 });
    return await page.evaluate(() => globalThis.answers);
  } finally {
    await browser?.close();
    server.close();
  }
}
