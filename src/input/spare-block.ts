// Memory for values that are needed only until a call returns. Fresh memory would cost more than their statistics.
import { SHORT } from "../kernel/heap.ts";

/** The longest block that is kept between calls: 1 MB. */
const LONGEST_KEPT = 131072;

let kept: Float64Array | undefined;
let isLent = false;
let views: Float64Array[] = [];

/** Room for at least `length` values. A read that starts inside another, from an accessor or a getter, gets its own. */
export function borrowBlock(length: number): Float64Array {
  if (length > LONGEST_KEPT) return new Float64Array(length);
  // A read that threw has not returned its block, so one that is lent is replaced, not waited for.
  if (!kept || isLent || kept.length < length) {
    kept = new Float64Array(Math.min(2 * length + SHORT, LONGEST_KEPT));
    views = new Array(SHORT + 1);
  }
  isLent = true;
  return kept;
}

/** Its values stay until the next block is borrowed. */
export function returnBlock(block: Float64Array): void {
  if (block === kept) isLent = false;
}

/** The first `count` values of a block. */
export function viewOf(block: Float64Array, count: number): Float64Array {
  if (block !== kept || count > SHORT) return block.subarray(0, count);
  views[count] ??= block.subarray(0, count);
  return views[count];
}
