// Numbers straight from bytes. A cell that is not surely read here is `TEXT`, and is left to `readNumber`, which has
// the same rules. Each reader takes a cell's bounds, stores its value and gives its tag.
// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers
import { CODE, COMMA, KIND_BITS, PLAIN, POINT, POINT_OR_THOUSANDS, SCANNED_EXPONENT, TEXT } from "../../../cells/kinds";

const SMALL_POWERS: usize = memory.data<u64>([1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000]);
const SHORT_DIGITS = 15;
const SHORT_BELOW: u64 = 1000000000000000;
/** That 64 bits always hold. */
const MOST_DIGITS = 19;
const LONGEST = 100;

/** Eight bytes, with each digit as its value. */
function eightAt(at: usize): u64 {
  return load<u64>(at) ^ 0x3030303030303030;
}

/** The top bit of each byte that is no digit. Beyond a byte that is not ASCII, a digit may be flagged too. */
function nonDigits(bytes: u64): u64 {
  return ((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080;
}

/** The number that eight digits spell, the first of them in the lowest byte. */
function spelled(eight: u64): u64 {
  const pairs = ((eight * 2561) >> 8) & 0x00ff00ff00ff00ff;
  const fours = ((pairs * 6553601) >> 16) & 0x0000ffff0000ffff;
  return (fours * 42949672960001) >> 32;
}

function afterSign(start: usize): usize {
  return start + <usize>(((<u32>load<u8>(start) - 43) & ~2) === 0);
}

/** With no branch, and no sign on zero: a decimal has only one. */
function storeSigned(at: usize, size: f64, start: usize): void {
  const bits = reinterpret<u64>(size);
  store<u64>(at, bits | ((<u64>(<i32>(load<u8>(start) === 45) & <i32>(bits !== 0))) << 63));
}

function wholeKind(start: usize, count: i32): i32 {
  return PLAIN + (<i32>(load<u8>(start) === 48) & <i32>(count > 1)) * (CODE - PLAIN);
}

function markKind(mark: u32, places: i32): i32 {
  return mark === 46 ? POINT : mark === 44 && places ? COMMA : TEXT;
}

/** What turns a kind with a mark into its twin where the mark may part thousands. */
function groupable(first: usize, wholeDigits: i32, places: i32): i32 {
  const mayGroup = <i32>(places === 3) & <i32>(<u32>(wholeDigits - 1) < 3) & <i32>(load<u8>(first) !== 48);
  return mayGroup * (POINT_OR_THOUSANDS - POINT);
}

/** A sign and up to eight bytes, which are digits and at most one mark. It has no loop. */
export function shortNumber(start: usize, end: usize, valueAt: usize): i32 {
  const first = inline.always(afterSign(start));
  const length = <i32>(end - first);
  if (<u32>(length - 1) >= 8) return TEXT;
  // What lies before the cell becomes leading zeros.
  let eight = inline.always(eightAt(end - 8)) & (~(<u64>0) << (<u64>(64 - 8 * length)));
  const marks = inline.always(nonDigits(eight));
  let tag = 0;
  if (marks) {
    const places = <i32>(clz(marks) >> 3);
    const kind = inline.always(markKind(load<u8>(end - 1 - places), places));
    if (marks & (marks - 1) || kind === TEXT || length === 1) return TEXT;
    // The digits before the mark move up into its place.
    eight = ((eight & ((marks >> 7) - 1)) << 8) | (eight & (0 - (marks << 1)));
    tag = (-places << KIND_BITS) | (kind + inline.always(groupable(first, length - 1 - places, places)));
  } else tag = inline.always(wholeKind(start, length));
  inline.always(storeSigned(valueAt, <f64>(<i32>inline.always(spelled(eight))), start));
  return tag;
}

/** How many digits start these bytes. */
function leadingCount(bytes: u64): u64 {
  return ctz(inline.always(nonDigits(bytes))) >> 3;
}

/** `digits` with the first `count` of eight bytes appended. */
function appended(digits: u64, bytes: u64, count: u64): u64 {
  // Two shifts, since one of 64 bits would do nothing.
  const eight = (bytes << (32 - (count << 2))) << (32 - (count << 2));
  return digits * load<u64>(SMALL_POWERS + <usize>(count << 3)) + inline.always(spelled(eight));
}

/** The exponent that is written from `at` to `end`; out of range if that is none. */
function exponentIn(start: usize, end: usize): i32 {
  const first = afterSign(start + 1);
  const bytes = eightAt(first);
  const count = end - first;
  if ((load<u8>(start) | 32) !== 101 || count - 1 > 3 || leadingCount(bytes) < <u64>count) return 10000;
  const size = <i32>appended(0, bytes, <u64>count);
  return load<u8>(start + 1) === 45 ? -size : size;
}

/** What `takeLeading` found: the first 19 significant digits, and whether any that follows them is not 0. */
let leading: u64 = 0;
let isCut = false;

/** Gives how many digits follow those taken. */
function takeLeading(start: usize, end: usize): i32 {
  let dropped = 0;
  let digits: u64 = 0;
  isCut = false;
  for (let at = start; at < end; at++) {
    const digit = <u32>load<u8>(at) - 48;
    if (digit > 9) continue;
    if (digits < 1000000000000000000) digits = digits * 10 + digit;
    else {
      dropped++;
      if (digit) isCut = true;
    }
  }
  leading = digits;
  return dropped;
}

/** What the value of the last long number misses of its digits. */
export let rest: i32 = 0;

/** A sign, digits with at most one mark among them, and an exponent. */
export function longNumber(start: usize, end: usize, valueAt: usize): i32 {
  const first = inline.always(afterSign(start));
  let digits: u64 = 0;
  let at = first;
  let run: u64 = 0;
  do {
    const bytes = inline.always(eightAt(at));
    run = inline.always(leadingCount(bytes));
    digits = inline.always(appended(digits, bytes, run));
    at += <usize>run;
  } while (run === 8);
  const wholeDigits = <i32>(at - first);
  let places = 0;
  let kind = PLAIN;
  if (at < end && (load<u8>(at) | 2) === 46) {
    const fraction = ++at;
    // Three steps whatever the length, since that of a double's digits cannot be predicted.
    const second = inline.always(eightAt(at + 8));
    const third = inline.always(eightAt(at + 16));
    const bytes = inline.always(eightAt(at));
    run = inline.always(leadingCount(bytes));
    digits = inline.always(appended(digits, bytes, run));
    at += <usize>run;
    run = inline.always(leadingCount(second)) * (run >> 3);
    digits = inline.always(appended(digits, second, run));
    at += <usize>run;
    run = inline.always(leadingCount(third)) * (run >> 3);
    digits = inline.always(appended(digits, third, run));
    at += <usize>run;
    if (run === 8) while (<u32>load<u8>(at) - 48 < 10) at++;
    places = <i32>(at - fraction);
    kind = inline.always(markKind(load<u8>(fraction - 1), places));
  }
  const count = wholeDigits + places;
  if (kind === TEXT || <u32>(count - 1) >= <u32>LONGEST || at > end) return TEXT;
  let exponent = -places;
  if (at < end) exponent += exponentIn(at, end);
  else if (kind !== PLAIN) kind += inline.always(groupable(first, wholeDigits, places));
  else kind = inline.always(wholeKind(start, count));
  if (count > MOST_DIGITS) {
    exponent += takeLeading(first, at);
    if (isCut) return TEXT;
    digits = leading;
  }
  // Zeros at the end do not make a number long.
  if (count > SHORT_DIGITS) for (; digits % 10 === 0 && digits >= SHORT_BELOW; digits /= 10) exponent++;
  if (abs(exponent) > SCANNED_EXPONENT) return TEXT;
  const size = <f64>digits;
  rest = <i32>(digits - <u64>size) * (1 - 2 * <i32>(load<u8>(start) === 45));
  inline.always(storeSigned(valueAt, size, start));
  return (exponent << KIND_BITS) | kind;
}
