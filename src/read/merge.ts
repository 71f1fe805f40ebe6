// The summary of state files together.
import { UsageError } from "../table/batch/errors.ts";
import { Merger } from "../table/questions/merge.ts";
import type { SummaryOptions } from "../table/results/options.ts";
import type { DescribeReport } from "../table/results/reports.ts";
import { wantsOf } from "../table/results/wants.ts";
import { openSources } from "./bytes/source.ts";
import type { Input, ReadOptions } from "./opening/options.ts";
import { Session } from "./session.ts";
import { readState, writeState } from "./state-file.ts";

export type MergeOptions = Omit<SummaryOptions, "groupBy" | "byFile" | "approximate"> &
  Pick<ReadOptions, "columns" | "onNotice" | "signal">;

export async function mergeStates(inputs: readonly Input[], options: MergeOptions = {}): Promise<DescribeReport> {
  const session = new Session(options, "merge fewer states at a time");
  wantsOf(options, false);
  if (inputs.length === 0) throw new UsageError("merge needs at least one saved state");
  const merger = new Merger();
  for (const source of openSources(inputs, false)) {
    await readState(source, session, (state) => merger.add(state, source.name));
    await session.breathe();
  }
  const { report, state } = await session.run(merger.report(options, session.notify));
  return { ...report, state: state && (await writeState(state)) };
}
