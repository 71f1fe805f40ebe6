// One column, or one group of it, under its caption.
import type { TextColumnSummary } from "../../summary/table-summary.ts";
import { estimateSign } from "../present/cell.ts";
import { counted, ESTIMATE, formatFigure, formatShare, formatWhole } from "../present/figure.ts";
import type { BarRow } from "../present/frequencies.ts";
import type { Row } from "../present/sections.ts";
import { excerpt } from "../present/visible.ts";
import { barTable } from "./bar-table.ts";
import { distributionChart, hasBox } from "./distribution.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { timelineChart } from "./timeline.ts";

export function badges({ marks }: Row): Content {
  return marks.map((mark) => html` <span class="mark">${mark}</span>`);
}

function caption({ label, column }: Row, fact: string | false, marks?: Content): Markup {
  const facts = [counted(column.count, "value"), column.missing > 0 && `${formatWhole(column.missing)} missing`, fact];
  return html`<figcaption><div><b>${label}</b>${marks}</div><span>${facts.filter(Boolean).join(" · ")}</span></figcaption>`;
}

/** `name` is the column's, where the row is a group. */
export function chartWithCaption(row: Row, name: string = row.label): Content {
  const { plot, timeline, column, clock } = row;
  if (timeline) return [caption(row, false), timelineChart(timeline, name)];
  if (!plot) return [caption(row, false), html`<p class="empty">no finite values to draw</p>`];
  const sign = column.approximate ? ESTIMATE : "";
  const outliers =
    hasBox(plot) && !plot.isWeighted && plot.outlierCount > 0 && sign + counted(plot.outlierCount, "outlier");
  return [caption(row, outliers), distributionChart(plot, name, clock)];
}

export function textCard(row: Row): Markup {
  const column = row.column as TextColumnSummary;
  const line = (label: string, count: number): BarRow => ({
    label,
    cells: [estimateSign(column, "top") + formatFigure(count), formatShare(count / column.count)],
    bar: count / column.count,
  });
  const sign = estimateSign(column, "distinct");
  const top = column.top.map(({ value, count }) => line(excerpt(value), count));
  const left = column.top.reduce((rest, { count }) => rest - count, column.count);
  const others = column.distinct - top.length;
  const rest = left > 0 && others > 0 ? line(sign + counted(others, "other"), left) : undefined;
  return html`<figure class="card">${caption(row, `${sign}${formatWhole(column.distinct)} distinct`, badges(row))}
    ${top.length > 0 && barTable("value", ["count", "share"], top, rest)}</figure>`;
}
