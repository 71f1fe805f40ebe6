// GitHub-flavoured Markdown.
import type { CorrelationReport, DescribeReport, RegressionReport } from "../table/results/reports.ts";
import * as captions from "./present/captions.ts";
import { formatCoefficient, type LabelledFigures } from "./present/figure.ts";
import { groupSizes } from "./present/groups.ts";
import { type Row, type Section, sectionsOf, topValues } from "./present/sections.ts";
import { sparkline } from "./present/sparkline.ts";
import type { View } from "./present/view.ts";
import { visible } from "./present/visible.ts";
import { padEnd, padStart, widest } from "./present/width.ts";

const HISTOGRAM_WIDTH = 12;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
// Punctuation with a meaning; an underscore unless it is inside a word; what would turn an address into a link.
const MARKUP = /[\\`*[\]|~$#@{}]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/|\w+:)|(?<=www)\./gi;

function escaped(text: string): string {
  return visible(text)
    .replace(MARKUP, "\\$&")
    .replace(/[&<>]/g, (character) => ENTITIES[character]);
}

/** A last column of Markdown that is ready as it is. */
interface Tail {
  heading: string;
  cells: string[];
}

function table(title: string, headings: string[], rows: LabelledFigures[], tail?: Tail): string {
  const columns = [
    { cells: [title, ...rows.map((row) => row.label)].map(escaped), right: false },
    ...headings.map((heading, at) => ({ cells: [escaped(heading), ...rows.map((row) => row.cells[at])], right: true })),
    ...(tail ? [{ cells: [tail.heading, ...tail.cells], right: false }] : []),
  ].map(({ cells, right }) => {
    const width = Math.max(3, widest(cells));
    const [heading, ...body] = cells.map((cell) => (right ? padStart : padEnd)(cell, width));
    return [heading, right ? `${"-".repeat(width - 1)}:` : "-".repeat(width), ...body];
  });
  return columns[0].map((_, line) => `| ${columns.map((cells) => cells[line]).join(" | ")} |`).join("\n");
}

function page(view: View, caption: string, paragraphs: string[]): string {
  const title = `**${escaped(captions.sourceName(view.files))}**: ${escaped(caption)}`;
  return `${[title, ...paragraphs].join("\n\n")}\n`;
}

function lastCell({ column, plot }: Row): string {
  if (column.type === "text") {
    return topValues(column)
      .map(({ value, count }) => escaped(value) + count)
      .join(", ");
  }
  // No-break spaces, since a run of plain ones would collapse.
  return plot ? `\`${sparkline(plot.counts, HISTOGRAM_WIDTH).replaceAll(" ", "\u00a0")}\`` : "";
}

function tables({ type, headings, blocks }: Section): string[] {
  return blocks.map(({ title, rows }) => {
    const tail = { heading: type === "text" ? "most frequent" : "histogram", cells: rows.map(lastCell) };
    return table(title, headings, rows, tail.cells.some(Boolean) ? tail : undefined);
  });
}

export function describe(report: DescribeReport, view: View): string {
  const sizes = groupSizes(report.summary);
  const note = captions.estimateNote(report);
  return page(view, captions.tableShape(report), [
    ...sectionsOf(report, view.digits).flatMap(tables),
    ...(sizes.length > 0 ? [table("Groups", ["rows"], sizes)] : []),
    ...(note ? [note] : []),
  ]);
}

export function correlate({ columns, matrix }: CorrelationReport, view: View): string {
  const rows = columns.map((label, at) => ({
    label,
    cells: matrix[at].map((value) => formatCoefficient(value, view.digits)),
  }));
  return page(view, captions.correlationCaption(view.method, columns), [table("", columns, rows)]);
}

export function regress(report: RegressionReport, view: View): string {
  return page(view, captions.regressionCaption(report, view.proportional), [
    // A name that opened the line could make it a list item or a block of code.
    `Line: ${escaped(captions.equation(report, view.digits))}`,
    table("Fit", ["value"], captions.fitRows(report, view.digits)),
  ]);
}
