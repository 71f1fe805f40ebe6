import type { Rational } from "../exact/rational.ts";

/** How a column's exact values are found, where they are not simply its doubles. */
export interface ColumnTraits {
  /** The exact value that a double stands for, where equal doubles always mean equal values. */
  readonly exactOf?: (double: number) => Rational;
  /** The exact value at an index, where the double alone does not tell. */
  readonly exactAt?: (index: number) => Rational;
  /** Σx^power, for a power from 1 to 4, where the column's maker has it at hand. */
  readonly powerSum?: (power: number) => Rational | undefined;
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

  constructor(doubles: Float64Array, traits: ColumnTraits = {}) {
    this.doubles = doubles;
    this.traits = traits;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.doubles[Symbol.iterator]();
  }
}
