// Saved states, joined into the summary that one pass over all their inputs would give.

import { DataError, UsageError } from "../table/batch/errors.ts";
import { addEvidence } from "../table/batch/evidence.ts";
import { judge } from "../table/columns/column-type.ts";
import { Columns, listed } from "../table/columns/names.ts";
import { remarkOn } from "../table/columns/remarks.ts";
import type { DescribeReport, Input, ReadOptions, SummaryOptions } from "../table/results/reports.ts";
import { stateOf, type Tallied } from "./approximate/save.ts";
import { damaged, readState, SAVED_POWERS, type State } from "./approximate/state.ts";
import { checkTallied, tallySummariser } from "./approximate/summarise.ts";
import { Tallies, Tally } from "./approximate/tally.ts";
import { peek, whole } from "./bytes/chunks.ts";
import { gunzip, isGzip } from "./bytes/gzip.ts";
import { openSource } from "./bytes/source.ts";
import { Groups, groupByValue } from "./gather/groups.ts";
import { missingValues } from "./scan/missing.ts";
import { Session } from "./session.ts";
import { chosenColumns, reportOf, wantsOf } from "./summaries.ts";

export type MergeOptions = Omit<SummaryOptions, "groupBy" | "approximate"> &
  Pick<ReadOptions, "columns" | "onNotice" | "signal">;

/** More than this is no state, and would not fit in a string. */
const MOST_BYTES = 500_000_000;

async function open(input: Input): Promise<[state: State, name: string]> {
  const source = openSource(input, false);
  const [head, chunks] = await peek(source.chunks());
  const looksRight = head && (isGzip(head) || /^\s*\{/.test(Buffer.from(head.subarray(0, 64)).toString()));
  const bytes = looksRight
    ? await whole(isGzip(head) ? gunzip(chunks, { name: source.name, notify() {} }) : chunks)
    : undefined;
  return [readState(bytes && bytes.length < MOST_BYTES ? bytes.toString() : "", source.name), source.name];
}

/** How two states differ, if they do in a way that matters. The order of their columns does not. */
function difference(one: State, other: State): string | undefined {
  const list = (names: readonly string[]): string => listed(names) || "nothing";
  if (one.groupBy.join("\0") !== other.groupBy.join("\0"))
    return `one is grouped by ${list(one.groupBy)} and the other by ${list(other.groupBy)}`;
  const [mine, theirs] = [one, other].map(
    ({ columns }) => new Map(columns.filter((column) => column.isTallied).map(({ name, type }) => [name, type])),
  );
  const odd = [...mine.keys(), ...theirs.keys()].filter((name) => !mine.has(name) || !theirs.has(name));
  // A column with no name is left out of a state in which it is empty.
  const named = odd.filter((name) =>
    [...one.columns, ...other.columns].some((column) => column.name === name && column.isNamed),
  );
  if (named.length > 0 || (odd.length === mine.size + theirs.size && odd.length > 0))
    return `only one of them has the column${odd.length > 1 ? "s" : ""} ${list(odd)}`;
  const retyped = one.columns.find(({ name, type }) =>
    other.columns.some((column) => column.name === name && column.type !== type),
  );
  if (retyped) return `they were saved with a different --type for the column ${list([retyped.name])}`;
  const options = { decimal: "--decimal", missing: "--missing", dateOrder: "order of dates" } as const;
  const key = (["decimal", "missing", "dateOrder"] as const).find(
    (name) => JSON.stringify(one.settings[name]) !== JSON.stringify(other.settings[name]),
  );
  return key && `they were saved with a different ${options[key]}`;
}

function addState({ table, groups, tallies }: Tallied, state: State, file: string, isTallied: Set<number>): void {
  const indices = state.columns.flatMap((column) => {
    const index = table.columns.add(column.name, column.isNamed, file);
    addEvidence(table.columns.list[index].evidence, column.evidence);
    if (column.type) table.types.set(index, column.type);
    return column.isTallied ? [index] : [];
  });
  for (const index of indices) isTallied.add(index);
  for (const { key, rows, tallies: saved } of state.groups) {
    const group = groups.add(key, rows, indices.length);
    for (const [i, index] of indices.entries()) tallies.at(group, index).merge(Tally.fromJSON(saved[i]));
  }
}

export async function mergeStates(inputs: readonly Input[], options: MergeOptions = {}): Promise<DescribeReport> {
  const session = new Session(options);
  const wants = wantsOf(options);
  checkTallied(wants);
  if (inputs.length === 0) throw new UsageError("merge needs at least one saved state");
  const [first, firstName] = await open(inputs[0]);
  const columns = new Columns();
  const table = { columns, types: new Map(), delimiter: first.delimiter };
  const all: Tallied = {
    table,
    settings: first.settings,
    groups: new Groups(),
    tallies: new Tallies(SAVED_POWERS, []),
  };
  const isTallied = new Set<number>();
  for (const [i, input] of inputs.entries()) {
    const [state, name] = i === 0 ? [first, firstName] : await open(input);
    try {
      const why = difference(first, state);
      if (why) throw new DataError(`the states ${firstName} and ${name} do not fit together: ${why}`);
      addState(all, state, name, isTallied);
    } catch (cause) {
      throw cause instanceof DataError ? cause : damaged(name, (cause as Error).message, cause);
    }
    await session.breathe();
  }

  const verdicts = judge(table, all.settings);
  const keys = first.groupBy.map((name) => verdicts[columns.indexOf(name)]);
  const chosen = options.columns
    ? chosenColumns(verdicts, columns, options.columns, keys)
    : verdicts.filter(({ index }) => isTallied.has(index));
  const absent = chosen.find(({ index }) => !isTallied.has(index));
  if (absent) throw new UsageError(`the states are grouped by ${listed([absent.name])}, and hold no summary of it`);
  remarkOn(chosen, table.delimiter, session.notify);
  const state = options.saveState ? stateOf(all, chosen, keys) : undefined;
  const grouping = groupByValue(all.groups, keys, missingValues(all.settings.missing, all.settings.decimal));
  const report = await reportOf(
    chosen,
    grouping,
    keys.length > 0,
    tallySummariser(all.tallies, grouping, wants),
    wants,
    session,
  );
  return { ...report, state };
}
