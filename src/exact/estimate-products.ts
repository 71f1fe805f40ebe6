import { load, type Numbers, pad, RESULTS } from "../kernel/heap.ts";
import { productKernel, SLOT_LENGTH } from "../kernel/products.ts";
import { Ball, UNDERFLOW } from "./ball.ts";

/** Just above 2^-70: a dot product's error, as a share of its terms' total size (docs/bounds.md). */
const DOT_ERROR = 8.5e-22;

/** A sequence to multiply: the values less `centre`, their reciprocals, or ones where there are no values. */
export interface Factor {
  readonly values?: Numbers;
  readonly centre?: number;
  /** The values must lie between 2^-900 and 2^900, and the other factor must be no reciprocal. */
  readonly reciprocal?: boolean;
}

/** Two of: 0 and 1 for the factors, and 2 for the first factor times the last. */
export type Term = readonly [left: number, right: number];

/** For each term, the sum of its products. Not finite if a value is not a finite number. */
export function estimateProducts(length: number, factors: readonly Factor[], terms: readonly Term[]): Ball[] {
  const { heap, loops } = productKernel(length);
  const slot = 2 * SLOT_LENGTH;
  const needsProduct = terms.some((term) => term.includes(2));
  const totals = terms.map(() => new Ball(0));
  for (let start = 0; start < length && totals[0].isFinite(); start += SLOT_LENGTH) {
    const count = Math.min(SLOT_LENGTH, length - start);
    let padded = count;
    for (let i = 0; i < factors.length; i++) {
      const { values, centre = 0, reciprocal } = factors[i];
      if (!values) heap.fill(1, i * slot, i * slot + count);
      else if (!load(values, start, count, heap, i * slot)) return terms.map(() => new Ball(NaN));
      padded = pad(heap, count, 2, reciprocal ? 1 : centre, i * slot);
      if (reciprocal) loops.reciprocals(i * slot, padded);
      else loops.deviations(i * slot, padded, centre);
    }
    if (needsProduct) loops.multiply(0, (factors.length - 1) * slot, padded, 2 * slot);
    for (let i = 0; i < terms.length; i++) {
      loops.dot(terms[i][0] * slot, terms[i][1] * slot, padded);
      totals[i] = totals[i].add(heap[RESULTS], heap[RESULTS + 1], DOT_ERROR * heap[RESULTS + 2] + UNDERFLOW);
    }
  }
  return totals;
}
