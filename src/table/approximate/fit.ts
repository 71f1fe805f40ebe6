// Whether two states can be merged.
import { TEXT } from "../../cells/kinds.ts";
import { countOf } from "../batch/evidence.ts";
import type { Verdict } from "../columns/column-type.ts";
import { listed } from "../columns/names.ts";
import { signatureOf } from "../rows/assumptions.ts";
import type { ColumnState, State } from "./state.ts";

function list(names: readonly string[]): string {
  return listed(names) || "nothing";
}

function ofColumns(one: State, other: State): string | undefined {
  const [mine, theirs] = [one, other].map(
    ({ columns }) => new Set(columns.filter((column) => column.isTallied).map(({ name }) => name)),
  );
  const odd = [...mine, ...theirs].filter((name) => !mine.has(name) || !theirs.has(name));
  // A column with no name is left out of a state in which it is empty.
  const named = new Set([...one.columns, ...other.columns].filter(({ isNamed }) => isNamed).map(({ name }) => name));
  if (odd.some((name) => named.has(name)) || (odd.length === mine.size + theirs.size && odd.length > 0))
    return `only one of them has the column${odd.length > 1 ? "s" : ""} ${list(odd)}`;
  const types = new Map(other.columns.map(({ name, type }) => [name, type]));
  const retyped = one.columns.find(({ name, type }) => types.has(name) && types.get(name) !== type);
  return retyped && `they were saved with a different --type for the column ${list([retyped.name])}`;
}

/** How two states differ, if they do in a way that matters. The order of their columns does not, nor their conditions. */
export function difference(one: State, other: State): string | undefined {
  if (JSON.stringify(one.groupBy) !== JSON.stringify(other.groupBy)) {
    const [mine, theirs] = [one, other].map(({ groupBy }) => list(groupBy.map(({ name }) => name)));
    return `one is grouped by ${mine} and the other by ${theirs}`;
  }
  if (one.weights?.name !== other.weights?.name) {
    const [mine, theirs] = [one, other].map(({ weights }) =>
      weights ? `the weights ${list([weights.name])}` : "no weights",
    );
    return `one has ${mine} and the other has ${theirs}`;
  }
  const options = { decimal: "--decimal", missing: "--missing", dateOrder: "order of dates" } as const;
  const key = (["decimal", "missing", "dateOrder"] as const).find(
    (name) => JSON.stringify(one.settings[name]) !== JSON.stringify(other.settings[name]),
  );
  return ofColumns(one, other) ?? (key && `they were saved with a different ${options[key]}`);
}

/** Whether a state's numbers were read in another notation than all the states together show. */
export function isMisread({ evidence, notation, isTallied }: ColumnState, verdict: Verdict): boolean {
  const hasNotated = countOf(evidence, TEXT) > 0 && evidence.notations !== undefined;
  return (
    isTallied && hasNotated && verdict.type === "number" && signatureOf(notation) !== signatureOf(verdict.notation)
  );
}
