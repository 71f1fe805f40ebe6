// A table's tallies as the text of a state file.

import type { Verdict } from "../../table/columns/column-type.ts";
import type { Groups } from "../gather/groups.ts";
import type { Table } from "../table.ts";
import { type Settings, writeState } from "./state.ts";
import type { Tallies } from "./tally.ts";

export interface Tallied {
  table: Pick<Table, "columns" | "types" | "delimiter">;
  settings: Settings;
  groups: Groups;
  tallies: Tallies;
}

/** `chosen` are the columns whose tallies are saved, and `keys` those that group the rows. */
export function stateOf(
  { table, settings, groups, tallies }: Tallied,
  chosen: readonly Verdict[],
  keys: readonly Verdict[],
): string {
  const isChosen = new Set(chosen);
  return writeState({
    settings: { ...settings, missing: [...new Set(settings.missing)].sort() },
    delimiter: table.delimiter,
    groupBy: keys.map(({ name }) => name),
    columns: [...new Set([...chosen, ...keys])].map((verdict) => ({
      ...table.columns.list[verdict.index],
      type: table.types.get(verdict.index),
      isTallied: isChosen.has(verdict),
    })),
    groups: groups.spellings.map((key, group) => ({
      key,
      rows: groups.sizes[group],
      tallies: chosen.map(({ index }) => tallies.at(group, index).toJSON()),
    })),
  });
}
