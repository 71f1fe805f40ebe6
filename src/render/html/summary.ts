// The body of the page for `describe` and `merge`.

import type { TextColumnSummary } from "../../summary/table-summary.ts";
import type { DescribeReport } from "../../table/results/reports.ts";
import { estimateNote } from "../present/captions.ts";
import { counted, ESTIMATE, formatWhole } from "../present/figure.ts";
import { groupSizes } from "../present/groups.ts";
import { type Block, excerpt, markOf, type Row, type Section, sectionsOf, topValues } from "../present/sections.ts";
import { distributionChart, LEGEND, strip, stripAxis, thumbnail } from "./distribution.ts";
import { figureTable } from "./figure-table.ts";
import { type Content, html, type Markup } from "./markup.ts";

/** More groups than this are compared better as rows than as a chart each. */
const MOST_GROUP_CHARTS = 12;
/** Keeps the page within what a browser draws quickly. */
const MOST_GROUP_STRIPS = 200;

export function summaryBody(report: DescribeReport, digits: number | undefined): Content {
  const grouped = "groups" in report.summary;
  const note = estimateNote(report);
  const sizes = groupSizes(report.summary);
  const sections = sectionsOf(report, digits).map((section) => {
    const body = section.blocks.map((block) => (grouped ? acrossGroups : acrossColumns)(section, block));
    const legend = grouped && section.type === "number" && section.blocks[0].rows.length <= MOST_GROUP_CHARTS;
    return html`<section><h2>${section.title}</h2>${legend && LEGEND}${body}</section>
      `;
  });
  return [
    note !== undefined && html`<p class="remark">${note}</p>`,
    sections,
    sizes.length > 0 && html`<div class="card narrow">${figureTable("group", ["rows"], sizes)}</div>`,
  ];
}

function acrossColumns({ type, headings }: Section, { rows }: Block): Content {
  if (type === "date") return html`<div class="card narrow">${figureTable("column", headings, rows)}</div>`;
  if (type === "text") return html`<div class="cards">${rows.map(textCard)}</div>`;
  const overview = rows.map(({ label, cells, plot }, at) => ({
    label: html`<a href="#column-${at + 1}">${label}</a>`,
    cells,
    tail: plot && thumbnail(plot),
  }));
  const cards = rows.map((row, at) => html`<figure class="card" id="column-${at + 1}">${chart(row)}</figure>`);
  return html`<div class="card">${figureTable("column", headings, overview, "histogram")}</div>
    ${LEGEND}<div class="cards">${cards}</div>`;
}

function acrossGroups({ type, headings }: Section, { title, rows }: Block): Markup {
  const card = (body: Content): Markup =>
    html`<article class="card${type === "date" && " narrow"}"><h3>${title}</h3>${body}</article>`;
  if (type === "text") {
    const withValues = rows.map((row) => ({ ...row, tail: valueList(row.column as TextColumnSummary) }));
    return card(figureTable("group", headings, withValues, "most frequent"));
  }
  const sample = rows.find((row) => row.plot)?.plot;
  if (!sample) return card(figureTable("group", headings, rows));
  if (rows.length <= MOST_GROUP_CHARTS) {
    const charts = rows.map((row) => html`<figure>${chart(row)}</figure>`);
    return card([html`<div class="multiples">${charts}</div>`, figureTable("group", headings, rows)]);
  }
  const withStrips = rows.map((row, at) => ({
    ...row,
    tail: at < MOST_GROUP_STRIPS && row.plot && strip(row.plot),
  }));
  return card([
    rows.length > MOST_GROUP_STRIPS && html`<p class="remark">The first ${MOST_GROUP_STRIPS} groups are drawn.</p>`,
    figureTable("group", headings, withStrips, stripAxis(sample)),
  ]);
}

function caption({ label, column }: Row, ...more: (string | false)[]): Markup {
  const facts = [
    counted(column.count, "value"),
    column.missing > 0 && `${formatWhole(column.missing)} missing`,
    ...more,
  ];
  return html`<figcaption><b>${label}</b><span>${facts.filter(Boolean).join(" · ")}</span></figcaption>`;
}

function chart(row: Row): Content {
  const { plot, column } = row;
  if (!plot) return [caption(row), html`<p class="empty">no finite values to draw</p>`];
  const mark = column.approximate ? ESTIMATE : "";
  const outliers = plot.outlierCount > 0 && mark + counted(plot.outlierCount, "outlier");
  return [caption(row, outliers), distributionChart(plot, column.name)];
}

function valueList(column: TextColumnSummary): Content {
  return topValues(column).map(({ value, count }, at) => html`${at > 0 && ", "}${value}<small>${count}</small>`);
}

function textCard(row: Row): Markup {
  const column = row.column as TextColumnSummary;
  const line = (label: Content, count: number, kind: string): Markup => {
    const percent = (100 * count) / column.count;
    return html`<tr class="${kind}"><th scope="row" style="--share:${percent}%">${label}</th>
      <td>${markOf(column, "top")}${formatWhole(count)}</td><td><small>${percentage(percent)}</small></td></tr>`;
  };
  const rest = column.top.reduce((left, { count }) => left - count, column.count);
  const others = markOf(column, "distinct") + counted(column.distinct - column.top.length, "other");
  return html`<figure class="card">${caption(row, `${markOf(column, "distinct")}${formatWhole(column.distinct)} distinct`)}
    <table class="shares">${column.top.map(({ value, count }) => line(excerpt(value), count, "value"))}
    ${rest > 0 && column.distinct > column.top.length && line(others, rest, "rest")}</table></figure>`;
}

/** Neither none nor all, unless it is. */
function percentage(percent: number): string {
  if (percent < 1) return "<1%";
  return percent > 99 && percent < 100 ? ">99%" : `${Math.round(percent)}%`;
}
