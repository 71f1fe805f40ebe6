import type * as reports from "../table/results/reports.ts";
import type { ScreenView } from "./present/view.ts";

export const FORMATS = ["table", "json", "csv", "markdown", "html"] as const;

export type Format = (typeof FORMATS)[number];

type Render<Report> = (report: Report, view: ScreenView) => string | Promise<string>;

/** What each format's module exports. */
export interface Renderer {
  describe: Render<reports.DescribeReport>;
  count: Render<reports.CountReport>;
  histogram: Render<reports.HistogramReport>;
  outliers: Render<reports.OutliersReport>;
  correlate: Render<reports.CorrelationReport>;
  regress: Render<reports.RegressionReport>;
}

export const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  table: () => import("./terminal/index.ts"),
  json: () => import("./json.ts"),
  csv: () => import("./csv.ts"),
  markdown: () => import("./markdown.ts"),
  html: () => import("./html/index.ts"),
};
