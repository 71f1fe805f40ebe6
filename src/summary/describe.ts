import { toDouble } from "../exact/round.ts";
import { checkOptions, show } from "../input/checks.ts";
import { readingOf } from "../input/reading.ts";
import { type Sample, sampleBy } from "../input/sample.ts";
import type {
  Computed,
  Data,
  Given,
  Member,
  Missing,
  Numeric,
  Options,
  Readable,
  Rooted,
  Selected,
  Selector,
  Total,
} from "../input/types.ts";
import { EXACT } from "../stats/compute.ts";
import { memoized } from "../stats/order/cut-plan.ts";
import { AVERAGED, QUARTILE_METHODS, type QuartileMethod, readMethod } from "../stats/order/methods.ts";
import { readGroups } from "./groups.ts";
import { planStatistics } from "./plan-statistics.ts";
import type { ResultNamed, StatisticName } from "./statistic-types.ts";
import { DEFAULT_STATISTICS } from "./statistics.ts";

/**
 * What `describe` gives by default. The quartiles are by the `linear` method, and `stdev` is that of a sample.
 *
 * @example
 * const { q1, q3 }: Description = describe([1, 2, 3, 4, 5]);
 * [q1, q3]; // [2, 4]
 */
export interface Description<Result = number, Value = Result, Sum = Result, Root = Result> {
  count: number;
  missing: number;
  sum: Sum;
  mean: Result;
  stdev: Root;
  min: Value;
  q1: Result;
  median: Result;
  q3: Result;
  max: Value;
}

/**
 * The options of `describe`.
 *
 * @example
 * describe([1, 2, 3, 4], { stats: ["p25"], quantileMethod: "lower" }); // { count: 4, missing: 0, p25: 1 }
 */
export interface DescribeOptions<
  S = undefined,
  D extends boolean = false,
  Names = undefined,
  G = undefined,
  W = undefined,
> extends Options<S, D> {
  /** `"skip"` by default: `NaN`, `null` and `undefined` are left out, and counted as `missing`. */
  missing?: Missing | undefined;
  /** The statistics to give in place of `sum` to `max`, such as `["mean", "p95"]`. */
  stats?: Names | undefined;
  /** A key, or a function, that gives each record's group. The result is then a row for each group. */
  groupBy?: G | undefined;
  /** A frequency for each value: a list, a key or a function. The result gains `weight`, their total. */
  weights?: W | undefined;
  /** As `quantile`'s `method`. It is `"linear"` by default, and method 2 with weights that are not whole. */
  quantileMethod?: QuartileMethod | undefined;
}

/** Where the names are not known until the program runs, any field may be absent. */
type Named<Names extends readonly string[], T, S, D> = number extends Names["length"]
  ? { [Name in Names[number]]?: ResultNamed<Name, T, S, D> }
  : { [Name in Names[number]]: ResultNamed<Name, T, S, D> };

type Figures<T, S, D, Names> = Names extends readonly string[]
  ? { count: number; missing: number } & Named<Names, T, S, D>
  : Description<Computed<T, S, D>, Member<T, S, D>, Total<T, S, D>, Rooted<T, S, D>>;

/** One object type, so that an editor shows the fields. */
type Flat<Fields> = { [Name in keyof Fields]: Fields[Name] } & {};

type Row<T, S, D, Names, W> = W extends undefined
  ? Figures<T, S, D, Names>
  : Figures<T, S, D, Names> & { weight: number };

type Described<T, S, D, Names, G, W> = G extends undefined
  ? [Names, W] extends [undefined, undefined]
    ? Figures<T, S, D, undefined>
    : Flat<Row<T, S, D, Names, W>>
  : Flat<{ key: Selected<T, G> } & Row<T, S, D, Names, W>>[];

const KEYS: readonly string[] = ["value", "missing", "asDecimal", "weights", "stats", "groupBy", "quantileMethod"];
const REMEMBERED_PLANS = 16;

/** Takes the arguments of `planStatistics` as JSON. */
const planOf = /* @__PURE__ */ memoized(REMEMBERED_PLANS, (json: string) => {
  const [names, method, weighted] = JSON.parse(json);
  try {
    return planStatistics(names, method ?? undefined, weighted);
  } catch (error) {
    throw new TypeError(`describe: ${(error as Error).message}`);
  }
});

function readNames(stats: unknown): readonly string[] {
  if (stats === undefined) return DEFAULT_STATISTICS;
  if (Array.isArray(stats) && stats.every((name) => typeof name === "string")) return stats;
  throw new TypeError(`describe: stats must be an array of names, such as ["mean", "p95"], got ${show(stats)}`);
}

/** Adds a sample's counts and results to a row. */
function fillRow(
  row: Record<string, unknown>,
  sample: Sample,
  names: readonly string[],
  results: readonly Numeric[],
): object {
  row.count = sample.column.doubles.length;
  row.missing = sample.skipped;
  if (sample.weights) row.weight = toDouble(EXACT.sum(sample.weights));
  for (let i = 0; i < names.length; i++) row[names[i]] = results[i];
  return row;
}

/**
 * A summary of some data, or of each group of records. Missing values are skipped and counted, and a statistic with too
 * few values is `NaN`. Groups stand in the order first seen.
 *
 * @example
 * describe([3, null, 1, NaN, 2]); // { count: 3, missing: 2, sum: 6, mean: 2, stdev: 1, min: 1, q1: 1.5, median: 2, q3: 2.5, max: 3 }
 * const calls = [{ region: "north", ms: 100 }, { region: "south", ms: 50 }, { region: "north", ms: 300 }];
 * describe(calls, { value: "ms", stats: ["mean", "p90"], groupBy: "region" })[0]; // { key: "north", count: 2, missing: 0, mean: 200, p90: 280 }
 */
export function describe<
  T,
  const S extends Selector<T, Readable<D>> = undefined,
  D extends boolean = false,
  const Names extends readonly StatisticName[] | undefined = undefined,
  const G extends Selector<T, unknown> = undefined,
  W extends Selector<T, Readable<D>> | (Iterable<Readable<D>> & object) = undefined,
>(
  data: Data<T, S, D>,
  options?: DescribeOptions<Given<T, S>, D, Names, Given<T, G>, Given<T, W>>,
): Described<T, S, D, Names, G, W> {
  checkOptions("describe", options, KEYS);
  const { value, missing = "skip", asDecimal, weights, groupBy, stats, quantileMethod } = options ?? {};
  const reading = readingOf("describe", { value, missing, asDecimal });
  const names = readNames(stats);
  readMethod("describe", quantileMethod, QUARTILE_METHODS);
  const weighted = weights !== undefined;
  const groups = weighted || groupBy !== undefined ? readGroups(reading, data, groupBy, weights) : undefined;
  const method = quantileMethod ?? (groups?.hasWholeWeights === false ? AVERAGED : undefined);
  const resultsOf = planOf(JSON.stringify([names, method, weighted]));
  const rowOf = (row: Record<string, unknown>, sample: Sample): object =>
    fillRow(row, sample, names, resultsOf(sample));
  const described =
    groups && groupBy !== undefined
      ? groups.keys.map((key, group) => rowOf({ key }, groups.sampleOf(group)))
      : rowOf({}, groups?.sampleOf(0) ?? sampleBy(reading, data));
  return described as Described<T, S, D, Names, G, W>;
}
