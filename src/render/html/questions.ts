// The pages for `count`, `histogram` and `outliers`.
import type { CountReport, HistogramReport, OutliersReport } from "../../table/results/reports.ts";
import { BIN_RULE, countCaption, histogramCaption, outliersCaption } from "../present/captions.ts";
import { countBars, crossTable, histogramBars } from "../present/frequencies.ts";
import { type OutlierTable, outlierTable } from "../present/outliers.ts";
import type { View } from "../present/view.ts";
import { horizontalTicks } from "./axes.ts";
import { barTable, cutRemark, MOST_ROWS } from "./bar-table.ts";
import { binsBetweenAxes, wideChart } from "./chart.ts";
import { figureTable, scrolling } from "./figure-table.ts";
import { crossMap } from "./heat-map.ts";
import { html, type Markup } from "./markup.ts";
import { page } from "./page.ts";
import { outliersChart } from "./scatter.ts";

export function count(report: CountReport, view: View): string {
  const cross = crossTable(report, view);
  const { title, headings, rows } = countBars(report, view);
  const body = cross
    ? html`<figure class="card narrow">${crossMap(cross)}</figure>`
    : rows.length > 0 && html`<div class="card short">${barTable(title, headings, rows)}</div>`;
  return page(view, countCaption(report, view), body);
}

export function histogram(report: HistogramReport, view: View): string {
  const { edges, counts } = report.result;
  const { title, headings, rows } = histogramBars(report, view);
  const range = { low: edges[0], high: edges[edges.length - 1], clock: report.clock };
  const bins = {
    counts,
    titles: { left: headings[0], bottom: title },
    titleOf: (bin: number) => `${rows[bin].label}: ${rows[bin].cells[0]}`,
    ticksOver: (start: number, end: number) => horizontalTicks({ ...range, start, end }),
  };
  const body =
    rows.length > 0 &&
    html`<div class="beside"><figure class="card wide">
    ${wideChart(400, `Histogram of ${title}`, (size) => binsBetweenAxes(bins, size))}<p class="remark">${BIN_RULE}</p></figure>
    <div class="card aside">${figureTable(title, headings, rows.slice(0, MOST_ROWS))}${cutRemark(rows)}</div></div>`;
  return page(view, histogramCaption(report, view), body);
}

function rowsAsTyped({ heading, otherHeadings, rows }: OutlierTable): Markup {
  const body = rows
    .slice(0, MOST_ROWS)
    .map(
      ({ label, cells, others }) =>
        html`<tr><th scope="row">${label}</th><td><b>${cells}</b></td>${others.map((cell) => html`<td class="text">${cell}</td>`)}</tr>`,
    );
  return scrolling(
    "Outliers",
    html`<table class="figures">
    <thead><tr><th>line</th><th>${heading}</th>${otherHeadings.map((name) => html`<th class="text">${name}</th>`)}</tr></thead>
    <tbody>${body}</tbody></table>`,
  );
}

export function outliers(report: OutliersReport, view: View): string {
  const table = outlierTable(report, view);
  const body =
    table.rows.length > 0 &&
    html`<div class="stack"><figure class="card short">${outliersChart(report)}
    <p class="remark">All other values lie in the shaded band, within 1.5 × IQR of the quartiles.</p></figure>
    <div class="card narrow">${rowsAsTyped(table)}${cutRemark(table.rows)}</div></div>`;
  return page(view, outliersCaption(report, view), body);
}
