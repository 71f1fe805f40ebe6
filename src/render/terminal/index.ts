// The table for a terminal.

import type { Figure, TextColumnSummary } from "../../summary/table-summary.ts";
import type { CorrelationReport, DescribeReport, RegressionReport } from "../../table/results/reports.ts";
import * as captions from "../present/captions.ts";
import { formatCoefficient, type LabelledFigures } from "../present/figure.ts";
import { groupSizes } from "../present/groups.ts";
import { strongestPairs } from "../present/pairs.ts";
import { excerpt, fieldOf, type Row, type Section, sectionsOf, topValues } from "../present/sections.ts";
import { sparkline } from "../present/sparkline.ts";
import type { Screen, ScreenView } from "../present/view.ts";
import { visible } from "../present/visible.ts";
import { clipEnd, prepareToMeasure, widest, widthOf, wrap } from "../present/width.ts";
import { drawGrid, type Tail } from "./grid.ts";
import { paint, type Style } from "./style.ts";

const HISTOGRAM_WIDTH = { least: 10, most: 16 };
const TOP_VALUES_WIDTH = { least: 24, most: 80 };
/** A top value cut shorter than this is not worth its room. */
const SHORTEST_TOP_VALUE = 12;
const CORRELATION_STRENGTH = { weak: 0.2, strong: 0.5 };

const shown = (name: string): string => visible(excerpt(name));
const sentence = (text: string, screen: Screen): string => wrap(visible(text), screen.width).join("\n");

function page(view: ScreenView, caption: string, paragraphs: string[]): string {
  const source = visible(captions.sourceName(view.files));
  const title = sentence(`${source}: ${caption}`, view.screen).replace(source, () =>
    paint(view.screen, "bold", source),
  );
  return `${[title, ...paragraphs].join("\n\n")}\n`;
}

function list(title: string, headings: string[], rows: LabelledFigures[], screen: Screen): string[] {
  if (rows.length === 0) return [];
  const labelled = rows.map((row) => ({ ...row, label: shown(row.label) }));
  return drawGrid({ headings, blocks: [{ title, rows: labelled }] }, screen);
}

export async function describe(report: DescribeReport, view: ScreenView): Promise<string> {
  const { screen } = view;
  await prepareToMeasure([report.summary, view.files]);
  const note = captions.estimateNote(report);
  return page(view, captions.tableShape(report), [
    ...sectionsOf(report, view.digits).flatMap((section) => drawSection(section, screen)),
    ...list("Groups", ["rows"], groupSizes(report.summary), screen),
    ...(note ? [paint(screen, "dim", sentence(note, screen))] : []),
  ]);
}

function drawSection({ type, headings, blocks }: Section, screen: Screen): string[] {
  const rows = blocks.flatMap((block) => block.rows);
  const styleOf = ({ column }: Row, at: number): Style | undefined => {
    if (headings[at] !== "missing" && headings[at] !== "invalid") return undefined;
    if (!fieldOf(column, headings[at])) return "dim";
    return headings[at] === "missing" ? "yellow" : "red";
  };
  const labelled = blocks.map(({ title, rows }) => ({
    title: shown(title),
    rows: rows.map((row) => ({ ...row, label: shown(row.label) })),
  }));
  const tail = type === "text" ? topValuesTail(rows, screen) : histogramTail(rows, screen);
  return drawGrid({ headings, blocks: labelled, tail, styleOf, preferredFold: headings.indexOf("min") }, screen);
}

function histogramTail(rows: Row[], screen: Screen): Tail<Row> | undefined {
  if (!rows.some((row) => row.plot)) return undefined;
  return {
    heading: "histogram",
    ...HISTOGRAM_WIDTH,
    draw: ({ plot }, width) => paint(screen, "cyan", plot ? sparkline(plot.counts, width).trimEnd() : ""),
  };
}

function topValuesTail(rows: Row[], screen: Screen): Tail<Row> {
  const heading = "most frequent";
  const draw = (row: Row, width: number, on: Screen): string =>
    drawTopValues(row.column as TextColumnSummary, width, on);
  const needed = widest([
    heading,
    ...rows.map((row) => draw(row, TOP_VALUES_WIDTH.most, { ...screen, colour: false })),
  ]);
  return {
    heading,
    least: Math.min(TOP_VALUES_WIDTH.least, needed),
    most: needed,
    draw: (row, width) => draw(row, width, screen),
  };
}

/** As many as fit, and an ellipsis if the column has more. */
function drawTopValues(column: TextColumnSummary, width: number, screen: Screen): string {
  const more = ", …";
  const items: string[] = [];
  let room = width;
  for (const { value, count } of topValues(column)) {
    const text = visible(value);
    const roomForText = room - count.length - (items.length + 1 < column.distinct ? more.length : 0);
    if (items.length > 0 && roomForText < Math.min(widthOf(text), SHORTEST_TOP_VALUE)) break;
    const clipped = clipEnd(text, roomForText);
    items.push(clipped + paint(screen, "dim", count));
    room -= widthOf(clipped) + count.length + ", ".length;
  }
  return items.join(", ") + (items.length > 0 && items.length < column.distinct ? more : "");
}

export async function correlate(report: CorrelationReport, view: ScreenView): Promise<string> {
  const { screen, digits } = view;
  await prepareToMeasure([report.columns, view.files]);
  const names = report.columns.map(shown);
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
    paint(screen, "cyan", sentence(captions.equation(report, digits), screen)),
    ...list("Fit", ["value"], captions.fitRows(report, digits), screen),
  ]);
}
