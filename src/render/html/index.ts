// One self-contained page: inline SVG and CSS, no script and no request.
import type { CorrelationReport, DescribeReport, RegressionReport } from "../../table/results/reports.ts";
import * as captions from "../present/captions.ts";
import { formatWhole } from "../present/figure.ts";
import { strongestPairs } from "../present/pairs.ts";
import type { View } from "../present/view.ts";
import { figureTable } from "./figure-table.ts";
import { correlationMap } from "./heat-map.ts";
import { html } from "./markup.ts";
import { page } from "./page.ts";
import { regressionChart } from "./scatter.ts";
import { summaryBody } from "./summary.ts";

export { count, histogram, outliers } from "./questions.ts";

export function describe(report: DescribeReport, view: View): string {
  return page(view, captions.tableShape(report), summaryBody(report, view));
}

export function correlate(report: CorrelationReport, view: View): string {
  const pairs = strongestPairs(report, view.digits);
  const body = html`<div class="beside"><figure class="card">${correlationMap(report, view.digits)}</figure>
    ${pairs.length > 0 && html`<div class="card aside">${figureTable("strongest pairs", ["correlation"], pairs)}</div>`}</div>`;
  return page(view, captions.correlationCaption(view.method, report.columns), body);
}

export function regress(report: RegressionReport, view: View): string {
  const { points, fit } = report;
  const sampled =
    points.length < fit.count && `${formatWhole(points.length)} of the points are drawn; the line fits all`;
  const body = html`<div class="beside"><figure class="card wide">
    <figcaption><b>${captions.equation(report, view.digits)}</b><span>${sampled}</span></figcaption>${regressionChart(report)}</figure>
    <div class="card aside">${figureTable("fit", ["value"], captions.fitRows(report, view.digits))}</div></div>`;
  return page(view, captions.regressionCaption(report, view.proportional), body);
}
