// Delimited text to columns of tags and values. `machine.ts` lays out the memory, and says what lies where.
import { EMPTY, KIND_BITS, KIND_MASK, PLAIN, TEXT } from "../kinds";
import {
  cellEnd,
  cellStart,
  endsCell,
  endsRow,
  fault,
  findLineEnd,
  isLineEnd,
  isQuoted,
  line,
  passDelimiter,
  passLineEnd,
  readCell,
  skipIndent,
} from "./_cell";
import { powerOfTen, scanNumber, tag, value } from "./_number";

export { cellEnd, cellStart, fault, faultLine, isQuoted, line, misquoted, startText } from "./_cell";
export { POWERS } from "./_number";
export { numberWords } from "./_words";

export function freeMemory(): usize {
  return __heap_base;
}

/** Whether the cell that `nextCell` read was its row's last. */
export let isLast = false;

/** Reads one cell into `cellStart` and `cellEnd`, and gives where the next one starts. */
export function nextCell(start: usize, isFirst: bool): usize {
  let at = readCell(isFirst ? skipIndent(start) : start);
  isLast = isLineEnd(at);
  if (!isLast) {
    at = passDelimiter(at);
    isLast = endsRow(at);
  }
  return isLast ? passLineEnd(at) : at;
}

/** The rows that `scanRows` read, and where and on which line the first row that it did not read starts. */
export let rows: i32 = 0;
export let stoppedAt: usize = 0;
export let stoppedLine: i32 = 0;

/**
 * Reads rows until the text ends, `capacity` is reached or a quote is at fault.
 *
 * `columns` holds an address for each of `width` cells, or 0 to pass it over. From there lie `capacity` values, then
 * as many spans (start and end), then as many tags. Before it lie 16 bytes for each kind: a count and a rough sum.
 * `shapes` gets four numbers a row: its line, its cells, whether any beyond `width` is filled, and its bytes.
 * In `stored` text a bare number was stored as one, rows are kept even when empty, and their index, counted on
 * from `storedBefore`, stands for their line.
 */
export function scanRows(
  start: usize,
  end: usize,
  columns: usize,
  width: usize,
  shapes: usize,
  capacity: usize,
  comma: u32,
  comments: bool,
  stored: bool,
  storedBefore: i32,
): void {
  let at = start;
  let row: usize = 0;
  stoppedLine = line;
  while (at < end && row < capacity) {
    if (comments && load<u8>(at) === 35 && load<u8>(at + 1) <= 35) {
      at = passLineEnd(findLineEnd(at));
      continue;
    }
    const rowStart = at;
    const rowLine = line;
    let isFilled = stored;
    let overflows = false;
    let cells: usize = 0;
    at = skipIndent(at);
    do {
      const column = cells < width ? <usize>load<u32>(columns + (cells << 2)) : 0;
      let from = at;
      let to = at;
      let cellTag = TEXT;
      // Most cells are bare numbers, which end where their digits do.
      if (column && <u32>load<u8>(at) - 43 < 15) {
        to = inline.always(scanNumber(at, comma));
        if (inline.always(endsCell(to))) cellTag = tag;
      }
      if (cellTag !== TEXT) {
        at = to;
        if (stored) cellTag = (cellTag & ~KIND_MASK) | PLAIN;
      } else {
        at = readCell(at);
        from = cellStart;
        to = cellEnd;
        if (from === to) cellTag = EMPTY;
        else if (column && <u32>load<u8>(from) - 43 < 15) cellTag = numberIn(from, to, isQuoted ? 44 : comma);
      }
      if (from !== to) {
        isFilled = true;
        if (cells >= width) overflows = true;
      }
      if (column) {
        store<f64>(column + (row << 3), value);
        store<u64>(column + ((capacity + row) << 3), <u64>from | ((<u64>to) << 32));
        store<i16>(column + (capacity << 4) + (row << 1), cellTag);
        inline.always(tally(column, cellTag, 1, value));
      }
      cells++;
      if (isLineEnd(at)) break;
      at = passDelimiter(at);
    } while (!endsRow(at));
    if (fault) {
      for (let cell: usize = 0; cell < min(cells, width); cell++) {
        const column = <usize>load<u32>(columns + (cell << 2));
        if (column)
          tally(column, load<i16>(column + (capacity << 4) + (row << 1)), -1, -load<f64>(column + (row << 3)));
      }
      stoppedAt = rowStart;
      stoppedLine = rowLine;
      rows = <i32>row;
      return;
    }
    at = passLineEnd(at);
    if (!isFilled) continue;
    for (let cell = cells; cell < width; cell++) {
      const column = <usize>load<u32>(columns + (cell << 2));
      if (column) store<i16>(column + (capacity << 4) + (row << 1), EMPTY);
    }
    v128.store(
      shapes + (row << 4),
      i32x4(stored ? storedBefore + <i32>row : rowLine, <i32>cells, <i32>overflows, <i32>(at - rowStart)),
    );
    row++;
  }
  stoppedAt = at;
  stoppedLine = line;
  rows = <i32>row;
}

/** The tag of a cell whose bounds are known. */
function numberIn(from: usize, to: usize, comma: u32): i32 {
  return scanNumber(from, comma) === to ? tag : TEXT;
}

function tally(column: usize, cellTag: i32, count: i32, cellValue: f64): void {
  const kind = column - 256 + <usize>((cellTag & KIND_MASK) << 4);
  store<i32>(kind, load<i32>(kind) + count);
  store<f64>(kind, load<f64>(kind, 8) + cellValue * powerOfTen(cellTag >> KIND_BITS), 8);
}
