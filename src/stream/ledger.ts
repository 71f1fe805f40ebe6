import { productSum } from "../exact/product-sum.ts";
import { type Rational, rational } from "../exact/rational.ts";
import { sumPowers } from "../exact/sum-powers.ts";
import { type Column, isPlain } from "../input/column.ts";
import { StatisticsError } from "../input/errors.ts";
import { exactPowerSums } from "../stats/moments.ts";

/** 1 to add, -1 to remove. */
export type Sign = 1 | -1;

/** Even, so that a pair is never split. */
const QUEUE_LENGTH = 4096;

/** Exact totals. Single doubles wait in a queue, and are summed many at a time. */
export class Ledger {
  #totals: readonly Rational[];
  #added: number[] = [];
  #removed: number[] = [];
  readonly #sumsOf: (values: Float64Array) => Rational[];

  constructor(size: number, sumsOf: (values: Float64Array) => Rational[]) {
    this.#totals = new Array(size).fill(rational(0));
    this.#sumsOf = sumsOf;
  }

  queue(x: number, sign: Sign): void {
    const queue = sign > 0 ? this.#added : this.#removed;
    if (queue.push(x) === QUEUE_LENGTH) this.#settle(queue, sign);
  }

  post(sums: readonly Rational[], sign: Sign = 1): void {
    this.#totals = this.#totals.map((total, k) => (sign > 0 ? total.plus(sums[k]) : total.minus(sums[k])));
  }

  totals(): readonly Rational[] {
    this.#settle(this.#added, 1);
    this.#settle(this.#removed, -1);
    return this.#totals;
  }

  #settle(queue: number[], sign: Sign): void {
    if (!queue.length) return;
    this.post(this.#sumsOf(new Float64Array(queue)), sign);
    queue.length = 0;
  }
}

/** Σx to Σx^order of finite values. `extremes` spares a pass where the caller has them. */
export function powerSums(column: Column, order: number, extremes?: number[]): Rational[] {
  return isPlain(column)
    ? sumPowers(column.doubles, order, extremes)
    : exactPowerSums(column, order, undefined, productSum).slice(1);
}

export function notHeld(name: string, what: string): StatisticsError {
  return new StatisticsError("OUT_OF_DOMAIN", `${name} cannot remove ${what}, which it does not hold`);
}

export function spoiled(name: string): StatisticsError {
  return new StatisticsError("BAD_STATE", `${name} has no result, since a value was removed that had not been added`);
}
