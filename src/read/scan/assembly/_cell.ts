// Where cells begin and end: delimiters, quotes and the spaces around them. The text always ends with a line feed.
import { OPEN_QUOTE, STRAY_QUOTE } from "../../../cells/kinds";

const QUOTE = 34;
const SINGLE_QUOTE = 39;
const BACKSLASH = 92;

let delimiter: u64 = 0;
let delimiterMask: u64 = 0;
let delimiterLength: usize = 0;
/** A byte that parts cells besides the delimiter: a tab in aligned text, and elsewhere a line feed. */
let alsoParts: u32 = 10;
let hasBackslashes = false;
let hasLoneReturns = false;
let textEnd: usize = 0;
/** The delimiter if it is one byte and each one parts two cells; or else -1. */
export let plainDelimiter: i32 = -1;
/** A cell that starts with a higher byte has no quote and no blank before it. */
export let highestQuote: i32 = QUOTE;

/** The cell last read, without its quotes and the spaces around it. */
export let cellStart: usize = 0;
export let cellEnd: usize = 0;
export let isQuoted = false;
/** Lines passed, those inside quotes too. */
export let line: i32 = 0;
export let fault: i32 = 0;
export let faultLine: i32 = 0;
/** Cells so far in which text followed the closing quote. */
export let misquoted: i32 = 0;

/** `bytes` holds the delimiter, of up to 8 bytes. In aligned text any run of blanks that starts with it parts cells. */
export function startText(
  end: usize,
  bytes: u64,
  length: usize,
  aligned: bool,
  backslashes: bool,
  singleQuotes: bool,
  loneReturns: bool,
): void {
  textEnd = end;
  delimiter = bytes;
  delimiterLength = length;
  delimiterMask = ~(<u64>0) >> <u64>(64 - 8 * length);
  alsoParts = aligned ? 9 : 10;
  plainDelimiter = length === 1 && !aligned ? <i32>bytes : -1;
  hasBackslashes = backslashes;
  highestQuote = singleQuotes ? SINGLE_QUOTE : QUOTE;
  hasLoneReturns = loneReturns;
  line = fault = misquoted = 0;
}

export function isLoneReturn(at: usize): bool {
  return load<u8>(at) === 13 && hasLoneReturns && load<u8>(at + 1) !== 10;
}

export function isLineEnd(at: usize): bool {
  return load<u8>(at) === 10 || (load<u8>(at) === 13 && !inline.always(isLoneReturn(at)));
}

export function endsCell(at: usize): bool {
  return (load<u64>(at) & delimiterMask) === delimiter || isLineEnd(at) || load<u8>(at) === alsoParts;
}

/** Spaces and tabs, and the NUL and Ctrl-Z that old programs pad with. */
function isBlank(at: usize): bool {
  const byte = <u32>load<u8>(at);
  return byte <= 32 && (byte === 32 || byte === 0 || byte === 26 || byte - 9 < 5);
}

function skipBlanks(start: usize): usize {
  let at = start;
  while (isBlank(at) && !endsCell(at)) at++;
  return at;
}

/** Where a row's first cell starts. */
export function skipIndent(start: usize): usize {
  let at = start;
  if (alsoParts === 9) while (isBlank(at) && !isLineEnd(at)) at++;
  return at;
}

/** Where the next cell starts, from the delimiter before it. Aligned text has no empty cell at the end of a line. */
export function passDelimiter(at: usize): usize {
  return alsoParts === 9 ? skipIndent(at) : at + delimiterLength;
}

export function endsRow(at: usize): bool {
  return alsoParts === 9 && isLineEnd(at);
}

/** Where the next line starts, from the end of this one. */
export function passLineEnd(at: usize): usize {
  line++;
  return at + 1 + <usize>(load<u16>(at) === 0x0a0d);
}

/** The first line end, or byte equal to `one` or `other`. */
function find(start: usize, one: u8, other: u8): usize {
  let at = start;
  let found = 0;
  do {
    const bytes = v128.load(at);
    const ends = v128.or(i8x16.eq(bytes, i8x16.splat(10)), i8x16.eq(bytes, i8x16.splat(13)));
    const wanted = v128.or(i8x16.eq(bytes, i8x16.splat(one)), i8x16.eq(bytes, i8x16.splat(other)));
    found = i8x16.bitmask(v128.or(ends, wanted));
    at += 16;
  } while (!found);
  return at - 16 + <usize>ctz(found);
}

