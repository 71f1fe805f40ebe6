// The sentences that the formats for people share.
import type { DescribeReport, RegressionReport } from "../../table/results/reports.ts";
import { counted, ESTIMATE, formatFigure, type LabelledFigures } from "./figure.ts";
import { groupsOf } from "./groups.ts";
import type { View } from "./view.ts";

const METHOD_NAMES = { linear: "Pearson", ranked: "Spearman", kendall: "Kendall (tau-b)" } as const;
const FIT_DIGITS = 6;

/** Without folders, which a report that is passed on should not give away. */
export function sourceName(files: readonly string[]): string {
  const names = files.slice(0, 2).map((file) => (file === "-" ? "standard input" : file.replace(/^.*[/\\]/s, "")));
  return files.length > 2 ? `${names[0]} and ${files.length - 1} more files` : names.join(" and ");
}

/** "344 rows, 8 columns, 19 missing cells". */
export function tableShape({ summary }: DescribeReport): string {
  const groups = groupsOf(summary);
  const missing = groups.flatMap((group) => group.columns).reduce((total, column) => total + column.missing, 0);
  const keys = Object.keys(groups[0]?.key ?? {});
  const grouping = keys.length > 0 ? ` in ${counted(groups.length, "group")} by ${keys.join(" / ")}` : "";
  return [
    counted(summary.rows, "row") + grouping,
    counted(groups[0]?.columns.length ?? 0, "column"),
    missing > 0 ? counted(missing, "missing cell") : "no missing cells",
  ].join(", ");
}

/** The key to the mark, if the summary has estimates. */
export function estimateNote({ summary }: DescribeReport): string | undefined {
  const estimated = groupsOf(summary).some(({ columns }) => columns.some((column) => column.approximate?.length));
  return estimated
    ? `${ESTIMATE} marks an estimate. Histograms are approximate too; other figures are exact.`
    : undefined;
}

export function correlationCaption(method: View["method"], columns: string[]): string {
  return `${METHOD_NAMES[method ?? "linear"]} correlation of ${counted(columns.length, "column")}`;
}

export function regressionCaption({ fit }: RegressionReport, proportional: boolean | undefined): string {
  return `least-squares line ${proportional ? "through the origin, " : ""}over ${counted(fit.count, "row")}`;
}

export function fitRows({ fit }: RegressionReport, digits: number = FIT_DIGITS): LabelledFigures[] {
  return Object.entries(fit).map(([label, figure]) => ({ label, cells: [formatFigure(figure, digits)] }));
}

/** "y = 2 × x - 1". */
export function equation({ x, y, fit }: RegressionReport, digits: number = FIT_DIGITS): string {
  if (fit.slope === null) return `no line predicts ${y} from ${x}`;
  const [slope, intercept] = [fit.slope, fit.intercept].map((figure) => formatFigure(figure, digits));
  const constant = intercept.startsWith("-") ? ` - ${intercept.slice(1)}` : ` + ${intercept}`;
  return `${y} = ${slope} × ${x}${fit.intercept ? constant : ""}`;
}
