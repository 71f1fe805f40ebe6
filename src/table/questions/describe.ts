// Summarises a table's columns, exactly, from every cell.
import { Store } from "../exact/store.ts";
import { exactSummariser } from "../exact/summarise.ts";
import { checkOrder } from "../results/group-order.ts";
import { type Grouping, groupByValue } from "../results/grouping.ts";
import type { SummaryOptions } from "../results/options.ts";
import type { DescribeReport } from "../results/reports.ts";
import { type Plotter, reportOf, type Summariser } from "../results/summaries.ts";
import { forFractionalWeights, type Wants, wantsOf } from "../results/wants.ts";
import { readRows, type Steps, type Table } from "../rows/read-rows.ts";
import type { Collector, Context, Request } from "../rows/request.ts";

export interface Describing {
  context: Context;
  options: SummaryOptions;
  wants: Wants;
  request: Request;
  plot?: Plotter | undefined;
}

/** @throws {UsageError} for options that cannot work together. */
export function planDescribing(context: Context, options: SummaryOptions, plot?: Plotter): Describing {
  const request = { wanted: context.options.columns, keys: [...new Set(options.groupBy)], byFile: options.byFile };
  checkOrder(options, request.keys.length > 0 || options.byFile === true);
  return { context, options, wants: wantsOf(options, context.options.weights !== undefined), request, plot };
}

export function groupingOf({ pass, keys, verdicts }: Table<Collector>): Grouping {
  const judged = keys.map(({ name, kind, index }) => ({
    name,
    kind,
    verdict: kind === "column" ? verdicts[index] : undefined,
  }));
  return groupByValue(pass.groups, judged, pass.missing);
}

/** The report on a table that has been read, however its cells were collected. */
export function* reportOn(
  table: Table<Collector>,
  { context, options, wants: given, plot }: Describing,
  summariserOf: (grouping: Grouping) => Summariser,
): Steps<DescribeReport> {
  const wants = table.pass.weights.areWhole ? given : forFractionalWeights(given, context.notify);
  const grouping = groupingOf(table);
  return yield* reportOf({
    chosen: table.chosen,
    grouping,
    summarise: summariserOf(grouping),
    wants,
    options,
    plot,
    doubt: context.doubt,
  });
}

export function* describeExactly(describing: Describing): Steps<DescribeReport> {
  const { context, request } = describing;
  const table = yield* readRows(context, request, () => new Store(context.memory));
  table.remark(table.chosen);
  const { collector, missing } = table.pass;
  return yield* reportOn(table, describing, (grouping) => exactSummariser(collector, grouping, missing));
}
