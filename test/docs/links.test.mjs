import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { PAGES, ROOT, read, withoutBlocks } from "./sources.mjs";

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...withoutBlocks(read(page)).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(markdown) {
  const prose = withoutBlocks(markdown).replace(/`[^`\n]*`/g, "code");
  return [...prose.matchAll(/\]\(([^)\s]+)|^\[[^\]]+\]: (\S+)|(?:src|href)="([^"]+)"/gm)]
    .map((match) => match[1] ?? match[2] ?? match[3])
    .filter((link) => !/^[a-z]+:/.test(link));
}

function resolves(page, link) {
  const [file, anchor] = link.split("#");
  const target = file ? posix.join(posix.dirname(page), decodeURI(file)) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return anchor === undefined || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

test.each(PAGES)("each relative link in %s leads to a file and a heading", (page) => {
  expect(linksOf(read(page)).filter((link) => !resolves(page, link))).toEqual([]);
});

test("a wrong file or heading is noticed", () => {
  const links = linksOf(
    "[`a`](streams.md#saved-states) [b](nowhere.md) [c](#nowhere) [d](https://example.com) `[e](f)`",
  );
  expect(links.map((link) => resolves("docs/streams.md", link))).toEqual([true, false, false]);
});
