// Exact order statistics of a column. Selection runs on the doubles, and exact values only settle their ties.
import { type Rational, rational } from "../../exact/rational.ts";
import { toDouble } from "../../exact/round.ts";
import { Column, type Point, pointAt } from "../../input/column.ts";
import { spelledValue } from "../../input/decimals.ts";
import { selectRanks } from "../../kernel/select.ts";
import { ascendingOrder } from "../../kernel/sort.ts";

export function nearestDouble(point: Point): number {
  return typeof point === "number" ? point : toDouble(point);
}

/** A number as the decimal that it spells. */
export function spelled(point: Point): Rational {
  return typeof point === "number" ? spelledValue(point) : point;
}

export function comparePoints(a: Point, b: Point): number {
  if (typeof a === "number" && typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
  return rational(a).compare(b);
}

/** Gives -1, 0 or 1 as the value at an index is below, at or above `point`. */
export function comparisonWith(column: Column, point: Point): (index: number) => number {
  const { doubles, traits } = column;
  const near = nearestDouble(point);
  // Rounding never reverses an order, so only an equal double leaves any doubt.
  const tie = traits.exactAt ? undefined : comparePoints(traits.exactOf?.(near) ?? near, point);
  return (index) => {
    const x = doubles[index];
    return x === near ? (tie ?? comparePoints(pointAt(column, index), point)) : +(x > near) - +(x < near);
  };
}

/** How many values lie below `point`, and how many at it. */
export function countAround(column: Column, point: Point): [below: number, equal: number] {
  const compare = comparisonWith(column, point);
  let below = 0;
  let equal = 0;
  for (let i = 0; i < column.doubles.length; i++) {
    const side = compare(i);
    below += +(side < 0);
    equal += +(side === 0);
  }
  return [below, equal];
}

export function columnOf(points: readonly Point[]): Column {
  if (points.every((point) => typeof point === "number")) return new Column(new Float64Array(points));
  return new Column(Float64Array.from(points, nearestDouble), { exactAt: (index) => rational(points[index]) });
}

/** Compares the values at two indices. Undefined where equal doubles mean equal values. */
export function tieBreaker({ traits: { exactAt, compareAt } }: Column): ((a: number, b: number) => number) | undefined {
  return compareAt ?? (exactAt && ((a, b) => exactAt(a).compare(exactAt(b))));
}

/** The indices that put the values in ascending order. Equal values keep their order. */
export function exactOrder(column: Column): Uint32Array {
  const [{ doubles }, compare] = [column, tieBreaker(column)];
  const order = ascendingOrder(doubles);
  if (!compare) return order;
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && doubles[order[end]] === doubles[order[start]]) end++;
    if (end === start + 1) continue;
    // A plain array's sort takes linear time on equal values.
    order.set(Array.from(order.subarray(start, end)).sort(compare), start);
  }
  return order;
}

/** Gives the index of the value of a rank, among the ranks whose values have this double. -0 ranks below 0. */
function placesAt(column: Column, double: number): (rank: number) => number {
  const [{ doubles }, compare] = [column, tieBreaker(column)];
  const tied: number[] = [];
  for (let i = doubles.indexOf(double); i >= 0; i = doubles.indexOf(double, i + 1)) tied.push(i);
  if (tied.length === 1) return () => tied[0];
  let below = 0;
  for (let i = 0; i < doubles.length; i++) below += +(doubles[i] < double);
  const bySign = (a: number, b: number): number => +(1 / doubles[a] > 0) - +(1 / doubles[b] > 0);
  tied.sort((a, b) => compare?.(a, b) || bySign(a, b));
  return (rank) => tied[rank - below];
}

/** The index of the value of a rank, given that value's double. */
export function indexOfRank(column: Column, rank: number, double: number): number {
  return placesAt(column, double)(rank);
}

/** With more ranks than this, one sort is quicker than a pass for each. */
const MOST_TIE_PASSES = 16;

/** The values of the ascending `ranks`, counted from 0, in a column with no NaN. */
export function pointsAt(column: Column, ranks: readonly number[]): Point[] {
  const { doubles, traits } = column;
  const { exactAt, exactOf } = traits;
  if (exactAt && ranks.length > MOST_TIE_PASSES) {
    const order = exactOrder(column);
    return ranks.map((rank) => exactAt(order[rank]));
  }
  const found = traits.sorted ? ranks.map((rank) => doubles[rank]) : (selectRanks(doubles, ranks) as number[]);
  if (!exactAt) return exactOf ? found.map((double) => exactOf(double)) : found;
  let placeOf: (rank: number) => number;
  return found.map((double, i) => {
    if (double !== found[i - 1]) placeOf = placesAt(column, double);
    return exactAt(placeOf(ranks[i]));
  });
}
