// The results of `count` and `histogram`, arranged for people.
import { sum } from "../../stats/centre/sum.ts";
import type { CountReport, HistogramReport } from "../../table/results/reports.ts";
import { WEEKDAYS } from "../../table/rows/period.ts";
import { formatFigure, formatShare, formatShort, type LabelledFigures } from "./figure.ts";
import { keyLabel } from "./groups.ts";
import { formatExactly } from "./quantity.ts";
import type { View } from "./view.ts";
import { nameOf } from "./visible.ts";

export interface BarRow extends LabelledFigures {
  /** From 0 to 1, for the longest bar. */
  bar: number;
}

export interface BarTable {
  title: string;
  headings: string[];
  rows: BarRow[];
}

export interface CrossTable {
  title: string;
  /** The last row and the last column hold the totals. */
  headings: string[];
  /** A bar shows a row's total. A strength is a cell's count over the greatest; totals have none. */
  rows: (BarRow & { strengths: number[] })[];
}

type KeyValue = CountReport["result"]["counts"][number]["key"][string];

/** A larger cross table would be mostly zeros, and is better read as a list of pairs. */
const CROSS_TABLE = { mostColumns: 40, mostRows: 1000 };
const BILLION = 1e9;

export const sumOf = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
export const greatestOf = (counts: readonly number[]): number =>
  counts.reduce((most, count) => Math.max(most, count), 0);
const countHeading = (view: View): string => (view.weights === undefined ? "count" : "weight");

function barTable(title: string, labels: string[], counts: number[], total: number, view: View): BarTable {
  const greatest = greatestOf(counts);
  const rows = counts.map((count, at) => ({
    label: labels[at],
    cells: [formatFigure(count, view.digits), ...(total > 0 ? [formatShare(count / total, 1)] : [])],
    bar: count / greatest || 0,
  }));
  return { title, headings: [countHeading(view), ...(total > 0 ? ["share"] : [])], rows };
}

export function countBars({ names, result }: CountReport, view: View): BarTable {
  const labels = result.counts.map(({ key }) => keyLabel(names.map((name) => key[name])));
  const counts = result.counts.map(({ count }) => count);
  // The weight of the values that `top` left out is not known.
  const weight = view.top === undefined ? sumOf(counts) : 0;
  const title = names.map((name) => nameOf(name)).join(" / ");
  return barTable(title, labels, counts, view.weights === undefined ? result.rows : weight, view);
}

/** "10 to 20" for each bin. */
export function binLabels({ result: { edges }, clock, unit }: HistogramReport): string[] {
  const isLarge = !clock && edges.some((edge) => Math.abs(edge) >= BILLION) && edges[1] - edges[0] >= BILLION / 1000;
  const spelled = edges.map((edge) =>
    isLarge && edge ? formatShort(edge, Number.MIN_VALUE, unit) : formatExactly(edge, clock),
  );
  return spelled.slice(1).map((upper, at) => `${spelled[at]} to ${upper}`);
}

export function histogramBars(report: HistogramReport, view: View): BarTable {
  const { name, counts } = report.result;
  return barTable(nameOf(name, report.clock ? undefined : report.unit), binLabels(report), counts, sumOf(counts), view);
}

/** By default, numbers, periods and weekdays in their own order, and others from the most frequent. Missing comes last. */
function ordered(totals: Map<KeyValue, number>, view: View): KeyValue[] {
  const present = [...totals.keys()].filter((value) => value !== null);
  const byTotal = (a: KeyValue, b: KeyValue): number =>
    (view.ascending ? 1 : -1) * (Number(totals.get(a)) - Number(totals.get(b)));
  if (view.sort !== "key" && (view.sort || view.ascending)) present.sort(byTotal);
  else if (present.every((value) => typeof value === "number")) present.sort((a, b) => a - b);
  else if (present.every((value) => WEEKDAYS.includes(String(value))))
    present.sort((a, b) => WEEKDAYS.indexOf(String(a)) - WEEKDAYS.indexOf(String(b)));
  else if (view.sort === "key" || present.every((value) => /^\d{4}(?:-|$)/.test(String(value)))) present.sort();
  else present.sort(byTotal);
  return totals.has(null) ? [...present, null] : present;
}

/** Undefined unless all counts of two columns are there, and they make a table that can be read. */
export function crossTable({ names, result: { counts } }: CountReport, view: View): CrossTable | undefined {
  if (names.length !== 2 || counts.length === 0 || view.top !== undefined) return undefined;
  const [rowTotals, columnTotals] = names.map((name) => {
    const totals = new Map<KeyValue, number>();
    for (const { key, count } of counts) totals.set(key[name], (totals.get(key[name]) ?? 0) + count);
    return totals;
  });
  if (columnTotals.size > CROSS_TABLE.mostColumns || rowTotals.size > CROSS_TABLE.mostRows) return undefined;

  const across = ordered(columnTotals, view);
  const cells = new Map(ordered(rowTotals, view).map((value) => [value, across.map(() => 0)]));
  for (const { key, count } of counts) (cells.get(key[names[0]]) as number[])[across.indexOf(key[names[1]])] = count;
  const greatest = greatestOf(counts.map(({ count }) => count));
  const greatestTotal = greatestOf([...rowTotals.values()]);
  const withTotal = (row: number[]): string[] =>
    [...row, sum(row, { asDecimal: true })].map((count) => formatFigure(count, view.digits));
  const rows = Array.from(cells, ([value, row]) => ({
    label: keyLabel([value]),
    cells: withTotal(row),
    bar: sumOf(row) / greatestTotal || 0,
    strengths: row.map((count) => count / greatest || 0),
  }));
  const totals = withTotal(across.map((_, at) => sum(cells.values(), { value: (row) => row[at], asDecimal: true })));
  return {
    title: `${nameOf(names[0])} \\ ${nameOf(names[1])}`,
    headings: [...across.map((value) => keyLabel([value])), "(total)"],
    rows: [...rows, { label: "(total)", cells: totals, bar: 0, strengths: [] }],
  };
}
