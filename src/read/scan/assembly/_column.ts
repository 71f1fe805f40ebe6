// One column's spans to tags and values.
import { EMPTY, KIND_BITS, KIND_MASK, PLAIN, STORED_NUMBER, TEXT } from "../../../cells/kinds";
import { powerOfTen } from "./_nearest";
import { longNumber, shortNumber } from "./_number";

/** Reads the cells from row `first` up to `last`, and adds them to the column's counts and rough sums. */
export function readNumbers(column: usize, capacity: usize, first: usize, last: usize, stored: bool): void {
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
      if (tag === TEXT) tag = inline.always(longNumber(from, to, valueAt));
      if (stored && !load<i16>(tagAt)) {
        if (tag === TEXT) store<f64>(valueAt, STORED_NUMBER);
        else tag = (tag & ~KIND_MASK) | PLAIN;
      }
    }
    store<i16>(tagAt, tag);
    const tally = column - 256 + <usize>((tag & KIND_MASK) << 4);
    store<i32>(tally, load<i32>(tally) + 1);
    store<f64>(tally, load<f64>(tally, 8) + load<f64>(valueAt) * inline.always(powerOfTen(tag >> KIND_BITS)), 8);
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

/** Whether every cell that has a value has this exponent. */
export function shareExponent(tags: usize, rows: usize, exponent: i32): bool {
  let differing = 0;
  for (let row: usize = 0; row < rows; row++) {
    const tag = <i32>load<i16>(tags + (row << 1));
    differing |= ((tag >> KIND_BITS) ^ exponent) & ((PLAIN - 1 - (tag & KIND_MASK)) >> 31);
  }
  return differing === 0;
}
