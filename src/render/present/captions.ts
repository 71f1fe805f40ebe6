// The sentences that the formats for people share.
import type {
  CountReport,
  DescribeReport,
  HistogramReport,
  OutliersReport,
  RegressionReport,
} from "../../table/results/reports.ts";
import { counted, ESTIMATE, formatFigure, type LabelledFigures } from "./figure.ts";
import { sumOf } from "./frequencies.ts";
import { groupsOf } from "./groups.ts";
import { formatQuantity } from "./quantity.ts";
import type { View } from "./view.ts";
import { nameOf } from "./visible.ts";

const METHOD_NAMES = { linear: "Pearson", ranked: "Spearman", kendall: "Kendall (tau-b)" } as const;
const FIT_DIGITS = 6;

/** Without folders, which a report that is passed on should not give away. */
const fileName = (file: string): string => (file === "-" ? "standard input" : file.replace(/^.*[/\\]/s, ""));

export function withoutFolders(message: string, files: readonly string[]): string {
  const paths = files.filter((file) => file !== "-").sort((a, b) => b.length - a.length);
  return paths.reduce((text, path) => text.replaceAll(path, () => fileName(path)), message);
}

/** Which rows a result is of, and how they count; empty for all rows as they are. */
export function scope({ where = [], weights }: View): string {
  const conditions = where.length > 0 ? `; only rows where ${where.join(" and ")}` : "";
  return conditions + (weights === undefined ? "" : `; weighted by ${weights}`);
}

export function sourceName(files: readonly string[]): string {
  const names = files.slice(0, 2).map(fileName);
  return files.length > 2 ? `${names[0]} and ${files.length - 1} more files` : names.join(" and ");
}

/** "344 rows, 8 columns, 19 missing cells". */
export function tableShape({ summary }: DescribeReport): string {
  const groups = groupsOf(summary);
  const missing = groups.flatMap((group) => group.columns).reduce((total, column) => total + column.missing, 0);
  const keys = Object.keys(groups[0]?.key ?? {});
  if (groups.length === 0) return counted(summary.rows, "row");
  const isCut = sumOf(groups.map((group) => group.rows)) < summary.rows;
  const size = `${isCut ? ", the first" : " in"} ${counted(groups.length, "group")}`;
  const grouping = keys.length > 0 ? `${size} by ${keys.map((key) => nameOf(key)).join(" / ")}` : "";
  return [
    counted(summary.rows, "row") + grouping,
    counted(groups[0].columns.length, "column"),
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
  if (fit.slope === null) return `no line predicts ${nameOf(y)} from ${nameOf(x)}`;
  const [slope, intercept] = [fit.slope, fit.intercept].map((figure) => formatFigure(figure, digits));
  const constant = intercept.startsWith("-") ? ` - ${intercept.slice(1)}` : ` + ${intercept}`;
  return `${nameOf(y)} = ${slope} × ${nameOf(x)}${fit.intercept ? constant : ""}`;
}

export function countCaption({ names, result: { rows, counts } }: CountReport, view: View): string {
  const [size, noun] = [counts.length, names.length > 1 ? "combination" : "value"];
  const isCut =
    view.top !== undefined && (view.weights !== undefined || sumOf(counts.map(({ count }) => count)) < rows);
  return `${counted(rows, "row")}, ${isCut ? `the first ${counted(size, noun)}` : counted(size, `different ${noun}`)}`;
}

export function histogramCaption({ result: { name, counts } }: HistogramReport, view: View): string {
  const values = view.weights === undefined ? `${counted(sumOf(counts), "value")} of ` : "";
  return `${values}${nameOf(name)} in ${counted(counts.length, "bin")}`;
}

export const BIN_RULE = "A value on an edge counts in the bin that starts there. The last bin includes its end.";

export function outliersCaption({ result, clock }: OutliersReport, { digits }: View): string {
  const { name, lower, upper, outliers } = result;
  const found = `${outliers.length > 0 ? counted(outliers.length, "outlier") : "no outliers"} in ${nameOf(name)}`;
  if (lower === null || upper === null) return found;
  const notation = { clock, digits, spread: Number(upper) - Number(lower) };
  return `${found}, below ${formatQuantity(lower, notation)} or above ${formatQuantity(upper, notation)}`;
}
