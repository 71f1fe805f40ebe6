import type { DescribeReport } from "../../table/results/reports.ts";
import * as captions from "../present/captions.ts";
import { fieldOf } from "../present/cell.ts";
import { groupSizes } from "../present/groups.ts";
import { markLines } from "../present/marks.ts";
import { type Row, type Section, sectionsOf } from "../present/sections.ts";
import { sparklineOf } from "../present/sparkline.ts";
import type { Screen, ScreenView } from "../present/view.ts";
import { prepareToMeasure } from "../present/width.ts";
import { drawGrid, type Tail } from "./grid.ts";
import { list, page, sentence } from "./page.ts";
import { paint, type Style } from "./style.ts";
import { topValuesTail } from "./top-values.ts";

const PLOT_WIDTH = { number: { least: 9, most: 16 }, date: { least: 14, most: 40 } };
/** The sizes from which figures may be shortened, tried in this order. */
const SHORT_FROM = [1e9, 1e6];
/** In characters. A row with a longer figure widens the columns for all others. */
const LONG_FIGURE = 8;

export async function describe(report: DescribeReport, view: ScreenView): Promise<string> {
  const { screen } = view;
  await prepareToMeasure([report.summary, view.files]);
  const sections = sectionsOf(report, view);
  const marks = markLines(sections.flatMap(({ blocks }) => blocks[0].rows)).map((line) => sentence(line, screen));
  const note = captions.estimateNote(report);
  return page(view, captions.tableShape(report), [
    ...sections.flatMap((each) =>
      each.type === "number" ? drawNumbers(each, report, view) : drawSection(each, screen),
    ),
    ...list("Groups", ["rows"], groupSizes(report.summary, view.files), screen),
    ...(marks.length > 0 ? [marks.join("\n")] : []),
    ...(note ? [sentence(note, screen, "dim")] : []),
  ]);
}

/** Long figures are shortened, or their rows set apart, only if the table then folds less and so takes fewer lines. */
function drawNumbers(section: Section, report: DescribeReport, view: ScreenView): string[] {
  const inFull = drawSection(section, view.screen);
  if (view.screen.width === Infinity || !section.blocks.some(({ rows }) => rows.some(hasLongFigure))) return inFull;
  const shortened = SHORT_FROM.map((size) => sectionsOf(report, view, size)[0]);
  const apart = "groups" in report.summary ? [] : [section, ...shortened].map(longRowsApart);
  const lineCount = (paragraphs: string[]): number => paragraphs.join("\n\n").split("\n").length;
  return [...shortened, ...apart]
    .map((each) => drawSection(each, view.screen))
    .reduce((best, drawn) => (lineCount(drawn) < lineCount(best) ? drawn : best), inFull);
}

const hasLongFigure = ({ cells }: Row): boolean => cells.some((cell) => cell.length > LONG_FIGURE);

function longRowsApart(section: Section): Section {
  const [{ title, rows }] = section.blocks;
  const parts = [rows.filter((row) => !hasLongFigure(row)), rows.filter(hasLongFigure)];
  return { ...section, blocks: parts.filter((part) => part.length > 0).map((part) => ({ title, rows: part })) };
}

function drawSection({ type, headings, blocks }: Section, screen: Screen): string[] {
  const rows = blocks.flatMap((block) => block.rows);
  const styleOf = ({ column }: Row, at: number): Style | undefined => {
    if (headings[at] !== "missing" && headings[at] !== "invalid") return undefined;
    if (!fieldOf(column, headings[at])) return "dim";
    return headings[at] === "missing" ? "yellow" : "red";
  };
  const tail = type === "text" ? topValuesTail(rows, screen) : plotTail(type, rows, screen);
  return drawGrid({ headings, blocks, tail, styleOf, preferredFold: headings.indexOf("min") }, screen);
}

function plotTail(type: "number" | "date", rows: Row[], screen: Screen): Tail<Row> | undefined {
  if (!rows.some((row) => row.plot ?? row.timeline)) return undefined;
  return {
    heading: type === "number" ? "histogram" : "rows over time",
    ...PLOT_WIDTH[type],
    draw: (row, width) => paint(screen, "cyan", sparklineOf(row, width)),
  };
}
