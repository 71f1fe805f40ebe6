// Where the documentation is: the Markdown pages, their fenced blocks, and the examples in doc comments.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), "utf8");

export const lineAt = (text, offset) => text.slice(0, offset).split("\n").length;

/** Paths from the root, with `/` between their parts. */
export function filesIn(folder, ending, { recursive = false } = {}) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder ? `${folder}/${entry.name}` : entry.name;
    if (entry.isFile()) return path.endsWith(ending) ? [path] : [];
    return recursive && entry.isDirectory() && entry.name !== "node_modules"
      ? filesIn(path, ending, { recursive })
      : [];
  });
}

export const PAGES = [
  ...filesIn("", ".md"),
  ...["docs", "examples"].flatMap((folder) => filesIn(folder, ".md", { recursive: true })),
];

const FENCE = /^([ \t]*)(`{3,}|~{3,})(.*)\n([\s\S]*?)^[ \t]*\2[ \t]*$/gm;

export const withoutBlocks = (markdown) => markdown.replace(FENCE, "");

export function blocksOf(path, markdown = read(path)) {
  return [...markdown.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: body, index }) => ({
    place: `${path}:${lineAt(markdown, index)}`,
    language: info.trim().split(/\s/)[0],
    code: body.replace(new RegExp(`^${indent}`, "gm"), ""),
  }));
}

export function docExamplesOf(path, source = read(path)) {
  return [...source.matchAll(/\/\*\*([\s\S]*?)\*\//g)].flatMap(({ 1: comment, index }) =>
    comment
      .replace(/^[ \t]*\* ?/gm, "")
      .split(/^(?=@\w)|(?=@example)/m)
      .filter((section) => section.startsWith("@example"))
      .map((section) => ({
        place: `${path}:${lineAt(source, index)}`,
        language: "ts",
        code: section.slice("@example".length).trim(),
      })),
  );
}

export const BLOCKS = PAGES.flatMap((path) => blocksOf(path));

export const DOC_EXAMPLES = filesIn("src", ".ts", { recursive: true }).flatMap((path) => docExamplesOf(path));

export const isScript = ({ language }) => /^(m?[jt]s|javascript|typescript)$/.test(language);

/** A block that opens with `// From PATH` quotes that file. */
export const quotedFile = (code) => /^\/\/ From (\S+\.\w+)\n/.exec(code)?.[1];

/** A block that opens with `// Not run: REASON` is a sketch. */
export const isSketch = (code) => /^\/\/ Not run: \S/.test(code);

export const RUNNABLE = [
  ...BLOCKS.filter((block) => isScript(block) && !quotedFile(block.code) && !isSketch(block.code)),
  ...DOC_EXAMPLES,
];