export function findLineEnd(start: usize): usize {
  let at = start;
  while (!isLineEnd(at)) at++;
  return at;
}

function findCellEnd(start: usize): usize {
  let at = start - 1;
  do at = inline.always(find(at + 1, <u8>delimiter, <u8>alsoParts));
  while (!inline.always(endsCell(at)));
  return at;
}

/** The bytes of a blank at `at`: no-break and ideographic spaces and a stray byte-order mark count too. */
function blankLength(at: usize): usize {
  if (load<u8>(at) < 0xc2) return <usize>isBlank(at);
  const three = load<u32>(at) & 0xffffff;
  return load<u16>(at) === 0xa0c2 ? 2 : three === 0x8080e3 || three === 0xbfbbef ? 3 : 0;
}

function setCell(from: usize, to: usize): void {
  let start = from;
  let end = to;
  if (load<i8>(start) <= 32 || load<i8>(end - 1) <= 32) {
    while (start < end && blankLength(start)) start += blankLength(start);
    for (let length: usize = 1; length <= 3 && start + length <= end; length++) {
      if (blankLength(end - length) !== length) continue;
      end -= length;
      length = 0;
    }
  }
  cellStart = start;
  cellEnd = end;
}

function isEscape(at: usize, quote: u8): bool {
  if (load<u8>(at) === quote) return load<u8>(at + 1) === quote;
  return hasBackslashes && load<u8>(at) === BACKSLASH && (load<u8>(at + 1) === quote || load<u8>(at + 1) === BACKSLASH);
}

/** Takes the escapes out, in place, and gives the new end. */
function dropEscapes(start: usize, end: usize, quote: u8): usize {
  let to = start;
  for (let at = start; at < end; at++) {
    if (isEscape(at, quote)) at++;
    store<u8>(to++, load<u8>(at));
  }
  // Digits at the cell's end must not run on into what is left behind.
  store<u8>(to, QUOTE);
  return to;
}

function stop(why: i32, firstLine: i32): usize {
  fault = why;
  faultLine = firstLine;
  return textEnd - 1;
}

function readBare(start: usize, searchFrom: usize): usize {
  const end = findCellEnd(searchFrom);
  setCell(start, end);
  return end;
}

function readQuoted(opening: usize): usize {
  const firstLine = line;
  let hasEscapes = false;
  let at = opening + 1;
  for (;;) {
    if (at >= textEnd) return stop(OPEN_QUOTE, firstLine);
    at = inline.always(find(at, <u8>QUOTE, <u8>(hasBackslashes ? BACKSLASH : QUOTE)));
    if (isLineEnd(at)) at = passLineEnd(at);
    else if (isEscape(at, <u8>QUOTE)) {
      hasEscapes = true;
      at += 2;
    } else if (load<u8>(at) === QUOTE) break;
    else at++;
  }
  const after = load<u8>(at + 1) > 32 ? at + 1 : skipBlanks(at + 1);
  if (inline.always(endsCell(after))) {
    isQuoted = true;
    setCell(opening + 1, hasEscapes ? dropEscapes(opening + 1, at, <u8>QUOTE) : at);
    return after;
  }
  // Across lines, this is a quote left open that has met the opening quote of a later cell.
  if (line !== firstLine) return stop(STRAY_QUOTE, firstLine);
  misquoted++;
  return readBare(opening, after);
}

/** A single quote that does not close at a cell's end on the same line is an apostrophe. */
function readSingleQuoted(opening: usize): usize {
  const quote = <u8>SINGLE_QUOTE;
  let at = opening + 1;
  while (!isLineEnd(at) && (load<u8>(at) !== quote || isEscape(at, quote))) at += 1 + <usize>isEscape(at, quote);
  if (isLineEnd(at)) return readBare(opening, opening);
  const after = skipBlanks(at + 1);
  if (!endsCell(after)) return readBare(opening, opening);
  isQuoted = true;
  setCell(opening + 1, dropEscapes(opening + 1, at, quote));
  return after;
}

/** Reads a cell, and gives the place of the delimiter or line end after it. */
export function readCell(from: usize): usize {
  const start = load<u8>(from) > 32 ? from : skipBlanks(from);
  isQuoted = false;
  if (load<u8>(start) === QUOTE) return readQuoted(start);
  return <i32>load<u8>(start) === highestQuote ? readSingleQuoted(start) : inline.always(readBare(start, start));
}
