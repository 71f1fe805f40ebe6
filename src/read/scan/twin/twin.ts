// The scanner in JavaScript, for where WebAssembly is missing or has no address space. It leaves every number to
// `readNumber`, and so is several times slower.

import { EMPTY, KIND_BITS, KIND_MASK, PLAIN, STORED_NUMBER, TEXT } from "../../../cells/kinds.ts";
import type { Dialect, Job } from "../block.ts";
import { type Engine, KIND_COUNT, type RawCells, type RawRun, type Split, splitRows } from "../engine.ts";
import { decoded, TextCursor } from "./cursor.ts";
import { numberWords } from "./words.ts";

interface Row {
  cells: string[];
  quoted: boolean[];
  shape: number[];
}

function cellsOf(rows: readonly Row[], field: number, isStored: boolean): RawCells {
  const cells = rows.map((row) => row.cells[field] ?? "");
  const tags = new Int16Array(cells.map((cell) => (cell ? TEXT : EMPTY)));
  const values = new Float64Array(rows.map((row) => (isStored && !row.quoted[field] ? STORED_NUMBER : 0)));
  const counts = new Array<number>(KIND_COUNT).fill(0);
  for (const tag of tags) counts[tag]++;
  return {
    tags,
    values,
    counts,
    sums: counts.map(() => 0),
    textAt: (row) => decoded(cells[row]),
    narrowed: () => undefined,
    shareExponent: (exponent) => tags.every((tag) => (tag & KIND_MASK) < PLAIN || tag >> KIND_BITS === exponent),
    words: (all) => numberWords(cells, (row) => (all ? tags[row] !== EMPTY : tags[row] === TEXT)),
  };
}

export class Twin implements Engine {
  split(bytes: Uint8Array, dialect: Dialect, mostRows: number): Split {
    return splitRows(new TextCursor(bytes, dialect), mostRows);
  }

  *runs({ bytes, dialect, fields }: Job, capacity: number): Iterable<RawRun> {
    const cursor = new TextCursor(bytes, dialect);
    const { comments, stored = false } = dialect;
    for (let count = 0; !cursor.isAtEnd; ) {
      const rows: Row[] = [];
      let { offset, line } = cursor;
      while (!cursor.isAtEnd && rows.length < capacity) {
        if (!(comments && cursor.passComment())) {
          const row: Row = { cells: [], quoted: [], shape: [] };
          do {
            row.cells.push(cursor.nextBytes(row.cells.length === 0));
            row.quoted.push(cursor.isQuoted);
          } while (!cursor.isLast);
          if (cursor.fault) break;
          const filled = row.cells.findLastIndex(Boolean) + 1;
          row.shape = [
            stored ? count++ : line,
            row.cells.length,
            Number(filled > fields.length),
            cursor.offset - offset,
          ];
          if (filled || stored) rows.push(row);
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
        column: (field) => cellsOf(rows, field, stored),
      };
    }
  }
}
