// How often each value, or each combination of values, occurs.
import { toDouble } from "../../exact/round.ts";
import { UsageError } from "../batch/errors.ts";
import { MAX_SUMMARIES } from "../batch/limits.ts";
import { arrange, byGroup, sliceOf } from "../exact/arrangement.ts";
import { Store } from "../exact/store.ts";
import { sumProducts } from "../exact/sums.ts";
import { orderGroups } from "../results/group-order.ts";
import { type Grouping, keyNames, keyWriter } from "../results/grouping.ts";
import type { SummaryOptions } from "../results/options.ts";
import type { CountReport } from "../results/reports.ts";
import { readRows, type Steps } from "../rows/read-rows.ts";
import type { Context } from "../rows/request.ts";
import { groupingOf } from "./describe.ts";

function totalWeights(store: Store, { sizes, merged }: Grouping): number[] | undefined {
  const weights = store.weights();
  if (!weights) return undefined;
  const { numbers, starts } = byGroup(weights, weights.tags, arrange(store, sizes.length, merged));
  return sizes.map((_, group) => toDouble(sumProducts([sliceOf(numbers, starts[group], starts[group + 1])])));
}

export function* count(context: Context, options: SummaryOptions): Steps<CountReport> {
  const { columns, weights } = context.options;
  const { groupBy = [], byFile, sort } = options;
  const keys = [...new Set([...groupBy, ...(columns ?? [])])];
  if (keys.length === 0 && !byFile)
    throw new UsageError("count needs the columns to count, as in count FILE --columns region");
  if (sort !== undefined && !["key", "rows", "count"].includes(sort))
    throw new UsageError(`count sorts by key, rows or count, and --sort is ${JSON.stringify(sort)}`);
  const table = yield* readRows(context, { wanted: [], keys, byFile, mostGroups: MAX_SUMMARIES }, () => {
    const kept = new Store(context.memory);
    return { kept, add: weights === undefined ? (): void => context.memory?.checkNowAndThen() : kept.add.bind(kept) };
  });
  table.remark([]);
  const grouping = groupingOf(table);
  const counts = totalWeights(table.pass.collector.kept, grouping) ?? grouping.sizes;
  const shown = orderGroups(grouping, options, sort === "rows" ? grouping.sizes : counts);
  const keyOf = keyWriter(grouping);
  const rows = grouping.sizes.reduce((total, size) => total + size, 0);
  return {
    names: keyNames(grouping),
    result: { rows, counts: shown.map((group) => ({ key: keyOf(group), count: counts[group] })) },
  };
}
