// A range that the workbook itself names as a table, as Excel's "Format as Table" does.
import { type Range, rangeOf } from "./address.ts";
import type { SheetEntry, Workbook } from "./workbook.ts";

export interface NamedTable {
  entry: SheetEntry;
  range: Range;
  hasHeader: boolean;
}

export function findNamedTable({ parts }: Workbook, sheets: SheetEntry[], wanted: string): NamedTable | undefined {
  let found: NamedTable | undefined;
  for (const entry of sheets) {
    for (const { type, path } of entry.path ? parts.relationships(entry.path) : []) {
      if (type !== "table") continue;
      parts.read(path, {
        open(tag, { displayName: name, ref, headerRowCount }) {
          if (tag !== "table" || !ref || name?.toLowerCase() !== wanted.toLowerCase()) return;
          found ??= { entry, range: rangeOf(ref), hasHeader: headerRowCount !== "0" };
        },
      });
    }
  }
  return found;
}
