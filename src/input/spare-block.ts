// Memory for values that are needed only until a call returns. Fresh memory would cost more than their statistics.
import { SHORT } from "../kernel/heap.ts";

/** The longest block that is kept between calls: 1 MB. */
const LONGEST_KEPT = 131072;

/** The block that is kept, and its views of each short length. */
const spare: { block: Float64Array; views: Float64Array[]; free: number } = {
  block: /* @__PURE__ */ new Float64Array(0),
  views: [],
  /** How many values it has room for, or -1 while it is lent. */
  free: -1,
};

function newBlock(length: number): Float64Array {
  if (length > LONGEST_KEPT) return new Float64Array(length);
  spare.block = new Float64Array(Math.min(2 * length + SHORT, LONGEST_KEPT));
  spare.views = new Array(SHORT + 1);
  spare.free = -1;
  return spare.block;
}

/** Room for at least `length` values. A read that starts inside another, from an accessor or a getter, gets its own. */
export function borrowBlock(length: number): Float64Array {
  // A read that threw has not returned its block, so one that is lent is replaced, not waited for.
  if (length > spare.free) return newBlock(length);
  spare.free = -1;
  return spare.block;
}

/** Its values stay until the next block is borrowed. */
export function returnBlock(block: Float64Array): void {
  if (block === spare.block) spare.free = block.length;
}

/** The first `count` values of a block. */
export function viewOf(block: Float64Array, count: number): Float64Array {
  if (block !== spare.block || count > SHORT) return block.subarray(0, count);
  spare.views[count] ??= block.subarray(0, count);
  return spare.views[count];
}
