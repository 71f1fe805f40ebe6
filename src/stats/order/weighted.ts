// Quantiles of weighted data, which need the exact running totals of the weights in the values' order.
import { isWhole, type Rational, rational } from "../../exact/rational.ts";
import { Column, type Point, pointAt, subset } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { readEnough } from "../../input/sample.ts";
import type { RawOptions } from "../../input/types.ts";
import { EXACT } from "../compute.ts";
import { type Cut, type Cuts, placeOf, UNKNOWN_CUT } from "./cut.ts";
import { AVERAGED, position } from "./methods.ts";
import { exactOrder } from "./points.ts";

/** Totals are kept at every this many weights, and worked out between. */
const STRIDE = 256;

/** Gives the exact sum of a column's first `count` values. */
function runningTotals({ doubles, traits: { exactAt, exactOf } }: Column): (count: number) => Rational {
  const between = (start: number, end: number): Rational =>
    EXACT.sum(new Column(doubles.subarray(start, end), { exactOf, exactAt: exactAt && ((i) => exactAt(start + i)) }));
  const totals = [rational(0)];
  for (let end = STRIDE; end <= doubles.length; end += STRIDE) {
    totals.push(totals[totals.length - 1].plus(between(end - STRIDE, end)));
  }
  return (count) => totals[Math.floor(count / STRIDE)].plus(between(count - (count % STRIDE), count));
}

function allWhole({ doubles, traits: { exactAt } }: Column): boolean {
  return doubles.every((weight, i) => (exactAt ? isWhole(exactAt(i)) : Number.isInteger(weight)));
}

export function readWeightedCuts(
  name: string,
  data: unknown,
  options: RawOptions,
  keys: readonly string[],
  method: number,
  proportions: readonly Rational[],
): Cuts {
  const { column, type, hasNaN, weights = column } = readEnough(name, data, options, keys);
  const count = column.doubles.length;
  if (method > AVERAGED && !allWhole(weights)) {
    const methods = '"inverted_cdf" (1) or "averaged_inverted_cdf" (2)';
    throw new StatisticsError("BAD_WEIGHTS", `${name}: weights that are not whole need the method ${methods}`);
  }
  if (hasNaN) return { type, cuts: proportions.map(() => UNKNOWN_CUT) };
  const order = exactOrder(column);
  const totalOf = runningTotals(subset(weights, order));
  const total = totalOf(count);

  /** The first value whose running total reaches `target`, or with `passes` exceeds it; else the last. */
  const reaching = (target: Rational, passes: boolean): Point => {
    let [first, last] = [0, count - 1];
    while (first < last) {
      const middle = (first + last) >>> 1;
      if (totalOf(middle + 1).compare(target) >= +passes) last = middle;
      else first = middle + 1;
    }
    return pointAt(column, order[first]);
  };
  const cutAt = (p: Rational): Cut => {
    if (method <= AVERAGED) {
      const low = reaching(total.times(p), false);
      return { low, high: method === AVERAGED ? reaching(total.times(p), true) : low, steps: 1, of: 2 };
    }
    const { rank, steps, of } = placeOf(position(method, p, total.floor()), total.floor());
    return { low: reaching(rational(rank), true), high: reaching(rational(rank + 1n), true), steps, of };
  };
  return { type, cuts: proportions.map(cutAt) };
}
