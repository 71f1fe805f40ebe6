import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { progressLine } from "../../src/cli/output/progress.ts";
import { formatFigure } from "../../src/render/present/figure.ts";
import { clipEnd, clipMiddle, widthOf } from "../../src/render/present/width.ts";
import { drawGrid } from "../../src/render/terminal/grid.ts";

const screen = (width) => ({ width, colour: false });
const label = fc.string({ unit: fc.constantFrom("a", "Z", "é", "e\u0301", "東", "ｱ", "한", "ไ", "🍎"), maxLength: 50 });

test("widths agree with string-width, and clipped text fits without splitting a character", () => {
  fc.assert(
    fc.property(label, fc.integer({ min: 1, max: 30 }), (text, width) => {
      expect(widthOf(text)).toBe(stringWidth(text));
      for (const clipped of [clipEnd(text, width), clipMiddle(text, width)]) {
        expect(stringWidth(clipped)).toBeLessThanOrEqual(width);
        expect(clipped.isWellFormed() && !clipped.includes("…\u0301")).toBe(true);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a grid fits any screen and loses no figure", () => {
  const figure = fc.double({ noNaN: true, min: -1e9, max: 1e9 }).map((value) => formatFigure(value));
  const row = fc.record({ label, cells: fc.array(figure, { minLength: 6, maxLength: 6 }) });
  const tail = { heading: "tail", least: 10, most: 16, draw: (_, width) => "#".repeat(width) };
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 40 }), fc.integer({ min: 40, max: 160 }), (rows, width) => {
      const grid = { headings: [..."abcdef"], blocks: [{ title: "title", rows }], tail, preferredFold: 3 };
      const text = drawGrid(grid, screen(width)).join("\n");
      expect(Math.max(...text.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
      expect(text.match(/-?\d\S*/g).sort()).toEqual(rows.flatMap(({ cells }) => cells).sort());
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("points line up, whatever script the labels are in", () => {
  const rows = [
    { label: "東京", cells: ["1,437,000"] },
    { label: "cafe\u0301", cells: ["0.125"] },
    { label: "x", cells: ["1.5e-9"] },
  ];
  expect(drawGrid({ headings: ["sum"], blocks: [{ title: "name", rows }] }, screen(80))).toEqual([
    ["name          sum", "─".repeat(20), "東京  1,437,000", "cafe\u0301          0.125", "x             1.5e-9"].join(
      "\n",
    ),
  ]);
});

test("the progress bar gives the share, the rate and the time left, and never wraps", () => {
  expect(progressLine(25e6, 100e6, 2, screen(80))).toMatch(/^█{7}░{23} {2}25% of 100.0 MB {2}12.5 MB\/s {2}6 s left$/);
  expect(progressLine(3e9, undefined, 90, screen(80))).toBe("3.00 GB read  33.3 MB/s  1 min 30 s");
  for (let width = 1; width < 100; width++) expect(progressLine(1e6, 9e9, 3, screen(width)).length).toBeLessThan(width);
});
