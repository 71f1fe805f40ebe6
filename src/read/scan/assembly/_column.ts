// One column's spans to tags and values.
import { DATE, EMPTY, KIND_BITS, KIND_MASK, PLAIN, SCANNED_EXPONENT, STORED_NUMBER, TEXT } from "../../../cells/kinds";
import { isoDate, isZoned, nanos } from "./_date";
import { longNumber, rest, shortNumber } from "./_number";

/** Each power of ten from the least, roughly. The caller fills it. */
export const POWERS: usize = memory.data(8 * (2 * SCANNED_EXPONENT + 1), 16);
const LANES: usize = memory.data(32, 16);
/** Before a column lie 16 bytes for each kind, a count and a rough sum, and then these flags. */
const TALLIES: usize = 256;
const HAS_RESTS: usize = 8;
const HAS_ZONES: usize = 4;

/** Most columns have no rests, so theirs are cleared only when the first one comes. */
function storeRest(column: usize, capacity: usize, valueAt: usize, value: i32): void {
  const rests = column + 18 * capacity;
  if (!load<i32>(column - HAS_RESTS)) {
    memory.fill(rests, 0, capacity << 2);
    store<i32>(column - HAS_RESTS, 1);
  }
  store<i32>(rests + ((valueAt - column) >> 1), value);
}

/**
 * Reads the cells from row `first` up to `last`, and adds them to the column's counts and rough sums. Where `stored`, a
 * cell whose tag is 0 so far was stored as a number.
 */
export function readValues(column: usize, capacity: usize, first: usize, last: usize, stored: bool): void {
  const toSpan = capacity << 3;
  const end = column + (last << 3);
  let tagAt = column + (capacity << 4) + (first << 1);
  for (let valueAt = column + (first << 3); valueAt < end; valueAt += 8, tagAt += 2) {
    const from = <usize>load<u32>(valueAt + toSpan);
    const to = <usize>load<u32>(valueAt + toSpan, 4);
    let tag = from === to ? EMPTY : TEXT;
    store<f64>(valueAt, 0);
    // From + to 9, which takes in the signs and the decimal marks.
    if (from !== to && <u32>load<u8>(from) - 43 < 15) {
      tag = inline.always(shortNumber(from, to, valueAt));
      if (tag === TEXT) {
        if (to - from >= 10 && load<u8>(from, 4) === 45 && load<u8>(from, 7) === 45) {
          tag = inline.always(isoDate(from, to, valueAt));
          if (tag === DATE && nanos) inline.always(storeRest(column, capacity, valueAt, nanos));
          if (tag === DATE && isZoned) store<i32>(column - HAS_ZONES, 1);
        } else {
          tag = inline.always(longNumber(from, to, valueAt));
          if (tag !== TEXT && rest) inline.always(storeRest(column, capacity, valueAt, rest));
        }
      }
      if (stored && !load<i16>(tagAt)) {
        if (tag === TEXT) store<f64>(valueAt, STORED_NUMBER);
        else tag = (tag & ~KIND_MASK) | PLAIN;
      }
    }
    store<i16>(tagAt, tag);
    const tally = column - TALLIES + <usize>((tag & KIND_MASK) << 4);
    const power = load<f64>(POWERS + <usize>(((tag >> KIND_BITS) + SCANNED_EXPONENT) << 3));
    store<i32>(tally, load<i32>(tally) + 1);
    store<f64>(tally, load<f64>(tally, 8) + load<f64>(valueAt) * power, 8);
  }
}

/** Copies the values as 32-bit integers, and tells whether they all are such. It may write one more than `rows`. */
export function narrowValues(values: usize, rows: usize, into: usize): bool {
  for (let row: usize = 0; row < rows; row += 2) {
    const at = values + (row << 3);
    const pair = row + 1 < rows ? v128.load(at) : v128.load64_zero(at);
    const narrow = i32x4.trunc_sat_f64x2_s_zero(pair);
    if (v128.any_true(v128.xor(f64x2.convert_low_i32x4_s(narrow), pair))) return false;
    v128.store64_lane(into + (row << 2), narrow, 0);
  }
  return true;
}

/** The least tag of a number in the lower half, and the greatest in the upper. It may read seven more than `rows`. */
export function tagBounds(tags: usize, rows: usize): i32 {
  const most = i16x8.splat(0x7fff);
  let least = most;
  let greatest = i16x8.neg(most);
  for (let row: usize = 0; row < rows; row += 8) {
    const eight = v128.load(tags + (row << 1));
    const isRow = i16x8.lt_s(i16x8(0, 1, 2, 3, 4, 5, 6, 7), i16x8.splat(<i16>min(rows - row, 8)));
    const isNumber = v128.and(isRow, i16x8.ge_s(v128.and(eight, i16x8.splat(<i16>KIND_MASK)), i16x8.splat(<i16>PLAIN)));
    least = i16x8.min_s(least, v128.bitselect(eight, most, isNumber));
    greatest = i16x8.max_s(greatest, v128.bitselect(eight, i16x8.neg(most), isNumber));
  }
  v128.store(LANES, least);
  v128.store(LANES, greatest, 16);
  let low = 0x7fff;
  let high = -low;
  for (let at: usize = 0; at < 16; at += 2) {
    low = min(low, <i32>load<i16>(LANES + at));
    high = max(high, <i32>load<i16>(LANES + at, 16));
  }
  return (high << 16) | (low & 0xffff);
}
