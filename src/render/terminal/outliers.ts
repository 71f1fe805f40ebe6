import type { OutliersReport } from "../../table/results/reports.ts";
import { outliersCaption } from "../present/captions.ts";
import { type OutlierRow, type OutlierTable, outlierTable } from "../present/outliers.ts";
import { flatBar } from "../present/sparkline.ts";
import type { Screen, ScreenView } from "../present/view.ts";
import { visible } from "../present/visible.ts";
import { clipEnd, padEnd, prepareToMeasure, widest, widthOf } from "../present/width.ts";
import { drawGrid, type Tail } from "./grid.ts";
import { page } from "./page.ts";
import { paint } from "./style.ts";

const BAR_HEADING = "how far out";
const BAR_WIDTH = BAR_HEADING.length - 2;
const SIGNS = { low: "-", high: "+" };
const LONGEST_CELL = 24;

/** The bar, and then as much of the row as fits. */
function restOfRow({ otherHeadings, rows }: OutlierTable, screen: Screen): Tail<OutlierRow> {
  const longest = screen.width < Infinity ? LONGEST_CELL : Infinity;
  const widths = otherHeadings.map((heading, at) =>
    Math.min(longest, widest([heading, ...rows.map((row) => row.others[at])].map((text) => visible(text)))),
  );
  const aligned = (cells: string[]): string =>
    cells.map((cell, at) => `  ${padEnd(clipEnd(visible(cell), widths[at]), widths[at])}`).join("");
  const heading = BAR_HEADING + aligned(otherHeadings);
  return {
    heading: heading.trimEnd(),
    least: BAR_HEADING.length,
    most: widthOf(heading),
    draw({ side, bar, others }, width) {
      const drawn = `${SIGNS[side]} ${paint(screen, side === "low" ? "red" : "cyan", flatBar(bar, BAR_WIDTH).padEnd(BAR_WIDTH))}`;
      const room = width - BAR_HEADING.length;
      return drawn + (room > 0 ? clipEnd(aligned(others).trimEnd(), room) : "");
    },
  };
}

export async function outliers(report: OutliersReport, view: ScreenView): Promise<string> {
  await prepareToMeasure([report, view.files]);
  const table = outlierTable(report, view);
  const rows = table.rows.map((row) => ({ ...row, cells: row.cells.map((cell) => visible(cell)) }));
  const grid = { headings: [table.heading], blocks: [{ title: "line", rows }], tail: restOfRow(table, view.screen) };
  return page(view, outliersCaption(report, view), rows.length > 0 ? drawGrid(grid, view.screen) : []);
}
