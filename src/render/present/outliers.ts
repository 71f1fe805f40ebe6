// The result of `outliers`, arranged for people.
import type { OutliersReport } from "../../table/results/reports.ts";
import type { BarRow } from "./frequencies.ts";
import { groupLabels } from "./groups.ts";
import type { View } from "./view.ts";
import { excerpt, nameOf } from "./visible.ts";

/** Its label is its line, its one cell is the value as typed, and its bar tells how far that lies beyond its fence. */
export interface OutlierRow extends BarRow {
  side: "low" | "high";
  /** The row's other cells. */
  others: string[];
}

export interface OutlierTable {
  heading: string;
  otherHeadings: string[];
  rows: OutlierRow[];
}

export function outlierTable({ names, result }: OutliersReport, view: View): OutlierTable {
  const { name, outliers } = result;
  const [lower, upper] = [Number(result.lower), Number(result.upper)];
  const otherNames = names.filter((other) => other !== name);
  // Halved, so that no difference overflows.
  const distances = outliers.map(({ value }) => Math.max(lower / 2 - Number(value) / 2, Number(value) / 2 - upper / 2));
  const furthest = distances.reduce((most, distance) => (distance < Infinity ? Math.max(most, distance) : most), 0);
  const files = groupLabels(
    outliers.map(({ file = null }) => ({ key: { file } })),
    view.files,
  );
  const rows = outliers.map(
    ({ file, line, value, row }, at): OutlierRow => ({
      label: file === undefined ? String(line) : `${files[at]}:${line}`,
      cells: [excerpt(row[name] ?? String(value))],
      side: Number(value) <= lower && Number(value) < upper ? "low" : "high",
      bar: Math.min(distances[at] / furthest, 1) || 0,
      others: otherNames.map((other) => excerpt(row[other] ?? "")),
    }),
  );
  return { heading: nameOf(name), otherHeadings: otherNames.map((other) => nameOf(other)), rows };
}
