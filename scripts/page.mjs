// Writes dist/page.html: the page to drop a file on, with its script, its worker and its styles inside.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { noticesFor } from "./notices.mjs";
import { bundleStyles, policySource, REPORT_STYLES } from "./stylesheet.mjs";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export async function buildPage(common) {
  const bundle = (entry, define) =>
    build({
      ...common,
      entryPoints: [entry],
      define,

      minify: true,
      metafile: true,
      write: false,
    });
  const worker = await bundle("src/page/worker.ts");
  const main = await bundle("src/page/main.ts", { WORKER_SOURCE: JSON.stringify(worker.outputFiles[0].text) });
  // The start of a comment, though inside a string, would change where HTML ends the script.
  const script = main.outputFiles[0].text.replaceAll("<!--", "\\x3c!--");
  const styles = (await Promise.all([REPORT_STYLES, "src/page/page.css"].map(bundleStyles))).join("");
  const policy = [
    "default-src 'none'",
    `script-src ${policySource(script)} 'wasm-unsafe-eval'`,
    `style-src ${policySource(styles)}`,
    "worker-src blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const parts = {
    "{{policy}}": policy.join("; "),
    "{{licences}}": escaped(`${readFileSync("LICENSE", "utf8")}\n${noticesFor([worker.metafile])}`),
    "<!--styles-->": `<style>${styles}</style>`,
    "<!--script-->": `<script>${script}</script>`,
  };
  const template = readFileSync("src/page/index.html", "utf8");
  writeFileSync(
    "dist/page.html",
    template.replace(/\{\{\w+\}\}|<!--\w+-->/g, (name) => parts[name]),
  );
}
