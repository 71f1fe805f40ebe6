import { type Rational, rational } from "../exact/rational.ts";
import { SHORT } from "../kernel/heap.ts";

/** The values `doubles[i]` × 10^exponent, exactly. */
export interface Scaled {
  readonly doubles: Float64Array;
  readonly exponent: number;
}

/** How a column's exact values are found, where they are not simply its doubles. */
export interface ColumnTraits {
  /** The exact value that a double stands for, where equal doubles always mean equal values. */
  readonly exactOf?: (double: number) => Rational;
  /** The exact value at an index, where the double alone does not tell. */
  readonly exactAt?: (index: number) => Rational;
  /** Beside `exactAt`: the sign of one value less another, where that is quicker than comparing what it gives. */
  readonly compareAt?: (one: number, other: number) => number;
  /** Σx^power, for a power from 1 to 4, where the column's maker has it at hand. */
  readonly powerSum?: (power: number) => Rational | undefined;
  /** The exact values in a form that the kernels can take. */
  readonly scaled?: Scaled;
  /** The doubles ascend. */
  readonly sorted?: boolean;
}

/**
 * Checked values, none of them missing. Every statistic takes one in place of its data, which is how decimal cells
 * and `DescriptiveStats` reach the same formulas as arrays do.
 */
export class Column implements Iterable<number> {
  /** Each value's nearest double, so their order is the values' order, ties apart. Never written to. */
  readonly doubles: Float64Array;
  readonly traits: ColumnTraits;
  /** What `scaledOf` has found, where the traits do not tell: `null` for nothing. */
  multiples: Scaled | null | undefined = undefined;

  constructor(doubles: Float64Array, traits: ColumnTraits = {}) {
    this.doubles = doubles;
    this.traits = traits;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.doubles[Symbol.iterator]();
  }
}

const POOL_LENGTH = 2048;
let pool: ArrayBuffer;
let pooled = POOL_LENGTH;

/** Zeros. Short arrays share a buffer, since making one costs far more than their statistics. */
export function newDoubles(length: number): Float64Array {
  if (length > SHORT) return new Float64Array(length);
  if (pooled + length >= POOL_LENGTH) [pool, pooled] = [new ArrayBuffer(8 * POOL_LENGTH), 0];
  pooled += length;
  return new Float64Array(pool, 8 * (pooled - length), length);
}

/** An exact value: a double where that is all there is to it, since doubles are quicker. */
export type Point = number | Rational;

/** The values are just the doubles, so the kernels can take them. */
export function isPlain({ traits }: Column): boolean {
  return !traits.exactAt && !traits.exactOf;
}

export function pointAt({ doubles, traits }: Column, index: number): Point {
  return traits.exactAt?.(index) ?? traits.exactOf?.(doubles[index]) ?? doubles[index];
}

/** The sign of a value, which may be too small for a double to show. */
export function signAt(column: Column, index: number): number {
  return Math.sign(column.doubles[index]) || exactValueAt(column, index).sign();
}

/** The values at the given indices. */
export function subset({ doubles, traits: { exactAt, exactOf } }: Column, indices: ArrayLike<number>): Column {
  const kept = newDoubles(indices.length);
  for (let i = 0; i < kept.length; i++) kept[i] = doubles[indices[i]];
  return new Column(kept, { exactOf, exactAt: exactAt && ((index) => exactAt(indices[index])) });
}

export function exactValueAt(column: Column, index: number): Rational {
  return rational(pointAt(column, index));
}
