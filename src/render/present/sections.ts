// A summary arranged for people: a section for each type of column. Each format escapes the text that it takes from here.

import type { ColumnSummary, Figure, TextColumnSummary } from "../../summary/table-summary.ts";
import type { DescribeReport, Plot } from "../../table/results/reports.ts";
import { ESTIMATE, formatFigure, formatWhole, type LabelledFigures, UNDEFINED } from "./figure.ts";
import { groupLabel, groupsOf } from "./groups.ts";

/** Labelled with the column's name or the group's, and with a cell for each heading. */
export interface Row extends LabelledFigures {
  column: ColumnSummary;
  plot: Plot | undefined;
}

/** A row for each column; in a grouped summary there is a block for each column, with a row for each group. */
export interface Block {
  title: string;
  rows: Row[];
}

export interface Section {
  type: ColumnSummary["type"];
  title: string;
  headings: string[];
  blocks: Block[];
}

const TITLES = { number: "Numbers", text: "Text", date: "Dates" } as const;
const LONGEST_VALUE = 200;
/** Figures that people check against their books. */
const AMOUNTS = ["sum", "min", "max"];

export function sectionsOf(report: DescribeReport, digits: number | undefined): Section[] {
  const groups = groupsOf(report.summary);
  const keys = { number: report.stats, text: ["distinct"], date: ["min", "max"] };
  return (["number", "text", "date"] as const).flatMap((type) => {
    const byGroup = groups.map(({ columns }) => columns.filter((column) => column.type === type));
    const columns = byGroup.flat();
    if (columns.length === 0) return [];

    const faults = ["missing", "invalid"].filter((key) => columns.some((column) => fieldOf(column, key)));
    const headings = [...new Set(["count", ...faults, ...keys[type]])];
    const row = (label: string, column: ColumnSummary): Row => {
      const plot = column.type === "number" ? report.plots.get(column) : undefined;
      return { label, column, plot, cells: headings.map((key) => cell(column, key, plot, digits)) };
    };
    const acrossGroups = ({ name }: ColumnSummary, index: number): Block => ({
      title: name,
      rows: groups.map((group, at) => row(groupLabel(group), byGroup[at][index])),
    });
    const title = TITLES[type];
    const blocks =
      "groups" in report.summary
        ? byGroup[0].map(acrossGroups)
        : [{ title, rows: columns.map((column) => row(column.name, column)) }];
    return [{ type, title, headings, blocks }];
  });
}

export function fieldOf(column: ColumnSummary, key: string): Figure | string | undefined {
  return (column as unknown as Record<string, Figure | string | undefined>)[key];
}

/** What to put before a column's value: the mark of an estimate, or nothing. */
export function markOf(column: ColumnSummary, key: string): string {
  return column.approximate?.includes(key) ? ESTIMATE : "";
}

function cell(column: ColumnSummary, key: string, plot: Plot | undefined, digits: number | undefined): string {
  const value = key === "invalid" ? (fieldOf(column, key) ?? 0) : fieldOf(column, key);
  if (value === null || value === undefined) return UNDEFINED;
  if (typeof value === "string") return markOf(column, key) + value;
  const keepsCents = digits === undefined && AMOUNTS.includes(key) && /^-?\d+\.\d\d?$/.test(String(value));
  if (keepsCents) return markOf(column, key) + formatWhole(value);
  return markOf(column, key) + formatFigure(value, digits, plot ? spreadAround(value, plot) : 0);
}

/** A figure among the data needs the digits in which the data differ; a sum or a skewness does not. */
function spreadAround(value: number, { edges, stdev }: Plot): number {
  if (value < edges[0] || value > edges[edges.length - 1]) return 0;
  // In a constant column, every digit is the data's own.
  return stdev > 0 ? stdev : Number.MIN_VALUE;
}

/** A cell can hold a whole document; its start is enough to know it by. */
export function excerpt(value: string): string {
  return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE).replace(/[\ud800-\udbff]$/, "")}…` : value;
}

/** The top values, each with the count that follows it. Where no value repeats, the counts would say nothing. */
export function topValues(column: TextColumnSummary): { value: string; count: string }[] {
  const mark = markOf(column, "top");
  const repeats = column.top.some(({ count }) => count > 1);
  return column.top.map(({ value, count }) => ({
    value: excerpt(value),
    count: repeats || mark ? ` (${mark}${formatWhole(count)})` : "",
  }));
}
