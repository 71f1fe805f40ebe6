// How many values fall between each two edges of a histogram.
import { toDouble } from "../../exact/round.ts";
import { type Column, isPlain, type Point, pointAt, subset } from "../../input/column.ts";
import { indicesWhere } from "../../input/kept.ts";
import { BIGINT } from "../../input/number-type.ts";
import type { Sample } from "../../input/sample.ts";
import { groupByKey } from "../../kernel/sort.ts";
import { comparePoints, nearestDouble, spelled } from "./points.ts";
import { sumBetween } from "./weighted.ts";

/** How many of the ascending `edges` are at or below `x`. */
function edgesUpTo(edges: readonly number[], x: number): number {
  let first = 0;
  for (let left = edges.length; left > 1; left -= left >>> 1)
    first += (left >>> 1) * +(edges[first + (left >>> 1)] <= x);
  return first + +(edges[first] <= x);
}

/** Gives a value's slot: 0 below the first edge, then the bins from 1, then one for all above the last edge. */
function slotFinder(
  { column, type }: Sample,
  edges: readonly Point[],
  near: readonly number[],
): (index: number) => number {
  // Beside decimals, an edge is a decimal too: the double 0.1 is above one tenth.
  const holdsDecimals = !isPlain(column) && type !== BIGINT && !type.build;
  const sideOf = (index: number, edge: Point): number =>
    typeof edge === "number" && !column.traits.exactAt
      ? 0
      : comparePoints(pointAt(column, index), holdsDecimals ? spelled(edge) : edge);
  return (index) => {
    const x = column.doubles[index];
    let slot = edgesUpTo(near, x);
    // Rounding never reverses an order, so only an equal double leaves any doubt.
    for (; slot > 0 && x === near[slot - 1]; slot--) {
      const side = sideOf(index, edges[slot - 1]);
      if (side >= 0) return side === 0 ? Math.min(slot, edges.length - 1) : slot;
    }
    return slot;
  };
}

/** Counts the values in each slot, and notes each one's slot if there is a place for that. */
function countSlots(
  doubles: Float64Array,
  near: readonly number[],
  slotOf: (index: number) => number,
  slots?: Uint32Array,
): number[] {
  const bins = near.length - 1;
  const start = near[0];
  const scale = bins / (near[bins] - start);
  const counts: number[] = [];
  while (counts.length < bins + 2) counts.push(0);
  for (let i = 0; i < doubles.length; i++) {
    const x = doubles[i];
    // Among equal bins this guess is nearly always right.
    const guess = ((x - start) * scale) | 0;
    const slot = guess >= 0 && guess < bins && x > near[guess] && x < near[guess + 1] ? guess + 1 : slotOf(i);
    counts[slot]++;
    if (slots) slots[i] = slot;
  }
  return counts;
}

/** The exact total weight in each slot, rounded once. */
function totalWeights(weights: Column, slots: Uint32Array, slotCount: number): number[] {
  const { order, starts } = groupByKey(
    indicesWhere(slots.length, () => true),
    slots,
    slotCount,
  );
  const inOrder = subset(weights, order);
  return Array.from({ length: slotCount }, (_, slot) => toDouble(sumBetween(inOrder, starts[slot], starts[slot + 1])));
}

/** With `isOpen`, values beyond the ends count in the end bins. The last bin includes its end. */
export function countInBins(sample: Sample, edges: readonly Point[], isOpen: boolean): number[] {
  const { weights } = sample;
  const { doubles } = sample.column;
  const near = edges.map(nearestDouble);
  const closed = slotFinder(sample, edges, near);
  const slotOf = isOpen ? (index: number) => Math.max(1, Math.min(closed(index), edges.length - 1)) : closed;
  const slots = weights && new Uint32Array(doubles.length);
  const counts = countSlots(doubles, near, slotOf, slots);
  return (slots ? totalWeights(weights, slots, counts.length) : counts).slice(1, -1);
}
