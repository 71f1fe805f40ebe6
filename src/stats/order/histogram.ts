import { readFlag, readPoint, readPointLike } from "../../input/arguments.ts";
import { checkParts, choose } from "../../input/checks.ts";
import type { Point } from "../../input/column.ts";
import { StatisticsError } from "../../input/errors.ts";
import { readSample, refuseNaN, type Sample } from "../../input/sample.ts";
import type {
  Computed,
  Data,
  Given,
  Numeric,
  RawOptions,
  Readable,
  Selector,
  Weight,
  WeightedOptions,
} from "../../input/types.ts";
import { compute } from "../compute.ts";
import { countInBins } from "./bin-counts.ts";
import { edgesOfWidth, equalEdges, niceEdges } from "./bin-edges.ts";
import { BIN_RULES, type BinRule } from "./bin-rules.ts";
import { comparePoints, spelled } from "./points.ts";

/**
 * The options of `histogram`.
 *
 * @example
 * histogram([1, 2, 3, 7], { bins: "sturges" }).edges; // [1, 3, 5, 7]
 */
export interface HistogramOptions<S = undefined, D extends boolean = false, W = never>
  extends WeightedOptions<S, D, W> {
  /**
   * A number of equal bins, the ascending edges, or a rule: `"sturges"`, `"scott"`, `"fd"` (Freedman and Diaconis), or
   * `"auto"` (the default), which is the finer of `"sturges"` and `"fd"`.
   */
  bins?: number | Iterable<Numeric> | BinRule | undefined;
  /** In place of `bins`: the edges are the multiples of this width. */
  width?: Numeric | undefined;
  /** The edges are the multiples of 1, 2 or 5 times a power of ten, so there may be a few more or fewer than `bins`. */
  nice?: boolean | undefined;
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
  /**
   * `counts[i]` values lie from `edges[i]` up to, but not at, `edges[i + 1]`. The last bin includes its end.
   * With `weights`, it is their total weight.
   */
  counts: number[];
}

function readEdges(edges: Iterable<unknown>, options: RawOptions | undefined): Point[] {
  const points = Array.from(edges, (edge) => readPointLike("histogram", "each edge", edge, options, true));
  if (points.length >= 2 && points.every((edge, i) => i === 0 || comparePoints(points[i - 1], edge) < 0)) return points;
  throw new StatisticsError("OUT_OF_DOMAIN", "histogram needs at least 2 edges, each above the one before");
}

function makeEdges(sample: Sample, options: HistogramOptions<unknown, boolean, unknown>): Numeric[] {
  const { bins, width, nice } = options;
  if (width !== undefined) {
    const step = readPointLike("histogram", "width", width, options);
    if (comparePoints(step, 0) > 0) return edgesOfWidth(sample, spelled(step));
    throw new StatisticsError("OUT_OF_DOMAIN", `histogram: width must be above 0, got ${width}`);
  }
  const wanted =
    typeof bins === "number" ? checkParts("histogram", "bins", bins) : choose("histogram", "bins", bins, BIN_RULES);
  return (nice ? niceEdges : equalEdges)(sample, wanted);
}

function checkCompatible(options: HistogramOptions<unknown, boolean, unknown>, hasEdges: boolean): void {
  const isNice = readFlag("histogram", "nice", options.nice);
  if (options.width !== undefined && (isNice || options.bins !== undefined)) {
    throw new TypeError(`histogram takes either width or ${isNice ? "nice" : "bins"}, got both`);
  }
  if (isNice && hasEdges) throw new TypeError("histogram takes either nice or a list of edges, got both");
}

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "weights", "bins", "width", "nice"];

/**
 * Counts the values in bins. They are counted against the edges as returned, so the two always agree. Values outside
 * edges that you give are not counted, and constant data get a range of 1 around their value. Edges always rise, so
 * values that differ only in their last digit may get fewer bins than you ask for.
 *
 * @throws {StatisticsError} with a `NaN`; and unless the edges are given, with no values or an infinite one.
 * @example
 * histogram([0, 1, 2, 3, 4], { bins: 2 }); // { edges: [0, 2, 4], counts: [2, 3] }
 * histogram([3, 15, 40, 99], { bins: [0, 18, 65] }).counts; // [2, 1]
 * histogram([0.12, 0.3, 0.38], { width: 0.1 }); // { edges: [0.1, 0.2, 0.3, 0.4], counts: [1, 0, 2] }
 * histogram([3, 41, 97], { bins: 5, nice: true }).edges; // [0, 20, 40, 60, 80, 100]
 */
export function histogram<T, const S extends Selector<T, Readable<D>> = undefined, D extends boolean = false>(
  data: Data<T, S, D>,
  options?: HistogramOptions<Given<T, S>, D, Weight<T, D>>,
): Histogram<Computed<T, S, D>> {
  const sample = readSample("histogram", data, options, KEYS);
  refuseNaN("histogram", sample);
  const { type } = sample;
  const bins = options?.bins;
  const hasEdges = typeof bins === "object" && bins !== null && Symbol.iterator in bins;
  if (options) checkCompatible(options, hasEdges);
  const given = hasEdges ? readEdges(bins, options) : undefined;
  const edges = given?.map((edge) => compute(type, ({ of }) => of(edge))) ?? makeEdges(sample, options ?? {});
  const points = given ?? edges.map((edge) => readPoint("histogram", "each edge", edge, true));
  const counts = countInBins(sample, points, !given);
  return { edges: edges as Computed<T, S, D>[], counts };
}
