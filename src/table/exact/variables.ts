// The number columns that a question is about, each with a number or a gap in every row.
import { DataError, UsageError } from "../batch/errors.ts";
import { typeHint, type Verdict } from "../columns/column-type.ts";
import { numbersIn } from "../columns/contents.ts";
import { listed, type Reference } from "../columns/names.ts";
import { type Numbers, numbersByRow, readingUnder, withNotation } from "../columns/numbers.ts";
import { readRows, type Steps } from "../rows/read-rows.ts";
import type { Context } from "../rows/request.ts";
import { dropUnpaired } from "./arrangement.ts";
import { Store } from "./store.ts";

export interface Variables {
  verdicts: Verdict[];
  /** A row with no weight has no numbers. */
  numbersOf(verdict: Verdict): Numbers;
  weights: Numbers | undefined;
}

/** The columns asked for, which must be numbers; or else every number column. */
export function* readVariables(context: Context, wanted: readonly Reference[] | undefined): Steps<Variables> {
  const {
    pass,
    chosen,
    verdicts: all,
    remark,
  } = yield* readRows(context, { wanted }, () => {
    const store = new Store(context.memory);
    return { store, add: store.add.bind(store) };
  });
  const { collector, columns, missing } = pass;
  remark(wanted ? chosen : chosen.filter(({ type }) => type !== "date"));
  const verdicts = wanted?.map((name) => all[columns.indexOf(name)]) ?? chosen.filter(({ type }) => type === "number");
  const other = verdicts.find(({ type }) => type !== "number");
  if (other)
    throw new DataError(
      `${context.name}: ${listed([other.name])} is a ${other.type} column, not numbers${typeHint(other, "number")}`,
    );
  const weights = collector.store.weights();
  const numbersOf = (verdict: Verdict): Numbers => {
    const slices = collector.store.slices(verdict.index);
    const notated = slices.map(({ rows, cells }) => ({ rows, cells: withNotation(cells, verdict, missing) }));
    const numbers = numbersByRow(notated, readingUnder(verdict.mark, missing));
    if (weights) dropUnpaired(numbers, weights);
    context.doubt?.(verdict, [numbersIn(numbers)]);
    return numbers;
  };
  return { verdicts, numbersOf, weights };
}

/** For a question about one column, which need not be named if the table has no other of numbers. */
export function* readVariable(context: Context, question: string): Steps<Variables> {
  const { columns } = context.options;
  const example = `as in ${question} FILE --columns price`;
  if (columns && columns.length !== 1) throw new UsageError(`${question} takes one column, ${example}`);
  const variables = yield* readVariables(context, columns);
  const names = variables.verdicts.map(({ name }) => name);
  if (names.length === 0) throw new DataError(`${context.name} has no number column`);
  if (names.length > 1) throw new UsageError(`choose one of the number columns ${listed(names)}, ${example}`);
  return variables;
}
