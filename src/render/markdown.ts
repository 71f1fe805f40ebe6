// GitHub-flavoured Markdown.
import type {
  CorrelationReport,
  CountReport,
  DescribeReport,
  HistogramReport,
  OutliersReport,
  RegressionReport,
} from "../table/results/reports.ts";
import * as captions from "./present/captions.ts";
import { topValues } from "./present/cell.ts";
import { formatCoefficient, type LabelledFigures } from "./present/figure.ts";
import { type BarTable, countBars, crossTable, histogramBars } from "./present/frequencies.ts";
import { groupSizes } from "./present/groups.ts";
import { markLines } from "./present/marks.ts";
import { outlierTable } from "./present/outliers.ts";
import { type Row, type Section, sectionsOf } from "./present/sections.ts";
import { flatBar, sparklineOf } from "./present/sparkline.ts";
import type { View } from "./present/view.ts";
import { nameOf, visible } from "./present/visible.ts";
import { padEnd, padStart, widest } from "./present/width.ts";

const BAR_WIDTH = 20;
const TAIL_HEADINGS = { number: "histogram", text: "most frequent", date: "rows over time" };
const HISTOGRAM_WIDTH = 12;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
// Punctuation with a meaning; an underscore unless it is inside a word; what would turn an address into a link.
const MARKUP = /[\\`*[\]|~$#@{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/|\w+:)|(?<=www)\./gi;

function escaped(text: string): string {
  return visible(text)
    .replace(MARKUP, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character]);
}

/** A further column of Markdown that is ready as it is. */
interface Tail {
  heading: string;
  cells: string[];
}

function table(title: string, headings: string[], rows: LabelledFigures[], ...tails: Tail[]): string {
  const columns = [
    { cells: [title, ...rows.map((row) => row.label)].map(escaped), right: false },
    ...headings.map((heading, at) => ({
      cells: [heading, ...rows.map((row) => row.cells[at])].map(escaped),
      right: true,
    })),
    ...tails.map(({ heading, cells }) => ({ cells: [heading, ...cells], right: false })),
  ].map(({ cells, right }) => {
    const width = Math.max(3, widest(cells));
    const [heading, ...body] = cells.map((cell) => (right ? padStart : padEnd)(cell, width));
    return [heading, right ? `${"-".repeat(width - 1)}:` : "-".repeat(width), ...body];
  });
  return columns[0].map((_, line) => `| ${columns.map((cells) => cells[line]).join(" | ")} |`).join("\n");
}

function page(view: View, caption: string, paragraphs: string[]): string {
  const title = `**${escaped(captions.sourceName(view.files))}**: ${escaped(caption + captions.scope(view))}`;
  return `${[title, ...paragraphs].join("\n\n")}\n`;
}

function lastCell(row: Row): string {
  const { column } = row;
  if (column.type === "text") {
    return topValues(column)
      .map(({ value, count }) => escaped(value) + count)
      .join(", ");
  }
  const line = sparklineOf(row, HISTOGRAM_WIDTH);
  // No-break spaces, since a run of plain ones would collapse.
  return line && `\`${line.replaceAll(" ", "\u00a0")}\``;
}

function tables({ type, headings, blocks }: Section): string[] {
  return blocks.map(({ title, rows }) => {
    const tail = { heading: TAIL_HEADINGS[type], cells: rows.map(lastCell) };
    return table(title, headings, rows, ...(tail.cells.some(Boolean) ? [tail] : []));
  });
}

export function describe(report: DescribeReport, view: View): string {
  const sizes = groupSizes(report.summary, view.files);
  const sections = sectionsOf(report, view);
  const marks = markLines(sections.flatMap(({ blocks }) => blocks[0].rows));
  const note = captions.estimateNote(report);
  return page(view, captions.tableShape(report), [
    ...sections.flatMap(tables),
    ...(marks.length > 0 ? [marks.map((line) => `- ${escaped(line)}`).join("\n")] : []),
    ...(sizes.length > 0 ? [table("Groups", ["rows"], sizes)] : []),
    ...(note ? [note] : []),
  ]);
}

export function correlate({ columns, matrix }: CorrelationReport, view: View): string {
  const names = columns.map((name) => nameOf(name));
  const rows = names.map((label, at) => ({
    label,
    cells: matrix[at].map((value) => formatCoefficient(value, view.digits)),
  }));
  return page(view, captions.correlationCaption(view.method, columns), [table("", names, rows)]);
}

export function regress(report: RegressionReport, view: View): string {
  return page(view, captions.regressionCaption(report, view.proportional), [
    // A name that opened the line could make it a list item or a block of code.
    `Line: ${escaped(captions.equation(report, view.digits))}`,
    table("Fit", ["value"], captions.fitRows(report, view.digits)),
  ]);
}

function withBars({ title, headings, rows }: BarTable): string {
  return table(title, headings, rows, { heading: "", cells: rows.map(({ bar }) => flatBar(bar, BAR_WIDTH)) });
}

export function count(report: CountReport, view: View): string {
  const cross = crossTable(report, view);
  const body = cross ? table(cross.title, cross.headings, cross.rows) : withBars(countBars(report, view));
  return page(view, captions.countCaption(report, view), [body]);
}

export function histogram(report: HistogramReport, view: View): string {
  return page(view, captions.histogramCaption(report, view), [
    withBars(histogramBars(report, view)),
    captions.BIN_RULE,
  ]);
}

export function outliers(report: OutliersReport, view: View): string {
  const { heading, otherHeadings, rows } = outlierTable(report, view);
  const others = otherHeadings.map((name, at) => ({
    heading: escaped(name),
    cells: rows.map((row) => escaped(row.others[at])),
  }));
  const body = rows.length > 0 ? [table("line", [heading], rows, ...others)] : [];
  return page(view, captions.outliersCaption(report, view), body);
}
