// The scanner in JavaScript, for where WebAssembly is missing or has no address space. It leaves every number to
// `readNumber`, and so is several times slower.

import { CellsBuilder } from "../../table/batch/builder.ts";
import type { RawCells } from "../../table/batch/raw-cells.ts";
import { type Engine, type RawRun, type Split, splitRows } from "./engine.ts";
import type { Dialect, Job } from "./job.ts";
import { TextCursor } from "./twin-cursor.ts";

interface Row {
  cells: string[];
  shape: number[];
}

function cellsOf(rows: readonly Row[], field: number): RawCells {
  const builder = new CellsBuilder(rows.length);
  for (const [row, { cells }] of rows.entries()) if (cells[field]) builder.setWord(row, cells[field]);
  return builder.toRaw(rows.length);
}

export class Twin implements Engine {
  split(bytes: Uint8Array, dialect: Dialect, mostRows: number): Split {
    return splitRows(new TextCursor(bytes, dialect), mostRows);
  }

  *runs({ bytes, dialect, fields }: Job, capacity: number): Iterable<RawRun> {
    const cursor = new TextCursor(bytes, dialect);
    while (!cursor.isAtEnd) {
      const rows: Row[] = [];
      let { offset, line } = cursor;
      while (!cursor.isAtEnd && rows.length < capacity) {
        if (!(dialect.comments && cursor.passComment())) {
          const cells: string[] = [];
          do cells.push(cursor.next(cells.length === 0));
          while (!cursor.isLast);
          if (cursor.fault) break;
          const filled = cells.findLastIndex(Boolean) + 1;
          const shape = [line, cells.length, Number(filled > fields.length), cursor.offset - offset];
          if (filled) rows.push({ cells, shape });
        }
        ({ offset, line } = cursor);
      }
      yield {
        rows: rows.length,
        shapes: new Int32Array(rows.flatMap(({ shape }) => shape)),
        isEven: rows.every(({ cells }) => cells.length === fields.length),
        bytesRead: Math.min(offset, bytes.length),
        linesRead: line,
        fault: cursor.fault ? { kind: cursor.fault, line: cursor.faultLine } : undefined,
        column: (field) => cellsOf(rows, field),
      };
    }
  }
}
