// Rows into the spans of their cells.
import {
  cellEnd,
  cellStart,
  endsRow,
  fault,
  findLineEnd,
  highestQuote,
  isLineEnd,
  isLoneReturn,
  line,
  passDelimiter,
  passLineEnd,
  plainDelimiter,
  readCell,
  skipIndent,
} from "./_cell";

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

/** The rows so far, and how many of them have another count of cells than the table. */
export let rows: usize = 0;
export let unevenRows: i32 = 0;
/** Where and on which line the first row that has not been read starts. */
export let stoppedAt: usize = 0;
export let stoppedLine: i32 = 0;

export function startRows(at: usize, firstLine: i32): void {
  rows = unevenRows = 0;
  stoppedAt = at;
  stoppedLine = firstLine;
}

function endsIn(bytes: v128, delimiters: v128, feeds: v128, returns: v128): u64 {
  return <u64>(
    (<u32>(
      i8x16.bitmask(v128.or(i8x16.eq(bytes, delimiters), v128.or(i8x16.eq(bytes, feeds), i8x16.eq(bytes, returns))))
    ))
  );
}

/** Splits on from `stoppedAt`, up to row `lastRow`. */
export function splitRows(
  end: usize,
  lastRow: usize,
  columns: usize,
  width: usize,
  shapes: usize,
  capacity: usize,
  comments: bool,
): void {
  const delimiter = plainDelimiter;
  const quote = highestQuote;
  const delimiters = i8x16.splat(<u8>delimiter);
  const feeds = i8x16.splat(10);
  const returns = i8x16.splat(13);
  let at = stoppedAt;
  let row = rows;
  while (at < end && row < lastRow) {
    if (comments && load<u8>(at) === 35 && load<u8>(at + 1) <= 35) {
      at = passLineEnd(findLineEnd(at));
      continue;
    }
    const rowStart = at;
    const rowLine = line;
    const spanOffset = (capacity + row) << 3;
    let filledUpTo: usize = 0;
    let cells: usize = 0;
    // A bit for each delimiter and line end that is still ahead, among the 64 bytes from `window`.
    let ends: u64 = 0;
    let window = at;
    if (delimiter < 0) at = skipIndent(at);
    for (;;) {
      if (!ends && delimiter >= 0) {
        window = at;
        ends =
          inline.always(endsIn(v128.load(at), delimiters, feeds, returns)) |
          (inline.always(endsIn(v128.load(at, 16), delimiters, feeds, returns)) << 16) |
          (inline.always(endsIn(v128.load(at, 32), delimiters, feeds, returns)) << 32) |
          (inline.always(endsIn(v128.load(at, 48), delimiters, feeds, returns)) << 48);
      }
      let from = at;
      let to = window + <usize>ctz(ends);
      // Nearly every cell is bare, and starts and ends with a visible ASCII character.
      if (ends !== 0 && <i32>load<i8>(from) > quote && load<i8>(to - 1) > 32 && !inline.always(isLoneReturn(to))) {
        at = to;
        ends &= ends - 1;
      } else {
        at = readCell(at);
        from = cellStart;
        to = cellEnd;
        ends = at - window < 63 ? ends & (~(<u64>1) << (<u64>(at - window))) : 0;
      }
      const column = cells < width ? <usize>load<u32>(columns + (cells << 2)) : 0;
      if (column) {
        store<u32>(column + spanOffset, from);
        store<u32>(column + spanOffset, to, 4);
      }
      cells++;
      filledUpTo = select(cells, filledUpTo, from !== to);
      if (inline.always(isLineEnd(at))) break;
      if (delimiter >= 0) at++;
      else {
        at = passDelimiter(at);
        if (endsRow(at)) break;
      }
    }
    if (fault) {
      rows = row;
      stoppedAt = rowStart;
      stoppedLine = rowLine;
      return;
    }
    at = inline.always(passLineEnd(at));
    if (!filledUpTo) continue;
    if (cells !== width) unevenRows++;
    for (let cell = cells; cell < width; cell++) {
      const column = <usize>load<u32>(columns + (cell << 2));
      if (column) store<u64>(column + spanOffset, 0);
    }
    const shape = shapes + (row << 4);
    store<i32>(shape, rowLine);
    store<u32>(shape, cells, 4);
    store<i32>(shape, filledUpTo > width, 8);
    store<u32>(shape, at - rowStart, 12);
    row++;
  }
  rows = row;
  stoppedAt = at;
  stoppedLine = line;
}
