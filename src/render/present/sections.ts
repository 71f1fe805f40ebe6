// A summary arranged for people: a section for each type of column. Each format escapes the text that it takes from here.

import type { Clock } from "../../cells/duration.ts";
import { DEFAULT_STATISTICS } from "../../summary/statistics.ts";
import type { ColumnSummary } from "../../summary/table-summary.ts";
import type { DescribeReport, Plot, Timeline } from "../../table/results/reports.ts";
import { cellOf, fieldOf } from "./cell.ts";
import type { LabelledFigures } from "./figure.ts";
import { groupLabels, groupsOf } from "./groups.ts";
import { type Mark, marksOf } from "./marks.ts";
import type { View } from "./view.ts";
import { nameOf } from "./visible.ts";

/** Labelled with the column's name or the group's, and with a cell for each heading. */
export interface Row extends LabelledFigures {
  column: ColumnSummary;
  plot: Plot | undefined;
  timeline: Timeline | undefined;
  clock: Clock | undefined;
  /** None in a grouped summary. */
  marks: Mark[];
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
const MEANINGLESS = { identifier: ["sum", "mean", "stdev", "q1", "median", "q3"], year: ["sum", "mean", "stdev"] };

function columnLabel(column: ColumnSummary, clock: Clock | undefined): string {
  return nameOf(column.name, clock ? undefined : fieldOf(column, "unit"));
}

/** A row with a figure of the size `shortFrom` or more is written in millions, billions or trillions. */
export function sectionsOf(report: DescribeReport, view: View, shortFrom: number = Infinity): Section[] {
  const groups = groupsOf(report.summary);
  const isGrouped = "groups" in report.summary;
  const labels = groupLabels(groups, view.files);
  // Whoever names a statistic, or has just one column, wants every figure.
  const isAlone = groups[0]?.columns.length === 1;
  const isFirstLook = !isAlone && report.stats.join() === DEFAULT_STATISTICS.join();
  const plotOf = (column: ColumnSummary): Plot | undefined => {
    const plot = column.type === "number" ? report.plots.get(column) : undefined;
    return isAlone && plot?.role === "identifier" ? { ...plot, role: undefined } : plot;
  };
  const keys = { number: report.stats, text: ["distinct"], date: ["min", "max"] };

  return (["number", "text", "date"] as const).flatMap((type) => {
    const byGroup = groups.map(({ columns }) => columns.filter((column) => column.type === type));
    const columns = byGroup.flat();
    if (columns.length === 0) return [];

    const counts = ["missing", "invalid", "weight"].filter((key) => columns.some((column) => fieldOf(column, key)));
    const headings = [...new Set(["count", ...counts, ...keys[type]])];
    const rowOf = (column: ColumnSummary, label?: string): Row => {
      const plot = plotOf(column);
      const timeline = column.type === "date" ? report.timelines?.get(column) : undefined;
      const clock = report.clocks?.get(column.name);
      const isLarge = report.stats.some((key) => Math.abs(Number(fieldOf(column, key))) >= shortFrom);
      const style = {
        clock,
        unit: fieldOf(column, "unit"),
        digits: view.digits,
        isShort: isLarge && shortFrom < Infinity,
      };
      const hidden = isFirstLook && plot?.role ? MEANINGLESS[plot.role] : [];
      const cells = headings.map((key) => (hidden.includes(key) ? "" : cellOf(column, key, plot, style)));
      const marks = isGrouped ? [] : marksOf(column, plot);
      return { label: label ?? columnLabel(column, clock), cells, column, plot, timeline, clock, marks };
    };
    const acrossGroups = (column: ColumnSummary, index: number): Block => {
      const rows = labels.map((label, at) => rowOf(byGroup[at][index], label));
      const role = rows.find((row) => row.plot)?.plot?.role;
      return { title: columnLabel(column, rows[0].clock) + (role === "identifier" ? " (identifier)" : ""), rows };
    };
    const title = TITLES[type];
    const blocks = isGrouped ? byGroup[0].map(acrossGroups) : [{ title, rows: columns.map((each) => rowOf(each)) }];
    return [{ type, title, headings, blocks }];
  });
}
