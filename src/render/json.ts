import type {
  CorrelationReport,
  CountReport,
  DescribeReport,
  HistogramReport,
  OutliersReport,
  RegressionReport,
} from "../table/results/reports.ts";
import { visible } from "./present/visible.ts";

// JSON.stringify leaves DEL, the C1 controls and the bidirectional controls raw; escaped, they parse to the same text.
const json = (value: unknown): string =>
  `${JSON.stringify(value, null, 2).replace(/[\u007f-\uffff]+/g, (text) => visible(text))}\n`;

export function describe({ summary }: DescribeReport): string {
  return json(summary);
}

export function correlate({ columns, matrix }: CorrelationReport): string {
  return json({ columns, matrix });
}

export function regress({ fit }: RegressionReport): string {
  return json(fit);
}

function asItIs({ result }: CountReport | HistogramReport | OutliersReport): string {
  return json(result);
}

export { asItIs as count, asItIs as histogram, asItIs as outliers };
