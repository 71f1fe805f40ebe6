// JSON records into the spans of their cells. Each key is first compared with the one that came there the last time.
import { isNull, line, passBoolean, passNumber, readNested, readString, skipSpace, startLines, written } from "./_json";

/** One for the record itself, and one for each column. `key-table.ts` writes them. */
@unmanaged
class Key {
  name: usize;
  length: usize;
  /** Where its cells go, or 0. */
  column: usize;
  firstChild: Key | null;
  sibling: Key | null;
  /** Its objects are text, and their keys are no columns. */
  isMap: i32;
  /** It has held nothing but objects, and must go on so. */
  isHidden: i32;
  /** What came first inside it, and what came after it, the last time. */
  likelyFirst: Key | null;
  likelyNext: Key | null;
  /** The start of the last record that had it. */
  seenIn: usize;
}

let record: usize = 0;
let spanOffset: usize = 0;
let tagOffset: usize = 0;

function spells(key: Key, start: usize): bool {
  const length = key.length;
  if (written - start !== length) return false;
  for (let done: usize = 0; done < length; done += 16) {
    const differing = i8x16.bitmask(i8x16.ne(v128.load(start + done), v128.load(key.name + done)));
    if (differing && done + <usize>ctz(differing) < length) return false;
  }
  return true;
}

/** The length of the character at `at`, if `trim` takes it off; or else 0. */
function spaceLength(at: usize): usize {
  const byte = <u32>load<u8>(at);
  if (byte < 0x80) return <usize>(byte === 32 || byte - 9 < 5);
  if (load<u16>(at) === 0xa0c2) return 2;
  if (byte >> 4 !== 14) return 0;
  const point = ((byte & 15) << 12) | ((<u32>load<u8>(at, 1) & 63) << 6) | (<u32>load<u8>(at, 2) & 63);
  const isSpace = point - 0x2000 < 11 || point >> 1 === 0x1014 || point === 0x202f || point === 0x205f;
  return isSpace || point === 0x1680 || point === 0x3000 || point === 0xfeff ? 3 : 0;
}

function storeTrimmed(span: usize, from: usize, to: usize): void {
  let start = from;
  let end = to;
  while (start < end && spaceLength(start)) start += spaceLength(start);
  for (let length: usize = 1; length <= 3 && start + length <= end; length++) {
    if (spaceLength(end - length) !== length) continue;
    end -= length;
    length = 0;
  }
  store<u32>(span, start);
  store<u32>(span, end, 4);
}

/** Until its number is read, a cell's tag says whether it is anything but a stored number. */
function readValue(start: usize, key: Key): usize {
  const first = <u32>load<u8>(start);
  const column = key.column;
  if (first === 110) return isNull(start) ? start + 4 : 0;
  if (first === 123 && !key.isMap && load<u8>(start, 1) !== 125) return column ? 0 : readMembers(start, key);
  if (key.isHidden && first !== 123) return 0;
  const isNested = (first | 32) === 123;
  let end: usize = 0;
  if (first === 34) end = inline.always(readString(start + 1));
  else
    end = isNested
      ? readNested(start)
      : first > 100
        ? inline.always(passBoolean(start))
        : inline.always(passNumber(start));
  if (!column || !end) return end;
  const from = start + <usize>(first === 34);
  const to = first === 34 || isNested ? written : end;
  store<u32>(column + spanOffset, from);
  store<u32>(column + spanOffset, to, 4);
  store<i16>(column + tagOffset, first === 34 || first > 90);
  if (load<i8>(from) <= 32 || load<i8>(to - 1) <= 32) storeTrimmed(column + spanOffset, from, to);
  return end;
}

function readMembers(start: usize, parent: Key): usize {
  let at = inline.always(skipSpace(start + 1));
  if (load<u8>(at) === 125) return at + 1;
  for (let before: Key | null = null; load<u8>(at) === 34; at = inline.always(skipSpace(at + 1))) {
    const name = at + 1;
    at = inline.always(readString(name));
    if (!at) return 0;
    let key = before ? before.likelyNext : parent.likelyFirst;
    if (!key || !inline.always(spells(key, name))) {
      for (key = parent.firstChild; key && !spells(key, name); ) key = key.sibling;
      if (before) before.likelyNext = key;
      else parent.likelyFirst = key;
    }
    if (!key || key.seenIn === record) return 0;
    key.seenIn = record;
    before = key;
    at = inline.always(skipSpace(at));
    if (load<u8>(at) !== 58) return 0;
    at = inline.always(readValue(inline.always(skipSpace(at + 1)), key));
    if (!at) return 0;
    at = inline.always(skipSpace(at));
    if (load<u8>(at) !== 44) return load<u8>(at) === 125 ? at + 1 : 0;
  }
  return 0;
}

/** Where and on which line the last whole record ends. */
export let recordsEnd: usize = 0;
export let recordsEndLine: i32 = 0;

export function startRecords(at: usize): void {
  recordsEnd = at;
  recordsEndLine = 0;
  startLines();
}

/** Splits on from `recordsEnd`, from row `first` up to row `last`, and gives the row at which it stopped. */
export function splitRecords(
  first: usize,
  last: usize,
  keys: usize,
  needsCommas: bool,
  columns: usize,
  width: usize,
  lines: usize,
  capacity: usize,
): usize {
  // A record may lack any key.
  for (let cell: usize = 0; cell < width; cell++) {
    const column = <usize>load<u32>(columns + (cell << 2));
    if (column) memory.fill(column + ((capacity + first) << 3), 0, (last - first) << 3);
  }
  for (let row = first; row < last; row++) {
    record = skipSpace(recordsEnd);
    if (load<u8>(record) === 44) record = skipSpace(record + 1);
    else if (needsCommas) return row;
    store<i32>(lines + (row << 2), line);
    spanOffset = (capacity + row) << 3;
    tagOffset = (capacity << 4) + (row << 1);
    const end = load<u8>(record) === 123 ? readMembers(record, changetype<Key>(keys)) : isNull(record) ? record + 4 : 0;
    if (!end) return row;
    recordsEnd = end;
    recordsEndLine = line;
  }
  return last;
}
