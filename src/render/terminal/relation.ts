import type { Figure } from "../../summary/table-summary.ts";
import type { CorrelationReport, RegressionReport } from "../../table/results/reports.ts";
import * as captions from "../present/captions.ts";
import { formatCoefficient } from "../present/figure.ts";
import { strongestPairs } from "../present/pairs.ts";
import type { ScreenView } from "../present/view.ts";
import { nameOf, visible } from "../present/visible.ts";
import { prepareToMeasure, widest, widthOf } from "../present/width.ts";
import { drawGrid } from "./grid.ts";
import { list, page, sentence } from "./page.ts";
import type { Style } from "./style.ts";

const CORRELATION_STRENGTH = { weak: 0.2, strong: 0.5 };

export async function correlate(report: CorrelationReport, view: ScreenView): Promise<string> {
  const { screen, digits } = view;
  await prepareToMeasure([report.columns, view.files]);
  const names = report.columns.map((name) => visible(nameOf(name)));
  const figures = report.matrix.map((row) => row.map((value) => formatCoefficient(value, digits)));
  const figureWidth = widest(figures.flat());
  // Where the names would make the matrix fold, the rows are numbered and the numbers head the columns.
  const widthWithNames = names.reduce((sum, name) => sum + 2 + Math.max(figureWidth, widthOf(name)), widest(names));
  const numbered = widthWithNames > screen.width && widest(names) > figureWidth;
  const headings = numbered ? names.map((_, at) => String(at + 1)) : names;
  const rows = names.map((name, index) => ({
    label: numbered ? `${headings[index].padStart(String(names.length).length)} ${name}` : name,
    cells: figures[index],
    index,
  }));
  const styleOf = ({ index }: (typeof rows)[number], at: number): Style | undefined =>
    index === at ? "dim" : correlationStyle(report.matrix[index][at]);
  const pairs = strongestPairs(report, digits);
  return page(view, captions.correlationCaption(view.method, report.columns), [
    ...drawGrid({ headings, blocks: [{ title: "", rows }], styleOf, gap: numbered ? 1 : 2 }, screen),
    ...list("Strongest pairs", ["correlation"], pairs, screen),
  ]);
}

function correlationStyle(value: Figure): Style | undefined {
  if (typeof value !== "number" || Math.abs(value) < CORRELATION_STRENGTH.weak) return "dim";
  if (Math.abs(value) < CORRELATION_STRENGTH.strong) return undefined;
  return value > 0 ? "cyan" : "red";
}

export async function regress(report: RegressionReport, view: ScreenView): Promise<string> {
  const { screen, digits } = view;
  await prepareToMeasure([report.x, report.y, view.files]);
  return page(view, captions.regressionCaption(report, view.proportional), [
    sentence(captions.equation(report, digits), screen, "cyan"),
    ...list("Fit", ["value"], captions.fitRows(report, digits), screen),
  ]);
}
