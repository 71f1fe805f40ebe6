// Where the table is in a plain grid of cell texts, such as a workbook's sheet.
import {
  chooseTable,
  type LayoutOptions,
  type Listener,
  noSuchTable,
  tablesOf,
  tellRest,
  tellTop,
} from "./choose-table.ts";
import type { GridRow, Row, Span } from "./row.ts";
import { spansOf } from "./tables.ts";

export type { GridRow };

export interface FoundTable {
  /** An unnamed column has an empty name. */
  names: string[];
  /** The indices of its rows of data. */
  spans: Span[];
}

/** `grid` has at least one row. */
export function findTable(grid: readonly GridRow[], options: LayoutOptions, listener: Listener): FoundTable {
  const rows = grid.map(({ cells, quoted, line, isApart: given }, index): Row => {
    const isApart = index > 0 && (given ?? line > grid[index - 1].line + 1);
    return { cells, quoted, line, index, span: [index, index + 1], isApart };
  });
  const tables = tablesOf(rows, options, { isWhole: true });
  const table = chooseTable(tables, options);
  if (!table) throw noSuchTable(tables, options, listener.name);
  tellTop(table, tables.length === 1, listener);
  tellRest(table, tables, options, listener);
  return { names: [...table.header.names], spans: spansOf(table) };
}
