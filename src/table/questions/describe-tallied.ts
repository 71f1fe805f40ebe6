// Summarises a table's columns from tallies, in flat memory, or saves the tallies beside an exact summary.
import { SAVED_POWERS, type State, stateOf } from "../approximate/state.ts";
import { checkTallied, tallySummariser } from "../approximate/summarise.ts";
import { Tallier } from "../approximate/tallier.ts";
import { Store } from "../exact/store.ts";
import { exactSummariser } from "../exact/summarise.ts";
import type { DescribeReport } from "../results/reports.ts";
import { readRows, type Steps } from "../rows/read-rows.ts";
import type { Rows } from "../rows/request.ts";
import { type Describing, reportOn } from "./describe.ts";

export function* describeTallied(describing: Describing): Steps<{ report: DescribeReport; state: State | undefined }> {
  const { context, options, wants, request } = describing;
  const { approximate, saveState } = options;
  if (approximate) checkTallied(wants, options);
  const table = yield* readRows(context, { ...request, spelled: true, thorough: true }, (pass) => {
    const tallier = new Tallier(pass, saveState ? SAVED_POWERS : wants.order);
    const store = approximate ? undefined : new Store(context.memory);
    const add = (rows: Rows): void => {
      tallier.add(rows);
      store?.add(rows);
    };
    return { tallier, store, add, lacksSpellings: tallier.lacksSpellings.bind(tallier) };
  });
  table.remark(table.chosen);
  const { collector, missing } = table.pass;
  const { store, tallier } = collector;
  const tallies = tallier.finish();
  const state = saveState ? stateOf(table, tallies) : undefined;
  const report = yield* reportOn(table, describing, (grouping) =>
    store ? exactSummariser(store, grouping, missing) : tallySummariser(tallies, grouping, context.notify),
  );
  return { report, state };
}
