// A table's tallies as plain data, which a state file holds. docs/architecture.md describes it.
import type { DateOrder } from "../../cells/date-range.ts";
import type { Notation } from "../../cells/notation.ts";
import type { DecimalMark } from "../../cells/number.ts";
import type { Verdict } from "../columns/column-type.ts";
import type { TableColumn } from "../columns/names.ts";
import type { Groups, Spelling } from "../rows/groups.ts";
import type { KeyKind } from "../rows/key.ts";
import type { Table } from "../rows/read-rows.ts";
import type { Collector } from "../rows/request.ts";
import { type Tallies, type TallyState, tallyAt } from "./tally.ts";

export const STATE_VERSION = 2;
/** A state may be asked for any statistic later, so it keeps the sums for all of them. */
export const SAVED_POWERS = 4;

/** The options that change what a cell means. States fit together only where they agree. */
export interface Settings {
  decimal?: DecimalMark | undefined;
  dateOrder?: DateOrder | undefined;
  missing: string[];
}

export interface ColumnState extends TableColumn {
  /** Whether it has tallies, which a grouping column need not have. */
  isTallied: boolean;
  /** How its `TEXT` cells were read as numbers. */
  notation?: Notation | undefined;
  /** How its cells were read, if they chose, grouped or weighed the rows. A merge cannot change that. */
  steeredAs?: Pick<Verdict, "type" | "mark" | "dateOrder"> | undefined;
}

export interface State {
  settings: Settings;
  delimiter: string;
  groupBy: { name: string; kind: KeyKind }[];
  weights?: { name: string; areWhole: boolean } | undefined;
  columns: ColumnState[];
  /** Each has one tally for each tallied column, in order. */
  groups: { key: Spelling; rows: number; tallies: TallyState[] }[];
}

export interface Tallied {
  head: Omit<State, "columns" | "groups">;
  columns: readonly TableColumn[];
  /** The columns whose tallies are saved, those that are keys, and those that steered the rows. */
  chosen: readonly Verdict[];
  keys: readonly Verdict[];
  steering: readonly Verdict[];
  groups: Groups;
  tallies: Tallies;
}

export function savedState({ head, columns, chosen, keys, steering, groups, tallies }: Tallied): State {
  const isChosen = new Set(chosen);
  return {
    ...head,
    columns: [...new Set([...chosen, ...keys, ...steering])].map((verdict) => ({
      ...columns[verdict.index],
      isTallied: isChosen.has(verdict),
      notation: verdict.notation,
      steeredAs: steering.includes(verdict)
        ? { type: verdict.type, mark: verdict.mark, dateOrder: verdict.dateOrder }
        : undefined,
    })),
    groups: groups.spellings.map((key, group) => ({
      key,
      rows: groups.sizes[group],
      tallies: chosen.map(({ index }) => tallyAt(tallies, index, group).toJSON()),
    })),
  };
}

export function stateOf({ pass, verdicts, keys, chosen, steering }: Table<Collector>, tallies: Tallies): State {
  const { columns, context, groups, delimiter } = pass;
  const { decimal, dateOrder, weights } = context.options;
  const { areWhole } = pass.weights;
  const head = {
    settings: { decimal, dateOrder, missing: [...new Set(context.missing)].sort() },
    delimiter,
    groupBy: keys.map(({ name, kind }) => ({ name, kind })),
    weights: weights === undefined ? undefined : { name: verdicts[columns.indexOf(weights)].name, areWhole },
  };
  const plain = keys.flatMap(({ kind, index }) => (kind === "column" ? verdicts[index] : []));
  return savedState({ head, columns: columns.list, chosen, keys: plain, steering, groups, tallies });
}
