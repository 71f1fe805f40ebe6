import type { CorrelationReport, DescribeReport, Notice, RegressionReport } from "../../table/results/reports.ts";
import type { Call, Format } from "../call.ts";
import type { Screen } from "../terminal/style.ts";

/** What a format needs to know beside the results. */
export interface View extends Pick<Call, "files" | "digits" | "method" | "proportional"> {
  screen: Screen;
  notices: Notice[];
}

/** Each format's module exports these three. */
export interface Renderer {
  describe(report: DescribeReport, view: View): string | Promise<string>;
  correlate(report: CorrelationReport, view: View): string | Promise<string>;
  regress(report: RegressionReport, view: View): string | Promise<string>;
}

export const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  table: () => import("./table.ts"),
  json: () => import("./json.ts"),
  csv: () => import("./csv.ts"),
  markdown: () => import("./markdown.ts"),
  html: () => import("./html/index.ts"),
};
