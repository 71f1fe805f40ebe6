// Which values each result of `rolling` is made from.
import { rational } from "../../exact/rational.ts";
import { type Column, exactValueAt, isPlain, type Point } from "../../input/column.ts";
import { sumError } from "../../kernel/error-free.ts";

/** Window i holds the values from `starts[i]` to before `ends[i]`. Neither list ever falls. */
export interface Windows {
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
}

function windowsOf(count: number): Windows {
  return { starts: new Uint32Array(count), ends: new Uint32Array(count) };
}

/** The runs of `length` values among `count`, from the one that ends with its `first` value. */
export function runs(count: number, length: number, first: number): Windows {
  const windows = windowsOf(Math.max(0, count - first + 1));
  for (let end = first; end <= count; end++) {
    windows.starts[end - first] = end > length ? end - length : 0;
    windows.ends[end - first] = end;
  }
  return windows;
}

/** For each of some ascending times, those up to it that lie less than `span` before it, with nothing rounded. */
export function spans(times: Column, span: Point): Windows {
  const { doubles } = times;
  const isInside =
    isPlain(times) && typeof span === "number"
      ? (early: number, late: number): boolean => {
          const gap = doubles[late] - doubles[early];
          return gap === span ? !(sumError(doubles[late], -doubles[early], gap) >= 0) : gap < span;
        }
      : (early: number, late: number): boolean =>
          exactValueAt(times, late).minus(exactValueAt(times, early)).minus(rational(span)).sign() < 0;
  const windows = windowsOf(doubles.length);
  for (let start = 0, i = 0; i < doubles.length; i++) {
    while (!isInside(start, i)) start++;
    windows.starts[i] = start;
    windows.ends[i] = i + 1;
  }
  return windows;
}

/** The same windows, once only the values at the indices `kept` are left. */
export function closeGaps({ starts, ends }: Windows, kept: Uint32Array): Windows {
  const countBefore = (indices: Uint32Array): Uint32Array => {
    let count = 0;
    return indices.map((index) => {
      while (count < kept.length && kept[count] < index) count++;
      return count;
    });
  };
  return { starts: countBefore(starts), ends: countBefore(ends) };
}

/** For each window, 1 if it holds a marked value. */
export function holding({ starts, ends }: Windows, isMarked: (index: number) => boolean): Uint8Array {
  const holds = new Uint8Array(starts.length);
  for (let i = 0, next = 0, last = -1; i < holds.length; i++) {
    for (; next < ends[i]; next++) if (isMarked(next)) last = next;
    holds[i] = +(last >= starts[i]);
  }
  return holds;
}
