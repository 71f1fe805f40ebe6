import type { CountReport, HistogramReport } from "../../table/results/reports.ts";
import { BIN_RULE, countCaption, histogramCaption } from "../present/captions.ts";
import {
  type BarRow,
  type BarTable,
  type CrossTable,
  countBars,
  crossTable,
  histogramBars,
} from "../present/frequencies.ts";
import { flatBar } from "../present/sparkline.ts";
import type { Screen, ScreenView } from "../present/view.ts";
import { prepareToMeasure } from "../present/width.ts";
import { drawGrid, type Tail } from "./grid.ts";
import { page, sentence } from "./page.ts";
import { paint, type Style } from "./style.ts";

const BAR_WIDTH = { least: 8, most: 48 };
const TOTAL_BAR_WIDTH = { least: 5, most: 20 };

function barTail(screen: Screen, widths: typeof BAR_WIDTH): Tail<BarRow> {
  return { heading: "", ...widths, draw: ({ bar }, width) => paint(screen, "cyan", flatBar(bar, width)) };
}

function drawBars({ title, headings, rows }: BarTable, screen: Screen): string[] {
  if (rows.length === 0) return [];
  return drawGrid({ headings, blocks: [{ title, rows }], tail: barTail(screen, BAR_WIDTH), isChart: true }, screen);
}

function drawCrossTable({ title, headings, rows }: CrossTable, screen: Screen): string[] {
  const styleOf = ({ strengths }: (typeof rows)[number], at: number): Style | undefined => {
    if (at >= strengths.length) return "bold";
    return strengths[at] === 0 ? "dim" : undefined;
  };
  return drawGrid<CrossTable["rows"][number]>(
    { headings, blocks: [{ title, rows }], styleOf, tail: barTail(screen, TOTAL_BAR_WIDTH) },
    screen,
  );
}

export async function count(report: CountReport, view: ScreenView): Promise<string> {
  await prepareToMeasure([report, view.files]);
  const cross = crossTable(report, view);
  const body = cross ? drawCrossTable(cross, view.screen) : drawBars(countBars(report, view), view.screen);
  return page(view, countCaption(report, view), body);
}

export async function histogram(report: HistogramReport, view: ScreenView): Promise<string> {
  await prepareToMeasure([report.result.name, view.files]);
  const body = drawBars(histogramBars(report, view), view.screen);
  return page(
    view,
    histogramCaption(report, view),
    body.length > 0 ? [...body, sentence(BIN_RULE, view.screen, "dim")] : [],
  );
}
