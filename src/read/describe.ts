// Summarises inputs as one table: exactly from every cell, or in flat memory from tallies.

import type { Reference } from "../table/columns/names.ts";
import { remarkOn } from "../table/columns/remarks.ts";
import type { DescribeReport, Input, ReadOptions, SummaryOptions } from "../table/results/reports.ts";
import type { Tallies } from "./approximate/tally.ts";
import { openSources } from "./bytes/source.ts";
import { readJudged } from "./exact/read.ts";
import { Store } from "./exact/store.ts";
import { exactSummariser } from "./exact/summarise.ts";
import { Groups, groupByValue } from "./gather/groups.ts";
import { MemoryGuard } from "./memory.ts";
import type { Request } from "./part-reader.ts";
import { missingValues } from "./scan/missing.ts";
import { checkList, Session } from "./session.ts";
import { chosenColumns, reportOf, wantsOf } from "./summaries.ts";

export interface DescribeOptions extends ReadOptions, SummaryOptions {}

async function describe(
  inputs: readonly Input[],
  options: DescribeOptions,
  guard: MemoryGuard,
): Promise<DescribeReport> {
  const session = new Session(options);
  const { columns: wanted, approximate, saveState } = options;
  checkList("groupBy", options.groupBy);
  const groupBy: Reference[] = [...new Set(options.groupBy)];
  const wants = wantsOf(options);
  const missing = missingValues(session.missing, options.decimal);
  const flat = approximate || saveState ? await import("./approximate/index.ts") : undefined;
  if (approximate) flat?.checkTallied(wants);
  const sources = openSources(inputs, !approximate);

  let groups = new Groups();
  let tallies: Tallies | undefined;
  const begin = (store: Store | undefined): Request => {
    groups = new Groups();
    tallies = flat && new flat.Tallies(saveState ? flat.SAVED_POWERS : wants.order, missing);
    return {
      wanted: wanted && [...wanted, ...groupBy],
      spelled: flat ? "all" : groupBy,
      keys: groupBy,
      take({ rows, cells, columns, shareRead }): void {
        const keys = groupBy.map((reference) => columns.find(reference) ?? -1);
        const blockGroups = groups.addBlock(
          rows,
          keys.map((index) => cells[index]),
          wanted?.length ?? cells.length - keys.length,
        );
        for (const index of keys)
          if (!wanted?.some((reference) => columns.find(reference) === index)) cells[index] = undefined;
        cells.forEach((column, index) => {
          if (column) tallies?.add(index, column, blockGroups);
        });
        if (store) store.add(rows, cells, shareRead, blockGroups);
        if (tallies) guard.checkNowAndThen();
      },
    };
  };
  const { table, verdicts, store } = await readJudged(
    sources,
    session,
    () => (approximate ? undefined : new Store(guard)),
    begin,
  );

  const grouped = groupBy.map((reference) => verdicts[table.columns.indexOf(reference)]);
  const keys = [...new Set(grouped)];
  const chosen = chosenColumns(verdicts, table.columns, wanted, keys);
  remarkOn([...new Set([...keys, ...chosen])], table.delimiter, session.notify);
  const settings = { decimal: options.decimal, dateOrder: options.dateOrder, missing: session.missing };
  const state = saveState && tallies ? flat?.stateOf({ table, settings, groups, tallies }, chosen, keys) : undefined;
  const grouping = groupByValue(groups, grouped, missing);
  store?.regroup(grouping.merged);
  const summarise =
    flat && tallies && !store
      ? flat.tallySummariser(tallies, grouping, wants)
      : exactSummariser(store as Store, grouping.sizes, wants, missing);
  return { ...(await reportOf(chosen, grouping, keys.length > 0, summarise, wants, session)), state };
}

export async function describeInputs(inputs: readonly Input[], options: DescribeOptions = {}): Promise<DescribeReport> {
  const wayOut = options.approximate
    ? "choose fewer --columns, or --group-by a column with fewer values"
    : "--approximate reads any length in flat memory, and --columns reads less";
  const guard = new MemoryGuard(wayOut, options.maxMemory);
  return guard.around(() => describe(inputs, options, guard));
}
