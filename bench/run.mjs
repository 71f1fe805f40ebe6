// npm run bench [-- SECTION [PATTERN]]: prints Markdown tables. A pattern picks some of the tables or rows.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { cpus } from "node:os";

const SECTIONS = ["wide", "reports", "library", "rounding", "normal", "streams", "command"];
const [section, pattern] = process.argv.slice(2);
if (section && !SECTIONS.includes(section)) throw new Error(`the sections are ${SECTIONS.join(", ")}`);

// The peers are large, so they are a package of their own, installed only for this.
if (!existsSync(new URL("node_modules", import.meta.url))) {
  execSync("npm ci --ignore-scripts", { cwd: new URL(".", import.meta.url), stdio: "inherit" });
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of section ? [section] : SECTIONS) {
  const { run } = await import(`./${name}.mjs`);
  await (pattern ? run(new RegExp(pattern)) : run());
}
