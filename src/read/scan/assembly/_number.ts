// Numbers straight from bytes. A cell that is not surely read here is left to `readNumber`, which has the same rules.
// biome-ignore-all lint/correctness/noPrecisionLoss: these literals are 64-bit integers
import { CODE, COMMA, KIND_BITS, PLAIN, POINT, POINT_OR_THOUSANDS, SCANNED_EXPONENT, TEXT } from "../kinds";

const POWER_COUNT = 2 * SCANNED_EXPONENT + 1;
/** For each power of ten from the least, 16 bytes: its leading 64 bits, rounded down, and roughly its value. */
export const POWERS: usize = memory.data(16 * POWER_COUNT, 16);
const SMALL_POWERS: usize = memory.data<u64>([1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000]);
const TYPED_BELOW: u64 = 1000000000000000;
const EXACT_UP_TO: u64 = 9007199254740992;
const MOST_DIGITS = 19;

/** What `scanNumber` found: a tag, which is `TEXT` if it is no number, and a value. */
export let tag: i32 = 0;
export let value: f64 = 0;
let digits: u64 = 0;

function powerAt(exponent: i32): usize {
  return POWERS + <usize>((exponent + SCANNED_EXPONENT) << 4);
}

export function powerOfTen(exponent: i32): f64 {
  return load<f64>(powerAt(exponent), 8);
}

/** Appends a run of digits to `digits`, up to eight at a time and with no branch for each, and gives its end. */
function scanDigits(start: usize): usize {
  let at = start;
  let count: u64 = 0;
  do {
    const bytes = load<u64>(at) ^ 0x3030303030303030;
    count = ctz(((bytes + 0x7676767676767676) | bytes) & 0x8080808080808080) >> 3;
    // Two shifts, since one of 64 bits would do nothing.
    let eight = (bytes << (32 - (count << 2))) << (32 - (count << 2));
    eight = (eight * 10 + (eight >> 8)) & 0x00ff00ff00ff00ff;
    eight = (eight * 100 + (eight >> 16)) & 0x0000ffff0000ffff;
    eight = (eight * 10000 + (eight >> 32)) & 0xffffffff;
    digits = digits * load<u64>(SMALL_POWERS + <usize>(count << 3)) + eight;
    at += <usize>count;
  } while (count === 8);
  return at;
}

let cutShort = false;

/** Puts the first 19 significant digits in `digits`, and gives how many follow them. */
function leadingDigits(start: usize, end: usize): i32 {
  let taken = 0;
  let dropped = 0;
  digits = 0;
  for (let at = start; at < end; at++) {
    const digit = <u32>load<u8>(at) - 48;
    if (digit > 9) continue;
    if (taken < MOST_DIGITS) {
      digits = digits * 10 + digit;
      if (digits) taken++;
    } else {
      dropped++;
      if (digit) cutShort = true;
    }
  }
  return dropped;
}

function upperProduct(a: u64, b: u64): u64 {
  const middle = (a >> 32) * (b & 0xffffffff) + (((a & 0xffffffff) * (b & 0xffffffff)) >> 32);
  const other = (a & 0xffffffff) * (b >> 32) + (middle & 0xffffffff);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
}

/**
 * The double nearest to digits * 10^exponent, or 0 if it is too near a tie to tell.
 *
 * Both factors are scaled to lie from 2^63 to 2^64, and `product` is the floor of their product over 2^64. The true
 * value is never below it. It is less than 2 above: 1 from that floor, and 1 from the power's. Dropped digits add less
 * than 1 to `digits`, which is then at least 10^18 and so is scaled by at most 16: that makes less than 19 in all.
 */
function nearestDouble(exponent: i32): f64 {
  const shift = clz(digits);
  const product = upperProduct(digits << shift, load<u64>(powerAt(exponent)));
  const spareBits = 10 + (product >> 63);
  const half = (<u64>1) << (spareBits - 1);
  const rest = product & (2 * half - 1);
  if (half - rest < <u64>(cutShort ? 19 : 2)) return 0;
  // 217706 / 2^16 is log2(10) closely enough to give the floor for every exponent here.
  const scale = <i64>(((exponent * 217706) >> 16) + 1) - <i64>shift + <i64>spareBits;
  return <f64>(<i64>((product + half) >> spareBits)) * reinterpret<f64>((scale + 1023) << 52);
}

/** Settles a number of more than 15 digits, and gives its exponent; `value` is 0 if it is left to `readNumber`. */
function settleLong(start: usize, end: usize, count: i32, typedExponent: i32): i32 {
  cutShort = false;
  let exponent = typedExponent + (count > MOST_DIGITS ? leadingDigits(start, end) : 0);
  if (!cutShort && (count > MOST_DIGITS || load<u8>(end - 1) <= 48)) {
    for (; digits >= TYPED_BELOW && digits % 10 === 0; digits /= 10) exponent++;
  }
  value = 0;
  if (abs(exponent) > SCANNED_EXPONENT || count > 100) return 0;
  if (digits < TYPED_BELOW) {
    value = <f64>(<i64>digits);
    return exponent;
  }
  value = nearestDouble(exponent);
  return 0;
}

/** Reads as much as spells a number, and gives where that ends. `comma` is 44, or 46 where a comma parts cells. */
export function scanNumber(start: usize, comma: u32): usize {
  const lead = <u32>load<u8>(start);
  const first = start + <usize>(<i32>(lead === 45) | <i32>(lead === 43));
  digits = 0;
  let at = inline.always(scanDigits(first));
  const wholeDigits = <i32>(at - first);
  const isPadded = load<u8>(first) === 48;
  let places = 0;
  let kind = PLAIN;
  const mark = <u32>load<u8>(at);
  if (mark === 46 || mark === comma) {
    const fraction = at + 1;
    at = inline.always(scanDigits(fraction));
    places = <i32>(at - fraction);
    kind = mark === 46 ? POINT : places ? COMMA : TEXT;
  }
  const end = at;
  const count = wholeDigits + places;
  let exponent = -places;
  if ((load<u8>(at) | 32) === 101) {
    const sign = load<u8>(at + 1);
    const from = at + 1 + <usize>(sign === 45 || sign === 43);
    const significand = digits;
    digits = 0;
    at = scanDigits(from);
    exponent += sign === 45 ? -(<i32>digits) : <i32>digits;
    digits = significand;
    if (at - from - 1 > 3 || abs(exponent) > SCANNED_EXPONENT) kind = TEXT;
  } else if (kind === PLAIN) {
    if (<i32>isPadded & <i32>(count > 1) & <i32>(first === start)) kind = CODE;
  } else if (places === 3) {
    kind += (<i32>(<u32>(wholeDigits - 1) < 3) & <i32>!isPadded) * (POINT_OR_THOUSANDS - POINT);
  }
  value = <f64>(<i64>digits);
  if (<u32>(count - 1) >= 15) {
    if (count === 0) kind = TEXT;
    else if (at === first + <usize>wholeDigits) {
      if (count > MOST_DIGITS || digits > EXACT_UP_TO) kind = TEXT;
    } else if (kind !== TEXT) {
      exponent = settleLong(first, end, count, exponent);
      if (value === 0 && digits !== 0) kind = TEXT;
    }
  }
  // The sign is set with no branch, and not on zero: a decimal has only one.
  value = reinterpret<f64>(reinterpret<u64>(value) | ((<u64>(<i32>(lead === 45) & <i32>(value !== 0))) << 63));
  tag = kind === TEXT ? TEXT : (exponent << KIND_BITS) | kind;
  return at;
}
