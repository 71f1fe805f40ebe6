// ISO 8601 straight from bytes. A cell that is not surely read here is `TEXT`, and is left to `parseDate`.
import { DATE, TEXT } from "../../../cells/kinds";

/** Larger than any field may be. */
const NO_DIGITS = 1 << 14;

/** Of the date last read. */
export let nanos: i32 = 0;
export let isZoned = false;

/** The last day that was read, which the next cell often repeats. */
let lastSpelling: u64 = 0;
let lastDay: u32 = 0;
let lastSeconds: f64 = 0;

function twoDigits(at: usize): i32 {
  const tens = <u32>load<u8>(at) - 48;
  const ones = <u32>load<u8>(at, 1) - 48;
  return tens < 10 && ones < 10 ? tens * 10 + ones : NO_DIGITS;
}

/** Sets `lastSeconds` to the start of the day `YYYY-MM-DD`, if there is such a day. */
function readDay(at: usize): bool {
  const year = twoDigits(at) * 100 + twoDigits(at + 2);
  const month = twoDigits(at + 5);
  const day = twoDigits(at + 8);
  const isLeap = (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + <i32>isLeap : 30 + ((month + (month >> 3)) & 1);
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > length) return false;
  // Years counted from March end with their leap day.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const days = years * 365 + (years >> 2) - years / 100 + years / 400 + (153 * months + 2) / 5 + day - 719469;
  lastSeconds = <f64>days * 86400;
  lastSpelling = load<u64>(at);
  lastDay = load<u16>(at, 8);
  return true;
}

/** `hh:mm` in seconds, or -1. */
function clock(at: usize): i32 {
  const hour = inline.always(twoDigits(at));
  const minute = inline.always(twoDigits(at + 3));
  return hour < 24 && minute < 60 && load<u8>(at, 2) === 58 ? hour * 3600 + minute * 60 : -1;
}

/** A cell of ten bytes or more, with hyphens where a date has them. Stores its seconds since 1970, and gives its tag. */
export function isoDate(start: usize, end: usize, valueAt: usize): i32 {
  if ((load<u64>(start) !== lastSpelling || <u32>load<u16>(start, 8) !== lastDay) && !readDay(start)) return TEXT;
  let seconds = 0;
  let at = start + 10;
  nanos = 0;
  isZoned = false;
  if (at < end) {
    seconds = inline.always(clock(at + 1));
    if ((load<u8>(at) !== 84 && load<u8>(at) !== 32) || seconds < 0) return TEXT;
    at += 6;
    if (at < end && load<u8>(at) === 58) {
      const second = inline.always(twoDigits(at + 1));
      if (second > 59) return TEXT;
      seconds += second;
      at += 3;
      if (at + 1 < end && load<u8>(at) === 46 && <u32>load<u8>(at, 1) - 48 < 10) {
        let fraction = 0;
        let unit = 1000000000;
        for (at++; at < end && unit > 1 && <u32>load<u8>(at) - 48 < 10; at++) {
          unit /= 10;
          fraction += (<i32>load<u8>(at) - 48) * unit;
        }
        nanos = fraction;
      }
    }
    isZoned = at < end;
    if (at + 1 === end && load<u8>(at) === 90) at++;
    else if (at + 6 === end && ((<u32>load<u8>(at) - 43) & ~2) === 0 && clock(at + 1) >= 0) {
      seconds += (<i32>load<u8>(at) - 44) * clock(at + 1);
      at += 6;
    }
    if (at !== end) return TEXT;
  }
  store<f64>(valueAt, lastSeconds + <f64>seconds);
  return DATE;
}
