// One column's spans to tags and values.
import { EMPTY, KIND_BITS, KIND_MASK, PLAIN, TEXT } from "../kinds";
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
      if (stored && tag !== TEXT && !load<i16>(tagAt)) tag = (tag & ~KIND_MASK) | PLAIN;
    }
    store<i16>(tagAt, tag);
    const tally = column - 256 + <usize>((tag & KIND_MASK) << 4);
    store<i32>(tally, load<i32>(tally) + 1);
    store<f64>(tally, load<f64>(tally, 8) + load<f64>(valueAt) * inline.always(powerOfTen(tag >> KIND_BITS)), 8);
  }
}
