// Reads a table and judges its columns, and reads it again in the rare case that the judgement needs what was not kept.

import { judge, type Verdict } from "../../table/columns/column-type.ts";
import type { ByteSource } from "../bytes/source.ts";
import type { Request } from "../part-reader.ts";
import type { Session } from "../session.ts";
import { readTable, type Table } from "../table.ts";
import type { Store } from "./store.ts";

export interface Judged<S> {
  table: Table;
  verdicts: Verdict[];
  store: S;
}

/**
 * A block of numbers keeps no spellings. If its column turns out to be text, `1.50` and `1.5` are two values, and so
 * the inputs are read once more. `begin` starts each reading afresh.
 */
export async function readJudged<S extends Store | undefined>(
  sources: readonly ByteSource[],
  session: Session,
  newStore: () => S,
  begin: (store: S) => Request,
): Promise<Judged<S>> {
  const read = async (again: readonly string[]): Promise<Judged<S>> => {
    const store = newStore();
    const request = begin(store);
    const spelled = request.spelled === "all" ? "all" : [...request.spelled, ...again];
    const table = await session.unlessAborted(readTable(sources, session, { ...request, spelled }));
    return { table, verdicts: judge(table, session.options), store };
  };
  let judged: Judged<S> | undefined = await read([]);
  const again = judged.store?.unspelled(judged.verdicts).map(({ name }) => name) ?? [];
  if (again.length === 0) return judged;
  // The first reading's memory is free for the second.
  judged = undefined;
  return read(again);
}
