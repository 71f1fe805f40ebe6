// Joins the report's styles into src/render/html/generated/stylesheet.ts, with the hash that its security policy names.
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

export const REPORT_STYLES = "src/render/html/styles/report.css";

/** How a content security policy allows one inline script or stylesheet. */
export const policySource = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

export async function bundleStyles(path) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
  return outputFiles[0].text.trim();
}

export async function buildStylesheet() {
  const css = await bundleStyles(REPORT_STYLES);
  const constant = (name, text) => `export const ${name}: string = ${JSON.stringify(text)};\n`;
  mkdirSync("src/render/html/generated", { recursive: true });
  writeFileSync(
    "src/render/html/generated/stylesheet.ts",
    constant("STYLESHEET", css) + constant("STYLESHEET_HASH", policySource(css)),
  );
}
