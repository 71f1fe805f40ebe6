import { rational } from "../../exact/rational.ts";
import { readPoint } from "../../input/arguments.ts";
import { checkCount, checkParts, choose } from "../../input/checks.ts";
import { type Column, isPlain, type Point, pointAt } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { readSample, refuseNaN, type Sample } from "../../input/sample.ts";
import type { Computed, Data, Given, Numeric, Options, Selector } from "../../input/types.ts";
import { compute } from "../compute.ts";
import { BIN_RULES, type BinRule, binCount } from "./bin-rules.ts";
import { cutResult } from "./cut.ts";
import { extremePoints } from "./extremes.ts";
import { comparePoints, nearestDouble } from "./points.ts";

/**
 * The options of `histogram`.
 *
 * @example
 * histogram([1, 2, 3, 7], { bins: "sturges" }).edges; // [1, 3, 5, 7]
 */
export interface HistogramOptions<S = undefined> extends Options<S> {
  /**
   * A number of equal bins, the ascending edges, or a rule: `"sturges"`, `"scott"`, `"fd"` (Freedman and Diaconis), or
   * `"auto"` (the default), which is the finer of `"sturges"` and `"fd"`.
   */
  bins?: number | Iterable<Numeric> | BinRule | undefined;
}

/**
 * What `histogram` gives.
 *
 * @example
 * histogram([0, 1, 4], { bins: 2 }); // { edges: [0, 2, 4], counts: [2, 1] }
 */
export interface Histogram<Edge = number> {
  /** One more than there are bins. */
  edges: Edge[];
  /** `counts[i]` values lie from `edges[i]` up to, but not at, `edges[i + 1]`. The last bin includes its end. */
  counts: number[];
}

function readEdges(edges: Iterable<unknown>): Point[] {
  const points = Array.from(edges, (edge) => readPoint("histogram", "each edge", edge, true));
  if (points.length >= 2 && points.every((edge, i) => i === 0 || comparePoints(points[i - 1], edge) < 0)) return points;
  throw new StatisticsError("OUT_OF_DOMAIN", "histogram needs at least 2 edges, each above the one before");
}

function equalEdges(sample: Sample, bins: number | BinRule): Numeric[] {
  checkCount("histogram", sample.column.doubles.length, 1);
  if (sample.hasInfinity) {
    throw new StatisticsError(
      "OUT_OF_DOMAIN",
      "histogram cannot make equal bins for an infinite value; give it the edges",
    );
  }
  let [low, high] = extremePoints(sample);
  const range = rational(high).minus(low);
  const count = typeof bins === "number" ? bins : range.sign() ? binCount(bins, sample, range) : 1;
  if (!range.sign()) [low, high] = [rational(low).minus(0.5), rational(high).plus(0.5)];
  return Array.from({ length: count + 1 }, (_, steps) => cutResult(sample.type, { low, high, steps, of: count }));
}

/** With `isOpen`, values beyond the ends count in the end bins. */
function countInBins(column: Column, edges: readonly Point[], isOpen: boolean): number[] {
  const { doubles } = column;
  const near = Float64Array.from(edges, nearestDouble);
  const doublesDecide = isPlain(column) && edges.every((edge) => typeof edge === "number");
  const side = (i: number, edge: number): number =>
    doubles[i] !== near[edge] || doublesDecide
      ? +(doubles[i] > near[edge]) - +(doubles[i] < near[edge])
      : comparePoints(pointAt(column, i), edges[edge]);
  const bins = edges.length - 1;
  const counts = new Array<number>(bins).fill(0);
  for (let i = 0; i < doubles.length; i++) {
    if (!isOpen && (side(i, 0) < 0 || side(i, bins) > 0)) continue;
    let bin = 0;
    for (let left = bins; left > 1; left -= left >>> 1) bin += (left >>> 1) * +(side(i, bin + (left >>> 1)) >= 0);
    counts[bin]++;
  }
  return counts;
}

/**
 * Counts the values in bins. They are counted against the edges as returned, so the two always agree. Values outside
 * edges that you give are not counted, and constant data get a range of 1 around their value.
 *
 * @throws {StatisticsError} with a `NaN`; and unless the edges are given, with no values or an infinite one.
 * @example
 * histogram([0, 1, 2, 3, 4], { bins: 2 }); // { edges: [0, 2, 4], counts: [2, 3] }
 * histogram([3, 15, 40, 99], { bins: [0, 18, 65] }).counts; // [2, 1]
 */
export function histogram<T, const S extends Selector<T> = undefined>(
  data: Data<T, S>,
  options?: HistogramOptions<Given<T, S>>,
): Histogram<Computed<T, S>> {
  const sample = readSample("histogram", data, options, ["value", "missing", "bins"]);
  refuseNaN("histogram", sample);
  const bins = options?.bins;
  if (typeof bins === "object" && bins !== null && Symbol.iterator in bins) {
    const given = readEdges(bins);
    const edges = given.map((edge) => compute(sample.type, ({ of }) => of(edge)) as Computed<T, S>);
    return { edges, counts: countInBins(sample.column, given, false) };
  }
  const edges = equalEdges(
    sample,
    typeof bins === "number" ? checkParts("histogram", "bins", bins) : choose("histogram", "bins", bins, BIN_RULES),
  );
  const points = edges.map((edge) => readPoint("histogram", "each edge", edge, true));
  return { edges: edges as Computed<T, S>[], counts: countInBins(sample.column, points, true) };
}
