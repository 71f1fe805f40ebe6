// The questions that can be asked of files. Each loads only the modules that it needs.
import { UsageError } from "../table/batch/errors.ts";
import { doubter } from "../table/columns/doubts.ts";
import { remarkOn } from "../table/columns/remarks.ts";
import { describeExactly, planDescribing } from "../table/questions/describe.ts";
import type { BinOptions } from "../table/questions/histogram.ts";
import type { LineOptions, MatrixOptions } from "../table/questions/relate.ts";
import type { SummaryOptions } from "../table/results/options.ts";
import type {
  CorrelationReport,
  CountReport,
  DescribeReport,
  HistogramReport,
  OutliersReport,
  RegressionReport,
} from "../table/results/reports.ts";
import type { Steps } from "../table/rows/read-rows.ts";
import type { Context } from "../table/rows/request.ts";
import { type ByteSource, openSources } from "./bytes/source.ts";
import { fill } from "./fill.ts";
import type { Input, ReadOptions } from "./opening/options.ts";
import { Session } from "./session.ts";

export interface DescribeOptions extends ReadOptions, SummaryOptions {}

const FEWER_ROWS = "read fewer rows, or fewer --columns";

function open(inputs: readonly Input[], { approximate, byFile }: DescribeOptions): ByteSource[] {
  const sources = openSources(inputs, !approximate);
  // Inputs that share a name must not fall into one group.
  const isRepeated = (name: string): boolean => sources.filter((other) => other.name === name).length > 1;
  return sources.map((source, i) =>
    byFile && isRepeated(source.name) ? { ...source, name: `${source.name} ${i + 1}` } : source,
  );
}

/** `wayOut` is what to do if the table does not fit in memory. */
function ask<Answer>(
  inputs: readonly Input[],
  options: DescribeOptions,
  wayOut: string,
  question: (context: Context) => Steps<Answer>,
): Promise<Answer> {
  const session = new Session(options, wayOut);
  const context: Context = {
    options,
    missing: session.missing,
    notify: session.notify,
    remark: remarkOn,
    doubt: doubter(session.notify),
    memory: session.guard,
    // The inputs are opened when these are first needed, so a wrong call is found before a wrong path.
    get name(): string {
      const [first, ...others] = sources();
      return others.length === 0 ? first.name : `${first.name} and ${others.length} more`;
    },
    get isRepeatable(): boolean {
      return sources().every(({ isRepeatable }) => isRepeatable);
    },
  };
  let opened: ByteSource[] | undefined;
  const sources = (): ByteSource[] => {
    opened ??= open(inputs, options);
    return opened;
  };
  return session.run(question(context), (pass) => fill(pass, sources(), session));
}

/** @throws {UsageError} for an option that only other questions take. */
function refuse(question: string, options: DescribeOptions, keys: readonly (keyof DescribeOptions)[]): void {
  const given = keys.find((key) => options[key] !== undefined && options[key] !== false);
  if (given)
    throw new UsageError(`${question} takes no --${given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
}

const OF_TALLIES = ["approximate", "saveState"] as const;
const OF_GROUPS = [...OF_TALLIES, "groupBy", "byFile", "sort", "ascending", "top"] as const;

export async function describeInputs(inputs: readonly Input[], options: DescribeOptions = {}): Promise<DescribeReport> {
  const { approximate, saveState, plots } = options;
  const plot = plots ? (await import("../table/results/plotter.ts")).addPlots : undefined;
  const wayOut = approximate
    ? "choose fewer --columns, or --group-by a column with fewer values"
    : "--approximate reads any length in flat memory, and --columns reads less";
  if (!approximate && !saveState)
    return ask(inputs, options, wayOut, (context) => describeExactly(planDescribing(context, options, plot)));
  const { describeTallied } = await import("../table/questions/describe-tallied.ts");
  const { report, state } = await ask(inputs, options, wayOut, (context) =>
    describeTallied(planDescribing(context, options, plot)),
  );
  return { ...report, state: state && (await (await import("./state-file.ts")).writeState(state)) };
}

export async function countInputs(inputs: readonly Input[], options: DescribeOptions): Promise<CountReport> {
  refuse("count", options, OF_TALLIES);
  const { count } = await import("../table/questions/count.ts");
  return ask(inputs, options, "count a column with fewer values", (context) => count(context, options));
}

export async function histogramInputs(
  inputs: readonly Input[],
  options: DescribeOptions & BinOptions,
): Promise<HistogramReport> {
  refuse("histogram", options, OF_GROUPS);
  const { histogramOf } = await import("../table/questions/histogram.ts");
  return ask(inputs, options, FEWER_ROWS, (context) => histogramOf(context, options));
}

export async function outliersInputs(inputs: readonly Input[], options: DescribeOptions): Promise<OutliersReport> {
  refuse("outliers", options, [...OF_GROUPS, "weights"]);
  const { outliersOf } = await import("../table/questions/outliers.ts");
  const wayOut = "standard input is kept in memory, so give a file, or keep fewer rows with --where";
  return ask(inputs, options, wayOut, (context) => outliersOf(context, options));
}

export async function correlateInputs(
  inputs: readonly Input[],
  options: DescribeOptions & MatrixOptions = {},
): Promise<CorrelationReport> {
  refuse("correlate", options, OF_GROUPS);
  const { correlate } = await import("../table/questions/relate.ts");
  return ask(inputs, options, FEWER_ROWS, (context) => correlate(context, options));
}

export async function regressInputs(
  inputs: readonly Input[],
  options: DescribeOptions & LineOptions,
): Promise<RegressionReport> {
  refuse("regress", options, OF_GROUPS);
  const { regress } = await import("../table/questions/relate.ts");
  return ask(inputs, options, FEWER_ROWS, (context) => regress(context, options));
}
