// Delimited text and JSON records to columns of tags and values. `wasm-scanner.ts` lays out the memory, and says what lies where.
import { fault, line } from "./_cell";
import { readValues } from "./_column";
import { splitRecords } from "./_records";
import { rows, splitRows, startRows, stoppedAt } from "./_rows";

export { cellEnd, cellStart, fault, faultLine, isQuoted, line, misquoted, startText } from "./_cell";
export { narrowValues, POWERS, tagBounds } from "./_column";
export { recordsEnd, recordsEndLine, startRecords } from "./_records";
export { isLast, nextCell, rows, stoppedAt, stoppedLine, unevenRows } from "./_rows";
export { numberWords } from "./_words";

/** Rows are split this many at a time, so that their text is still in the cache when their numbers are read. */
const TILE: usize = 128;

export function freeMemory(): usize {
  return __heap_base;
}

/**
 * Reads rows until the text ends, `capacity` is reached or a quote is at fault.
 *
 * `columns` holds an address for each of `width` cells, or 0 to pass it over. From there lie `capacity` values, then
 * as many spans (start and end), as many tags and as many rests. Before it lie its tallies.
 * `shapes` gets four numbers a row: its line, its cells, whether any beyond `width` is filled, and its bytes.
 */
export function scanRows(
  start: usize,
  end: usize,
  columns: usize,
  width: usize,
  shapes: usize,
  capacity: usize,
  comments: bool,
): void {
  startRows(start, line);
  while (stoppedAt < end && rows < capacity && !fault) {
    const first = rows;
    splitRows(end, min(first + TILE, capacity), columns, width, shapes, capacity, comments);
    readColumns(columns, width, capacity, first, rows, false);
  }
}

/**
 * Reads records from `recordsEnd` on, until `capacity` is reached or one cannot be read, and gives their count. `keys` is
 * the table of keys, and `lines` gets each record's line.
 */
export function scanRecords(
  keys: usize,
  needsCommas: bool,
  columns: usize,
  width: usize,
  lines: usize,
  capacity: usize,
): usize {
  for (let first: usize = 0; first < capacity; first += TILE) {
    const last = min(first + TILE, capacity);
    const reached = splitRecords(first, last, keys, needsCommas, columns, width, lines, capacity);
    readColumns(columns, width, capacity, first, reached, true);
    if (reached < last) return reached;
  }
  return capacity;
}

function readColumns(columns: usize, width: usize, capacity: usize, first: usize, last: usize, stored: bool): void {
  for (let cell: usize = 0; cell < width; cell++) {
    const column = <usize>load<u32>(columns + (cell << 2));
    if (column) readValues(column, capacity, first, last, stored);
  }
}
