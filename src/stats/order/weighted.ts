// Quantiles of weighted data, which need the exact running totals of the weights in the values' order.
import { isWhole, type Rational, rational } from "../../exact/rational.ts";
import { Column, type Point, pointAt, subset } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { EXACT } from "../compute.ts";
import { type Cut, placeOf } from "./cut.ts";
import { type CutPlan, cutsThrough, type Quantile } from "./cut-plan.ts";
import { AVERAGED, position } from "./methods.ts";
import { exactOrder } from "./points.ts";

/** Totals are kept at every this many weights, and worked out between. */
const STRIDE = 256;

export function allWhole({ doubles, traits: { exactAt } }: Column): boolean {
  for (let i = 0; i < doubles.length; i++) {
    if (!(exactAt ? isWhole(exactAt(i)) : Number.isInteger(doubles[i]))) return false;
  }
  return true;
}

export function checkWeightsFit(name: string, weights: Column, { quantiles }: CutPlan): void {
  if (quantiles.every(({ method }) => method <= AVERAGED) || allWhole(weights)) return;
  const methods = '"inverted_cdf" (1) or "averaged_inverted_cdf" (2)';
  throw new StatisticsError("BAD_WEIGHTS", `${name}: weights that are not whole need the method ${methods}`);
}

/** Gives the exact sum of a column's values from `start` up to `end`. */
export function sumBetween({ doubles, traits: { exactAt, exactOf } }: Column, start: number, end: number): Rational {
  return EXACT.sum(
    new Column(doubles.subarray(start, end), { exactOf, exactAt: exactAt && ((i) => exactAt(start + i)) }),
  );
}

/** Gives the exact sum of a column's first `count` values. */
function runningTotals(column: Column): (count: number) => Rational {
  const totals = [rational(0)];
  for (let end = STRIDE; end <= column.doubles.length; end += STRIDE) {
    totals.push(totals[totals.length - 1].plus(sumBetween(column, end - STRIDE, end)));
  }
  return (count) => totals[Math.floor(count / STRIDE)].plus(sumBetween(column, count - (count % STRIDE), count));
}

function cutsByExactTotals(column: Column, weights: Column, order: Uint32Array, plan: CutPlan): Cut[] {
  const totalOf = runningTotals(subset(weights, order));
  const total = totalOf(order.length);

  /** The first value whose running total reaches `target`, or with `passes` exceeds it; else the last. */
  const reaching = (target: Rational, passes: boolean): Point => {
    let [first, last] = [0, order.length - 1];
    while (first < last) {
      const middle = (first + last) >>> 1;
      if (totalOf(middle + 1).compare(target) >= +passes) last = middle;
      else first = middle + 1;
    }
    return pointAt(column, order[first]);
  };
  const cutAt = ({ method, p }: Quantile): Cut => {
    if (method <= AVERAGED) {
      const low = reaching(total.times(p), false);
      return { low, high: method === AVERAGED ? reaching(total.times(p), true) : low, steps: 1, of: 2 };
    }
    const { rank, steps, of } = placeOf(position(method, p, total.floor()), total.floor());
    return { low: reaching(rational(rank), true), high: reaching(rational(rank + 1n), true), steps, of };
  };
  return plan.quantiles.map(cutAt);
}

/** For a column that has values and no NaN, with weights above 0 that have passed `checkWeightsFit`. */
export function weightedCuts(column: Column, weights: Column, plan: CutPlan): Cut[] {
  const order = exactOrder(column);
  const counts = weights.doubles;
  let total = 0;
  for (let i = 0; i < counts.length; i++) total += counts[i];
  if (!Number.isSafeInteger(total) || !allWhole(weights)) return cutsByExactTotals(column, weights, order, plan);
  // Whole weights with such a total add up exactly as doubles, and give ranks among the repeated values.
  const layout = plan.layoutFor(total);
  let [taken, passed] = [0, 0];
  const points = layout.ranks.map((rank) => {
    while (passed <= rank) passed += counts[order[taken++]];
    return pointAt(column, order[taken - 1]);
  });
  return cutsThrough(layout, points);
}
