// The body of the page for `describe` and `merge`.
import type { TextColumnSummary } from "../../summary/table-summary.ts";
import type { DescribeReport, Plot } from "../../table/results/reports.ts";
import { estimateNote } from "../present/captions.ts";
import { topValues } from "../present/cell.ts";
import { groupSizes } from "../present/groups.ts";
import { type Block, type Row, type Section, sectionsOf } from "../present/sections.ts";
import type { View } from "../present/view.ts";
import { badges, chartWithCaption, textCard } from "./cards.ts";
import { distributionThumbnail, legend, strip, stripAxis } from "./distribution.ts";
import { figureTable } from "./figure-table.ts";
import { type Content, html, type Markup } from "./markup.ts";
import { timelineThumbnail } from "./timeline.ts";

/** More groups than this are compared better as rows than as a chart each. */
const MOST_GROUP_CHARTS = 12;
/** Keeps the page within what a browser draws quickly. */
const MOST_GROUP_STRIPS = 200;
/** Longer figures would make a table wider than the page. */
const SHORT_FROM = 1e9;

const plotsIn = (blocks: Block[]): Plot[] => blocks.flatMap(({ rows }) => rows.flatMap(({ plot }) => plot ?? []));

export function summaryBody(report: DescribeReport, view: View): Content {
  const isGrouped = "groups" in report.summary;
  const note = estimateNote(report);
  const sizes = groupSizes(report.summary, view.files);
  const sections = sectionsOf(report, view, SHORT_FROM).map((section) => {
    const body = section.blocks.map((block) => (isGrouped ? acrossGroups : acrossColumns)(section, block));
    const hasGroupCharts = isGrouped && section.blocks[0].rows.length <= MOST_GROUP_CHARTS;
    return html`<section><h2>${section.title}</h2>${hasGroupCharts && legend(plotsIn(section.blocks))}${body}</section>
      `;
  });
  return [
    note !== undefined && html`<p class="remark">${note}</p>`,
    sections,
    sizes.length > 0 && html`<div class="card narrow">${figureTable("group", ["rows"], sizes)}</div>`,
  ];
}

const hasChart = ({ plot, timeline }: Row): boolean => (plot ? plot.role !== "identifier" : timeline !== undefined);

function acrossColumns({ type, headings }: Section, block: Block): Content {
  const { rows } = block;
  if (type === "text") return html`<div class="cards">${rows.map(textCard)}</div>`;
  const overview = rows.map((row, at) => ({
    label: [hasChart(row) ? html`<a href="#${type}-${at + 1}">${row.label}</a>` : row.label, badges(row)],
    cells: row.cells,
    tail: hasChart(row) && row.plot && distributionThumbnail(row.plot),
  }));
  const table = figureTable("column", headings, overview, type === "number" ? "histogram" : undefined);
  const cards = rows.map(
    (row, at) => hasChart(row) && html`<figure class="card" id="${type}-${at + 1}">${chartWithCaption(row)}</figure>`,
  );
  return html`<div class="card${type === "date" && " narrow"}">${table}</div>
    ${legend(plotsIn([block]))}<div class="cards">${cards}</div>`;
}

function valueList(column: TextColumnSummary): Content {
  return topValues(column).map(({ value, count }, at) => html`${at > 0 && ", "}${value}<small>${count}</small>`);
}

function acrossGroups({ type, headings }: Section, { title, rows }: Block): Markup {
  const card = (...body: Content[]): Markup =>
    html`<article class="card${type === "date" && " narrow"}"><h3>${title}</h3>${body}</article>`;
  const table = (heading: Content, tailOf: (row: Row, at: number) => Content): Markup =>
    figureTable(
      "group",
      headings,
      rows.map((row, at) => ({ ...row, tail: tailOf(row, at) })),
      heading,
    );
  if (type === "text") return card(table("most frequent", (row) => valueList(row.column as TextColumnSummary)));

  const sample = rows.find(hasChart);
  if (!sample) return card(figureTable("group", headings, rows));
  if (sample.plot && rows.length <= MOST_GROUP_CHARTS) {
    const charts = rows.map((row) => html`<figure>${chartWithCaption(row, title)}</figure>`);
    return card(html`<div class="multiples">${charts}</div>`, figureTable("group", headings, rows));
  }
  const drawn = ({ plot, timeline, clock }: Row, at: number): Content =>
    at < MOST_GROUP_STRIPS && (plot ? strip(plot, clock) : timeline && timelineThumbnail(timeline));
  return card(
    rows.length > MOST_GROUP_STRIPS && html`<p class="remark">The first ${MOST_GROUP_STRIPS} groups are drawn.</p>`,
    table(sample.plot ? stripAxis(sample.plot, sample.clock) : "rows over time", drawn),
  );
}
