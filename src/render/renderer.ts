import type { CorrelationReport, DescribeReport, RegressionReport } from "../table/results/reports.ts";
import type { ScreenView } from "./present/view.ts";

export const FORMATS = ["table", "json", "csv", "markdown", "html"] as const;

export type Format = (typeof FORMATS)[number];

/** Each format's module exports these three. */
export interface Renderer {
  describe(report: DescribeReport, view: ScreenView): string | Promise<string>;
  correlate(report: CorrelationReport, view: ScreenView): string | Promise<string>;
  regress(report: RegressionReport, view: ScreenView): string | Promise<string>;
}

export const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  table: () => import("./terminal/index.ts"),
  json: () => import("./json.ts"),
  csv: () => import("./csv.ts"),
  markdown: () => import("./markdown.ts"),
  html: () => import("./html/index.ts"),
};
